package org.glotta.voice.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A left-to-right hidden Markov model of one sentence over its frames, in which a phone may be
 * optional. It needs no earlier alignment, so it is what a flat start runs on.
 */
final class Trellis {

  private final List<Slot> slots;
  private final int[] densityOf;
  private final int[] slotOf;

  /** For the first state after an optional phone, the state before that phone; else −1. */
  private final int[] skipFrom;

  private final double[] entering;

  /** The fewest frames that must follow a frame in each state. */
  private final int[] framesAfter;

  private final float[][] logs;

  /**
   * A phone, as the columns of its states in the table of likelihoods.
   *
   * @param logChance of an optional phone's being there; 0 for one that must
   */
  record Slot(int[] densities, double logChance) {
    /** The usual chance of a pause between two words. */
    static final double PAUSE = -3;

    boolean optional() {
      return logChance < 0;
    }
  }

  /** The best path: the frame at which each slot ends, and each frame's column. */
  record BestPath(int[] ends, int[] densities) {}

  /** The first and last slots are not optional, nor are two in a row. Logs go by frame. */
  Trellis(List<Slot> slots, float[][] logs) {
    this.slots = slots;
    this.logs = logs;
    densityOf = slots.stream().flatMapToInt(slot -> IntStream.of(slot.densities())).toArray();
    slotOf = new int[densityOf.length];
    skipFrom = new int[densityOf.length];
    entering = new double[densityOf.length];
    framesAfter = new int[densityOf.length];
    Arrays.fill(skipFrom, -1);
    for (int i = 0, state = 0; i < slots.size(); i++) {
      int end = state + slots.get(i).densities().length;
      Arrays.fill(slotOf, state, end, i);
      if (slots.get(i).optional()) {
        entering[state] = slots.get(i).logChance();
        skipFrom[end] = state - 1;
      }
      state = end;
    }
    for (int state = densityOf.length - 2; state >= 0; state--) {
      boolean avoidable = slots.get(slotOf[state + 1]).optional();
      framesAfter[state] = framesAfter[state + 1] + (avoidable ? 0 : 1);
    }
  }

  /** Whether there are enough frames for the phones. */
  boolean fits() {
    return framesAfter[0] < logs.length;
  }

  /** Viterbi's search. */
  BestPath best() {
    int states = densityOf.length;
    byte[][] came = new byte[logs.length][states];
    double[] score = new double[states];
    Arrays.fill(score, Double.NEGATIVE_INFINITY);
    score[0] = 0;
    for (int t = 1; t < logs.length; t++) {
      for (int s = states - 1; s >= 0; s--) {
        double best = score[s];
        if (s > 0 && score[s - 1] + entering[s] > best) {
          best = score[s - 1] + entering[s];
          came[t][s] = 1;
        }
        if (skipFrom[s] >= 0 && score[skipFrom[s]] > best) {
          best = score[skipFrom[s]];
          came[t][s] = 2;
        }
        score[s] = best + logs[t][densityOf[s]];
      }
    }
    int[] ends = new int[slots.size()];
    int[] densities = new int[logs.length];
    for (int t = logs.length - 1, s = states - 1; t >= 0; t--) {
      densities[t] = densityOf[s];
      ends[slotOf[s]] = Math.max(ends[slotOf[s]], t + 1);
      s = came[t][s] == 2 ? skipFrom[s] : s - came[t][s];
    }
    Arrays.parallelPrefix(ends, Math::max);
    return new BestPath(ends, densities);
  }

  /**
   * The forward-backward algorithm: the probability of each column at each frame.
   *
   * @return nothing if no path is likely enough to be held in a number
   */
  Optional<float[][]> posteriors() {
    int states = densityOf.length;
    double[] enter = Arrays.stream(entering).map(Math::exp).toArray();
    double[][] emits = new double[logs.length][];
    double[][] forward = new double[logs.length][states];
    forward[0][0] = 1;
    for (int t = 1; t < logs.length; t++) {
      double[] emit = emitted(t);
      double[] before = forward[t - 1];
      double[] now = forward[t];
      for (int s = 0; s < states; s++) {
        if (framesAfter[s] < logs.length - t) {
          double arriving = s == 0 ? 0 : before[s - 1] * enter[s];
          now[s] =
              (before[s] + arriving + (skipFrom[s] < 0 ? 0 : before[skipFrom[s]]))
                  * emit[densityOf[s]];
        }
      }
      emits[t] = emit;
      if (!normalize(now)) {
        return Optional.empty();
      }
    }
    float[][] posteriors = new float[logs.length][logs[0].length];
    double[] backward = new double[states];
    backward[states - 1] = 1;
    for (int t = logs.length - 1; t >= 0; t--) {
      double[] both = forward[t];
      for (int s = 0; s < states; s++) {
        // A state that the forward pass lost must not set the scale of the backward one.
        backward[s] = both[s] > 0 ? backward[s] : 0;
      }
      normalize(backward);
      for (int s = 0; s < states; s++) {
        both[s] *= backward[s];
      }
      if (!normalize(both)) {
        return Optional.empty();
      }
      for (int s = 0; s < states; s++) {
        posteriors[t][densityOf[s]] += (float) both[s];
      }
      for (int s = 0; t > 0 && s < states; s++) {
        double onward = backward[s] * emits[t][densityOf[s]];
        backward[s] = onward;
        if (s > 0) {
          backward[s - 1] += onward * enter[s];
        }
        if (skipFrom[s] >= 0) {
          backward[skipFrom[s]] += onward;
        }
      }
    }
    return Optional.of(posteriors);
  }

  private double[] emitted(int frame) {
    float most = Float.NEGATIVE_INFINITY;
    for (float log : logs[frame]) {
      most = Math.max(most, log);
    }
    double[] emit = new double[logs[frame].length];
    for (int i = 0; i < emit.length; i++) {
      emit[i] = Math.exp(Math.max(-40, logs[frame][i] - most));
    }
    return emit;
  }

  /** Scales to a sum of 1, and clears what is so small that arithmetic on it would be slow. */
  private static boolean normalize(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double scale = 1 / sum;
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * scale < 1e-140 ? 0 : values[i] * scale;
    }
    return sum > 0;
  }
}
