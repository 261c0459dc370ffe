package org.glotta.tools;

import java.util.Arrays;
import org.glotta.signal.Resampler;
import org.glotta.signal.Sound;
import org.glotta.signal.Speech;

/** Sound at 16 kHz, with the times of its true pulses. The tools change both arrays freely. */
record Example(float[] samples, double[] pulsesSeconds) {
  Sound sound() {
    return new Sound(samples, Speech.RATE_HZ);
  }

  Example cut(int from, int count) {
    return new Example(
        sound().copy(from, count),
        Arrays.stream(pulsesSeconds).map(time -> time - Speech.seconds(from)).toArray());
  }

  /** Played at another speed, which changes F0 and formants alike, as another speaker would. */
  Example atSpeed(double factor) {
    int rateHz = 400 * (int) Math.round(Speech.RATE_HZ * factor / 400);
    return new Example(
        Resampler.resample(new Sound(samples, rateHz), Speech.RATE_HZ),
        Arrays.stream(pulsesSeconds).map(time -> time * Speech.RATE_HZ / rateHz).toArray());
  }
}
