package org.glotta.tools;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glotta.cli.Glotta;

/**
 * Does a little of everything, so that the launcher can archive the classes that a start needs. It
 * opens no window: the window's classes are only loaded.
 */
public final class LoadClasses {
  private static final Pattern WINDOW =
      Pattern.compile("(org/glotta|javafx|com/sun/(javafx|glass|prism|scenario))/.*\\.class");

  private LoadClasses() {}

  /** Takes a folder for its scratch files. */
  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path jar =
        Path.of(LoadClasses.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Path> jars = new ArrayList<>(List.of(jar));
    try (Stream<Path> libraries = Files.list(jar.resolveSibling("lib"))) {
      libraries.filter(each -> each.toString().contains("javafx-")).forEach(jars::add);
    }
    for (Path each : jars) {
      try (JarFile classes = new JarFile(each.toFile())) {
        classes.stream()
            .map(entry -> entry.getName())
            .filter(WINDOW.asMatchPredicate())
            .forEach(LoadClasses::load);
      }
    }
    Path samples = Path.of(System.getProperty("glotta.home"), "sample-corpus", "mandarin-low");
    Glotta.main(new String[] {"pitch", samples.toString(), "--doubts", "--out", arguments[0]});
  }

  private static void load(String entry) {
    try {
      Class.forName(
          entry.substring(0, entry.length() - ".class".length()).replace('/', '.'),
          false,
          LoadClasses.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError forAnotherSystem) {
      // A class that cannot be loaded here is never needed here.
    }
  }
}
