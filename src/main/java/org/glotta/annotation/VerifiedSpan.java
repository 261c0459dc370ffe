package org.glotta.annotation;

import java.time.Instant;
import java.util.stream.Stream;

/**
 * A stretch that a person declared right, which makes it part of the reference. Its marks are
 * locked.
 *
 * @param f0 as that person saw it
 */
public record VerifiedSpan(Span span, String by, Instant at, F0Edit f0) {
  /** What stays verified when the other span no longer is. */
  public Stream<VerifiedSpan> without(Span other) {
    if (!span.touches(other)) {
      return Stream.of(this);
    }
    // A microsecond more on each side, since spans include their ends.
    return span.minus(other.widened(1e-6).rounded()).stream()
        .map(piece -> new VerifiedSpan(piece, by, at, f0.within(piece)));
  }
}
