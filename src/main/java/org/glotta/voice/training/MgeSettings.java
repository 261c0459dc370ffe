package org.glotta.voice.training;

import org.glotta.annotation.Decimals;

/**
 * The choices in minimum generation error training.
 *
 * @param weight of the delta error; with adaptive weights, that of the most dynamic state
 * @param ofF0 whether F0 is trained too, beside the spectrum
 */
public record MgeSettings(Criterion criterion, double weight, int mostPasses, boolean ofF0) {
  public static final MgeSettings NONE = new MgeSettings(Criterion.NONE, 100, 10, false);

  /** What is minimized. */
  public enum Criterion {
    NONE("Maximum likelihood"),
    BASELINE("MGE"),
    FIXED("MGE, fixed weight"),
    ADAPTIVE("MGE, adaptive weight");

    private final String title;

    Criterion(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  public MgeSettings {
    Decimals.requireWithin("The delta weight", weight, 0, 10_000);
    Decimals.requireWithin("The number of MGE passes", mostPasses, 1, 100);
  }

  public MgeSettings with(Criterion changed, double newWeight) {
    return new MgeSettings(changed, newWeight, mostPasses, ofF0);
  }

  @Override
  public String toString() {
    return criterion == Criterion.NONE
        ? criterion.title()
        : criterion.title()
            + (criterion == Criterion.BASELINE ? "" : " " + Decimals.exact(weight))
            + ", at most "
            + mostPasses
            + " passes, on the spectrum"
            + (ofF0 ? " and F0" : "");
  }
}
