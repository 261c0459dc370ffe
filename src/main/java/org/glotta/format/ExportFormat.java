package org.glotta.format;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.TextGrid;
import org.glotta.annotation.Tier;

/** The files that can be written for a recording. */
public enum ExportFormat {
  MARKS("marks", "Marks, a time a line"),
  F0("f0", "F0, time and hertz a line"),
  POINTPROCESS("PointProcess", "Marks as a Praat PointProcess"),
  PITCHTIER("PitchTier", "F0 as a Praat PitchTier"),
  TEXTGRID("TextGrid", "Tiers as a Praat TextGrid");

  private final String extension;
  private final String title;

  ExportFormat(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  /** The formats that a name on the command line stands for. */
  public static Set<ExportFormat> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "text" -> EnumSet.of(MARKS, F0);
      case "praat" -> EnumSet.of(POINTPROCESS, PITCHTIER, TEXTGRID);
      default ->
          EnumSet.of(
              Arrays.stream(values())
                  .filter(format -> format.extension.equalsIgnoreCase(name))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "The format must be text, praat, "
                                  + Arrays.stream(values())
                                      .map(ExportFormat::extension)
                                      .collect(Collectors.joining(", "))
                                  + ", not "
                                  + name)));
    };
  }

  public String extension() {
    return extension;
  }

  public String title() {
    return title;
  }

  /** The file's text. A recording without tiers gets one empty tier, which Praat needs. */
  public CharSequence text(Pitch pitch, TextGrid grid, double durationSeconds) {
    return switch (this) {
      case MARKS -> ColumnFiles.marks(pitch.marks());
      case F0 -> ColumnFiles.f0(pitch.f0());
      case POINTPROCESS -> PraatWriter.pointProcess(pitch.marks(), durationSeconds);
      case PITCHTIER -> PraatWriter.pitchTier(pitch.f0(), durationSeconds);
      case TEXTGRID ->
          PraatWriter.textGrid(
              grid.tiers().isEmpty()
                  ? grid.plus(Tier.empty("syllables", Tier.Kind.INTERVALS, grid.span()))
                  : grid);
    };
  }
}
