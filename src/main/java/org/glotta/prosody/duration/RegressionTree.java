package org.glotta.prosody.duration;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.glotta.annotation.Decimals;

/**
 * A tree from a phone's features to its duration in milliseconds.
 *
 * @param worths for each feature of names, the mean duration with each name, as a linear model
 *     takes it; {@link #UNSEEN} has that of any other
 */
public record RegressionTree(Node root, List<Map<String, Double>> worths) {
  static final String UNSEEN = "?";

  /** A fork or a leaf. */
  public sealed interface Node {}

  /** The answer is yes for one of the names; or with none, for a number up to the limit. */
  public record Fork(int feature, SortedSet<String> names, int limit, Node yes, Node no)
      implements Node {
    boolean isTrueOf(List<String> values) {
      return names.isEmpty()
          ? Integer.parseInt(values.get(feature)) <= limit
          : names.contains(values.get(feature));
    }

    public String question() {
      return PhoneFeatures.NAMES.get(feature)
          + (names.isEmpty() ? " ≤ " + limit : " is " + String.join(", ", names))
          + "?";
    }
  }

  /** A constant and then a weight for each feature. In all but a model tree the weights are 0. */
  public record Leaf(List<Double> terms, int phones) implements Node {
    /** What is added to the constant. */
    public List<String> addends() {
      return IntStream.range(1, terms.size())
          .filter(i -> Math.abs(terms.get(i)) >= 0.005)
          .mapToObj(
              i ->
                  (terms.get(i) < 0 ? "− " : "+ ")
                      + Decimals.fixed(Math.abs(terms.get(i)), 2)
                      + (PhoneFeatures.isNumber(i - 1) ? " × " : " × the mean duration by ")
                      + PhoneFeatures.NAMES.get(i - 1))
          .toList();
    }
  }

  /** 1, and then the features as numbers. */
  static double[] numbers(List<Map<String, Double>> worths, List<String> values) {
    double[] x = new double[worths.size() + 1];
    x[0] = 1;
    for (int f = 0; f < worths.size(); f++) {
      Map<String, Double> own = worths.get(f);
      x[f + 1] =
          PhoneFeatures.isNumber(f)
              ? Integer.parseInt(values.get(f))
              : own.getOrDefault(values.get(f), own.getOrDefault(UNSEEN, 0.0));
    }
    return x;
  }

  public double predict(List<String> values) {
    Node at = root;
    while (at instanceof Fork fork) {
      at = fork.isTrueOf(values) ? fork.yes() : fork.no();
    }
    List<Double> terms = ((Leaf) at).terms();
    double[] x = numbers(worths, values);
    return IntStream.range(0, x.length).mapToDouble(i -> terms.get(i) * x[i]).sum();
  }
}
