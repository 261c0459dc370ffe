package org.glotta.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.glotta.format.TextFiles;
import org.glotta.format.sound.SoundFiles;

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

  /** Copies the files of a tree that the target does not have yet. */
  public static void copyMissing(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        if (!Files.exists(target) && !file.endsWith(ProjectFolder.LOCK)) {
          TextFiles.replace(
              target,
              Files.readAllBytes(file),
              !SoundFiles.isNamedAsSound(file.toString()) && !file.toString().endsWith(".txt"));
        }
      }
    }
  }
}
