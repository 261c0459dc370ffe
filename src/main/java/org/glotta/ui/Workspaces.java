package org.glotta.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.glotta.ui.correct.CorrectWorkspace;
import org.glotta.ui.editor.Editor;
import org.glotta.ui.listen.ListenWorkspace;
import org.glotta.ui.measure.MeasureWorkspace;
import org.glotta.ui.prosody.ProsodyWorkspace;
import org.glotta.ui.shell.Action;
import org.glotta.ui.shell.Controls;
import org.glotta.ui.shell.Menus;
import org.glotta.ui.tune.TuneWorkspace;
import org.glotta.ui.voice.VoiceList;
import org.glotta.ui.voice.VoiceWorkspace;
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
          Styles.CENTER_PILL,
          this::showTune);
  private final ToggleButton toMeasure =
      toggle(
          "Measure",
          "Tables and plots of F0 and voice quality (Ctrl+3)",
          Styles.CENTER_PILL,
          this::showMeasure);
  private final ToggleButton toVoice =
      toggle(
          "Voice",
          "Train a synthetic voice on the corpus, and listen to it (Ctrl+4)",
          Styles.CENTER_PILL,
          this::showVoice);
  private final ToggleButton toProsody =
      toggle(
          "Prosody",
          "Fit, change and hear models of F0 and duration (Ctrl+5)",
          Styles.CENTER_PILL,
          this::showProsody);
  private final ToggleButton toListen =
      toggle(
          "Listen",
          "Make listening tests, take them, and see their results (Ctrl+6)",
          Styles.RIGHT_PILL,
          this::showListen);
  private final List<Action> voiceActions;
  private final List<Action> prosodyActions;

  /** These are made when they are first wanted, so that the window does not wait for the plots. */
  private @Nullable TuneWorkspace tune;

  private @Nullable MeasureWorkspace measure;
  private @Nullable VoiceWorkspace voice;
  private @Nullable ProsodyWorkspace prosody;
  private @Nullable ListenWorkspace listen;
  private @Nullable VoiceList voices;

  Workspaces(Editor editor, Menus menus) {
    this.editor = editor;
    correct = new CorrectWorkspace(editor, menus);
    menus.add(
        "View",
        Action.of("Correct", this::showCorrect, "Shortcut+1").checkedIf(toCorrect::isSelected),
        Action.of("Tune", this::showTune, "Shortcut+2").checkedIf(toTune::isSelected),
        Action.of("Measure", this::showMeasure, "Shortcut+3").checkedIf(toMeasure::isSelected),
        Action.of("Voice", this::showVoice, "Shortcut+4").checkedIf(toVoice::isSelected),
        Action.of("Prosody", this::showProsody, "Shortcut+5").checkedIf(toProsody::isSelected),
        Action.of("Listen", this::showListen, "Shortcut+6").checkedIf(toListen::isSelected));
    prosodyActions =
        ProsodyWorkspace.addActions(
            menus, () -> Optional.ofNullable(toProsody.isSelected() ? prosody : null));
    voiceActions =
        VoiceWorkspace.addActions(
            menus, this::showVoice, () -> Optional.ofNullable(toVoice.isSelected() ? voice : null));
    menus.add(
        "Analyse",
        Stream.of(TuneWorkspace.Page.values())
            .map(page -> Action.of(page.command(), () -> showTune().run(page)))
            .toArray(Action[]::new));
    menus.add("Voice", Action.of("New listening test…", () -> showListen().askToCreate()));
    BooleanSupplier measured =
        () -> toMeasure.isSelected() && measure != null && measure.hasResult();
    menus.add(
        "File",
        Action.of("Save the measured tables…", () -> showMeasure().askToSave()).when(measured),
        Action.of("Export the measured plot…", () -> showMeasure().exportPlot()).when(measured));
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
    return Controls.styled(
        new HBox(toCorrect, toTune, toMeasure, toVoice, toProsody, toListen), "switcher");
  }

  CorrectWorkspace correct() {
    return correct;
  }

  /** Outside the Correct workspace, no key may edit a recording that is out of sight. */
  boolean takesKeysOf(Action action) {
    return getCenter() == correct
        || voiceActions.contains(action)
        || prosodyActions.contains(action);
  }

  private void show(Node workspace, ToggleButton button) {
    setCenter(workspace);
    Stream.of(toCorrect, toTune, toMeasure, toVoice, toProsody, toListen)
        .forEach(each -> each.setSelected(each == button));
    workspace.requestFocus();
    editor.changed();
  }

  void showCorrect() {
    show(correct, toCorrect);
  }

  private TuneWorkspace showTune() {
    if (tune == null) {
      tune = new TuneWorkspace(editor);
    }
    show(tune, toTune);
    return tune;
  }

  private MeasureWorkspace showMeasure() {
    if (measure == null) {
      measure =
          new MeasureWorkspace(
              editor,
              place -> {
                showCorrect();
                correct.visit(place);
              });
    }
    correct.commit();
    show(measure, toMeasure);
    measure.refresh();
    return measure;
  }

  private VoiceWorkspace showVoice() {
    if (voice == null) {
      voice =
          new VoiceWorkspace(
              editor,
              voices(),
              this::showCorrect,
              this::showVoice,
              study -> showListen().createFrom(study));
    }
    correct.commit();
    show(voice, toVoice);
    return voice;
  }

  private VoiceList voices() {
    if (voices == null) {
      voices = new VoiceList(editor);
    }
    return voices;
  }

  private void showProsody() {
    if (prosody == null) {
      prosody = new ProsodyWorkspace(editor, voices(), () -> showVoice().showTraining());
    }
    correct.commit();
    show(prosody, toProsody);
  }

  private ListenWorkspace showListen() {
    if (listen == null) {
      listen = new ListenWorkspace(editor);
    }
    correct.commit();
    show(listen, toListen);
    return listen;
  }
}
