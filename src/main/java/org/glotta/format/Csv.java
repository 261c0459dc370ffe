package org.glotta.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glotta.annotation.Decimals;

/** Tables that R and spreadsheets read rightly, and that they write. */
public final class Csv {
  private static final Pattern ESCAPED = Pattern.compile("^'*[-=+@\t\r]");
  private static final int SNIFFED = 1 << 16;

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
    if (value instanceof BigDecimal exact) {
      return exact.stripTrailingZeros().toPlainString();
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? Decimals.toMillionths(number.doubleValue())
          : "NA";
    }
    String cell = ESCAPED.matcher(value.toString()).lookingAt() ? "'" + value : value.toString();
    boolean quoted =
        cell.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0) || !cell.equals(trimmed(cell));
    return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** With a byte-order mark if it has more than ASCII, since Excel misreads such a file without. */
  public String forFile() {
    return (text.chars().anyMatch(c -> c > 127) ? TextFiles.BYTE_ORDER_MARK : "") + text;
  }

  /** A cell's text without the apostrophe that {@link #row} put before it. */
  public static String plain(String cell) {
    return cell.startsWith("'") && ESCAPED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** A row that was read, and the line on which it starts. */
  public record Row(int line, List<String> cells) {
    /** Empty for a cell that the row does not have. */
    public String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
  }

  public static List<List<String>> read(Path file) throws IOException {
    return parse(TextFiles.read(file)).stream().map(Row::cells).toList();
  }

  /** The rows that are not empty. Cells that are not quoted are trimmed. */
  public static List<Row> parse(String text) {
    String start = text.substring(0, Math.min(text.length(), SNIFFED));
    // The separator is that which splits the most rows: tab before semicolon before comma, since
    // text and decimals hold commas.
    char separator =
        Stream.of('\t', ';', ',')
            .max(
                Comparator.comparingLong(
                    each ->
                        split(start, each).stream().filter(row -> row.cells.size() > 1).count()))
            .orElseThrow();
    return split(text, separator);
  }

  private static List<Row> split(String text, char separator) {
    List<Row> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    for (int at = 0; at <= text.length(); at++) {
      int end = at;
      while (end < text.length() && text.charAt(end) != separator && text.charAt(end) != '\n') {
        end++;
      }
      String cell = trimmed(text.substring(at, end));
      int opening = cell.startsWith("\"") ? text.indexOf('"', at) : -1;
      int closing = opening < 0 ? -1 : closingQuote(text, opening);
      int after = closing + 1;
      while (closing >= 0 && after < text.length() && text.charAt(after) == ' ') {
        after++;
      }
      if (closing >= 0
          && (after == text.length()
              || text.charAt(after) == separator
              || text.charAt(after) == '\n')) {
        cell = text.substring(opening + 1, closing).replace("\"\"", "\"");
        end = after;
      }
      cells.add(cell);
      at = end;
      if (end == text.length() || text.charAt(end) == '\n') {
        if (cells.stream().anyMatch(each -> !each.isEmpty())) {
          rows.add(new Row(line, List.copyOf(cells)));
        }
        cells.clear();
        line += 1 + (int) text.substring(lineStart, end).chars().filter(c -> c == '\n').count();
        lineStart = end + 1;
      }
    }
    return rows;
  }

  private static int closingQuote(String text, int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  /** Without spaces at its ends, the unbreakable ones that spreadsheets leave included. */
  public static String trimmed(String text) {
    IntPredicate space =
        i -> Character.isWhitespace(text.charAt(i)) || Character.isSpaceChar(text.charAt(i));
    int from = 0;
    int to = text.length();
    while (from < to && space.test(from)) {
      from++;
    }
    while (to > from && space.test(to - 1)) {
      to--;
    }
    return text.substring(from, to);
  }
}
