package org.glotta.pitch.propagation;

import java.util.List;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.LockedSpan;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.PitchMarks;
import org.glotta.annotation.Span;

/**
 * Carries F0 on from the end of each run of another method's marks, by the guarded forward search,
 * for as long as the waveform repeats. It owes nothing to training, so it also works on a voice
 * unlike any that a network has heard. It adds no marks.
 */
public final class Continuation {
  /** A run must have this many marks for its last period to be believed. */
  private static final int FEWEST_MARKS = 3;

  private Continuation() {}

  /** The F0 with unvoiced frames filled. The search stops at the user's locks. */
  public static F0Track of(Pitch pitch, MarkSearch search, List<LockedSpan> locks) {
    double longest =
        Math.min(search.parameters().longestPeriodSeconds(), 1 / search.range().floorHz());
    List<PitchMarks> runs = pitch.marks().runs(longest);
    float[] hertz = pitch.f0().toArray();
    for (int n = 0; n < runs.size(); n++) {
      PitchMarks run = runs.get(n);
      double end = run.extent().end();
      if (run.size() >= FEWEST_MARKS) {
        double limit =
            locks.stream()
                .map(LockedSpan::span)
                .filter(span -> span.end() >= end)
                .mapToDouble(Span::start)
                .min()
                .orElse(Double.MAX_VALUE);
        double next = n + 1 < runs.size() ? runs.get(n + 1).seconds(0) : Double.POSITIVE_INFINITY;
        PitchMarks pulses =
            PitchMarks.at(end)
                .plus(search.forward(run, limit, next, new VoiceGuard(search.speech(), run)));
        F0Track.fillUnvoiced(hertz, pulses.runs(longest).get(0).times());
      }
    }
    return new F0Track(hertz);
  }
}
