package org.glotta.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.glotta.signal.ChannelProbe;
import org.glotta.signal.Sound;

/**
 * The open share of a cycle in an electroglottograph, by Howard's (1995) hybrid method: the folds
 * close at the steepest rise of contact, and open where contact falls under 3/7 of its swing.
 *
 * @param sign 1 where more contact is a higher value, else -1
 */
record OpenQuotient(Sound contact, int sign) {
  /** A closure lies at most so long before its pulse reaches the microphone, or after its mark. */
  private static final double BEFORE_SECONDS = 0.002;

  private static final double AFTER_SECONDS = 0.001;

  static OpenQuotient of(Sound electroglottograph) {
    return new OpenQuotient(
        electroglottograph, ChannelProbe.of(electroglottograph).slopeSkewness() < 0 ? -1 : 1);
  }

  /** For the cycle between two marks of the speech, from 0 to 1. */
  double between(double start, double end) {
    int from = closure(start, end - start);
    int to = closure(end, end - start);
    if (to - from < 4) {
      return Double.NaN;
    }
    float[] cycle = contact.copy(from, to - from + 1);
    // The line between the two closures is drift.
    double drift = (cycle[to - from] - cycle[0]) / (to - from);
    double[] level =
        IntStream.range(0, to - from).mapToDouble(i -> sign * (cycle[i] - drift * i)).toArray();
    int peak =
        IntStream.range(0, level.length)
            .reduce(0, (one, other) -> level[other] > level[one] ? other : one);
    double low = Arrays.stream(level).min().orElseThrow();
    double threshold = low + 3.0 / 7 * (level[peak] - low);
    return IntStream.range(peak + 1, level.length)
        .filter(i -> level[i] < threshold)
        .limit(1)
        .mapToDouble(
            i -> 1 - (i - (threshold - level[i]) / (level[i - 1] - level[i])) / level.length)
        .findFirst()
        .orElse(Double.NaN);
  }

  private int closure(double mark, double period) {
    int reach = Math.max(1, contact.rateHz() / 16_000);
    IntToDoubleFunction rise = i -> sign * (contact.sample(i + reach) - contact.sample(i - reach));
    int first = contact.indexAt(mark - Math.min(BEFORE_SECONDS, 0.65 * period));
    return IntStream.rangeClosed(
            first, contact.indexAt(mark + Math.min(AFTER_SECONDS, 0.3 * period)))
        .reduce(
            first,
            (one, other) -> rise.applyAsDouble(other) > rise.applyAsDouble(one) ? other : one);
  }
}
