package org.glotta.prosody.contour;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The paper's dynamic programming in three dimensions: syllable, state and code. */
public final class ContourSearch {
  private ContourSearch() {}

  /** A state and a code for each syllable. */
  public record Choice(int[] states, int[] codes) {}

  /** The log score of a code in a state, after the code before it. */
  @FunctionalInterface
  interface Scoring {
    double log(int syllable, int state, int code, int codeBefore);
  }

  /** From the first state to the last, or as far as a short sentence reaches. */
  static Choice best(int length, List<Double> staying, IntUnaryOperator codes, Scoring scoring) {
    int states = staying.size();
    double[][][] best = new double[length][states][];
    int[][][][] came = new int[length][states][][];
    for (int t = 0; t < length; t++) {
      for (int j = 0; j < states; j++) {
        best[t][j] = new double[codes.applyAsInt(t)];
        came[t][j] = new int[best[t][j].length][2];
        for (int k = 0; k < best[t][j].length; k++) {
          best[t][j][k] = t == 0 && j == 0 ? scoring.log(0, 0, k, 0) : Double.NEGATIVE_INFINITY;
          for (int m = 0; t > 0 && j <= t && m < best[t - 1][0].length; m++) {
            double own = scoring.log(t, j, k, m);
            for (int i = Math.max(0, j - 1); i <= j; i++) {
              double score =
                  best[t - 1][i][m] + Math.log(i == j ? staying.get(i) : 1 - staying.get(i)) + own;
              if (score > best[t][j][k]) {
                best[t][j][k] = score;
                came[t][j][k] = new int[] {i, m};
              }
            }
          }
        }
      }
    }
    Choice choice = new Choice(new int[length], new int[length]);
    double[] last = best[length - 1][Math.min(states, length) - 1];
    int[] at = {
      Math.min(states, length) - 1,
      IntStream.range(0, last.length).reduce(0, (a, b) -> last[b] > last[a] ? b : a)
    };
    for (int t = length - 1; t >= 0; t--) {
      choice.states()[t] = at[0];
      choice.codes()[t] = at[1];
      at = came[t][at[0]][at[1]];
    }
    return choice;
  }
}
