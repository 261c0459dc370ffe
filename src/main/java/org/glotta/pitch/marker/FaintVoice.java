package org.glotta.pitch.marker;

import java.util.List;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.PitchMarks;
import org.glotta.annotation.Span;

/**
 * F0 where there is voice but no mark is sure: at the edges of voice, in breathy voice, and in slow
 * creak. It comes from a second path that takes fainter evidence, where that path continues the
 * marks. The user then has F0 there without marks to delete.
 */
final class FaintVoice {
  private FaintVoice() {}

  /**
   * Fills the frames of the track that are unvoiced.
   *
   * @param slowCreak whether a cycle past the longest period counts, if the network calls it voice
   */
  static F0Track addedTo(
      F0Track track,
      PitchMarks marks,
      List<PathNode> lenient,
      double longestSeconds,
      boolean slowCreak) {
    float[] hertz = track.toArray();
    int first = 0;
    for (int last = 0; last < lenient.size(); last++) {
      if (last + 1 == lenient.size()
          || !isCycle(lenient.get(last), lenient.get(last + 1), longestSeconds, slowCreak)) {
        if (!marks
            .within(new Span(lenient.get(first).seconds(), lenient.get(last).seconds()))
            .isEmpty()) {
          fill(hertz, lenient.subList(first, last + 1));
        }
        first = last + 1;
      }
    }
    return new F0Track(hertz);
  }

  private static boolean isCycle(
      PathNode from, PathNode to, double longestSeconds, boolean slowCreak) {
    Candidate candidate = to.candidate();
    return to.seconds() - from.seconds() <= longestSeconds
        || (slowCreak
            && candidate != null
            && to.linkTo(from) >= 0
            && candidate.voicing(to.linkTo(from)) > 0.5);
  }

  private static void fill(float[] hertz, List<PathNode> run) {
    for (int i = 1; i < run.size(); i++) {
      double from = run.get(i - 1).seconds();
      double to = run.get(i).seconds();
      for (int k = F0Track.firstFrameFrom(from);
          k < Math.min(hertz.length, F0Track.firstFrameFrom(to));
          k++) {
        hertz[k] = hertz[k] > 0 ? hertz[k] : (float) (1 / (to - from));
      }
    }
  }
}
