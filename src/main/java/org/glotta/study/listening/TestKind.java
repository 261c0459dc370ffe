package org.glotta.study.listening;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.glotta.study.Study;

/** What a listener is asked. For a pair, an answer above 0 is for the second sound. */
public enum TestKind {
  PREFERENCE("Paired preference", -1, 1),
  OPINION("Opinion scores, 1 to 5", 1, 5),
  COMPARISON("Comparison, −3 to 3", -3, 3);

  private final String title;
  private final int lowest;
  private final int highest;

  TestKind(String title, int lowest, int highest) {
    this.title = title;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** As the study's paper ran it. */
  public static TestKind usualFor(Study study) {
    return study.heardSystems().size() > 2
        ? OPINION
        : study == Study.CONTOURS ? COMPARISON : PREFERENCE;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** The possible answers, in their order. */
  public List<Integer> answers() {
    return IntStream.rangeClosed(lowest, highest).boxed().toList();
  }

  public boolean isPaired() {
    return this != OPINION;
  }
}
