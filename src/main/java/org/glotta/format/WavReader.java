package org.glotta.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.glotta.signal.Sound;

/**
 * Reads WAV, RIFX and RF64. Where the header promises more samples than there are, it reads those.
 */
final class WavReader {
  private static final int EXTENSIBLE = 0xfffe;
  private static final int MOST_CHUNKS = 10_000;

  private final Path file;
  private final FileChannel channel;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  WavReader(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  List<Sound> read() throws IOException {
    if (SoundFiles.tag(bytes(0, 4), 0).equals("RIFX")) {
      order = ByteOrder.BIG_ENDIAN;
    }
    ByteBuffer format = null;
    long dataStart = -1;
    long dataSize = 0;
    long size64 = 0;
    long at = 12;
    for (int n = 0;
        n < MOST_CHUNKS && at + 8 <= channel.size() && (format == null || dataStart < 0);
        n++) {
      ByteBuffer header = bytes(at, 8);
      long size = Integer.toUnsignedLong(header.getInt(4));
      switch (SoundFiles.tag(header, 0)) {
        case "ds64" -> size64 = bytes(at + 8, 16).getLong(8);
        case "fmt " -> format = bytes(at + 8, 26);
        case "data" -> {
          dataStart = at + 8;
          long left = channel.size() - dataStart;
          // A pipe, or a recorder that died, leaves the size at 0 or at its largest value.
          size = size64 > 0 ? size64 : size == 0 || size == 0xffff_ffffL ? left : size;
          dataSize = Math.min(size, left);
          size = dataSize;
        }
        default -> {}
      }
      at += 8 + size + (size & 1);
    }
    if (format == null || dataStart < 0) {
      throw new FileProblem(
          file,
          "this WAV file is damaged or cut short: it has no "
              + (format == null ? "format" : "sound data"));
    }
    return samples(format, dataStart, dataSize);
  }

  private List<Sound> samples(ByteBuffer format, long start, long size) throws IOException {
    int code = Short.toUnsignedInt(format.getShort(0));
    if (code == EXTENSIBLE) {
      code = Short.toUnsignedInt(format.getShort(24));
    }
    int channels = Short.toUnsignedInt(format.getShort(2));
    if (channels < 1 || channels > 256) {
      throw new FileProblem(file, "its header gives " + channels + " channels, not 1 to 256");
    }
    int rateHz = format.getInt(4);
    SoundFiles.checkRate(file, Integer.toUnsignedLong(rateHz));
    int bits = Short.toUnsignedInt(format.getShort(14));
    int width = Math.max((bits + 7) / 8, Short.toUnsignedInt(format.getShort(12)) / channels);
    SampleCoding coding = SampleCoding.ofWav(code, width).orElse(null);
    if (coding == null) {
      throw new FileProblem(
          file,
          "its samples are in a coding that Glotta does not read (format "
              + code
              + ", "
              + bits
              + " bits). Save it as plain PCM WAV");
    }
    int frameBytes = width * channels;
    if (size / frameBytes > SoundFiles.MOST_SAMPLES) {
      throw new FileProblem(file, "it has over two billion samples a channel. Split it");
    }
    float[][] samples = new float[channels][(int) (size / frameBytes)];
    int block = Math.max(1, (1 << 16) / frameBytes);
    for (int from = 0;
        from < samples[0].length;
        from += Math.min(block, samples[0].length - from)) {
      int count = Math.min(block, samples[0].length - from);
      ByteBuffer bytes = bytes(start + (long) from * frameBytes, count * frameBytes);
      for (int c = 0; c < channels; c++) {
        coding.decode(bytes, c * width, frameBytes, samples[c], from, count);
      }
    }
    return Arrays.stream(samples).map(each -> new Sound(each, rateHz)).toList();
  }

  /** Bytes past the end of the file are zeros. */
  private ByteBuffer bytes(long position, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(count).order(order);
    int read = 0;
    while (read >= 0 && buffer.hasRemaining()) {
      read = channel.read(buffer, position + buffer.position());
    }
    return buffer.clear();
  }
}
