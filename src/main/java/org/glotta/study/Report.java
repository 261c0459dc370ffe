package org.glotta.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glotta.format.Csv;
import org.glotta.format.Html;
import org.glotta.format.TextFiles;
import org.glotta.format.sound.WavWriter;
import org.glotta.plot.Curves;
import org.glotta.plot.FigureFile;
import org.glotta.plot.PlotStyle;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.signal.Sound;
import org.glotta.text.DataFiles;

/** A study's web page, with its figures and sounds beside it. It needs no network. */
final class Report {
  /** The page shows the first sentences; the folders hold all. */
  private static final int SHOWN_SOUNDS = 10;

  private final Path folder;
  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Makes one system's sound of a test sentence. */
  @FunctionalInterface
  interface Rendering {
    Sound of(Trial.Test test) throws IOException;
  }

  Report(Path folder, String title) {
    this.folder = folder;
    this.title = title;
    element("h1", title);
  }

  private void element(String tag, String text) {
    body.append('<')
        .append(tag)
        .append('>')
        .append(Html.escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  void heading(String text) {
    element("h2", text);
  }

  void text(String text) {
    element("p", text);
  }

  void list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", item));
    body.append("</ul>\n");
  }

  void facts(Map<String, String> facts) {
    list(
        facts.entrySet().stream()
            .filter(fact -> !fact.getValue().isEmpty())
            .map(fact -> fact.getKey() + ": " + fact.getValue())
            .toList());
  }

  /** A row for each system, and a column for each of these measures. */
  void table(Results results, String... measures) {
    Map<String, Map<String, Results.Row>> systems = new LinkedHashMap<>();
    results.rows().stream()
        .filter(row -> List.of(measures).contains(row.measure()))
        .forEach(
            row ->
                systems
                    .computeIfAbsent(row.system(), key -> new HashMap<>())
                    .put(row.measure(), row));
    startTable("system", List.of(measures));
    systems.forEach(
        (system, rows) -> {
          body.append("<tr>");
          element("th", system);
          for (String measure : measures) {
            Results.Row row = rows.get(measure);
            body.append("<td>")
                .append(row == null ? "" : row.text() + "<small>" + row.interval() + "</small>")
                .append("</td>");
          }
          body.append("</tr>\n");
        });
    body.append("</table></div>\n");
  }

  private void startTable(String corner, Collection<String> columns) {
    body.append("<div class=\"wide\"><table>\n<tr>");
    element("th", corner);
    columns.forEach(column -> element("th", column));
    body.append("</tr>\n");
  }

  /** Writes {@code NAME.svg}, and shows it. */
  void figure(String name, Curves plot, String caption) throws IOException {
    new FigureFile(folder.resolve(name + ".svg"), 24, 9, 96).write(plot.chart(PlotStyle.LIGHT));
    body.append("<figure><img src=\"" + name + ".svg\" alt=\"" + Html.escaped(caption) + "\">");
    element("figcaption", caption);
    body.append("</figure>\n");
  }

  void file(String name, Csv table) throws IOException {
    TextFiles.write(folder.resolve(name), table.toString());
  }

  /** Writes {@code SET/SYSTEM/NAME.wav} with {@code SET/NAME.txt}, and a table of players. */
  void sounds(
      String set, List<Trial.Test> tests, Map<String, Rendering> systems, Progress progress) {
    Parallel.forEach(
        tests.size(),
        progress,
        i -> {
          Trial.Test test = tests.get(i);
          try {
            TextFiles.write(folder.resolve(set).resolve(test.name() + ".txt"), test.text() + "\n");
            for (Map.Entry<String, Rendering> system : systems.entrySet()) {
              WavWriter.write(
                  folder.resolve(path(set, system.getKey(), test)), system.getValue().of(test));
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    startTable("sentence", systems.keySet());
    for (Trial.Test test : tests.subList(0, Math.min(SHOWN_SOUNDS, tests.size()))) {
      body.append("<tr>");
      element("td", test.text());
      for (String system : systems.keySet()) {
        body.append(
            "<td><audio controls preload=\"none\" src=\""
                + Html.address(path(set, system, test))
                + "\"></audio></td>");
      }
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
  }

  private static String path(String set, String system, Trial.Test test) {
    return set + "/" + system + "/" + test.name() + ".wav";
  }

  void write() throws IOException {
    TextFiles.write(
        folder.resolve("report.html"),
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width\">\n"
            + "<title>"
            + Html.escaped(title)
            + "</title>\n<style>\n"
            + new String(DataFiles.bytes("report.css"), UTF_8)
            + "</style>\n"
            + body
            + "</html>\n");
  }
}
