package org.glotta.pitch.propagation;

import org.glotta.annotation.Decimals;

/**
 * The settings of the search.
 *
 * @param minPr the least ratio of a period to the one before it
 * @param maxPr the greatest such ratio
 * @param corrThs the least correlation between the sound around two neighbouring marks
 * @param longestPeriodSeconds marks further apart than this have no F0 between them
 */
public record PropagationParameters(
    double minPr, double maxPr, double corrThs, double longestPeriodSeconds) {
  /** The values that the thesis found best. */
  public static final PropagationParameters DEFAULT =
      new PropagationParameters(0.4, 2.7, 0.4, 0.025);

  public PropagationParameters {
    Decimals.requireWithin("MinPR", minPr, 0.1, 0.99);
    Decimals.requireWithin("MaxPR", maxPr, 1.01, 6);
    Decimals.requireWithin("CorrThs", corrThs, 0, 1);
    Decimals.requireWithin("The longest period (in seconds)", longestPeriodSeconds, 0.002, 0.1);
  }

  public PropagationParameters with(double newMaxPr, double newCorrThs) {
    return new PropagationParameters(minPr, newMaxPr, newCorrThs, longestPeriodSeconds);
  }
}
