package org.glotta.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.glotta.signal.Sound;

/** Reads a sound file, whatever its name says that it is. */
public final class SoundFiles {
  /** The longest array that a JVM makes. */
  static final int MOST_SAMPLES = Integer.MAX_VALUE - 16;

  private static final Set<String> EXTENSIONS =
      Set.of(
          "wav", "wave", "flac", "aif", "aiff", "aifc", "au", "sph", "mp3", "ogg", "opus", "m4a");

  private static final Map<String, String> UNREAD_FORMATS =
      Map.of("FORM", "AIFF", ".snd", "AU", "NIST", "NIST SPHERE", "OggS", "Ogg", "ftyp", "M4A");

  private SoundFiles() {}

  /** Whether a file of this name counts as a recording when a folder is listed. */
  public static boolean isNamedAsSound(String name) {
    return name.contains(".")
        && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  public static Channels read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() == 0) {
        throw new FileProblem(file, "the file is empty");
      }
      ByteBuffer head = ByteBuffer.allocate(12);
      channel.read(head, 0);
      long afterTag = 0;
      if (tag(head, 0).startsWith("ID3")) {
        // Taggers put an ID3 block, whose size has seven bits to a byte, before FLAC too.
        afterTag = 10L + (head.get(6) << 21 | head.get(7) << 14 | head.get(8) << 7 | head.get(9));
        channel.read(head.clear(), Math.max(0, afterTag));
      }
      if (tag(head, 0).equals("fLaC")) {
        return checked(file, FlacReader.read(file, channel.position(afterTag)));
      }
      if (tag(head, 8).equals("WAVE")) {
        return checked(file, new WavReader(file, channel).read());
      }
      String format =
          head.get(0) == -1 || afterTag > 0
              ? "MP3"
              : UNREAD_FORMATS.getOrDefault(tag(head, 0), UNREAD_FORMATS.get(tag(head, 4)));
      throw new FileProblem(
          file,
          format == null
              ? "this is not a WAV or FLAC file"
              : "this is "
                  + format
                  + " sound, which Glotta does not read. Save it as WAV or FLAC, for example in"
                  + " Praat or Audacity");
    }
  }

  static String tag(ByteBuffer bytes, int at) {
    return new String(bytes.array(), at, 4, StandardCharsets.ISO_8859_1);
  }

  static void checkRate(Path file, long rateHz) throws FileProblem {
    if (rateHz < 1000 || rateHz > 768_000) {
      throw new FileProblem(
          file, "its sample rate of " + rateHz + " Hz is not between 1000 and 768000 Hz");
    }
  }

  private static Channels checked(Path file, List<Sound> channels) throws FileProblem {
    if (channels.get(0).length() == 0) {
      throw new FileProblem(file, "it holds no samples");
    }
    return new Channels(file, channels);
  }
}
