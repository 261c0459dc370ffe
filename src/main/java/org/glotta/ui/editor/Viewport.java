package org.glotta.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.glotta.annotation.Span;
import org.glotta.signal.Sound;

/** The time that is shown, and the selection. A selection of no length is the cursor. */
public final class Viewport {
  private static final double FIRST_SECONDS = 12;
  private static final int FEWEST_SAMPLES = 12;

  private final Span whole;
  private final double shortestSeconds;
  private final Runnable changed;
  private final Deque<Span> earlier = new ArrayDeque<>();
  private Span window;
  private Span selection = new Span(0, 0);

  public Viewport(Sound sound, Runnable changed) {
    this.changed = changed;
    whole = new Span(0, sound.durationSeconds());
    shortestSeconds = (double) FEWEST_SAMPLES / sound.rateHz();
    window = new Span(0, Math.min(whole.end(), FIRST_SECONDS));
  }

  public Span whole() {
    return whole;
  }

  public Span window() {
    return window;
  }

  public Span selection() {
    return selection;
  }

  public boolean hasSelection() {
    return selection.duration() > 0;
  }

  public double cursor() {
    return selection.start();
  }

  public Span selectionOrWindow() {
    return hasSelection() ? selection : window;
  }

  public double clamped(double seconds) {
    return Math.max(0, Math.min(whole.end(), seconds));
  }

  public void select(Span span) {
    selection = new Span(clamped(span.start()), clamped(span.end()));
    changed.run();
  }

  public void moveCursor(double seconds) {
    select(new Span(seconds, seconds));
  }

  /** Shows as much of the span as the recording allows. */
  public void show(Span span) {
    double length = Math.min(whole.end(), Math.max(shortestSeconds, span.duration()));
    double start = Math.max(0, Math.min(whole.end() - length, span.middle() - length / 2));
    window = new Span(start, start + length);
    changed.run();
  }

  /** Shows the span, so that {@link #zoomBack} returns to the present window. */
  public void zoomTo(Span span) {
    earlier.push(window);
    show(span);
  }

  /** Zooms out, if need be, to as much time as a recording opens with. */
  public void widenToSentence() {
    if (window.duration() < Math.min(whole.end(), FIRST_SECONDS)) {
      zoomTo(new Span(window.middle(), window.middle()).widened(FIRST_SECONDS / 2));
    }
  }

  public void zoomBack() {
    if (!earlier.isEmpty()) {
      show(earlier.pop());
    }
  }

  /** Multiplies the window's length, around the selection if that is in sight. */
  public void zoom(double factor) {
    double centre =
        window.contains(selection.middle()) && selection.end() > 0
            ? selection.middle()
            : window.middle();
    zoomTo(new Span(centre, centre).widened(factor * window.duration() / 2));
  }

  /** Multiplies the window's length, while the given time stays where it is. */
  public void zoomAt(double seconds, double factor) {
    double scale = Math.max(factor, Math.min(1, shortestSeconds / window.duration()));
    show(
        new Span(
            seconds - scale * (seconds - window.start()),
            seconds + scale * (window.end() - seconds)));
  }

  public void scroll(double seconds) {
    show(new Span(window.start() + seconds, window.end() + seconds));
  }

  /** Selects the span, and scrolls to it if it is out of sight. */
  public void goTo(Span span) {
    select(span);
    if (!window.contains(selection)) {
      scroll(selection.middle() - window.middle());
    }
  }
}
