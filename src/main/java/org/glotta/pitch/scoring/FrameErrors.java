package org.glotta.pitch.scoring;

import org.glotta.annotation.F0Track;

/**
 * Counts of frames, which add up over files. A rate with nothing to count is NaN.
 *
 * @param missed voiced in the reference alone
 * @param inserted voiced in the estimate alone
 * @param gross voiced in both and over 20% apart
 * @param compared the frames in the RMSE
 */
public record FrameErrors(
    long frames,
    long missed,
    long inserted,
    long bothVoiced,
    long gross,
    long compared,
    double squaredHz) {
  public static final FrameErrors NONE = new FrameErrors(0, 0, 0, 0, 0, 0, 0);

  /**
   * Counts these frames.
   *
   * @param initial a frame enters the RMSE only where this track is voiced too; pass the estimate
   *     for none
   */
  static FrameErrors of(int[] frames, F0Track reference, F0Track estimate, F0Track initial) {
    long missed = 0;
    long inserted = 0;
    long both = 0;
    long gross = 0;
    long compared = 0;
    double squared = 0;
    for (int k : frames) {
      if (reference.isVoiced(k) && estimate.isVoiced(k)) {
        double error = estimate.hertz(k) - reference.hertz(k);
        both++;
        gross += Math.abs(error) > 0.2 * reference.hertz(k) ? 1 : 0;
        compared += initial.isVoiced(k) ? 1 : 0;
        squared += initial.isVoiced(k) ? error * error : 0;
      } else {
        missed += reference.isVoiced(k) ? 1 : 0;
        inserted += estimate.isVoiced(k) ? 1 : 0;
      }
    }
    return new FrameErrors(frames.length, missed, inserted, both, gross, compared, squared);
  }

  public FrameErrors plus(FrameErrors other) {
    return new FrameErrors(
        frames + other.frames,
        missed + other.missed,
        inserted + other.inserted,
        bothVoiced + other.bothVoiced,
        gross + other.gross,
        compared + other.compared,
        squaredHz + other.squaredHz);
  }

  /** Voiced missing errors, in percent of all frames. */
  public double vme() {
    return 100.0 * missed / frames;
  }

  /** Voiced insertion errors, in percent of all frames. */
  public double vie() {
    return 100.0 * inserted / frames;
  }

  /** Voicing classification errors: VME and VIE together. */
  public double vce() {
    return 100.0 * (missed + inserted) / frames;
  }

  /** Gross errors, in percent of the frames voiced in both. */
  public double gpe() {
    return 100.0 * gross / bothVoiced;
  }

  /** Frames with any of the three errors, in percent of all frames. */
  public double ffe() {
    return 100.0 * (missed + inserted + gross) / frames;
  }

  public double rmseHz() {
    return Math.sqrt(squaredHz / compared);
  }
}
