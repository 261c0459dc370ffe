package org.glotta.format.annotations;

import java.util.stream.IntStream;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.PitchMarks;
import org.glotta.annotation.Span;
import org.glotta.annotation.TextGrid;

/** What an annotation file holds, at the precision that it has there. */
public sealed interface Annotation {
  /** Tiers of labels. */
  record Labels(TextGrid grid) implements Annotation {}

  /** The times of glottal pulses, in order. */
  record Pulses(Span span, double[] seconds) implements Annotation {
    public static Pulses of(PitchMarks marks, double durationSeconds) {
      return new Pulses(new Span(0, durationSeconds), marks.times());
    }

    public PitchMarks marks() {
      return PitchMarks.at(seconds);
    }
  }

  /** F0 at times that are in order; 0 is unvoiced. */
  record Contour(Span span, double[] seconds, double[] hertz) implements Annotation {
    private static final double MOST_REACH_SECONDS = 0.025;

    /** The track, with F0 to a thousandth of a hertz. */
    public static Contour of(F0Track track, double durationSeconds) {
      double[] seconds = new double[track.size()];
      double[] hertz = new double[track.size()];
      for (int k = 0; k < seconds.length; k++) {
        seconds[k] = F0Track.seconds(k);
        hertz[k] = Math.round(1000.0 * track.hertz(k)) / 1000.0;
      }
      return new Contour(new Span(0, durationSeconds), seconds, hertz);
    }

    public int[] voiced() {
      return IntStream.range(0, hertz.length).filter(i -> hertz[i] > 0).toArray();
    }

    /**
     * Each frame takes the nearest point's value, if one is within 5 ms or half the points' usual
     * distance. Where the gaps are the only sign of unvoiced time, half that distance alone counts.
     */
    public F0Track track() {
      if (seconds.length == 0) {
        return F0Track.EMPTY;
      }
      double[] steps =
          IntStream.range(1, seconds.length)
              .mapToDouble(i -> seconds[i] - seconds[i - 1])
              .sorted()
              .toArray();
      double half =
          Math.min(MOST_REACH_SECONDS, steps.length == 0 ? 0 : steps[steps.length / 2] / 2);
      double reach =
          voiced().length == hertz.length
              ? Math.max(half, F0Track.FRAME_SECONDS / 2) + 1e-9
              : Math.max(half, F0Track.FRAME_SECONDS);
      float[] frames =
          new float[F0Track.frameCount(Math.max(span.end(), seconds[seconds.length - 1]))];
      int nearest = 0;
      for (int k = 0; k < frames.length; k++) {
        double time = k * F0Track.FRAME_SECONDS;
        for (int i = nearest + 1; i < seconds.length && seconds[i - 1] < time; i++) {
          nearest = Math.abs(seconds[i] - time) < Math.abs(seconds[nearest] - time) ? i : nearest;
        }
        frames[k] = Math.abs(seconds[nearest] - time) <= reach ? (float) hertz[nearest] : 0;
      }
      return new F0Track(frames);
    }
  }
}
