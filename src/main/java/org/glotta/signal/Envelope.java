package org.glotta.signal;

import java.util.ArrayList;
import java.util.List;

/** A pyramid of minima and maxima, so that the extremes of any stretch cost the same to find. */
public final class Envelope {
  private static final int BRANCHING = 16;

  private final Sound sound;

  /** Level {@code n} has a minimum and a maximum for each {@code 16ⁿ⁺¹} samples. */
  private final List<float[]> levels = new ArrayList<>();

  /** The lowest and highest sample of a stretch. */
  public record Extremes(float low, float high) {
    public float size() {
      return Math.max(Math.abs(low), Math.abs(high));
    }
  }

  public Envelope(Sound sound) {
    this.sound = sound;
    for (int blocks = sound.length() / BRANCHING; blocks > 0; blocks /= BRANCHING) {
      int below = levels.size() - 1;
      float[] level = new float[2 * blocks];
      for (int block = 0; block < blocks; block++) {
        float[] found = {Float.MAX_VALUE, -Float.MAX_VALUE};
        widen(found, below, block * BRANCHING, (block + 1) * BRANCHING);
        System.arraycopy(found, 0, level, 2 * block, 2);
      }
      levels.add(level);
    }
  }

  public Sound sound() {
    return sound;
  }

  /** The extremes of the samples from {@code first} to {@code last}; zeros outside the sound. */
  public Extremes between(int first, int last) {
    int from = Math.max(0, first);
    int to = Math.min(sound.length(), last + 1);
    if (from >= to) {
      return new Extremes(0, 0);
    }
    float[] found = {Float.MAX_VALUE, -Float.MAX_VALUE};
    int level = -1;
    while (to - from >= 2 * BRANCHING) {
      int firstBlock = (from + BRANCHING - 1) / BRANCHING;
      int endBlock = to / BRANCHING;
      widen(found, level, from, firstBlock * BRANCHING);
      widen(found, level, endBlock * BRANCHING, to);
      from = firstBlock;
      to = endBlock;
      level++;
    }
    widen(found, level, from, to);
    return new Extremes(found[0], found[1]);
  }

  /** Level -1 is the samples themselves. */
  private void widen(float[] found, int level, int from, int to) {
    float[] values = level < 0 ? sound.samples() : levels.get(level);
    int stride = level < 0 ? 1 : 2;
    for (int i = from * stride; i < to * stride; i++) {
      found[0] = values[i] < found[0] ? values[i] : found[0];
      found[1] = values[i] > found[1] ? values[i] : found[1];
    }
  }
}
