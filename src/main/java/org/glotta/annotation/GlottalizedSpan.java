package org.glotta.annotation;

import java.util.stream.Stream;

/** A stretch in which glottalization is expected, and the way to search it. */
public record GlottalizedSpan(Span span, SearchDirection direction) {
  /** The pieces that lie outside the other span. */
  public Stream<GlottalizedSpan> without(Span other) {
    return span.minus(other).stream().map(piece -> new GlottalizedSpan(piece, direction));
  }
}
