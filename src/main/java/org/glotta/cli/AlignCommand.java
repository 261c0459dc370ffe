package org.glotta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.glotta.annotation.TextGrid;
import org.glotta.format.Csv;
import org.glotta.format.TextFiles;
import org.glotta.format.annotations.PraatWriter;
import org.glotta.progress.Progress;
import org.glotta.project.Batch;
import org.glotta.project.Cache;
import org.glotta.project.Export;
import org.glotta.project.ParametersFile;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.project.voices.Aligned;
import org.glotta.project.voices.CorpusCheck;
import org.glotta.project.voices.Preparation;
import org.glotta.project.voices.Training;
import org.glotta.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code glotta align}. */
@Command(
    name = "align",
    description =
        "Finds the words, syllables and phones of each recording from its text alone, and lists the"
            + " recordings that fit their text badly.",
    footer = "%nExample: glotta align recordings --language en --out aligned")
final class AlignCommand implements Callable<Integer> {
  @Mixin private final ProjectOptions source = new ProjectOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for NAME.TextGrid and misfits.csv.")
  private Path folder = Path.of("");

  @Mixin private final ReadingOptions text = new ReadingOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Language language = Objects.requireNonNull(text.language(console, true));
    Project project = source.read(console);
    CorpusCheck check =
        text.check(
            project,
            source.recordings(project),
            text.reading(language, project, null).fromTextAlone(),
            console);
    Map<Recording, Aligned> aligned = new LinkedHashMap<>();
    new Preparation(project, check, Cache.ofThisUser(), console.watcher())
        .align()
        .forEach(each -> aligned.put(each.recording(), each));
    Export export = new Export(folder, Set.of());
    Batch.Outcome<Recording> written =
        export.forEach(
            List.copyOf(aligned.keySet()),
            Progress.NONE,
            recording -> {
              TextGrid tiers = Objects.requireNonNull(aligned.get(recording)).tiers();
              export.write(recording, "TextGrid", PraatWriter.textGrid(tiers).getBytes(UTF_8));
              return recording;
            });
    console.fail(written.failures());
    Csv misfits = new Csv("recording", "problem");
    for (CorpusCheck.LeftOut misfit : Training.misfits(List.copyOf(aligned.values()))) {
      misfits.row(misfit.recording().key(), misfit.reason());
      console.out().println(misfit.recording().file() + ": " + misfit.reason());
    }
    TextFiles.write(folder.resolve("misfits.csv"), misfits.forFile());
    new ParametersFile(folder)
        .write(
            Map.of(
                "language",
                language.code(),
                "lexicon",
                check.reading().lexicon().entries(),
                "recordings",
                aligned.size()));
    return check.leftOut().isEmpty() ? console.exitCode() : 1;
  }
}
