package org.glotta.annotation;

/** Which way marks are propagated from regular voice into a glottalized span. */
public enum SearchDirection {
  NONE,
  FORWARD,
  BACKWARD,
  BOTH;

  public boolean goesForward() {
    return this == FORWARD || this == BOTH;
  }

  public boolean goesBackward() {
    return this == BACKWARD || this == BOTH;
  }

  /** The direction that searches wherever either does. */
  public SearchDirection or(SearchDirection other) {
    if (this == NONE || this == other) {
      return other;
    }
    return other == NONE ? this : BOTH;
  }
}
