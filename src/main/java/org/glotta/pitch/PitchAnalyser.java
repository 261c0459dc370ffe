package org.glotta.pitch;

import java.util.List;
import java.util.function.Supplier;
import org.glotta.annotation.F0Range;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.LockedSpan;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.PitchMarks;
import org.glotta.pitch.propagation.Propagation;
import org.glotta.pitch.propagation.RegularMarks;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.rapt.Rapt;
import org.glotta.pitch.rapt.RaptParameters;
import org.glotta.pitch.rapt.Stationarity;
import org.glotta.progress.Progress;
import org.glotta.signal.Sound;
import org.glotta.signal.Speech;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one recording, again and again. It keeps the stages that a change of parameters leaves
 * alone, which is what lets a slider act while it moves. One thread uses it at a time.
 */
public final class PitchAnalyser {
  private final Speech speech;
  private final Kept<Stationarity> stationarity = new Kept<>();
  private final Kept<F0Track> tracked = new Kept<>();
  private final Kept<Propagation> propagation = new Kept<>();

  public PitchAnalyser(Sound recording) {
    speech = Speech.of(recording);
  }

  public Speech speech() {
    return speech;
  }

  /** The analysis that no correction steers. */
  public PitchAnalysis analyse(PitchParameters parameters, SearchPlan plan) {
    return analyse(parameters, plan, List.of(), Progress.NONE);
  }

  /** The analysis, with the marks around the user's locks following them. */
  public synchronized PitchAnalysis analyse(
      PitchParameters parameters, SearchPlan plan, List<LockedSpan> locks, Progress progress) {
    F0Range range = parameters.rangeOr(F0Range.DEFAULT);
    F0Track track = track(range, parameters.rapt(), progress);
    Pitch pitch =
        switch (parameters.method()) {
          case RAPT ->
              new Pitch(
                  PitchMarks.of(
                      RegularMarks.of(speech, track).stream()
                          .flatMap(isle -> isle.list().stream())
                          .toList()),
                  track);
          case PROPAGATE ->
              propagation
                  .get(List.of(track, plan), () -> new Propagation(speech, track, plan))
                  .refine(parameters.propagation(), range, locks);
        };
    return new PitchAnalysis(parameters, plan, range, track, pitch);
  }

  /** RAPT's F0 alone. */
  public synchronized F0Track track(F0Range range, RaptParameters constants, Progress progress) {
    return tracked.get(
        List.of(range, constants),
        () ->
            Rapt.track(
                speech,
                stationarity.get(List.of(), () -> Stationarity.of(speech)),
                range,
                constants,
                progress));
  }

  /** The last result of a stage, with the inputs that made it. */
  private static final class Kept<T> {
    private List<Object> inputs = List.of();
    private @Nullable T result;

    T get(List<Object> wanted, Supplier<T> compute) {
      if (result == null || !inputs.equals(wanted)) {
        result = compute.get();
        inputs = wanted;
      }
      return result;
    }
  }
}
