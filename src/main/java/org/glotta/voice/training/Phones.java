package org.glotta.voice.training;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.text.Question;
import org.glotta.voice.alignment.ForwardBackward;
import org.glotta.voice.alignment.Occupancy;
import org.glotta.voice.model.DeltaWindow;
import org.glotta.voice.model.Density;
import org.glotta.voice.model.Gaussian;
import org.glotta.voice.model.Tree;

/** All the phones of the training sentences in one row, and the steps of training over them. */
final class Phones {
  private static final int BAND = 16;
  private static final double LEAST_VARIANCE = 1e-8;

  /** In frames squared. Durations are whole numbers, so a narrower Gaussian would fix them. */
  private static final double LEAST_DURATION_VARIANCE = 0.5;

  private final int states;
  private final int[] firsts;
  private final int[] utteranceOf;
  private final Answers answers;

  /** A stream's frames in every utterance. */
  record Observed(Tally tally, List<float[][]> frames) {}

  /** The result of the expectation step. */
  record Expectation(List<List<Occupancy>> states, double likelihood) {
    List<int[]> ends() {
      return states.stream().map(Occupancy::ends).toList();
    }
  }

  Phones(
      List<Utterance> utterances, int states, Collection<Question> questions, Progress progress) {
    this.states = states;
    firsts = new int[utterances.size() + 1];
    for (int u = 0; u < utterances.size(); u++) {
      firsts[u + 1] = firsts[u] + utterances.get(u).labels().size();
    }
    utteranceOf = new int[firsts[utterances.size()]];
    for (int u = 0; u < utterances.size(); u++) {
      Arrays.fill(utteranceOf, firsts[u], firsts[u + 1], u);
    }
    answers =
        new Answers(
            utterances.stream().flatMap(each -> each.labels().stream()).toList(),
            questions,
            progress);
  }

  Answers answers() {
    return answers;
  }

  static Observed observe(List<float[][]> statics, List<DeltaWindow> windows, boolean multiSpace) {
    List<float[][]> frames =
        Parallel.map(statics, Progress.NONE, each -> DeltaWindow.observe(each, windows));
    Tally tally = new Tally(statics.get(0)[0].length, windows.size(), multiSpace);
    double[] all = tally.empty();
    frames.forEach(
        each -> Tally.add(all, tally.of(Occupancy.certain(new int[] {each.length}).get(0), each)));
    return new Observed(tally.flooredBy(all, LEAST_VARIANCE), frames);
  }

  private List<Occupancy> statesOf(int phone, Expectation expected) {
    int first = (phone - firsts[utteranceOf[phone]]) * states;
    return expected.states().get(utteranceOf[phone]).subList(first, first + states);
  }

  /** Makes a tree from each phone's statistics. */
  @FunctionalInterface
  interface Fit {
    Tree tree(int state, Tally tally, double[][] ofPhone);
  }

  static Fit clustering(Answers.Splits splits, double factor, Progress progress) {
    return (state, tally, ofPhone) -> Clustering.grow(tally, splits, ofPhone, factor, progress);
  }

  /** The maximization step for tied models: the same trees with new leaves. */
  Fit reestimating(List<Tree> trees) {
    return (state, tally, ofPhone) -> {
      Tree tree = trees.get(state);
      int[] leafOf = answers.leaves(tree);
      List<double[]> sums = tree.leaves().stream().map(leaf -> tally.empty()).toList();
      for (int phone = 0; phone < ofPhone.length; phone++) {
        Tally.add(sums.get(leafOf[phone]), ofPhone[phone]);
      }
      return tree.withLeaves(sums.stream().map(tally::estimate).toList());
    };
  }

  List<Tree> fit(Observed stream, Expectation expected, Fit fit, Progress progress) {
    return Parallel.map(
        IntStream.range(0, states).boxed().toList(),
        progress,
        state -> {
          double[][] ofPhone = new double[utteranceOf.length][];
          Arrays.setAll(
              ofPhone,
              phone ->
                  stream
                      .tally()
                      .of(
                          statesOf(phone, expected).get(state),
                          stream.frames().get(utteranceOf[phone])));
          return fit.tree(state, stream.tally(), ofPhone);
        });
  }

  Tree fitDurations(Expectation expected, Fit fit) {
    Tally tally = new Tally(states, 1, false);
    double[][] ofPhone = new double[utteranceOf.length][];
    Arrays.setAll(ofPhone, phone -> tally.ofDurations(statesOf(phone, expected)));
    // The pauses would set a floor far too high for speech, so it is fixed.
    return fit.tree(0, tally.flooredBy(tally.empty(), LEAST_DURATION_VARIANCE), ofPhone);
  }

  /** For each utterance, the likelihood of a stream's frames in its states. */
  IntFunction<ForwardBackward.Emission> emissions(
      Observed stream, List<Tree> trees, boolean multiSpace) {
    Density[] densities = new Density[utteranceOf.length * states];
    for (int state = 0; state < states; state++) {
      List<Density> leaves = trees.get(state).leaves().stream().map(Density::new).toList();
      int[] leafOf = answers.leaves(trees.get(state));
      for (int phone = 0; phone < leafOf.length; phone++) {
        densities[phone * states + state] = leaves.get(leafOf[phone]);
      }
    }
    return u -> {
      float[][] frames = stream.frames().get(u);
      int first = firsts[u] * states;
      return multiSpace
          ? (j, t) -> densities[first + j].logInSpaces(frames[t])
          : (j, t) -> densities[first + j].log(frames[t]);
    };
  }

  /** The expectation step of embedded training, around the earlier ends of the states. */
  Expectation expect(
      IntFunction<ForwardBackward.Emission> emissions,
      Tree durations,
      List<int[]> ends,
      Progress progress) {
    int[] leafOf = answers.leaves(durations);
    double[] likelihoods = new double[ends.size()];
    List<List<Occupancy>> found =
        Parallel.map(
            IntStream.range(0, ends.size()).boxed().toList(),
            progress,
            u -> {
              IntFunction<Gaussian> of =
                  j -> durations.leaves().get(leafOf[firsts[u] + j / states]);
              double[] means = new double[ends.get(u).length];
              double[] variances = new double[means.length];
              Arrays.setAll(means, j -> of.apply(j).mean()[j % states]);
              Arrays.setAll(variances, j -> of.apply(j).variance()[j % states]);
              ForwardBackward pass =
                  new ForwardBackward(emissions.apply(u), means, variances, ends.get(u), BAND);
              likelihoods[u] = pass.logLikelihood();
              return pass.occupancies();
            });
    return new Expectation(
        found,
        Arrays.stream(likelihoods).sum()
            / ends.stream().mapToLong(each -> each[each.length - 1]).sum());
  }
}
