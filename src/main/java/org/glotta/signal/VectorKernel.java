package org.glotta.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel in vector instructions. Each lane holds one sum, so the width changes no result. */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;
  private static final int LANES = SPECIES.length();

  @Override
  public void sums(
      float[] x, int xFrom, int terms, float[] y, int yFrom, int yStride, float[] out, int count) {
    int k = 0;
    for (; k + 4 * LANES <= count; k += 4 * LANES) {
      fourVectors(x, xFrom, terms, y, yFrom + k, yStride, out, k);
    }
    for (; k < count; k += LANES) {
      oneVector(x, xFrom, terms, y, yFrom + k, yStride, out, k);
    }
  }

  /** Four sums under way at once hide the latency of an addition. */
  private static void fourVectors(
      float[] x,
      int xFrom,
      int terms,
      float[] y,
      int yFrom,
      int yStride,
      float[] out,
      int outFrom) {
    FloatVector a = FloatVector.zero(SPECIES);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    for (int i = 0, at = yFrom; i < terms; i++, at += yStride) {
      FloatVector weight = FloatVector.broadcast(SPECIES, x[xFrom + i]);
      a = a.add(weight.mul(FloatVector.fromArray(SPECIES, y, at)));
      b = b.add(weight.mul(FloatVector.fromArray(SPECIES, y, at + LANES)));
      c = c.add(weight.mul(FloatVector.fromArray(SPECIES, y, at + 2 * LANES)));
      d = d.add(weight.mul(FloatVector.fromArray(SPECIES, y, at + 3 * LANES)));
    }
    a.intoArray(out, outFrom);
    b.intoArray(out, outFrom + LANES);
    c.intoArray(out, outFrom + 2 * LANES);
    d.intoArray(out, outFrom + 3 * LANES);
  }

  private static void oneVector(
      float[] x,
      int xFrom,
      int terms,
      float[] y,
      int yFrom,
      int yStride,
      float[] out,
      int outFrom) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int i = 0, at = yFrom; i < terms; i++, at += yStride) {
      FloatVector weight = FloatVector.broadcast(SPECIES, x[xFrom + i]);
      sum = sum.add(weight.mul(FloatVector.fromArray(SPECIES, y, at)));
    }
    sum.intoArray(out, outFrom);
  }
}
