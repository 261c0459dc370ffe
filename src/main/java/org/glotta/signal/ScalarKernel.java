package org.glotta.signal;

/** The kernel in plain loops, for a JVM without vector instructions. */
final class ScalarKernel implements Kernel {
  @Override
  public void sums(
      float[] x, int xFrom, int terms, float[] y, int yFrom, int yStride, float[] out, int count) {
    for (int k = 0; k < count; k += 4) {
      float a = 0;
      float b = 0;
      float c = 0;
      float d = 0;
      for (int i = 0, at = yFrom + k; i < terms; i++, at += yStride) {
        float weight = x[xFrom + i];
        a += weight * y[at];
        b += weight * y[at + 1];
        c += weight * y[at + 2];
        d += weight * y[at + 3];
      }
      out[k] = a;
      out[k + 1] = b;
      out[k + 2] = c;
      out[k + 3] = d;
    }
  }
}
