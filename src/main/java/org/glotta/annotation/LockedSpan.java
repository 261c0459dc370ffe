package org.glotta.annotation;

import java.util.List;

/**
 * A stretch whose marks are the user's: these and no others, whatever an analysis finds.
 *
 * @param longestPeriodSeconds as it was when the user locked the span, so that a later setting does
 *     not change the F0 between its marks
 */
public record LockedSpan(Span span, PitchMarks marks, double longestPeriodSeconds) {
  public LockedSpan {
    span = span.rounded();
    if (!marks.isEmpty() && !span.contains(marks.extent())) {
      throw new IllegalArgumentException("a locked mark lies outside its span");
    }
    // A lock lasts, so it must not be a view that keeps a whole analysis alive.
    marks = PitchMarks.of(marks.list());
  }

  /** Whether the user placed a pulse here, from which the search should go on. */
  public boolean hasPlacedMark() {
    return marks.list().stream().anyMatch(mark -> mark.origin() == MarkOrigin.CORRECTED);
  }

  /** The marks with those of each lock in place of whatever was in its span. */
  public static PitchMarks over(PitchMarks automatic, List<LockedSpan> locks) {
    if (locks.isEmpty()) {
      return automatic;
    }
    return automatic
        .without(locks.stream().map(LockedSpan::span).toList())
        .plus(locks.stream().flatMap(lock -> lock.marks().list().stream()).toList());
  }
}
