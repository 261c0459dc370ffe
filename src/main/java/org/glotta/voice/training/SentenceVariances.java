package org.glotta.voice.training;

import java.util.List;
import java.util.Optional;
import org.glotta.signal.Floats;
import org.glotta.voice.model.Gaussian;

/** Learns the distribution of global variances: each dimension's variance within a sentence. */
final class SentenceVariances {
  private static final int FEWEST_FRAMES = 10;

  private SentenceVariances() {}

  /** From each sentence's frames of speech; nothing if hardly any sentence has some. */
  static Optional<Gaussian> model(List<List<float[]>> sentences) {
    List<float[]> variances =
        sentences.stream()
            .filter(frames -> frames.size() >= FEWEST_FRAMES)
            .map(frames -> moments(frames).variance())
            .toList();
    return variances.size() < 2 ? Optional.empty() : Optional.of(moments(variances));
  }

  private static Gaussian moments(List<float[]> rows) {
    double[] mean = new double[rows.get(0).length];
    double[] variance = new double[mean.length];
    for (float[] row : rows) {
      for (int d = 0; d < mean.length; d++) {
        mean[d] += (double) row[d] / rows.size();
      }
    }
    for (float[] row : rows) {
      for (int d = 0; d < mean.length; d++) {
        variance[d] += (row[d] - mean[d]) * (row[d] - mean[d]) / rows.size();
      }
    }
    return new Gaussian(Floats.of(mean), Floats.of(variance), 1);
  }
}
