package org.glotta.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.glotta.Outside;
import org.glotta.Voices;
import org.glotta.format.FileProblem;
import org.glotta.signal.Sound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.wav,-b 24,0",
    "a.wav,-b 32,0",
    "a.wav,-e float -b 32,0",
    "a.wav,-e float -b 64,0",
    "a.wav,-B,0",
    "a.wav,-b 8,0.005",
    "a.wav,-e mu-law,0.02",
    "a.wav,-e a-law,0.02",
    "a.flac,-b 16,0",
    "a.flac,-b 24,0"
  })
  void readsTheSamplesThatSoxWrote(String name, String options, float tolerance) throws Exception {
    Path plain = Voices.write(folder, "plain");
    Outside.run(
        "sox",
        Stream.of(
                Stream.of("-D", plain),
                Stream.of(options.split(" ")),
                Stream.of(folder.resolve(name)))
            .flatMap(each -> each)
            .toArray());
    Sound expected = Voices.sound(Voices.creaky());
    Sound read = SoundFiles.read(folder.resolve(name)).get(1);
    assertThat(read.copy(0, read.length()))
        .containsExactly(expected.copy(0, expected.length()), within(tolerance + 2e-5f));
  }

  @Test
  void passesOverASilentChannel() throws IOException {
    Sound voice = Voices.sound(Voices.creaky());
    WavWriter.write(folder.resolve("a.wav"), Voices.mapped(voice, sample -> 0), voice);
    assertThat(SoundFiles.read(folder.resolve("a.wav")).speech(0).peak())
        .isCloseTo(0.5f, within(0.01f));
  }

  @Test
  void aDamagedHeaderIsReadOrRefusedByName() throws IOException {
    byte[] whole = Arrays.copyOf(Files.readAllBytes(Voices.write(folder, "plain")), 400);
    Random random = new Random(8);
    for (int n = 0; n < 400; n++) {
      byte[] bytes = Arrays.copyOf(whole, n < 60 ? n : whole.length);
      if (n >= 60) {
        bytes[random.nextInt(44)] = (byte) random.nextInt();
      }
      try {
        assertThat(SoundFiles.read(Files.write(folder.resolve("a.wav"), bytes)).get(1).length())
            .isBetween(1, 400);
      } catch (FileProblem refused) {
        assertThat(refused).hasMessageContaining("a.wav: ");
      }
    }
  }
}
