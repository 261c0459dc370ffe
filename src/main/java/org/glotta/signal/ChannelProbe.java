package org.glotta.signal;

import java.util.Arrays;

/**
 * What kind of signal a channel holds, judged from blocks spread over it.
 *
 * @param loud the level of its loudest blocks, without any offset
 * @param quiet the level that a tenth of them stay under
 * @param slopeSkewness how one-sided its slope is; positive where it rises faster than it falls
 */
public record ChannelProbe(double loud, double quiet, double slopeSkewness) {
  private static final int MOST_BLOCKS = 600;
  private static final double BLOCK_SECONDS = 0.04;
  private static final double SLOPE_SECONDS = 0.000_125;

  public static ChannelProbe of(Sound channel) {
    int size = Math.min(channel.length(), Math.max(8, channel.indexAt(BLOCK_SECONDS)));
    int reach = Math.max(1, channel.indexAt(SLOPE_SECONDS));
    double[] levels =
        new double[Math.max(1, Math.min(MOST_BLOCKS, channel.length() / Math.max(1, size)))];
    double squares = 0;
    double cubes = 0;
    for (int b = 0; b < levels.length; b++) {
      float[] block = channel.copy((int) ((long) b * channel.length() / levels.length), size);
      levels[b] = Math.sqrt(variance(block));
      for (int i = reach; i < size; i++) {
        double slope = block[i] - block[i - reach];
        squares += slope * slope;
        cubes += slope * slope * slope;
      }
    }
    Arrays.sort(levels);
    return new ChannelProbe(
        levels[(int) (0.98 * levels.length)],
        levels[levels.length / 10],
        squares > 0
            ? cubes * Math.sqrt((double) levels.length * size) / Math.pow(squares, 1.5)
            : 0);
  }

  public static double variance(float[] samples) {
    double sum = 0;
    double squares = 0;
    for (double sample : samples) {
      sum += sample;
      squares += sample * sample;
    }
    return Math.max(0, squares - sum * sum / samples.length) / samples.length;
  }

  /** Folds close far faster than they open, whereas the skewness of speech stays near 1. */
  public boolean isElectroglottograph() {
    return Math.abs(slopeSkewness) > 2;
  }

  /** Speech has syllables and pauses, which hum and noise lack. */
  public boolean risesAndFalls() {
    return loud > 2.5 * quiet;
  }
}
