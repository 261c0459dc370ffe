package org.glotta.project.measuring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.glotta.annotation.F0Edit;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.MarkOrigin;
import org.glotta.annotation.Span;
import org.glotta.measure.Cycle;
import org.glotta.measure.IntervalVoice;
import org.glotta.measure.Quality;
import org.glotta.project.Cache;
import org.glotta.project.Recording;
import org.glotta.voice.file.TreeBytes;

/** How a measured recording lies among the parts of a table. Every number keeps all its bits. */
final class MeasuredBytes {
  private MeasuredBytes() {}

  static Cache.Codec<MeasuredRecording> of(Recording recording) {
    return new Cache.Codec<>(
        "measured",
        (measured, out) -> {
          out.writeBoolean(measured.vietnamese());
          TreeBytes.writeList(measured.tokens(), out, MeasuredBytes::writeToken);
          TreeBytes.writeList(measured.levelTones(), out, MeasuredBytes::writeText);
          TreeBytes.writeList(measured.warnings(), out, MeasuredBytes::writeText);
        },
        in ->
            new MeasuredRecording(
                recording,
                in.readBoolean(),
                TreeBytes.list(
                    in,
                    each ->
                        new Token(
                            recording,
                            in.readInt(),
                            readText(in),
                            readText(in),
                            readText(in),
                            readText(in),
                            readVoice(in))),
                TreeBytes.list(in, MeasuredBytes::readText),
                TreeBytes.list(in, MeasuredBytes::readText)));
  }

  private static void writeToken(Token token, DataOutput out) throws IOException {
    out.writeInt(token.number());
    for (String text : List.of(token.label(), token.tone(), token.previous(), token.next())) {
      writeText(text, out);
    }
    IntervalVoice voice = token.voice();
    writeSpan(voice.span(), out);
    out.writeInt(voice.f0().firstFrame());
    TreeBytes.writeFloats(voice.f0().values().toArray(), out);
    for (Quality quality : Quality.values()) {
      out.writeDouble(voice.get(quality));
    }
    TreeBytes.writeList(voice.creak(), out, MeasuredBytes::writeSpan);
    TreeBytes.writeList(voice.cycles(), out, MeasuredBytes::writeCycle);
    out.writeBoolean(voice.verified());
  }

  private static IntervalVoice readVoice(DataInput in) throws IOException {
    Span span = readSpan(in);
    F0Edit f0 = new F0Edit(in.readInt(), new F0Track(TreeBytes.readFloats(in)));
    Map<Quality, Double> qualities = new EnumMap<>(Quality.class);
    for (Quality quality : Quality.values()) {
      qualities.put(quality, in.readDouble());
    }
    return new IntervalVoice(
        span,
        f0,
        qualities,
        TreeBytes.list(in, MeasuredBytes::readSpan),
        TreeBytes.list(in, MeasuredBytes::readCycle),
        in.readBoolean());
  }

  private static void writeCycle(Cycle cycle, DataOutput out) throws IOException {
    out.writeDouble(cycle.start());
    out.writeDouble(cycle.periodSeconds());
    out.writeByte(cycle.origin().ordinal());
    for (float value :
        new float[] {
          cycle.confidence(), cycle.amplitude(), cycle.hnrDb(), cycle.h1h2Db(), cycle.openQuotient()
        }) {
      out.writeFloat(value);
    }
    out.writeBoolean(cycle.creaks());
    out.writeBoolean(cycle.verified());
  }

  private static Cycle readCycle(DataInput in) throws IOException {
    return new Cycle(
        in.readDouble(),
        in.readDouble(),
        MarkOrigin.values()[in.readByte()],
        in.readFloat(),
        in.readFloat(),
        in.readFloat(),
        in.readFloat(),
        in.readFloat(),
        in.readBoolean(),
        in.readBoolean());
  }

  private static void writeSpan(Span span, DataOutput out) throws IOException {
    out.writeDouble(span.start());
    out.writeDouble(span.end());
  }

  private static Span readSpan(DataInput in) throws IOException {
    return new Span(in.readDouble(), in.readDouble());
  }

  /** A label may be longer than {@code writeUTF} allows. */
  private static void writeText(String text, DataOutput out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }
}
