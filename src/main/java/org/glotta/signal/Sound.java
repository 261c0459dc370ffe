package org.glotta.signal;

/** One channel of sound, with full scale at ±1. */
public final class Sound {
  private final float[] samples;
  private final int rateHz;

  /** Takes the array over: the caller must not change it afterwards. */
  public Sound(float[] samples, int rateHz) {
    if (rateHz <= 0) {
      throw new IllegalArgumentException("the sample rate must be above 0 Hz");
    }
    this.samples = samples;
    this.rateHz = rateHz;
  }

  public int rateHz() {
    return rateHz;
  }

  public int length() {
    return samples.length;
  }

  public double durationSeconds() {
    return (double) samples.length / rateHz;
  }

  /** The sample at time {@code index / rate}; silence outside the sound. */
  public float sample(int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  /** The index of the sample nearest to the time. */
  public int indexAt(double seconds) {
    return (int) Math.round(seconds * rateHz);
  }

  /** A copy of {@code count} samples, with silence where they lie outside the sound. */
  public float[] copy(int from, int count) {
    float[] copy = new float[count];
    int first = Math.max(0, from);
    int end = (int) Math.min(samples.length, (long) from + count);
    if (first < end) {
      System.arraycopy(samples, first, copy, first - from, end - first);
    }
    return copy;
  }

  /** The largest absolute sample. */
  public float peak() {
    float peak = 0;
    for (float sample : samples) {
      float size = Math.abs(sample);
      peak = size > peak ? size : peak;
    }
    return peak;
  }

  /** The array itself, for this package's kernels, which only read it. */
  float[] samples() {
    return samples;
  }
}
