package org.glotta.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.SearchDirection;
import org.glotta.annotation.Span;
import org.glotta.pitch.Method;
import org.glotta.pitch.PitchAnalyser;
import org.glotta.pitch.PitchParameters;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.scoring.Reference;
import org.glotta.plot.Curves;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.prosody.TimedSyllable;
import org.glotta.vocoder.Acoustics;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.Durations;
import org.glotta.voice.generation.Voicing;
import org.glotta.voice.model.Voice;
import org.glotta.voice.training.TrainingStage;

/**
 * The thesis's experiment (4.5.3 to 4.5.5): voices that differ in the F0 that they learned from.
 */
final class GlottalizationStudy {
  private static final List<String> KINDS = List.of("glottalized", "other");

  private final Trial trial;
  private final Results results;
  private final Report report;
  private final boolean tonal;

  /**
   * As in the thesis: the postfilter, no global variance, and plain pulses, in which lost voicing
   * is heard.
   */
  private final Delivery delivery;

  private final Map<String, Voice> voices = new LinkedHashMap<>();

  /** A test sentence with each system's F0 on the recording's own durations. */
  private record Case(
      Trial.Test test,
      List<TimedSyllable> syllables,
      Optional<Reference> reference,
      Map<String, F0Track> generated) {
    F0Track of(String system) {
      return Objects.requireNonNull(generated.get(system));
    }
  }

  private GlottalizationStudy(Trial trial, Results results, Report report) {
    this.trial = trial;
    this.results = results;
    this.report = report;
    tonal = !trial.voice().origin().reader().tones().isEmpty();
    delivery = Delivery.USUAL.withVariance(false, false).withVoicing(Voicing.THRESHOLD);
  }

  static void run(Trial trial, Results results, Report report) throws IOException {

    new GlottalizationStudy(trial, results, report).run(trial.begin(TrainingStage.TESTING));
  }

  private void run(Progress progress) throws IOException {
    Function<Method, List<Acoustics>> by =
        method ->
            Parallel.map(
                trial.trainedOn(),
                progress.cancellation(),
                item -> trial.uncorrected(item, method));
    List<Acoustics> tracked = by.apply(Method.RAPT);
    List<Acoustics> automatic = by.apply(Method.AUTO);
    List<int[]> ends = trial.training().trainer().stateEnds();
    List<List<TimedSyllable>> syllables =
        IntStream.range(0, ends.size())
            .mapToObj(u -> trial.syllables(trial.trainedOn().get(u), ends.get(u)))
            .toList();
    train("conventional", tracked, progress);
    train(
        "dummy",
        IntStream.range(0, ends.size())
            .mapToObj(
                u -> tracked.get(u).withF0(interpolated(tracked.get(u).f0(), syllables.get(u))))
            .toList(),
        progress);
    train("proposed", by.apply(Method.PROPAGATE), progress);
    train("auto", automatic, progress);
    report.heading("Training data and models");
    report.table(results, "voiced_frames", "voiced_isles", "f0_leaves");
    report.text(
        "No system's F0 has corrections laid over it: those are the reference. "
            + (tonal
                ? "“dummy” is RAPT interpolated across the gaps in ngã, or in Mandarin's third"
                    + " tone."
                : "This language has no tones to interpolate across, so “dummy” is “conventional”"
                    + " again, and propagation runs without labels."));
    List<Case> cases = Parallel.map(trial.tests(), progress.cancellation(), this::generate);
    unvoiced(cases);
    errors(cases);
    figure(cases);
    if (tonal) {
      tones(
          IntStream.range(0, ends.size())
              .boxed()
              .flatMap(
                  u -> ToneClassifier.samples(syllables.get(u), automatic.get(u).f0()).stream())
              .toList(),
          cases,
          progress.cancellation());
    }
    sounds(progress.cancellation());
  }

  /** A straight line across each gap inside a syllable that is glottalized in its middle. */
  static F0Track interpolated(F0Track f0, List<TimedSyllable> syllables) {
    float[] hertz = f0.toArray();
    for (TimedSyllable syllable : syllables) {
      int[] voiced = syllable.frames().filter(f0::isVoiced).toArray();
      for (int i = 1; i < voiced.length && syllable.direction() == SearchDirection.BOTH; i++) {
        int from = voiced[i - 1];
        // A gap that ends before the vowel is a voiceless onset, after the last syllable's tail.
        for (int k = from + 1; k < voiced[i] && from >= syllable.rhymeStart(); k++) {
          hertz[k] =
              hertz[from] + (hertz[voiced[i]] - hertz[from]) * (k - from) / (voiced[i] - from);
        }
      }
    }
    return new F0Track(hertz);
  }

  private void train(String system, List<Acoustics> sources, Progress progress) {
    Voice voice = trial.training().voice(sources, progress.cancellation());
    voices.put(system, voice);
    List<F0Track> tracks = sources.stream().map(Acoustics::f0).toList();
    results.count(
        system,
        "voiced_frames",
        (double) tracks.stream().mapToLong(f0 -> f0.sortedVoiced().length).sum());
    results.count(
        system,
        "voiced_isles",
        (double)
            tracks.stream()
                .mapToLong(
                    f0 ->
                        IntStream.range(0, f0.size())
                            .filter(k -> f0.isVoiced(k) && !f0.isVoiced(k - 1))
                            .count())
                .sum());
    results.count(system, "f0_leaves", voice.logF0().leafCount());
    progress.report(voices.size(), 5);
  }

  private Case generate(Trial.Test test) {
    Map<String, F0Track> generated = new LinkedHashMap<>();
    voices.forEach((system, voice) -> generated.put(system, test.generator(voice, delivery).f0()));
    return new Case(
        test,
        trial.syllables(test.item(), test.stateEnds()),
        trial.reference(test.item()),
        generated);
  }

  /** By its tone; or in a language without tones, by irregular cycles in its rhyme. */
  private boolean isGlottalized(Case sentence, TimedSyllable syllable) {
    return tonal
        ? syllable.direction() != SearchDirection.NONE
        : sentence
            .reference()
            .filter(reference -> syllable.rhyme().anyMatch(reference::isIrregular))
            .isPresent();
  }

  private Stream<TimedSyllable> ofKind(Case sentence, String kind) {
    return sentence.syllables().stream()
        .filter(syllable -> isGlottalized(sentence, syllable) == kind.equals(KINDS.get(0)));
  }

  private void unvoiced(List<Case> cases) {
    for (String system : voices.keySet()) {
      for (String kind : KINDS) {
        results.mean(
            system,
            kind + "_unvoiced",
            cases.stream()
                .map(
                    each ->
                        Mean.percent(
                            ofKind(each, kind).flatMapToInt(TimedSyllable::rhyme).toArray(),
                            k -> !each.of(system).isVoiced(k)))
                .toList());
      }
    }
    report.heading("Voicing in the test sentences");
    report.table(results, "glottalized_unvoiced", "other_unvoiced");
    report.text(
        "The percentage of frames in vowels and sonorant codas that each voice makes unvoiced, on"
            + " the recordings' own durations. Small numbers are 95% intervals, from a bootstrap"
            + " over the sentences. "
            + (tonal
                ? "The glottalized syllables are those with ngã, hỏi, or nặng without a final stop;"
                    + " in Mandarin, tones 3 and 4."
                : "The glottalized syllables are those with irregular reference cycles in their"
                    + " rhyme."));
  }

  private void errors(List<Case> cases) {
    report.heading("Errors against the reference");
    List<Case> known = cases.stream().filter(each -> each.reference().isPresent()).toList();
    if (known.isEmpty()) {
      String why =
          "VME, VIE and RMSE are left out: no test recording has verified spans or a NAME.marks"
              + " file, and scoring a system against its own tracker would prove nothing."
              + (tonal ? "" : " Without a reference, no syllable is known to be glottalized.");
      results.note(why);
      report.text(why);
      return;
    }
    for (String system : voices.keySet()) {
      for (String kind : KINDS) {
        List<Mean> missed = new ArrayList<>();
        List<Mean> inserted = new ArrayList<>();
        List<Mean> squared = new ArrayList<>();
        for (Case each : known) {
          Reference reference = each.reference().orElseThrow();
          F0Track own = each.of(system);
          int[] frames =
              ofKind(each, kind)
                  .flatMapToInt(TimedSyllable::frames)
                  .filter(reference::knows)
                  .toArray();
          missed.add(Mean.percent(frames, k -> reference.f0().isVoiced(k) && !own.isVoiced(k)));
          inserted.add(Mean.percent(frames, k -> !reference.f0().isVoiced(k) && own.isVoiced(k)));
          int[] shared =
              IntStream.of(frames)
                  .filter(k -> each.generated().values().stream().allMatch(f0 -> f0.isVoiced(k)))
                  .toArray();
          squared.add(Mean.squaredError(shared, own, reference.f0()));
        }
        results.mean(system, kind + "_vme", missed);
        results.mean(system, kind + "_vie", inserted);
        results.rootMean(system, kind + "_rmse", squared);
      }
    }
    report.table(
        results,
        "glottalized_vme",
        "glottalized_vie",
        "glottalized_rmse",
        "other_vme",
        "other_vie",
        "other_rmse");
    report.text(
        "Voicing missed and inserted, in percent of the syllables' frames, and RMSE in Hz over the"
            + " frames voiced in the reference and in every system. The reference is the verified"
            + " spans, or else NAME.marks, of "
            + known.size()
            + " test recordings.");
  }

  /**
   * Figure 4.11, around the glottalized syllable in which the conventional voice loses the most.
   */
  private void figure(List<Case> cases) throws IOException {
    ToLongFunction<Map.Entry<Case, TimedSyllable>> lost =
        each ->
            each.getValue()
                    .rhyme()
                    .filter(k -> !each.getKey().of("conventional").isVoiced(k))
                    .count()
                + (isGlottalized(each.getKey(), each.getValue()) ? 1000 : 0);
    Map.Entry<Case, TimedSyllable> worst =
        cases.stream()
            .flatMap(each -> each.syllables().stream().map(syllable -> Map.entry(each, syllable)))
            .max(Comparator.comparingLong(lost))
            .orElseThrow();
    Case sentence = worst.getKey();
    int at = sentence.syllables().indexOf(worst.getValue());
    List<TimedSyllable> shown =
        sentence
            .syllables()
            .subList(Math.max(0, at - 2), Math.min(sentence.syllables().size(), at + 3));
    Span span =
        shown.get(0).interval().span().joined(shown.get(shown.size() - 1).interval().span());
    Curves plot = new Curves("", "Time (s)", "F0 (Hz)");
    plot.line(
        sentence.reference().isPresent() ? "reference" : "recording",
        sentence.reference().map(Reference::f0).orElse(sentence.test().natural().f0()),
        span);
    List.of("conventional", "proposed", "auto")
        .forEach(system -> plot.line(system, sentence.of(system), span));
    shown.forEach(syllable -> plot.stretch(syllable.interval()));
    report.figure(
        "contours",
        plot,
        "Generated F0 around the syllable in which the conventional voice loses the most voicing,"
            + " in "
            + sentence.test().item().recording().name()
            + ".");
  }

  private void tones(List<ToneClassifier.Sample> natural, List<Case> cases, Progress progress) {
    ToneClassifier classifier = new ToneClassifier(natural);
    results.mean(
        "natural",
        "tone_accuracy",
        Parallel.map(
            cases,
            progress,
            each ->
                classifier.accuracy(
                    ToneClassifier.samples(
                        each.syllables(),
                        trial.uncorrected(each.test().item(), Method.AUTO).f0()))));
    voices.forEach(
        (system, voice) ->
            results.mean(
                system,
                "tone_accuracy",
                Parallel.map(
                    trial.tests(),
                    progress,
                    test -> {
                      F0Track heard =
                          new PitchAnalyser(test.spokenBy(voice, delivery))
                              .analyse(PitchParameters.DEFAULT, SearchPlan.UNLABELLED)
                              .pitch()
                              .f0();
                      return classifier.accuracy(
                          ToneClassifier.samples(
                              trial.syllables(test.item(), Durations.at(voice, test.labels(), 1)),
                              heard));
                    })));
    report.heading("Are the tones said?");
    report.table(results, "tone_accuracy");
    report.text(
        "The percentage of test syllables whose tone a classifier gets right. It learned from the"
            + " F0 of the natural training syllables, and here hears the F0 that the automatic"
            + " method finds in the recordings and in the wholly synthetic sounds. Synthetic tones"
            + " can score higher than natural ones, since they vary less.");
  }

  private void sounds(Progress progress) {
    Map<String, SoundTable.Rendering> f0Alone =
        new LinkedHashMap<>(Map.of("natural", trial::natural));
    Map<String, SoundTable.Rendering> whole = new LinkedHashMap<>();
    voices.forEach(
        (system, voice) -> {
          f0Alone.put(
              system,
              test ->
                  voice
                      .vocoder()
                      .synthesize(
                          test.generator(voice, delivery).withSpectra(test.natural().spectra())));
          whole.put(system, test -> test.spokenBy(voice, delivery));
        });
    report.heading("Sounds: F0 alone generated");
    report.text("Spectra and durations are the recording's. All but “natural” are synthetic.");
    SoundTable.write(report, "f0-alone", trial.tests(), f0Alone, progress);
    report.heading("Sounds: everything generated");
    SoundTable.write(report, "all-generated", trial.tests(), whole, progress);
  }
}
