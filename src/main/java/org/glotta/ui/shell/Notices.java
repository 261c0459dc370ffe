package org.glotta.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Messages that stay above the workspace until they are settled or closed, and block nothing. */
public final class Notices {
  private static final int MOST_LINES = 5;

  private final VBox box = new VBox();
  private final Map<String, Node> shown = new HashMap<>();

  /** How much a notice matters. */
  public enum Level {
    NOTE,
    WARNING,
    FAILURE
  }

  public Node node() {
    return box;
  }

  /** Shows a notice in place of any earlier one on the same topic. */
  public void show(String topic, Level level, String text, Action... choices) {
    hide(topic);
    Label message = new Label(text);
    message.setWrapText(true);
    message.setMinHeight(Region.USE_PREF_SIZE);
    message.setMaxWidth(Double.MAX_VALUE);
    message.setId("notice-" + topic);
    HBox.setHgrow(message, Priority.ALWAYS);
    HBox row = new HBox(message);
    row.getStyleClass().addAll("notice", level.name().toLowerCase(Locale.ROOT));
    for (Action choice : choices) {
      row.getChildren().add(Controls.button(choice.title(), choice.title(), choice.work()));
    }
    row.getChildren()
        .add(Controls.flat(Controls.button("Close", "Hide this message", () -> hide(topic))));
    shown.put(topic, row);
    box.getChildren().add(row);
  }

  /** Shows the first few of many problems, or hides the topic if there are none. */
  public void list(String topic, List<String> problems) {
    hide(topic);
    if (!problems.isEmpty()) {
      String first = problems.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
      show(
          topic,
          Level.WARNING,
          problems.size() > MOST_LINES
              ? first + "\n…and " + (problems.size() - MOST_LINES) + " more."
              : first);
    }
  }

  public void hide(String topic) {
    box.getChildren().remove(shown.remove(topic));
  }

  public void clear() {
    shown.clear();
    box.getChildren().clear();
  }
}
