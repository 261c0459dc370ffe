package org.glotta.signal;

/**
 * A view of an array as a matrix: element (r, c) is {@code values[from + r · rowStep + c ·
 * columnStep]}.
 */
public record Matrix(float[] values, int from, int rowStep, int columnStep) {
  /** Rows of this many columns, one after another. */
  public static Matrix of(float[] values, int from, int columns) {
    return new Matrix(values, from, columns, 1);
  }

  public Matrix transposed() {
    return new Matrix(values, from, columnStep, rowStep);
  }
}
