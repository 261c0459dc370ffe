package org.glotta.ui.correct;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javax.sound.sampled.AudioSystem;
import org.glotta.annotation.Interval;
import org.glotta.annotation.Span;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.ui.editor.Document;
import org.glotta.ui.editor.Editor;
import org.glotta.ui.editor.Viewport;
import org.glotta.ui.lanes.SignalView;
import org.glotta.ui.playback.Passage;
import org.glotta.ui.playback.Player;
import org.glotta.ui.shell.Action;
import org.glotta.ui.shell.Menus;
import org.glotta.ui.shell.Notices;

/** The actions that play, and the cursor that follows them. */
final class Listening {
  private static final int[] SLOWINGS = {1, 2, 4};

  private final Editor editor;
  private final Player player;
  private final AnimationTimer following;
  private int slowing = 1;
  private boolean looped;
  private boolean mute;
  private Optional<Document> heard = Optional.empty();

  Listening(Editor editor, SignalView view) {
    this.editor = editor;
    player = new Player(AudioSystem::getSourceDataLine, () -> Platform.runLater(this::noDevice));
    following =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            if (!editor.document().equals(heard)) {
              player.stop();
            }
            OptionalDouble position = player.position();
            view.showPlaying(position);
            if (position.isEmpty()) {
              stop();
            }
          }
        };
    editor.corpus().onClose(player::close);
  }

  private void noDevice() {
    if (!mute) {
      editor
          .shell()
          .notices()
          .show(
              "device",
              Notices.Level.NOTE,
              "There is no sound device to play on. Everything else works; connect one and play"
                  + " again.");
    }
    mute = true;
  }

  void play(Document document, Span span) {
    heard = Optional.of(document);
    player.play(new Passage(document.recording().sound(), span, slowing, looped));
    following.start();
  }

  /** The selection; else from the cursor to the window's end; else the window, as in Praat. */
  private static Span wanted(Viewport view) {
    boolean fromCursor =
        !view.hasSelection()
            && view.window().contains(view.cursor())
            && view.cursor() < view.window().end();
    return fromCursor ? new Span(view.cursor(), view.window().end()) : view.selectionOrWindow();
  }

  Action playOrStop() {
    return editor.viewAction(
        "Play or stop",
        document -> {
          if (player.position().isPresent()) {
            player.stop();
          } else {
            play(document, wanted(document.view()));
          }
        },
        "Tab");
  }

  private Optional<Span> syllable() {
    return editor
        .document()
        .flatMap(
            document ->
                SearchPlan.syllableTier(document.tiers(), document.corrections())
                    .or(document::tier)
                    .flatMap(
                        tier ->
                            tier.items().stream()
                                .map(Interval::span)
                                .filter(
                                    span ->
                                        span.duration() > 0
                                            && span.contains(document.view().selection().middle()))
                                .reduce((first, second) -> second)));
  }

  void addTo(Menus menus) {
    menus.add(
        "Play",
        playOrStop(),
        editor.viewAction(
            "Play the window", document -> play(document, document.view().window()), "Shift+Tab"),
        editor
            .viewAction(
                "Play the syllable",
                document -> syllable().ifPresent(span -> play(document, span)),
                "S")
            .when(() -> syllable().isPresent()),
        editor.viewAction(
            "Play the recording", document -> play(document, document.view().whole()), "Shift+S"),
        editor.viewAction("Stop", document -> player.stop(), "Esc"));
    menus.add(
        "Play",
        IntStream.of(SLOWINGS)
            .mapToObj(
                times ->
                    editor
                        .viewAction(
                            times == 1 ? "Normal speed" : times + " times slower",
                            document -> {
                              slowing = times;
                              editor.say(
                                  times == 1
                                      ? "Playing at normal speed."
                                      : "Playing " + times + " times slower.");
                            },
                            String.valueOf(times))
                        .checkedIf(() -> slowing == times))
            .toArray(Action[]::new));
    menus.add(
        "Play",
        editor
            .viewAction(
                "Loop",
                document -> {
                  looped = !looped;
                  player.stop();
                  editor.say(looped ? "Playing in a loop, until Tab or Esc." : "Playing once.");
                },
                "L")
            .checkedIf(() -> looped));
  }
}
