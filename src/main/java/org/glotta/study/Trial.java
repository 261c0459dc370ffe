package org.glotta.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.F0Track;
import org.glotta.pitch.Method;
import org.glotta.pitch.scoring.Reference;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.progress.Refusal;
import org.glotta.project.OpenRecording;
import org.glotta.project.tuning.ReferenceCase;
import org.glotta.project.voices.Aligned;
import org.glotta.project.voices.CommandFiles;
import org.glotta.project.voices.CorpusCheck;
import org.glotta.project.voices.Preparation;
import org.glotta.project.voices.Recipe;
import org.glotta.project.voices.Training;
import org.glotta.prosody.TimedSyllable;
import org.glotta.prosody.fujisaki.Commands;
import org.glotta.signal.Sound;
import org.glotta.text.FullContexts;
import org.glotta.text.PhoneSet;
import org.glotta.text.Sentence;
import org.glotta.text.Word;
import org.glotta.vocoder.Acoustics;
import org.glotta.voice.alignment.NaturalTiming;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.Durations;
import org.glotta.voice.generation.Generator;
import org.glotta.voice.generation.Speaker;
import org.glotta.voice.model.Voice;
import org.glotta.voice.training.TrainingStage;

/** What every study starts from: a voice trained on one part of a corpus, and the other part. */
final class Trial {
  private final Preparation preparation;
  private final Recipe recipe;
  private final Split split;
  private final List<CorpusCheck.LeftOut> misfits;
  private final List<Aligned> trainedOn;
  private final Training training;
  private final Voice voice;
  private final List<Test> tests;

  /**
   * A recording that the voice never heard.
   *
   * @param labels with the pauses that the speaker made
   * @param stateEnds from aligning the recording by the voice's models
   */
  record Test(Aligned item, List<String> labels, int[] stateEnds, Acoustics natural) {
    /** A name for its sounds. */
    String name() {
      return item.recording().name().replace('/', '_');
    }

    String text() {
      Sentence sentence = item.script().sentence();
      return sentence == null
          ? String.join(" ", item.script().phones())
          : sentence.words().stream().map(Word::text).collect(Collectors.joining(" "));
    }

    /** The frames of the phone at this index. */
    IntStream frames(int phone) {
      int states = stateEnds.length / labels.size();
      return IntStream.range(
          phone == 0 ? 0 : stateEnds[phone * states - 1], stateEnds[(phone + 1) * states - 1]);
    }

    /** The frames that are not silence. */
    int[] spokenFrames() {
      return IntStream.range(0, labels.size())
          .filter(phone -> !PhoneSet.isSilence(FullContexts.phoneOf(labels.get(phone))))
          .flatMap(this::frames)
          .toArray();
    }

    Generator generator(Voice by, Delivery delivery) {
      return new Generator(by, labels, stateEnds, delivery);
    }

    /** Everything generated, the durations too. */
    Sound spokenBy(Voice by, Delivery delivery) {
      return new Speaker(by, delivery).say(labels, Durations.at(by, labels, 1)).sound();
    }
  }

  /** Where a reference is wanted and only some recordings have one, the tests are among those. */
  Trial(Preparation preparation, Recipe recipe, Split split, boolean wantsReference) {
    this.preparation = preparation;
    this.recipe = recipe;
    this.split = split;
    List<Aligned> all = preparation.align();
    misfits = Training.misfits(all);
    List<Aligned> held =
        split.test(all, each -> wantsReference && reference(each).isPresent()).stream()
            .filter(Aligned::fits)
            .toList();
    if (held.isEmpty()) {
      throw new Refusal("None of the test recordings fits its text");
    }
    trainedOn = all.stream().filter(each -> each.fits() && !held.contains(each)).toList();
    training = new Training(preparation, trainedOn, recipe);
    voice = training.voice();
    tests =
        Parallel.map(
            held,
            begin(TrainingStage.TESTING).cancellation(),
            item -> {
              List<String> labels = item.script().labels(voice.origin());
              Acoustics natural =
                  preparation.acoustics(
                      item, voice.vocoder(), recipe.presets().of(item.recording()));
              return new Test(
                  item, labels, NaturalTiming.stateEnds(voice, labels, natural.spectra()), natural);
            });
  }

  /** The recording's verified spans, or else its {@code NAME.marks}. */
  Optional<Reference> reference(Aligned item) {
    try {
      return ReferenceCase.referenceOf(
          item.recording(), preparation.project().corrections(item.recording()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Reference> verified(Aligned item) {
    return Reference.ofVerified(preparation.project().corrections(item.recording()));
  }

  Optional<Commands> commands(Aligned item, F0Track f0) {
    return new CommandFiles(preparation.project()).of(item, f0);
  }

  List<TimedSyllable> syllables(Aligned item, int[] stateEnds) {
    return TimedSyllable.of(item.sentence(), voice.origin().reader().phones(), stateEnds);
  }

  /** The recording's spectra, with F0 by this method and no corrections. */
  Acoustics uncorrected(Aligned item, Method method) {
    return preparation.acoustics(
        item,
        voice.vocoder(),
        recipe.presets().of(item.recording()).withMethod(method),
        Corrections.NONE);
  }

  Progress begin(TrainingStage stage) {
    return preparation.watcher().begin(stage);
  }

  Recipe recipe() {
    return recipe;
  }

  List<CorpusCheck.LeftOut> misfits() {
    return misfits;
  }

  List<Aligned> trainedOn() {
    return trainedOn;
  }

  Training training() {
    return training;
  }

  /** With the recipe's own F0. */
  Voice voice() {
    return voice;
  }

  List<Test> tests() {
    return tests;
  }

  /** The recording itself, at the voice's rate and level. */
  Sound natural(Test test) throws IOException {
    return voice
        .vocoder()
        .matched(new OpenRecording(preparation.project(), test.item().recording()).sound());
  }

  String summary() {
    return "Trained on %s recordings (%s minutes), and tested on %s others, %s."
        .formatted(trainedOn.size(), voice.origin().facts().get("minutes"), tests.size(), split);
  }
}
