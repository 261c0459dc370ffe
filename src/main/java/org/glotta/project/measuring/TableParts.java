package org.glotta.project.measuring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glotta.progress.Progress;
import org.glotta.project.Batch;
import org.glotta.project.Cache;
import org.glotta.project.Presets;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.project.Shard;

/**
 * The recordings that were measured for one table, kept in a folder beside it, so that many runs
 * can fill it. Each lies under a digest of all that decided it, so none is ever stale.
 */
public final class TableParts {
  private final Measuring asked;
  private final Project project;
  private final Presets presets;
  private final Path folder;
  private final Cache kept;

  /** Takes a table of all that is measured so far. */
  @FunctionalInterface
  public interface Writing {
    void write(Measuring.Result result) throws IOException;
  }

  public TableParts(Measuring asked, Project project, Presets presets, Path table) {
    this.asked = asked;
    this.project = project;
    this.presets = presets;
    folder = table.resolveSibling(table.getFileName() + ".parts");
    kept = new Cache(folder);
  }

  private String key(Recording recording) throws IOException {
    return Cache.digest(
        asked,
        presets.of(recording).toMap(),
        recording.key(),
        Files.size(recording.file()),
        Files.getLastModifiedTime(recording.file()).toMillis(),
        project.tiers(recording),
        project.digest(recording));
  }

  /**
   * Measures what the shard lacks, and writes the table from every run's parts.
   *
   * @return what was written last, with the shard's own failures
   */
  public Measuring.Result fill(List<Recording> all, Shard shard, Progress progress, Writing writing)
      throws IOException {
    Files.createDirectories(folder);
    Map<Recording, MeasuredRecording> own = new ConcurrentHashMap<>();
    List<Batch.Failure> failures =
        Batch.run(
                shard.of(all),
                progress,
                recording -> {
                  if (asked.tierIn(project.tiers(recording)).isPresent()) {
                    own.put(
                        recording,
                        kept.get(
                            MeasuredBytes.of(recording),
                            key(recording),
                            () -> asked.measure(project, presets, recording, progress)));
                  }
                  return recording;
                })
            .failures();
    // Shards that end together may write in any order. Whichever writes last then finds every
    // part, so the table is whole without a lock.
    Set<String> before;
    Measuring.Result result;
    do {
      before = finishedParts();
      result =
          asked.gather(
              project,
              presets,
              all,
              Progress.NONE,
              recording ->
                  own.containsKey(recording)
                      ? Optional.of(own.get(recording))
                      : kept.find(MeasuredBytes.of(recording), key(recording)));
      writing.write(result);
    } while (!before.equals(finishedParts()));
    return result.withFailures(failures);
  }

  private Set<String> finishedParts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .collect(Collectors.toSet());
    }
  }
}
