package org.glotta.project;

import java.io.IOException;
import java.nio.file.Path;
import org.glotta.annotation.Mark;

/** A program that edits until it is killed, and acknowledges each edit once it is saved. */
final class EditingRun {
  private EditingRun() {}

  /** Edit {@code n} adds this mark. */
  static double markOf(int n) {
    return Mark.rounded(0.0001 * (n + 1));
  }

  public static void main(String[] arguments) throws IOException {
    Project project = Project.open(Corpus.of(Path.of(arguments[0])));
    OpenRecording open = Edits.first(project);
    for (int n = open.corrections().alone(0).marks().size(); ; n++) {
      Edits.addMark(open, markOf(n));
      if (n % 4 == 3) {
        project.tidy();
      } else {
        project.save();
      }
      System.out.println(n + 1);
    }
  }
}
