package org.glotta.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.glotta.format.TextFiles;

/** Where Glotta keeps what belongs to the user and to no corpus. */
public final class UserFolder {
  private UserFolder() {}

  public static Path path() {
    String chosen = System.getProperty("glotta.data", System.getenv("GLOTTA_DATA"));
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen);
    }
    OperatingSystem system = OperatingSystem.here();
    return system.dataFolder().resolve(system == OperatingSystem.LINUX ? "glotta" : "Glotta");
  }

  /**
   * Copies the files of a tree that the target does not have yet.
   *
   * @param durably false for what can be copied again: a file that a power cut left empty then is
   */
  public static void copyMissing(Path from, Path to, boolean durably) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        boolean missing = durably ? !Files.exists(target) : target.toFile().length() == 0;
        if (missing && !file.endsWith(ProjectFolder.LOCK)) {
          TextFiles.replace(target, Files.readAllBytes(file), durably);
        }
      }
    }
  }
}
