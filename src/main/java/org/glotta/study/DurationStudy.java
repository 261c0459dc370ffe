package org.glotta.study;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glotta.annotation.F0Track;
import org.glotta.progress.Progress;
import org.glotta.project.voices.Aligned;
import org.glotta.project.voices.Parses;
import org.glotta.prosody.duration.DurationModel;
import org.glotta.prosody.duration.PhoneFeatures;
import org.glotta.prosody.duration.Syntax;
import org.glotta.prosody.duration.TreeKind;
import org.glotta.signal.Floats;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.Speaker;
import org.glotta.voice.model.Prosody;
import org.glotta.voice.model.Voice;
import org.glotta.voice.training.TrainingStage;

/** The HSMMs' durations against those of three kinds of tree, with and without syntax. */
final class DurationStudy {
  private final Trial trial;
  private final Results results;
  private final Map<String, List<List<Guess>>> guesses = new LinkedHashMap<>();

  /** One phone's duration, in milliseconds. */
  private record Guess(PhoneFeatures.Part part, double real, double predicted) {}

  private DurationStudy(Trial trial, Results results) {
    this.trial = trial;
    this.results = results;
  }

  static void run(Trial trial, Results results, Report report) throws IOException {
    new DurationStudy(trial, results).run(report, trial.begin(TrainingStage.TESTING));
  }

  private void run(Report report, Progress progress) throws IOException {
    Voice voice = trial.voice();
    List<Aligned> items =
        Stream.concat(trial.trainedOn().stream(), trial.tests().stream().map(Trial.Test::item))
            .toList();
    List<int[]> ends =
        Stream.concat(
                trial.training().trainer().stateEnds().stream(),
                trial.tests().stream().map(Trial.Test::stateEnds))
            .toList();
    Function<IntFunction<List<Syntax>>, List<List<DurationModel.Example>>> examples =
        syntax ->
            IntStream.range(0, items.size())
                .mapToObj(
                    i ->
                        DurationModel.examples(
                            PhoneFeatures.of(
                                items.get(i).sentence(),
                                voice.origin().reader().phones(),
                                syntax.apply(i)),
                            ends.get(i),
                            voice.states()))
                .toList();
    List<List<DurationModel.Example>> plain = examples.apply(i -> List.of());
    Optional<List<List<DurationModel.Example>>> parsed =
        Parses.of(items, voice.origin().reader(), progress)
            .map(syntax -> examples.apply(syntax::get));
    int trained = trial.trainedOn().size();
    IntFunction<List<String>> labels = i -> trial.tests().get(i).labels();
    guess(
        "hsmm",
        plain.subList(trained, items.size()),
        (i, phone) ->
            1000
                * F0Track.FRAME_SECONDS
                * DoubleStream.of(
                        Floats.widened(
                            voice.durations().find(labels.apply(i).get(phone.phone())).mean()))
                    .sum());
    Map<String, SoundTable.Rendering> sounds =
        new LinkedHashMap<>(Map.of("natural", trial::natural));
    sounds.put("hsmm", test -> test.spokenBy(voice, Delivery.usualFor(voice)));
    for (TreeKind kind : TreeKind.values()) {
      Voice driven = voice.with(new Prosody(grow(kind.key(), kind, plain), null));
      sounds.put(
          kind.key(),
          test ->
              new Speaker(driven, Delivery.usualFor(driven))
                  .say(test.item().sentence(), Progress.NONE)
                  .sound());
      parsed.ifPresent(each -> grow(kind.key() + "_syntax", kind, each));
      progress.report(-1, 1);
    }
    tabulate(report, parsed.isPresent());
    report.heading("Sounds");
    report.text("All but “natural” are synthetic, and differ only in their durations.");
    SoundTable.write(report, "sounds", trial.tests(), sounds, progress);
  }

  private void tabulate(Report report, boolean withSyntax) {
    report.heading("Results");
    report.table(
        results,
        "initial_rmse",
        "final_rmse",
        "pause_rmse",
        "initial_correlation",
        "final_correlation",
        "pause_correlation");
    report.text(
        "Errors are in ms. Training and test are split by sentence, and all durations come from"
            + " automatic alignment by the HSMMs, which favours them. Pauses are those inside a"
            + " sentence.");
    report.heading("What syntax adds");
    if (withSyntax) {
      Stream.of(TreeKind.values()).forEach(this::gain);
      report.table(results, "initial_gain", "final_gain", "pause_gain");
      report.text(
          "The fall in RMSE, in ms, with its 95% interval from a paired bootstrap over the test"
              + " sentences.");
    } else {
      String off =
          "The syntax features are off: not every recording has a NAME.conllu beside it, and no"
              + " parser is installed for this language (scripts/install-parser).";
      results.note(off);
      report.text(off);
    }
  }

  private DurationModel grow(String system, TreeKind kind, List<List<DurationModel.Example>> all) {
    int trained = trial.trainedOn().size();
    DurationModel model =
        DurationModel.train(kind, all.stream().limit(trained).flatMap(List::stream).toList());
    guess(
        system,
        all.subList(trained, all.size()),
        (i, phone) -> model.predict(phone).orElse(Double.NaN));
    return model;
  }

  private void guess(
      String system,
      List<List<DurationModel.Example>> tests,
      ToDoubleBiFunction<Integer, PhoneFeatures> predicted) {
    guesses.put(
        system,
        IntStream.range(0, tests.size())
            .mapToObj(
                i ->
                    tests.get(i).stream()
                        .map(
                            each ->
                                new Guess(
                                    each.features().part(),
                                    each.milliseconds(),
                                    predicted.applyAsDouble(i, each.features())))
                        .toList())
            .toList());
    for (PhoneFeatures.Part part : PhoneFeatures.Part.values()) {
      results.over(
          system, name(part) + "_rmse", tests.size(), chosen -> rmse(of(system, part, chosen)));
      results.over(
          system,
          name(part) + "_correlation",
          tests.size(),
          chosen -> correlation(of(system, part, chosen)));
    }
  }

  private void gain(TreeKind kind) {
    String system = kind.key() + "_syntax";
    for (PhoneFeatures.Part part : PhoneFeatures.Part.values()) {
      results.over(
          system,
          name(part) + "_gain",
          trial.tests().size(),
          chosen -> rmse(of(kind.key(), part, chosen)) - rmse(of(system, part, chosen)));
    }
  }

  private static String name(PhoneFeatures.Part part) {
    return part.name().toLowerCase(Locale.ROOT);
  }

  private List<Guess> of(String system, PhoneFeatures.Part part, int[] sentences) {
    List<List<Guess>> all = Objects.requireNonNull(guesses.get(system));
    return IntStream.of(sentences)
        .mapToObj(all::get)
        .flatMap(List::stream)
        .filter(each -> each.part() == part)
        .toList();
  }

  private static double mean(List<Guess> phones, ToDoubleFunction<Guess> value) {
    return phones.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  private static double rmse(List<Guess> phones) {
    return Math.sqrt(mean(phones, each -> Math.pow(each.real() - each.predicted(), 2)));
  }

  /** Undefined where a tree gives all the same duration. */
  private static double correlation(List<Guess> phones) {
    double real = mean(phones, Guess::real);
    double predicted = mean(phones, Guess::predicted);
    double spreads =
        mean(phones, each -> Math.pow(each.real() - real, 2))
            * mean(phones, each -> Math.pow(each.predicted() - predicted, 2));
    return spreads < 1e-9
        ? Double.NaN
        : mean(phones, each -> (each.real() - real) * (each.predicted() - predicted))
            / Math.sqrt(spreads);
  }
}
