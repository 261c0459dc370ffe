package org.glotta.prosody.fujisaki;

import org.glotta.annotation.Span;

/**
 * A phrase command, which is an impulse, or a tone or accent command, which is a step up at its
 * onset and down at its offset.
 *
 * @param offset in seconds, as is the onset; the same as it for a phrase command
 * @param edited whether the user set it, so that no fit may change it
 */
public record F0Command(Kind kind, double onset, double offset, double amplitude, boolean edited) {
  /** The rates of the two critically damped systems, in 1/s, and the ceiling of the second. */
  public static final double ALPHA = 3;

  public static final double BETA = 20;
  public static final double GAMMA = 0.9;

  /** No tone command is shorter. */
  public static final double SHORTEST_SECONDS = 0.02;

  /** A step has reached its ceiling by then. */
  static final double RISE_SECONDS = 0.2;

  /** A phrase component has fallen to a thousandth of its peak by then. */
  private static final double DECAY_SECONDS = 3.5;

  /** Accent commands are tone commands that are never negative. */
  public enum Kind {
    PHRASE,
    TONE
  }

  public F0Command {
    if (!Double.isFinite(onset + offset) || offset < onset || !(Math.abs(amplitude) <= 5)) {
      throw new IllegalArgumentException(
          "a command needs an onset, an offset after it, and an amplitude within ±5");
    }
  }

  public static F0Command phrase(double seconds, double magnitude) {
    return new F0Command(Kind.PHRASE, seconds, seconds, magnitude, false);
  }

  public static F0Command tone(double onset, double offset, double amplitude) {
    return new F0Command(Kind.TONE, onset, offset, amplitude, false);
  }

  /** A command of the user's at this time, as long as a short syllable if it has a length. */
  public static F0Command around(Kind kind, double seconds, double amplitude) {
    double half = kind == Kind.PHRASE ? 0 : 0.05;
    return new F0Command(kind, seconds - half, seconds + half, 0, true).moved(0, 0, amplitude);
  }

  /** The user's version of it, with these added to its ends and its amplitude. */
  public F0Command moved(double onsetSeconds, double offsetSeconds, double height) {
    return new F0Command(
        kind,
        onset + onsetSeconds,
        offset + offsetSeconds,
        height == 0
            ? amplitude
            : Math.max(isPhrase() ? 0 : -1.5, Math.min(1.5, amplitude + height)),
        true);
  }

  public boolean isPhrase() {
    return kind == Kind.PHRASE;
  }

  /** Where it has an effect. */
  Span reach() {
    return new Span(onset, offset + (isPhrase() ? DECAY_SECONDS : RISE_SECONDS));
  }

  /** What it adds to log F0 at this time, for an amplitude of 1. */
  double response(double seconds) {
    double t = seconds - onset;
    return isPhrase()
        ? (t > 0 ? ALPHA * ALPHA * t * Math.exp(-ALPHA * t) : 0)
        : step(t) - step(seconds - offset);
  }

  /** The response's derivative by the onset. */
  double byOnset(double seconds) {
    double t = seconds - onset;
    return isPhrase()
        ? (t > 0 ? ALPHA * ALPHA * (ALPHA * t - 1) * Math.exp(-ALPHA * t) : 0)
        : -slope(t);
  }

  double byOffset(double seconds) {
    return isPhrase() ? 0 : slope(seconds - offset);
  }

  static double step(double t) {
    return t <= 0
        ? 0
        : t >= RISE_SECONDS ? GAMMA : Math.min(GAMMA, 1 - (1 + BETA * t) * Math.exp(-BETA * t));
  }

  private static double slope(double t) {
    return t <= 0 || step(t) >= GAMMA ? 0 : BETA * BETA * t * Math.exp(-BETA * t);
  }
}
