package org.glotta.pitch.marker;

import java.util.ArrayList;
import java.util.List;
import org.glotta.annotation.Mark;
import org.glotta.annotation.Sorted;
import org.glotta.annotation.Span;
import org.glotta.signal.Kernels;
import org.glotta.signal.Peaks;
import org.glotta.signal.Sound;
import org.glotta.signal.Speech;

/** Turns the network's prediction for one stretch into candidates and their links. */
final class CandidateFinder {
  /** No link is longer than this. */
  static final int LONGEST_LINK_MS = 40;

  private static final float LEAST_PROBABILITY = 0.03f;
  private static final int SLOTS_EACH_SIDE = 4;

  /** A link less likely than this is not worth a correlation. */
  private static final float LEAST_FIT = 0.002f;

  private static final int LAGS = 32;
  private static final int LONGEST_WINDOW = 15 * Features.SAMPLES_PER_MS;

  private final int fromMs;
  private final float[] samples;
  private final float[] pulse;
  private final float[] voicing;
  private final float[][] periods;
  private final float[] sums = new float[LAGS];

  CandidateFinder(Sound sound, Prediction prediction, int fromMs) {
    this.fromMs = fromMs;
    int length = prediction.lengthMs();
    samples = sound.copy(fromMs * Features.SAMPLES_PER_MS, length * Features.SAMPLES_PER_MS);
    pulse = new float[length * Prediction.SLOTS_PER_MS];
    for (int slot = 0; slot < pulse.length; slot++) {
      pulse[slot] = prediction.pulse(slot);
    }
    voicing = new float[length];
    periods = new float[length][Prediction.PERIOD_BANDS];
    for (int ms = 0; ms < length; ms++) {
      voicing[ms] = prediction.voicing(ms);
      if (voicing[ms] > 0.005) {
        prediction.periods(ms, periods[ms]);
      }
    }
  }

  /**
   * The candidates that peak from {@code firstMs} up to {@code endMs} of the recording, within its
   * span.
   */
  List<Candidate> find(int firstMs, int endMs, Span recording) {
    List<Candidate> all = new ArrayList<>();
    int early = 0;
    int firstSlot = (firstMs - fromMs) * Prediction.SLOTS_PER_MS;
    for (int slot = firstSlot - (LONGEST_LINK_MS + 4) * Prediction.SLOTS_PER_MS;
        slot < (endMs - fromMs) * Prediction.SLOTS_PER_MS;
        slot++) {
      if (smoothed(slot) > LEAST_PROBABILITY / 2
          && smoothed(slot) > smoothed(slot - 1)
          && smoothed(slot) >= smoothed(slot + 1)) {
        float probability = mass(slot);
        double seconds = Mark.rounded((fromMs + centre(slot) / Prediction.SLOTS_PER_MS) / 1000);
        if (probability >= LEAST_PROBABILITY && recording.contains(seconds)) {
          early += slot < firstSlot ? 1 : 0;
          all.add(
              new Candidate(
                  seconds,
                  Math.min(1, probability),
                  slot < firstSlot ? new float[0] : links(all, seconds)));
        }
      }
    }
    return all.subList(early, all.size());
  }

  private float smoothed(int slot) {
    return pulse[slot - 1] + 2 * pulse[slot] + pulse[slot + 1];
  }

  /** The probability on the whole hill around a peak; a valley is shared with the next hill. */
  private float mass(int peak) {
    float mass = pulse[peak];
    for (int way = -1; way <= 1; way += 2) {
      for (int slot = peak + way; Math.abs(slot - peak) <= SLOTS_EACH_SIDE; slot += way) {
        boolean valley = smoothed(slot + way) > smoothed(slot);
        mass += valley ? pulse[slot] / 2 : pulse[slot];
        if (valley) {
          break;
        }
      }
    }
    return mass;
  }

  private double centre(int peak) {
    return peak
        + (pulse[peak + 1] - pulse[peak - 1])
            / (double) (pulse[peak - 1] + pulse[peak] + pulse[peak + 1])
            * 0.99;
  }

  private float[] links(List<Candidate> earlier, double seconds) {
    int count =
        earlier.size()
            - Sorted.countWhile(
                earlier.size(), i -> earlier.get(i).seconds() < seconds - LONGEST_LINK_MS / 1000.0);
    float[] links = new float[count * Candidate.VALUES_PER_LINK];
    double toMs = 1000 * seconds - fromMs;
    for (int back = 0; back < count; back++) {
      double startMs = 1000 * earlier.get(earlier.size() - 1 - back).seconds() - fromMs;
      double band = Prediction.band(toMs - startMs);
      int low = (int) band;
      float upper = (float) (band - low);
      int first = (int) Math.ceil(startMs + 0.25);
      int last = Math.max(first, (int) Math.floor(toMs - 0.25));
      float voiced = 0;
      float fit = 0;
      for (int ms = first; ms <= last; ms++) {
        voiced += voicing[ms];
        fit += (1 - upper) * periods[ms][low] + upper * periods[ms][low + 1];
      }
      int at = back * Candidate.VALUES_PER_LINK;
      links[at] = voiced / (last - first + 1);
      // A sure period between two bands is shared by them, which must not count against it.
      links[at + 1] = fit / (last - first + 1) / (1 - 2 * upper * (1 - upper));
      if (links[at + 1] >= LEAST_FIT) {
        match(startMs, toMs - startMs, links, at + 2);
      }
    }
    return links;
  }

  /** Writes the highest correlation within a millisecond of the period, and where it lies. */
  private void match(double startMs, double periodMs, float[] out, int at) {
    int period = (int) Math.round(periodMs * Features.SAMPLES_PER_MS);
    int window = Math.max(16, Math.min(period, LONGEST_WINDOW)) & ~1;
    // The pulse and the ringing after it are what recurs.
    int from = (int) Math.round(startMs * Features.SAMPLES_PER_MS) - window / 4;
    int firstLag = period - LAGS / 2;
    Kernels.correlate(samples, from, window, samples, from + firstLag, sums, LAGS);
    double own = window * Features.meanSquare(samples, from, window);
    double other = window * Features.meanSquare(samples, from + firstLag, window);
    // In a short period, a peak further off than a quarter of it belongs to another reading.
    int edge = Math.max(0, LAGS / 2 - period / 4);
    int best = edge;
    for (int k = 0; k < LAGS; k++) {
      sums[k] /= (float) Math.sqrt(own * Math.abs(other) + 1e-20);
      best = k > edge && k < LAGS - edge && sums[k] > sums[best] ? k : best;
      float leaving = samples[from + firstLag + k];
      float entering = samples[from + firstLag + k + window];
      other += entering * entering - leaving * leaving;
    }
    out[at] = Math.min(1, sums[best]);
    if (best > edge && best < LAGS - 1 - edge) {
      out[at + 1] =
          (float)
              Speech.seconds(
                  firstLag + best + Peaks.offset(sums[best - 1], sums[best], sums[best + 1]));
    }
  }
}
