package org.glotta.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glotta.signal.Sound;

/** The channels of a sound file: at least one, all of one rate and length. */
public record Channels(Path file, List<Sound> all) {
  /** Channel {@code number}, counted from 1. */
  public Sound get(int number) throws FileProblem {
    if (number < 1 || number > all.size()) {
      throw new FileProblem(file, "there is no channel " + number + ": it has " + all.size());
    }
    return all.get(number - 1);
  }

  /**
   * The first channel that is not nearly silent beside the loudest, passing over {@code except}.
   */
  public Sound speech(int except) throws FileProblem {
    if (all.size() == 1 && except == 0) {
      return all.get(0);
    }
    List<Sound> others = new ArrayList<>(all);
    if (except > 0) {
      others.remove(get(except));
    }
    double loudest =
        others.stream()
            .mapToDouble(Channels::swing)
            .max()
            .orElseThrow(
                () ->
                    new FileProblem(
                        file, "its only channel cannot be both speech and electroglottograph"));
    return others.stream().filter(sound -> swing(sound) >= loudest / 30).findFirst().orElseThrow();
  }

  private static double swing(Sound sound) {
    float low = sound.sample(0);
    float high = low;
    for (int i = 1; i < sound.length(); i++) {
      low = Math.min(low, sound.sample(i));
      high = Math.max(high, sound.sample(i));
    }
    return high - low;
  }
}
