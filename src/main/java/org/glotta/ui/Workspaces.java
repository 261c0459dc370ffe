package org.glotta.ui;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.glotta.ui.correct.CorrectWorkspace;
import org.glotta.ui.editor.Editor;
import org.glotta.ui.shell.Action;
import org.glotta.ui.shell.Controls;
import org.glotta.ui.shell.Menus;
import org.glotta.ui.tune.TuneWorkspace;
import org.jspecify.annotations.Nullable;

/** The workspaces of one corpus, and the switch between them. */
final class Workspaces extends BorderPane {
  private final Editor editor;
  private final CorrectWorkspace correct;
  private final ToggleButton toCorrect =
      toggle(
          "Correct",
          "See, hear and correct marks and F0 (Ctrl+1)",
          Styles.LEFT_PILL,
          this::showCorrect);
  private final ToggleButton toTune =
      toggle(
          "Tune",
          "Score the corpus against its reference, and choose settings (Ctrl+2)",
          Styles.RIGHT_PILL,
          this::showTune);
  private @Nullable TuneWorkspace tune;

  Workspaces(Editor editor, Menus menus) {
    this.editor = editor;
    correct = new CorrectWorkspace(editor, menus);
    menus.add(
        "View",
        Action.of("Correct", this::showCorrect, "Shortcut+1").checkedIf(this::isCorrecting),
        Action.of("Tune", this::showTune, "Shortcut+2").checkedIf(() -> !isCorrecting()));
    menus.add(
        "Analyse",
        Stream.of(TuneWorkspace.Page.values())
            .map(page -> Action.of(page.command(), () -> showTune().run(page)))
            .toArray(Action[]::new));
    showCorrect();
  }

  private static ToggleButton toggle(String title, String tip, String shape, Runnable work) {
    ToggleButton button = Controls.styled(Controls.tipped(new ToggleButton(title), tip), shape);
    button.setId(title.toLowerCase(Locale.ROOT));
    button.setFocusTraversable(false);
    button.setOnAction(event -> work.run());
    return button;
  }

  Node switcher() {
    return Controls.styled(new HBox(toCorrect, toTune), "switcher");
  }

  CorrectWorkspace correct() {
    return correct;
  }

  boolean isCorrecting() {
    return getCenter() == correct;
  }

  private void show(Node workspace) {
    setCenter(workspace);
    toCorrect.setSelected(isCorrecting());
    toTune.setSelected(!isCorrecting());
    workspace.requestFocus();
    editor.changed();
  }

  private void showCorrect() {
    show(correct);
  }

  /**
   * It is made when it is first wanted, so that the window does not wait for the plots' classes.
   */
  private TuneWorkspace showTune() {
    if (tune == null) {
      tune = new TuneWorkspace(editor);
    }
    show(tune);
    return tune;
  }
}
