package org.glotta.voice.training;

import java.util.stream.Stream;

/** The stages of training, in their order, each with its usual share of the time. */
public enum TrainingStage {
  ANALYSIS("Analysing the spectra", 18),
  ALIGNMENT("Aligning text and sound", 14),
  PITCH("Finding F0", 18),
  PHONES("Training phone models", 12),
  CLUSTERING("Clustering contexts", 14),
  RECLUSTERING("Clustering again", 14),
  SOURCE("Training F0", 10),
  /** Only where it was chosen. */
  MGE("MGE training", 30),
  /** In a study alone. */
  TESTING("Training and testing the systems", 80);

  private final String title;
  private final int percent;

  TrainingStage(String title, int percent) {
    this.title = title;
    this.percent = percent;
  }

  public String title() {
    return title;
  }

  /** How much is done, where 1 is a whole training, when this share of the stage is. */
  public double overall(double share) {
    double before =
        Stream.of(values())
            .limit(ordinal())
            .filter(each -> each != MGE)
            .mapToInt(each -> each.percent)
            .sum();
    return (before + share * percent) / 100;
  }
}
