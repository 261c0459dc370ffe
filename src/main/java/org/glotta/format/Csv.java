package org.glotta.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glotta.annotation.Decimals;

/** Tables that R and spreadsheets read rightly, and that they write. */
public final class Csv {
  private static final String QUOTED = "\"((?:[^\"]++|\"\")*+)\"";

  private final StringBuilder text = new StringBuilder();

  public Csv(String... header) {
    row((Object[]) header);
  }

  /**
   * Adds a row. A number that is undefined is NA, and text that a spreadsheet would run gets an
   * apostrophe.
   */
  public Csv row(Object... cells) {
    text.append(Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(","))).append('\n');
    return this;
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? Decimals.exact(Math.rint(number.doubleValue() * 1e6) / 1e6)
          : "NA";
    }
    String cell = value.toString().replaceFirst("^[-=+@\t\r]", "'$0");
    return cell.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /**
   * The rows that are not empty, trimmed. Cells are parted by whichever of tab, semicolon and comma
   * is commonest.
   */
  public static List<List<String>> read(Path file) throws IOException {
    String all = TextFiles.read(file);
    String unquoted = all.replaceAll(QUOTED, "");
    String separator =
        Stream.of(",", ";", "\t")
            .max(
                Comparator.comparingInt(
                    each -> unquoted.length() - unquoted.replace(each, "").length()))
            .orElseThrow();
    Matcher cell =
        Pattern.compile(
                "(?: *" + QUOTED + " *|([^\n" + separator + "]*))(" + separator + "|\n|\\z)")
            .matcher(all);
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    while (cell.find()) {
      row.add(
          (cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2))
              .replaceAll("^[\\s\\h]+|[\\s\\h]+$", ""));
      if (!cell.group(3).equals(separator)) {
        if (row.stream().anyMatch(each -> !each.isEmpty())) {
          rows.add(List.copyOf(row));
        }
        row.clear();
      }
    }
    return rows;
  }
}
