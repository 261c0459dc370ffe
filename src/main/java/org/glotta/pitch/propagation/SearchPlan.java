package org.glotta.pitch.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.GlottalizedSpan;
import org.glotta.annotation.SearchDirection;
import org.glotta.annotation.Span;
import org.glotta.annotation.TextGrid;
import org.glotta.annotation.Tier;
import org.glotta.text.TonedInterval;

/**
 * Where marks are propagated in one recording.
 *
 * @param syllables the intervals whose tones could be read
 * @param spans the stretches that labels or the user call glottalized, by start
 * @param guarded the stretches about which nothing is known: searched both ways, with a guard
 */
public record SearchPlan(
    List<TonedInterval> syllables, List<GlottalizedSpan> spans, List<Span> guarded) {
  private static final Span ALL_TIME = new Span(-1, 1e9);

  /** For a recording without labels. */
  public static final SearchPlan UNLABELLED =
      new SearchPlan(List.of(), List.of(), List.of(ALL_TIME));

  /** Takes the spans from the tones of the syllable tier, the creak tier and the user's choices. */
  public static SearchPlan of(TextGrid grid, Corrections corrections) {
    Optional<Tier> chosen = chosenTier(grid, corrections);
    List<TonedInterval> syllables =
        syllableTier(grid, corrections).map(TonedInterval::in).orElse(List.of());
    List<GlottalizedSpan> spans = new ArrayList<>();
    syllables.forEach(
        each -> spans.add(new GlottalizedSpan(each.interval().span(), each.direction())));
    // A tier that the user picked, and in which no tone can be read, must be meant as a creak tier.
    Stream.concat(
            grid.intervalTier("creak"::equals).stream(),
            chosen.filter(tier -> syllables.isEmpty()).stream())
        .distinct()
        .flatMap(tier -> tier.labelled().stream())
        .forEach(each -> spans.add(new GlottalizedSpan(each.span(), SearchDirection.BOTH)));
    List<Span> guarded = spans.isEmpty() ? List.of(ALL_TIME) : List.of();
    Stream<GlottalizedSpan> kept = spans.stream();
    for (GlottalizedSpan choice : corrections.directions()) {
      kept = kept.flatMap(span -> span.without(choice.span())).toList().stream();
      guarded = guarded.stream().flatMap(span -> span.minus(choice.span()).stream()).toList();
    }
    List<GlottalizedSpan> searched =
        Stream.concat(kept, corrections.directions().stream())
            .filter(span -> span.direction() != SearchDirection.NONE)
            .sorted(Comparator.comparingDouble(span -> span.span().start()))
            .toList();
    return new SearchPlan(syllables, searched, guarded);
  }

  /** The tier that the user chose, else the first named {@code syl…}, else {@code word…}. */
  public static Optional<Tier> syllableTier(TextGrid grid, Corrections corrections) {
    return chosenTier(grid, corrections)
        .or(() -> grid.intervalTier(name -> name.startsWith("syl")))
        .or(() -> grid.intervalTier(name -> name.startsWith("word")));
  }

  /** The tier that the user chose, if the grid has it. */
  public static Optional<Tier> chosenTier(TextGrid grid, Corrections corrections) {
    String wanted = corrections.spanTier().strip().toLowerCase(Locale.ROOT);
    return wanted.isEmpty() ? Optional.empty() : grid.intervalTier(wanted::equals);
  }

  /** The time that labels or the user call glottalized. */
  public List<Span> glottalizedTime() {
    return Span.union(spans.stream().map(GlottalizedSpan::span).toList());
  }

  /** All the time that is searched. */
  List<Span> searchedTime() {
    return Span.union(Stream.concat(glottalizedTime().stream(), guarded.stream()).toList());
  }
}
