# shellcheck shell=bash disable=SC2154,SC2016
# The last step of installer/build on macOS: an unsigned .dmg. It has not been run.
. installer/jpackage.sh

sips -s format icns resources/glotta.png --out "$work/glotta.icns" >/dev/null
pack --type dmg --icon "$work/glotta.icns" --mac-package-identifier org.glotta \
  --java-options '-Dglotta.launcher=$APPDIR/../MacOS/Glotta'
