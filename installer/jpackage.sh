# shellcheck shell=bash disable=SC2154
# What the Windows and macOS recipes share. It has not been run on either system.

# Takes the system's own options of jpackage.
pack() {
  local associations=() pair
  for pair in wav:audio/wav flac:audio/flac aiff:audio/x-aiff mp3:audio/mpeg ogg:audio/ogg TextGrid:text/x-praat-textgrid; do
    printf 'extension=%s\nmime-type=%s\ndescription=%s file\n' "${pair%:*}" "${pair#*:}" "${pair%:*}" >"$work/${pair%:*}.properties"
    associations+=(--file-associations "$work/${pair%:*}.properties")
  done
  mv "$content/runtime" "$work/runtime"
  # shellcheck disable=SC2016
  "$jdk/bin/jpackage" --name Glotta --app-version "$version" --vendor "The Glotta project" --license-file LICENSE \
    --description "Glottal pulses and F0 in creaky voice" --runtime-image "$work/runtime" --input "$content" \
    --module org.glotta/org.glotta.cli.Glotta --java-options '-Dglotta.home=$APPDIR' --dest "$dist" "${associations[@]}" "$@"
}
