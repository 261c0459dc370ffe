package org.glotta.voice.generation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How frames are decided to be voiced. */
public enum Voicing {
  /** Each state on its own, by whether its voiced weight is above a half. */
  THRESHOLD,

  /**
   * One switch between each run of unvoiced phones and each run of voiced ones, at the least
   * accumulated error. The state in which it falls is divided by its voiced weight. The paper
   * accumulates a state's training frames; here they are the frames that it is about to get.
   */
  MINIMUM_ERROR;

  /**
   * For each frame.
   *
   * @param weights of each state's voiced space
   * @param expected for each state, whether its phone is a voiced one
   */
  boolean[] decide(double[] weights, boolean[] expected, int[] ends) {
    boolean[] voiced = new boolean[ends[ends.length - 1]];
    if (this == THRESHOLD) {
      for (int j = 0; j < ends.length; j++) {
        Arrays.fill(voiced, j == 0 ? 0 : ends[j - 1], ends[j], weights[j] > 0.5);
      }
      return voiced;
    }
    int[] runs =
        IntStream.rangeClosed(0, ends.length)
            .filter(j -> j == 0 || j == ends.length || expected[j] != expected[j - 1])
            .toArray();
    int reached = 0;
    for (int run = 0; run + 1 < runs.length; run++) {
      boolean own = expected[runs[run]];
      int end =
          run + 2 < runs.length
              ? switchFrame(weights, ends, runs[run], runs[run + 2], own)
              : voiced.length;
      // Where two switches cross, as around a consonant that is always voiced, the run vanishes.
      Arrays.fill(voiced, reached, Math.max(reached, end), own);
      reached = Math.max(reached, end);
    }
    return voiced;
  }

  private static int switchFrame(
      double[] weights, int[] ends, int from, int to, boolean voicedFirst) {
    IntUnaryOperator start = j -> j == 0 ? 0 : ends[j - 1];
    IntToDoubleFunction first =
        j -> (ends[j] - start.applyAsInt(j)) * (voicedFirst ? weights[j] : 1 - weights[j]);
    double errors = IntStream.range(from, to).mapToDouble(first).sum();
    double least = Double.POSITIVE_INFINITY;
    int best = from;
    for (int j = from; j < to; j++) {
      // Frames of the first kind after state j are errors, and so are those of the second before
      // it.
      errors -= first.applyAsDouble(j);
      if (errors < least) {
        least = errors;
        best = j;
      }
      errors += ends[j] - start.applyAsInt(j) - first.applyAsDouble(j);
    }
    return start.applyAsInt(best) + (int) Math.round(first.applyAsDouble(best));
  }
}
