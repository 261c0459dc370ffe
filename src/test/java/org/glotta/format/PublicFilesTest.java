package org.glotta.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.glotta.Outside;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.TextGrid;
import org.glotta.signal.Sound;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files from other programs, against the readings that independent tools give. */
class PublicFilesTest {
  private static Stream<String[]> rows(String pattern) throws IOException {
    return Files.readAllLines(Outside.shared("formats/EXPECTED.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[0].matches(pattern));
  }

  @TestFactory
  Stream<DynamicTest> readsWavAndFlac() throws IOException {
    return rows(".*\\.(wav|flac)")
        .filter(row -> !row[4].contains("SPHERE"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> {
                      List<Sound> channels =
                          SoundFiles.read(Outside.shared("formats/" + row[0])).all();
                      assertThat(
                              "rate="
                                  + channels.get(0).rateHz()
                                  + " channels="
                                  + channels.size()
                                  + " samples="
                                  + channels.get(0).length())
                          .isEqualTo(row[2]);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> readsTextGrids() throws IOException {
    return rows(".*(?<!binary)\\.TextGrid")
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> {
                      Path file = Outside.shared("formats/" + row[0]);
                      if (row[2].equals("error")) {
                        assertThatThrownBy(() -> TextGridReader.read(file))
                            .isInstanceOf(FileProblem.class)
                            .hasMessageContaining("line");
                      } else {
                        TextGrid grid = TextGridReader.read(file);
                        assertThat(
                                "tiers="
                                    + grid.tiers().size()
                                    + " items="
                                    + grid.tiers().stream()
                                        .mapToInt(tier -> tier.items().size())
                                        .sum()
                                    + " end="
                                    + Decimals.exact(grid.span().end()))
                            .isEqualTo(row[2]);
                      }
                    }));
  }
}
