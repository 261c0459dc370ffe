package org.glotta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What tests need from outside the repository. Where it is absent they skip, or fail in CI. */
public final class Outside {
  private Outside() {}

  private static void require(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(what + " is needed when CI=true").isTrue();
    }
    Assumptions.assumeTrue(present, "skipped: " + what + " is absent");
  }

  public static Path home() {
    return Path.of(System.getProperty("glotta.home"));
  }

  /** A file or folder of the shared data beside the checkout. */
  public static Path shared(String name) {
    Path path = home().resolveSibling("shared").resolve(name);
    require(Files.exists(path), "../shared/" + name);
    return path;
  }

  /** Runs a program from a Debian package, and returns what it printed. */
  public static String run(String program, Object... arguments)
      throws IOException, InterruptedException {
    Path tool = Path.of("/usr/bin", program);
    require(Files.isExecutable(tool), "Debian's " + program);
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(tool), Stream.of(arguments)).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    require(!output.contains("No module named 'numpy'"), "Debian's python3-numpy");
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
