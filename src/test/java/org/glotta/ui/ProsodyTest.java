package org.glotta.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.glotta.Prompts;
import org.glotta.prosody.fujisaki.Commands;
import org.glotta.prosody.fujisaki.F0Command;
import org.glotta.ui.lanes.CommandView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProsodyTest {
  @TempDir Path corpus;
  @TempDir Path home;

  private Desk open() throws TimeoutException {
    Desk desk = new Desk(corpus, home.resolve("settings.txt"));
    desk.keys(KeyCode.SHORTCUT, KeyCode.DIGIT5);
    return desk;
  }

  private static CommandView view(Desk desk) {
    return desk.robot().lookup("#commands").query();
  }

  @Test
  void theWholeSentenceIsShownAfterCloseWorkOnOneCycle() throws Exception {
    Prompts.copy(corpus, 1);
    try (Desk desk = new Desk(corpus, home.resolve("settings.txt"))) {
      desk.select(0.5, 0.51);
      desk.keys(KeyCode.SHORTCUT, KeyCode.N);
      desk.keys(KeyCode.SHORTCUT, KeyCode.DIGIT5);
      assertThat(desk.document().view().window()).isEqualTo(desk.document().view().whole());
    }
  }

  @Test
  void aDraggedCommandIsKeptUndoneAndNeverFittedAway() throws Exception {
    Prompts.copy(corpus, 1);
    F0Command dragged;
    try (Desk desk = open()) {
      desk.until(() -> view(desk).signal().isPresent());
      CommandView view = view(desk);
      Commands fitted = Desk.read(view::commands);
      F0Command old =
          fitted.all().stream().filter(each -> !each.isPhrase()).findFirst().orElseThrow();
      Point2D from =
          Desk.read(
              () ->
                  view.localToScreen(
                      view.xOf((old.onset() + old.offset()) / 2), 0.85 * view.getHeight()));
      desk.drag(from, from.add(0, -25));
      dragged = Desk.read(view::selected).orElseThrow();
      assertThat(dragged.amplitude()).isGreaterThan(old.amplitude() + 0.1);
      desk.keys(KeyCode.SHORTCUT, KeyCode.Z);
      assertThat(Desk.read(view::commands)).isEqualTo(fitted);
      desk.keys(KeyCode.SHORTCUT, KeyCode.Y);
      desk.click("Fit again");
      assertThat(Desk.read(view::commands).all()).contains(dragged);
    }
    try (Desk desk = open()) {
      desk.until(() -> view(desk).signal().isPresent());
      assertThat(Desk.read(view(desk)::commands).all()).contains(dragged);
    }
  }
}
