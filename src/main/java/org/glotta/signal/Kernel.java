package org.glotta.signal;

/**
 * The one inner loop behind correlation, filtering and the marker's networks: {@code out[k] = Σᵢ
 * x[xFrom + i] · y[yFrom + i · yStride + k]}.
 *
 * <p>Every implementation adds the terms of a sum in the same order, so all give the same bits.
 */
interface Kernel {
  /** Computes {@code count} sums of {@code terms} terms; {@code count} is a multiple of eight. */
  void sums(
      float[] x, int xFrom, int terms, float[] y, int yFrom, int yStride, float[] out, int count);
}
