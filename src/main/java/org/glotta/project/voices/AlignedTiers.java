package org.glotta.project.voices;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.glotta.annotation.TextGrid;
import org.glotta.annotation.Tier;
import org.glotta.project.Batch;
import org.glotta.project.OpenRecording;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.project.Work;
import org.glotta.voice.training.TrainingStage;
import org.jspecify.annotations.Nullable;

/**
 * An alignment's tiers, ready to join a recording's own in the project.
 *
 * @param before the edited tiers that it builds on, if there were any
 */
public record AlignedTiers(
    Recording recording, TextGrid aligned, Work after, Work.@Nullable EditedTiers before) {
  /** Of those that fit their text. This reads the sounds, so it belongs in a job. */
  public static List<AlignedTiers> of(Preparation preparation, List<Aligned> aligned) {
    Map<Recording, Aligned> fitting = new LinkedHashMap<>();
    aligned.stream().filter(Aligned::fits).forEach(each -> fitting.put(each.recording(), each));
    return Batch.run(
            List.copyOf(fitting.keySet()),
            preparation.watcher().begin(TrainingStage.ALIGNMENT).cancellation(),
            recording -> of(preparation.project(), Objects.requireNonNull(fitting.get(recording))))
        .results();
  }

  private static AlignedTiers of(Project project, Aligned item) throws IOException {
    Work.EditedTiers before = project.work(item.recording().key()).map(Work::tiers).orElse(null);
    OpenRecording open = new OpenRecording(project, item.recording());
    return new AlignedTiers(
        item.recording(), item.tiers(), open.workWith(added(open.tiers(), item.tiers())), before);
  }

  private static TextGrid added(TextGrid own, TextGrid aligned) {
    TextGrid all = own;
    for (Tier tier : aligned.tiers()) {
      boolean present =
          own.intervalTier(name -> name.startsWith(tier.name().substring(0, 3))).isPresent();
      all = present ? all : all.plus(tier);
    }
    return all;
  }

  /** The grid with those of the tiers that it lacks. A tier of the user's is never replaced. */
  public TextGrid addedTo(TextGrid own) {
    return added(own, aligned);
  }

  /** Stores the tiers, unless there is none to add or the user has edited the tiers meanwhile. */
  public boolean storeIn(Project project) {
    Optional<Work> now = project.work(recording.key());
    TextGrid grid = Objects.requireNonNull(after.tiers()).grid();
    if (!Objects.equals(now.map(Work::tiers).orElse(null), before)
        || Collections.disjoint(grid.tiers(), aligned.tiers())
        || (before != null && before.grid().equals(grid))) {
      return false;
    }
    project.set(
        recording.key(),
        new Work(now.orElse(after).sound(), project.corrections(recording), after.tiers()));
    return true;
  }
}
