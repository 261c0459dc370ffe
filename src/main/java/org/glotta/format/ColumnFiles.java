package org.glotta.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.PitchMarks;

/**
 * Plain columns of numbers: {@code NAME.marks} with a time a line, {@code NAME.f0} with time and
 * hertz.
 */
public final class ColumnFiles {
  static final int HERTZ_DECIMALS = 3;

  private static final double MOST_SECONDS = 100 * 3600;
  private static final int MOST_HEADING_LINES = 3;
  private static final Pattern BETWEEN_VALUES = Pattern.compile("[\\s\\h;]+");
  private static final Pattern UNDEFINED = Pattern.compile("(?i)--undefined--|nan?");

  private ColumnFiles() {}

  public static CharSequence marks(PitchMarks marks) {
    StringBuilder text = new StringBuilder();
    marks.forEach(mark -> Decimals.appendFixed(text, mark.seconds(), 6).append('\n'));
    return text;
  }

  public static CharSequence f0(F0Track track) {
    StringBuilder text = new StringBuilder(14 * track.size());
    for (int k = 0; k < track.size(); k++) {
      Decimals.appendFixed(text, F0Track.seconds(k), 3).append(' ');
      Decimals.appendFixed(text, track.hertz(k), track.isVoiced(k) ? HERTZ_DECIMALS : 0)
          .append('\n');
    }
    return text;
  }

  public static PitchMarks readMarks(Path file) throws IOException {
    return PitchMarks.at(
        rows(file, 1, "a time in seconds").stream().mapToDouble(row -> row[0]).toArray());
  }

  /**
   * Each frame takes the nearest line's value, if one is within 5 ms; the file may have any grid.
   */
  public static F0Track readF0(Path file) throws IOException {
    List<double[]> rows = rows(file, 2, "a time in seconds and an F0 in hertz");
    if (rows.isEmpty()) {
      return F0Track.EMPTY;
    }
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    float[] hertz = new float[F0Track.frameCount(rows.get(rows.size() - 1)[0]) + 1];

    int nearest = 0;
    for (int k = 0; k < hertz.length; k++) {
      double time = k * F0Track.FRAME_SECONDS;
      for (int i = nearest + 1; i < rows.size() && rows.get(i - 1)[0] < time; i++) {
        nearest =
            Math.abs(rows.get(i)[0] - time) < Math.abs(rows.get(nearest)[0] - time) ? i : nearest;
      }
      if (Math.abs(rows.get(nearest)[0] - time) <= F0Track.FRAME_SECONDS) {
        hertz[k] = (float) Math.max(0, rows.get(nearest)[1]);
      }
    }
    return new F0Track(hertz);
  }

  private static List<double[]> rows(Path file, int columns, String expected) throws IOException {
    List<double[]> rows = new ArrayList<>();
    String[] lines = TextFiles.read(file).split("\n");
    FileProblem heading = null;
    int headings = 0;
    for (int n = 0; n < lines.length; n++) {
      String line = lines[n].replace('"', ' ').replaceAll("^[\\s\\h]+|[\\s\\h,;]+$", "");
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      double[] row = values(line, columns);
      if (row.length == columns && Math.abs(row[0]) <= MOST_SECONDS) {
        rows.add(row);
        continue;
      }
      FileProblem problem =
          new FileProblem(
              file,
              n + 1,
              "expected "
                  + expected
                  + ", but found \""
                  + line.substring(0, Math.min(40, line.length()))
                  + "\"");
      if (!rows.isEmpty()
          || !Character.isLetter(line.charAt(0))
          || ++headings > MOST_HEADING_LINES) {
        throw problem;
      }
      heading = problem;
    }
    if (rows.isEmpty() && heading != null) {
      throw heading;
    }
    return rows;
  }

  /**
   * The line's numbers, or none. A comma is a decimal one unless it is all that parts the columns.
   */
  private static double[] values(String line, int columns) {
    String[] words = BETWEEN_VALUES.split(line.replaceAll("\\h*,\\h+|\\h+,", " "));
    if (words.length < columns) {
      words = line.split(",");
    }
    double[] values = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      OptionalDouble value =
          i > 0 && UNDEFINED.matcher(words[i]).matches()
              ? OptionalDouble.of(0)
              : Decimals.parse(words[i]);
      if (value.isEmpty()) {
        return new double[0];
      }
      values[i] = value.getAsDouble();
    }
    return values;
  }
}
