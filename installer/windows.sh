# shellcheck shell=bash disable=SC2154,SC2016
# The last step of installer/build on Windows: an .msi for the present user. It needs WiX 3, and has not been run.
. installer/jpackage.sh

# An .ico is a header of 22 bytes before a PNG of 256 pixels.
size=$(wc -c <resources/glotta.png)
{
  printf '\0\0\1\0\1\0\0\0\0\0\1\0\40\0'
  printf %b "$(printf '\\x%02x' $((size & 255)) $((size >> 8 & 255)) $((size >> 16)) 0 22 0 0 0)"
  cat resources/glotta.png
} >"$work/glotta.ico"
# Glotta.exe has no console, so the commands get a launcher of their own. Windows does not tell glotta from Glotta.
printf 'win-console=true\nwin-menu=false\nwin-shortcut=false\n' >"$work/commands.properties"

pack --type msi --icon "$work/glotta.ico" --win-menu --win-menu-group Glotta --win-per-user-install \
  --win-upgrade-uuid 6f1d3c52-8a47-4b0e-9d25-7c1e5b9a40f3 --add-launcher glotta-cli="$work/commands.properties" \
  --java-options '-Dglotta.launcher=$APPDIR/../glotta-cli.exe'
