package org.glotta.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.glotta.annotation.TextGrid;
import org.glotta.format.TextGridReader;

/**
 * One sound file of a corpus.
 *
 * @param key its path in the corpus, with forward slashes and composed letters on every system
 * @param speaker empty where the corpus names none
 */
public record Recording(Path file, String key, String speaker) {
  /** The key without its extension, under which its results are written. */
  public String name() {
    return withoutExtension(key);
  }

  /** The name without its folders. */
  public String shortName() {
    return name().substring(name().lastIndexOf('/') + 1);
  }

  static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /**
   * The file of the same name beside it, in the extension's usual, lower or upper case; else where
   * it would be.
   */
  public Path beside(String extension) {
    String stem = withoutExtension(file.getFileName().toString());
    return Stream.of(
            extension,
            extension.toLowerCase(Locale.ROOT),
            extension.toUpperCase(Locale.ROOT),
            extension.replace("Grid", "grid"))
        .distinct()
        .map(each -> file.resolveSibling(stem + "." + each))
        .filter(Files::exists)
        .findFirst()
        .orElse(file.resolveSibling(stem + "." + extension));
  }

  /** The TextGrid beside it, or an empty one of this length. */
  public TextGrid readTiers(double durationSeconds) throws IOException {
    Path grid = beside("TextGrid");
    return Files.exists(grid) ? TextGridReader.read(grid) : TextGrid.empty(durationSeconds);
  }
}
