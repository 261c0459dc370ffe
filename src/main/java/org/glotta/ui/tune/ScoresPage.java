package org.glotta.ui.tune;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.glotta.annotation.F0Track;
import org.glotta.pitch.scoring.Score;
import org.glotta.project.Batch;
import org.glotta.project.Presets;
import org.glotta.project.Recording;
import org.glotta.project.tuning.FileScore;
import org.glotta.project.tuning.ReferenceCase;
import org.glotta.project.tuning.Tuning;
import org.glotta.ui.shell.Controls;

/** The errors of the presets against the reference, by tone, speaker or file. */
final class ScoresPage extends VBox {
  private final Scope scope;
  private final ComboBox<FileScore.Grouping> grouping =
      Controls.choice(
          List.of(FileScore.Grouping.FILE, FileScore.Grouping.TONE, FileScore.Grouping.SPEAKER),
          each -> "By " + each.name().toLowerCase(Locale.ROOT),
          "How the errors are broken down");
  private final TableView<Map.Entry<String, Score>> table =
      Controls.named(
          Controls.<Map.Entry<String, Score>>table(
              "Errors",
              "Score the corpus to see how far its preset's marks and F0, with no help from"
                  + " corrections, are from your reference."),
          "scores");
  private List<FileScore> scores = List.of();

  ScoresPage(Scope scope) {
    this.scope = scope;
    table.getColumns().add(Controls.column("", Map.Entry::getKey, name -> name));
    table.getColumns().get(0).setMinWidth(240);
    add("Seconds", 1, score -> score.frames().frames() * F0Track.FRAME_SECONDS);
    add("VME %", 2, score -> score.frames().vme());
    add("VIE %", 2, score -> score.frames().vie());
    add("VCE %", 2, score -> score.frames().vce());
    add("RMSE Hz", 1, score -> score.frames().rmseHz());
    add("Gross %", 2, score -> score.frames().gpe());
    add("Edits/min", 0, score -> score.marks().editsPerMinute());
    grouping.valueProperty().addListener(changed -> show());
    getChildren()
        .addAll(
            Controls.styled(
                Controls.row(
                    Controls.styled(
                        Controls.button(
                            "Score the corpus",
                            "Analyse each recording that has a reference with its preset, and count"
                                + " the errors",
                            this::run),
                        Styles.ACCENT),
                    grouping),
                "tools"),
            table);
  }

  private void add(String title, int decimals, Function<Score, Double> value) {
    table
        .getColumns()
        .add(
            Controls.column(
                title,
                row -> value.apply(row.getValue()),
                number -> Controls.figure(number, decimals)));
  }

  void run() {
    List<Recording> recordings = scope.recordings();
    Presets presets = scope.project().presets();
    scope.run(
        "Scoring",
        progress -> {
          Batch.Outcome<ReferenceCase> cases = Tuning.referenced(scope.project(), recordings);
          Batch.Outcome<FileScore> scored =
              Tuning.forEach(
                  cases.results(), progress, each -> each.score(presets.of(each.recording())));
          return new Batch.Outcome<>(
              scored.results(),
              Stream.concat(cases.failures().stream(), scored.failures().stream()).toList());
        },
        outcome -> {
          scores = outcome.results();
          scope.report(outcome.failures());
          show();
        });
  }

  private void show() {
    if (!scores.isEmpty()) {
      table.getItems().setAll(List.of(Map.entry("All", FileScore.total(scores))));
      table.getItems().addAll(FileScore.grouped(scores, grouping.getValue()).entrySet());
    }
  }
}
