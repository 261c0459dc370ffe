package org.glotta.signal;

import java.util.Arrays;

/** How loud speech is. */
public final class Loudness {
  private Loudness() {}

  /**
   * The RMS of the stretches that are at most 10 dB under the mean power, which leaves out pauses.
   */
  public static double ofSpeech(float[] samples, int rateHz) {
    int step = rateHz / 50;
    double[] powers = new double[samples.length / step + 1];
    for (int i = 0; i < samples.length; i++) {
      powers[i / step] += (double) samples[i] * samples[i] / step;
    }
    double mean = Arrays.stream(powers).average().orElse(0);
    return Math.sqrt(Arrays.stream(powers).filter(power -> power > mean / 10).average().orElse(0));
  }
}
