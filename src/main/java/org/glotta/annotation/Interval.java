package org.glotta.annotation;

/** A stretch of a tier with its label, which may be empty. A point is an interval of no length. */
public record Interval(Span span, String label) {
  public Interval(double start, double end, String label) {
    this(new Span(start, end), label);
  }

  public boolean isLabelled() {
    return !label.isBlank();
  }
}
