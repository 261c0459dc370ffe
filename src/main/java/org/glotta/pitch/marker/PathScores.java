package org.glotta.pitch.marker;

import org.glotta.annotation.F0Range;
import org.glotta.pitch.propagation.PropagationParameters;

/**
 * What a path gains from each mark, each cycle and each change of period. The weights were chosen
 * for the fewest edits on sentences that neither training nor the check sets hold.
 */
public record PathScores(PropagationParameters parameters, F0Range range) {
  public static double[] W = {0.8, 0.8, 0.9, 0.5, 0.3, 2.5, 5, 0, 0.02, 1, 3, 1, 0};

  /** The cost of a ratio of periods that MinPR or MaxPR forbids. */
  private static final double OUTSIDE_RATIOS = 8;

  /**
   * At its default, CorrThs only tips close decisions. Set higher, it makes a shortfall costly
   * enough to overrule the network; set lower, it makes every cycle cheaper.
   */
  private static final double STRICT_SHORTFALL = 60;

  private static final double LENIENT_CYCLE = 7;

  /** Beside a correction, an even rhythm counts this much more. */
  private static final double BESIDE_CORRECTION = 6;

  /**
   * Marks further apart than this are in different stretches of voice. It lies beyond the longest
   * period that gets an F0, since the path would otherwise bridge slow creak with false marks.
   */
  double longestSeconds() {
    return Math.min(CandidateFinder.LONGEST_LINK_MS / 1000.0, W[11] * voicedSeconds());
  }

  private double voicedSeconds() {
    return Math.min(parameters.longestPeriodSeconds(), 1 / range.floorHz());
  }

  double start() {
    return -W[5];
  }

  double mark(PathNode node) {
    Candidate candidate = node.candidate();
    return node.isLocked() || candidate == null
        ? 0
        : logit(candidate.probability()) + W[0] + (node.inGlottalizedSpan() ? W[9] : 0);
  }

  double cycle(PathNode from, PathNode to) {
    if (to.seconds() - from.seconds() < 1 / range.ceilingHz()
        && !(from.isLocked() && to.isLocked())) {

      return Double.NEGATIVE_INFINITY;
    }
    Candidate candidate = to.candidate();
    int link = to.linkTo(from);
    if (candidate == null || link < 0) {
      return 0;
    }
    double strictness = parameters.corrThs() - PropagationParameters.DEFAULT.corrThs();
    double shortfall = Math.max(0, parameters.corrThs() - candidate.correlation(link));
    double score =
        W[1] * logit(candidate.voicing(link))
            + W[2] * Math.log(candidate.periodFit(link) + 1e-3)
            + W[3]
            + W[7] * (candidate.correlation(link) - 0.5)
            - W[6] * shortfall * shortfall
            - strictness * (strictness > 0 ? STRICT_SHORTFALL * shortfall : LENIENT_CYCLE);
    if (to.seconds() - from.seconds() > voicedSeconds()) {
      // Such a gap may as well be a pause.
      score = Math.max(score - W[12], start());
    }
    // The user has overruled the network in a lock, so its doubts about cycles there do not count.
    return from.lockEdges() == to.lockEdges() ? score : Math.max(0, score);
  }

  double change(double logRatio, PathNode at) {
    double ratio = Math.exp(logRatio);
    boolean outside =
        ratio > parameters.maxPr() || ratio < Math.min(parameters.minPr(), 1 / parameters.maxPr());
    return -(W[4]
                + W[10] * (at.candidate() == null ? 0 : 1 - at.candidate().probability())
                + BESIDE_CORRECTION * at.nearCorrection())
            * Math.abs(logRatio)
        - (outside ? OUTSIDE_RATIOS : 0);
  }

  private static double logit(float probability) {
    return Math.log((probability + W[8]) / (1 - probability + W[8]));
  }
}
