# Praat runs this at its start. "glotta praat-plugin" puts this folder where Praat finds it.

Add action command: "Sound", 0, "", 0, "", 0, "To pulses and F0 (Glotta)...", "", 0, "pitch.praat"
Add action command: "Sound", 1, "TextGrid", 1, "", 0, "To pulses and F0 (Glotta)...", "", 0, "pitch.praat"
