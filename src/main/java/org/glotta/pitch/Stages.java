package org.glotta.pitch;

import java.util.List;
import org.glotta.annotation.F0Range;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.LockedSpan;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.PitchMarks;
import org.glotta.pitch.marker.PulseCandidates;
import org.glotta.pitch.marker.PulseNetwork;
import org.glotta.pitch.propagation.Continuation;
import org.glotta.pitch.propagation.MarkSearch;
import org.glotta.pitch.propagation.Propagation;
import org.glotta.pitch.propagation.RegularMarks;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.rapt.Rapt;
import org.glotta.pitch.rapt.RaptParameters;
import org.glotta.pitch.rapt.Stationarity;
import org.glotta.pitch.review.Doubt;
import org.glotta.pitch.review.Doubts;
import org.glotta.progress.Progress;
import org.glotta.signal.Sound;
import org.glotta.signal.Speech;

/**
 * The stages of analysing one piece of sound. Those that a change of parameters leaves alone are
 * kept, which is what lets a slider act while it moves.
 */
final class Stages {
  private final Speech speech;
  private final Kept<PulseCandidates> candidates = new Kept<>();
  private final Kept<Stationarity> stationarity = new Kept<>();
  private final Kept<F0Track> tracked = new Kept<>();
  private final Kept<Propagation> propagation = new Kept<>();

  Stages(Sound recording) {
    speech = Speech.of(recording);
  }

  Speech speech() {
    return speech;
  }

  /** The analysis, with the marks around the user's locks following them. */
  synchronized PitchAnalysis analyse(
      PitchParameters parameters, SearchPlan plan, List<LockedSpan> locks, Progress progress) {
    F0Range range = range(parameters, progress);
    Pitch pitch =
        switch (parameters.method()) {
          case AUTO -> {
            Pitch found =
                candidates(progress)
                    .choose(
                        parameters.propagation(),
                        range,
                        parameters.leavesSlowCreakOpen(),
                        plan.glottalizedTime(),
                        locks);
            yield new Pitch(
                found.marks(),
                Continuation.of(
                    found, new MarkSearch(speech, parameters.propagation(), range), plan, locks));
          }
          case PROPAGATE -> {
            F0Track track = track(parameters, progress);
            yield propagation
                .get(List.of(track, plan), () -> new Propagation(speech, track, plan))
                .refine(parameters.propagation(), range, locks);
          }
          case RAPT -> {
            F0Track track = track(parameters, progress);
            yield new Pitch(
                PitchMarks.of(
                    RegularMarks.of(speech, track).stream()
                        .flatMap(isle -> isle.list().stream())
                        .toList()),
                track);
          }
        };
    return new PitchAnalysis(parameters, plan, range, pitch);
  }

  private F0Range range(PitchParameters parameters, Progress progress) {
    return parameters.rangeOr(
        parameters.method() == Method.AUTO ? candidates(progress).range() : F0Range.DEFAULT);
  }

  /** The pulses that the automatic method chooses among. */
  private PulseCandidates candidates(Progress progress) {
    return candidates.get(
        List.of(), () -> PulseCandidates.of(speech, PulseNetwork.shipped(), progress));
  }

  /** RAPT's F0 alone, in the range that these parameters give. */
  synchronized F0Track track(PitchParameters parameters, Progress progress) {
    F0Range range = range(parameters, progress);
    RaptParameters constants = parameters.rapt();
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

  /**
   * Where these marks may be wrong. The second opinion is RAPT's, or the automatic method's on
   * RAPT's kin.
   */
  synchronized List<Doubt> doubts(PitchParameters parameters, Pitch pitch) {
    F0Track second =
        parameters.method() == Method.AUTO
            ? track(parameters, Progress.NONE)
            : analyse(PitchParameters.DEFAULT, SearchPlan.UNLABELLED, List.of(), Progress.NONE)
                .pitch()
                .f0();
    return Doubts.of(
        pitch, candidates(Progress.NONE).all(), second, parameters.longestPeriodSeconds());
  }

  /** The automatic method's candidates if it has found them. This never waits for an analysis. */
  PitchMarks candidatesSoFar() {
    return candidates.last().map(PulseCandidates::all).orElse(PitchMarks.NONE);
  }
}
