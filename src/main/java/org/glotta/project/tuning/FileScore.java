package org.glotta.project.tuning;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glotta.pitch.scoring.Score;
import org.glotta.project.Recording;

/** One recording's score, whole and by the names of its tones. */
public record FileScore(Recording recording, Score whole, Map<String, Score> byTone) {
  /** The ways to break a corpus's score down. */
  public enum Grouping {
    TONE,
    SPEAKER,
    FILE
  }

  public static Score total(List<FileScore> scores) {
    return scores.stream().map(FileScore::whole).reduce(Score.NONE, Score::plus);
  }

  public static SortedMap<String, Score> grouped(List<FileScore> scores, Grouping grouping) {
    SortedMap<String, Score> groups = new TreeMap<>();
    for (FileScore each : scores) {
      Map<String, Score> parts =
          switch (grouping) {
            case TONE -> each.byTone;
            case SPEAKER ->
                Map.of(
                    each.recording.speaker().isEmpty() ? "unnamed" : each.recording.speaker(),
                    each.whole);
            case FILE -> Map.of(each.recording.name(), each.whole);
          };
      parts.forEach((name, score) -> groups.merge(name, score, Score::plus));
    }
    return groups;
  }
}
