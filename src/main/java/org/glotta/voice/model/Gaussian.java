package org.glotta.voice.model;

/**
 * A distribution with a diagonal covariance. Nobody changes the arrays.
 *
 * @param voiced the weight of the voiced space, in a multi-space stream; else 1
 */
public record Gaussian(float[] mean, float[] variance, float voiced) {
  public Gaussian {
    boolean sound = mean.length == variance.length && voiced >= 0 && voiced <= 1;
    for (int i = 0; sound && i < mean.length; i++) {
      sound = Float.isFinite(mean[i]) && variance[i] >= 0 && Float.isFinite(variance[i]);
    }
    if (!sound) {
      throw new IllegalArgumentException("a distribution holds impossible numbers");
    }
  }

  /** The inverse of a variance. HTS writes a variance of 0 for a value that is fixed. */
  public double precision(int index) {
    return 1 / Math.max(1e-12, variance[index]);
  }
}
