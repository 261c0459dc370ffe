package org.glotta.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.TextGrid;
import org.glotta.format.FileProblem;
import org.glotta.format.Json;
import org.glotta.format.TextFiles;
import org.glotta.format.annotations.ExportFormat;
import org.glotta.pitch.PitchParameters;
import org.glotta.progress.Progress;

/** Writes the results for recordings into a folder, under their names in the corpus. */
public final class Export {
  private final Path folder;
  private final Set<ExportFormat> formats;

  public Export(Path folder, Set<ExportFormat> formats) {
    this.folder = folder;
    this.formats = formats;
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Export.class.getPackage().getImplementationVersion(), "development");
  }

  /** Runs the task on each recording. One whose results would replace an earlier one's fails. */
  public <R> Batch.Outcome<R> forEach(
      List<Recording> recordings, Progress progress, Batch.Task<R> task) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Map<String, Recording> owners = new HashMap<>();
    recordings.forEach(recording -> owners.putIfAbsent(recording.name(), recording));
    return Batch.run(
        recordings,
        progress,
        recording -> {
          Recording owner = owners.getOrDefault(recording.name(), recording);
          if (!owner.equals(recording)) {
            throw new FileProblem(
                recording.file(),
                "its results would replace those of "
                    + owner.file()
                    + ". Rename one, or run them apart");
          }
          return task.run(recording);
        });
  }

  public void write(Recording recording, Pitch pitch, TextGrid tiers, double durationSeconds)
      throws IOException {
    for (ExportFormat format : formats) {
      write(
          recording,
          format.extension(),
          format.bytes(pitch, tiers, durationSeconds, recording.file()));
    }
  }

  /** Writes one file. The labels and reference marks beside a recording are never replaced. */
  public void write(Recording recording, String extension, byte[] bytes) throws IOException {
    Path target = folder.resolve(recording.name() + "." + extension);
    boolean input =
        Stream.of(ExportFormat.TEXTGRID, ExportFormat.ELAN, ExportFormat.HTK, ExportFormat.MARKS)
            .anyMatch(format -> format.extension().equals(extension));
    if (input
        && Files.exists(target)
        && Files.exists(recording.beside(extension))
        && Files.isSameFile(target, recording.beside(extension))) {
      if (Arrays.equals(TextFiles.bytes(target), bytes)) {
        return;
      }
      throw new FileProblem(
          target,
          "this file beside the recording may be your own work, so it was not replaced. Write to"
              + " another folder");
    }
    TextFiles.replace(target, bytes, false);
  }

  /** Writes {@code parameters.json}, with anything else that decided the results. */
  public void writeParameters(PitchParameters parameters, Map<String, ?> more) throws IOException {
    Map<String, Object> all = typed(parameters);
    all.putAll(more);
    writeJson(folder, all);
  }

  /** Writes {@code parameters.json} for results that are not marks or F0. */
  public static void writeParameters(Path folder, Map<String, ?> values) throws IOException {
    writeJson(folder, new TreeMap<>(values));
  }

  private static void writeJson(Path folder, Map<String, ?> values) throws IOException {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("glotta", version());
    json.putAll(values);
    TextFiles.write(folder.resolve("parameters.json"), Json.indented(json));
  }

  /** The same for results that each speaker's preset made. */
  public void writeParameters(Presets presets, Map<String, ?> more) throws IOException {
    Map<String, Object> speakers = new TreeMap<>();
    presets.speakers().forEach((speaker, parameters) -> speakers.put(speaker, typed(parameters)));
    Map<String, Object> all = new LinkedHashMap<>(more);
    all.put("speakers", speakers);
    writeParameters(presets.corpus(), all);
  }

  private static Map<String, Object> typed(PitchParameters parameters) {
    Map<String, Object> json = new LinkedHashMap<>();
    parameters
        .toMap()
        .forEach(
            (key, value) ->
                json.put(key, Decimals.parse(value).isPresent() ? Double.valueOf(value) : value));
    return json;
  }

  /** Exports recordings with their corrections laid over. The results are warnings for the user. */
  public Batch.Outcome<List<String>> corrected(
      Project project, Presets presets, List<Recording> recordings, Progress progress)
      throws IOException {
    Batch.Outcome<List<String>> outcome =
        forEach(
            recordings,
            progress,
            recording -> {
              OpenRecording open = new OpenRecording(project, recording);
              if (!open.tiersProblem().isEmpty()) {
                // This fails with the cause, unless tiers that were edited here stand in for the
                // file.
                project.tiers(recording);
              }
              Pitch pitch =
                  open.corrections()
                      .over(open.analyse(presets.of(recording), progress.cancellation()).pitch());
              write(recording, pitch, open.tiers(), open.sound().durationSeconds());
              return open.warnings();
            });
    writeParameters(presets, Map.of());
    return outcome;
  }
}
