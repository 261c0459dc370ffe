package org.glotta.project.voices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.glotta.annotation.Decimals;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.project.Export;
import org.glotta.project.Project;
import org.glotta.text.FullContexts;
import org.glotta.text.Question;
import org.glotta.text.Questions;
import org.glotta.vocoder.Acoustics;
import org.glotta.vocoder.Vocoder;
import org.glotta.voice.model.Origin;
import org.glotta.voice.model.Voice;
import org.glotta.voice.training.Trainer;
import org.glotta.voice.training.TrainingStage;
import org.glotta.voice.training.Utterance;

/** The training of one voice on aligned recordings. */
public final class Training {
  private final Preparation preparation;
  private final List<Aligned> items;
  private final Recipe recipe;
  private final Origin origin;

  private final Trainer trainer;

  /** A voice, and the recordings that it left out for fitting their text badly. */
  public record Result(Voice voice, List<CorpusCheck.LeftOut> misfits) {}

  /** All the stages, on all that fits its text. */
  public static Result run(Preparation preparation, Recipe recipe) {
    List<Aligned> aligned = preparation.align();
    Training training =
        new Training(preparation, aligned.stream().filter(Aligned::fits).toList(), recipe);
    return new Result(training.trainer.refined(training.voice()), misfits(aligned));
  }

  public static List<CorpusCheck.LeftOut> misfits(List<Aligned> aligned) {
    return aligned.stream()
        .filter(each -> !each.fits())
        .map(each -> new CorpusCheck.LeftOut(each.recording(), each.doubt(), false))
        .toList();
  }

  /** Finds F0, and trains all but its models. */
  public Training(Preparation preparation, List<Aligned> items, Recipe recipe) {
    this.preparation = preparation;
    this.items = items;
    this.recipe = recipe;
    origin = origin();
    Vocoder vocoder = recipe.settings().vocoder();
    List<Utterance> utterances =
        Parallel.map(
            items,
            preparation.watcher().begin(TrainingStage.PITCH),
            item ->
                new Utterance(
                    item.script().labels(origin),
                    item.phoneEnds(),
                    preparation.acoustics(item, vocoder, recipe.presets().of(item.recording()))));
    List<Question> questions =
        recipe.questions().isEmpty() ? Questions.of(origin.reader()) : recipe.questions();
    String key =
        Cache.digest(
            vocoder,
            recipe.settings().states(),
            recipe.settings().deltaReach(),
            recipe.settings().mdlFactor(),
            questions,
            items.stream().map(each -> each.source().soundKey()).toList(),
            utterances.stream()
                .map(each -> Cache.digest(each.labels(), each.phoneEnds()))
                .toList());
    trainer =
        new Trainer(
            utterances,
            questions,
            recipe.settings(),
            (stage, work) -> preparation.cache().get(Codecs.CHECKPOINT, key + stage, work::get),
            preparation.watcher());
  }

  private Origin origin() {
    Project project = preparation.project();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("glotta", Export.version());
    facts.put(
        "corpus",
        String.valueOf(project.corpus().root().toAbsolutePath().normalize().getFileName()));
    facts.put(
        "speakers",
        items.stream()
            .map(each -> each.recording().speaker())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", ")));
    facts.put("recordings", String.valueOf(items.size()));
    facts.put(
        "minutes",
        Decimals.fixed(items.stream().mapToDouble(each -> each.source().seconds()).sum() / 60, 1));
    facts.put(
        "with_phone_labels",
        String.valueOf(items.stream().filter(each -> each.script().isTimed()).count()));
    facts.put(
        "with_corrections",
        String.valueOf(
            items.stream()
                .filter(each -> !project.corrections(each.recording()).isEmpty())
                .count()));
    facts.putAll(recipe.settings().facts());
    facts.put(
        "questions",
        recipe.questions().isEmpty()
            ? "the language's own"
            : recipe.questions().size() + " from a file");
    facts.put(
        "f0",
        items.stream()
            .map(
                each ->
                    recipe.presets().of(each.recording()).toMap().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
            .distinct()
            .collect(Collectors.joining("; ")));
    if (items.stream()
        .flatMap(each -> each.script().labels().stream().limit(1))
        .anyMatch(FullContexts::isOlderStyle)) {
      facts.put(Origin.OLDER_LABELS, "true");
    }
    return new Origin(preparation.reading().language(), preparation.reading().lexicon(), facts);
  }

  public Trainer trainer() {
    return trainer;
  }

  /** By maximum likelihood. */
  public Voice voice() {
    return trainer.voice(origin);
  }

  /** The same voice with another F0, given for each recording, and plain excitation. */
  public Voice voice(List<Acoustics> sources, Progress progress) {
    return trainer.voice(sources, false, origin, progress);
  }
}
