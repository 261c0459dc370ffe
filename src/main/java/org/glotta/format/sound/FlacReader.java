package org.glotta.format.sound;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.glotta.format.FileProblem;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/** Unpacks FLAC. A lost frame would shift every later time, so a damaged file is refused. */
final class FlacReader {
  private static final int MOST_BLOCKS = 10_000;

  private FlacReader() {}

  static Pcm read(Path file, FileChannel channel) throws IOException {
    // The decoder gets the stream's description and its frames alone: it would believe any size
    // that a tag or a picture claims.
    Bytes bytes = Bytes.of(channel);
    byte[] description = bytes.at(channel.position(), 42).array();
    description[4] |= (byte) 0x80;
    long at = channel.position() + 4;
    boolean last = false;
    for (int n = 0; n < MOST_BLOCKS && !last; n++) {
      int header = bytes.at(at, 4).getInt();
      last = header < 0;
      at += 4 + (header & 0xff_ffff);
    }
    if (!last || ByteBuffer.wrap(description).getInt(4) != 0x8000_0022) {
      throw new FileProblem(file, "this FLAC file's header is damaged or cut short");
    }
    FLACDecoder decoder =
        new FLACDecoder(
            new SequenceInputStream(
                new ByteArrayInputStream(description), SoundFiles.stream(channel.position(at))));
    decoder.readMetadata();
    return frames(file, decoder);
  }

  private static Pcm frames(Path file, FLACDecoder decoder) throws IOException {
    StreamInfo info = decoder.getStreamInfo();
    Spool spool =
        new Spool(
            file,
            info.getChannels(),
            info.getSampleRate(),
            info.getBitsPerSample() <= 16 ? SampleCoding.SIGNED_16 : SampleCoding.FLOAT_32);
    Pcm.checkLength(file, info.getTotalSamples(), info.getSampleRate());
    float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
    int[][] decoded = new int[info.getChannels()][];
    for (Frame frame = decoder.readNextFrame();
        frame != null && decoder.getBadFrames() == 0;
        frame = decoder.readNextFrame()) {
      Arrays.setAll(decoded, c -> decoder.getChannelData()[c].getOutput());
      for (int i = 0; i < frame.header.blockSize; i++) {
        for (int[] channel : decoded) {
          spool.add(channel[i] * scale);
        }
      }
    }
    if (spool.frames() < info.getTotalSamples() || decoder.getBadFrames() > 0) {
      throw new FileProblem(
          file,
          "this FLAC file is damaged or cut short: "
              + spool.frames()
              + " of its "
              + info.getTotalSamples()
              + " samples can be read");
    }
    return spool.trimmed(0, Long.MAX_VALUE);
  }
}
