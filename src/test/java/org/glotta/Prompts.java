package org.glotta;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glotta.progress.Progress;
import org.glotta.project.Cache;
import org.glotta.project.Corpus;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.project.voices.CorpusCheck;
import org.glotta.project.voices.Preparation;
import org.glotta.project.voices.ProsodyRecipe;
import org.glotta.project.voices.Reading;
import org.glotta.project.voices.Recipe;
import org.glotta.project.voices.Training;
import org.glotta.text.Lexicon;
import org.glotta.text.english.English;
import org.glotta.voice.model.Voice;
import org.glotta.voice.training.TrainingSettings;
import org.glotta.voice.training.Watcher;

/** A small corpus of real speech, and a voice trained on it, from the sample corpus. */
public final class Prompts {
  private static Voice voice;

  private Prompts() {}

  public static Path folder() {
    return Outside.home().resolve("sample-corpus/english");
  }

  /** Copies so many short recordings with their text, and returns their names. */
  public static List<String> copy(Path to, int count) throws IOException {
    List<Recording> chosen =
        Corpus.of(folder()).recordings().stream()
            .filter(each -> each.file().toFile().length() < 70_000)
            .limit(count)
            .toList();
    Files.createDirectories(to);
    for (Recording each : chosen) {
      Files.copy(each.file(), to.resolve(each.key()));
      Files.copy(each.beside("txt"), to.resolve(each.name() + ".txt"));
    }
    return chosen.stream().map(Recording::name).toList();
  }

  public static Preparation prepare(Project project, Cache cache, Watcher watcher)
      throws IOException {
    Reading reading = Reading.of(new English(), Lexicon.NONE);
    return new Preparation(
        project,
        CorpusCheck.of(project, project.corpus().recordings(), reading, cache, Progress.NONE),
        cache,
        watcher);
  }

  /** Trained once for all the tests. */
  public static synchronized Voice voice() throws IOException {
    if (voice == null) {
      Project project = Project.read(Corpus.of(folder()));
      voice =
          Training.run(
                  prepare(project, Cache.ofThisUser(), Watcher.NONE),
                  new Recipe(
                      TrainingSettings.USUAL, List.of(), project.presets(), ProsodyRecipe.NONE))
              .voice();
    }
    return voice;
  }
}
