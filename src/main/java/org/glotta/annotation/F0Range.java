package org.glotta.annotation;

/** The lowest and highest F0 to look for. */
public record F0Range(double floorHz, double ceilingHz) {
  /** The thesis's range. */
  public static final F0Range DEFAULT = new F0Range(40, 400);

  public F0Range {
    Decimals.requireWithin("The F0 floor (Hz)", floorHz, 20, 800);
    Decimals.requireWithin("The F0 ceiling (Hz)", ceilingHz, 50, 1200);
    if (floorHz >= ceilingHz) {
      throw new IllegalArgumentException(
          "The F0 floor ("
              + Decimals.exact(floorHz)
              + " Hz) must be below the ceiling ("
              + Decimals.exact(ceilingHz)
              + " Hz)");
    }
  }
}
