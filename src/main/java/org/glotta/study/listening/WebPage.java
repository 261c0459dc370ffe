package org.glotta.study.listening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glotta.format.Json;
import org.glotta.project.Records;
import org.glotta.text.DataFiles;

/** The one page that a listener takes a test in. It holds numbers of sounds, and never a system. */
final class WebPage {
  private WebPage() {}

  static String of(Design design, Instructions words) {
    Map<String, Object> test = new LinkedHashMap<>();
    test.put("id", design.id());
    test.put("header", Records.header(Answers.FORMAT));
    test.put("scale", design.kind().answers());
    test.put("marks", design.kind() == TestKind.PREFERENCE);
    test.put("practice", design.practice());
    test.put("words", words.words());
    test.put("texts", design.items().stream().map(Item::parts).toList());
    test.put(
        "lists",
        design.lists().stream()
            .map(
                list ->
                    list.stream()
                        .map(
                            step ->
                                List.of(
                                    step.item(),
                                    step.systems().stream()
                                        .map(system -> design.soundOf(step.item(), system))
                                        .toList()))
                        .toList())
            .toList());
    // With no < in it, no text can end the script that it stands in.
    String data = Json.oneLine(test).replace("<", "\\u003c");
    String[] halves =
        resource("page.html").replace("/* SCRIPT */", resource("page.js")).split("/\\* TEST \\*/");
    return halves[0] + data + halves[1];
  }

  private static String resource(String name) {
    return new String(DataFiles.bytes("listening/" + name), UTF_8);
  }
}
