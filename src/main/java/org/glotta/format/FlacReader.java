package org.glotta.format;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glotta.signal.Sound;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/** Reads FLAC. A lost frame would shift every later time, so a damaged file is refused. */
final class FlacReader {
  private FlacReader() {}

  static List<Sound> read(Path file, FileChannel channel) throws IOException {
    try {
      FLACDecoder decoder = new FLACDecoder(java.nio.channels.Channels.newInputStream(channel));
      decoder.readMetadata();
      return frames(file, decoder, channel.size());
    } catch (FileProblem e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new FileProblem(file, "this FLAC file is damaged or cut short");
    }
  }

  private static List<Sound> frames(Path file, FLACDecoder decoder, long fileBytes)
      throws IOException {
    StreamInfo info = decoder.getStreamInfo();
    SoundFiles.checkRate(file, info.getSampleRate());
    // The header's count is only believed as far as a file of this size is likely to hold it.
    float[][] samples =
        new float[info.getChannels()]
            [(int) Math.min(info.getTotalSamples(), Math.min(4 * fileBytes, 1 << 28))];
    float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
    int length = 0;
    for (Frame frame = decoder.readNextFrame(); frame != null; frame = decoder.readNextFrame()) {
      int count = frame.header.blockSize;
      for (int c = 0; c < samples.length; c++) {
        if (Math.addExact(length, count) > samples[c].length) {
          samples[c] =
              Arrays.copyOf(
                  samples[c], (int) Math.min(SoundFiles.MOST_SAMPLES, 2L * length + count));
        }
        int[] decoded = decoder.getChannelData()[c].getOutput();
        for (int i = 0; i < count; i++) {
          samples[c][length + i] = decoded[i] * scale;
        }
      }
      length += count;
    }
    if (length < info.getTotalSamples() || decoder.getBadFrames() > 0) {
      throw new FileProblem(
          file,
          "this FLAC file is damaged or cut short: "
              + length
              + " of its "
              + info.getTotalSamples()
              + " samples can be read");
    }
    List<Sound> channels = new ArrayList<>();
    for (float[] each : samples) {
      channels.add(
          new Sound(
              each.length == length ? each : Arrays.copyOf(each, length), info.getSampleRate()));
    }
    return channels;
  }
}
