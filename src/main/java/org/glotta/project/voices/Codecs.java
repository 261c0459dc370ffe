package org.glotta.project.voices;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glotta.annotation.F0Track;
import org.glotta.project.Cache;
import org.glotta.voice.alignment.Aligner;
import org.glotta.voice.file.TreeBytes;
import org.glotta.voice.training.Checkpoint;

/** How each kind of result lies in the cache. */
final class Codecs {
  static final Cache.Codec<Double> SECONDS =
      new Cache.Codec<>(
          "seconds", (seconds, out) -> out.writeDouble(seconds), DataInput::readDouble);

  static final Cache.Codec<float[][]> FRAMES =
      new Cache.Codec<>("frames", Codecs::writeFrames, Codecs::readFrames);

  static final Cache.Codec<List<Optional<Aligner.Alignment>>> ALIGNMENTS =
      new Cache.Codec<>(
          "alignments",
          (all, out) -> TreeBytes.writeList(all, out, Codecs::writeAlignment),
          in ->
              TreeBytes.list(
                  in,
                  each ->
                      in.readBoolean()
                          ? Optional.of(
                              new Aligner.Alignment(readInts(in), in.readDouble(), in.readDouble()))
                          : Optional.empty()));

  static final Cache.Codec<Checkpoint> CHECKPOINT =
      new Cache.Codec<>(
          "models",
          (models, out) -> {
            TreeBytes.write(List.of(models.durations()), out);
            TreeBytes.write(models.spectrum(), out);
            TreeBytes.writeList(models.stateEnds(), out, Codecs::writeInts);
            TreeBytes.writeList(models.likelihoods(), out, SECONDS.writing());
          },
          in ->
              new Checkpoint(
                  TreeBytes.read(in).get(0),
                  TreeBytes.read(in),
                  TreeBytes.list(in, Codecs::readInts),
                  TreeBytes.list(in, DataInput::readDouble)));

  static final Cache.Codec<Preparation.Source> SOURCE =
      new Cache.Codec<>(
          "source",
          (source, out) -> {
            TreeBytes.writeFloats(source.f0().toArray(), out);
            writeFrames(source.aperiodicities(), out);
          },
          in -> new Preparation.Source(new F0Track(TreeBytes.readFloats(in)), readFrames(in)));

  private Codecs() {}

  private static void writeFrames(float[][] frames, DataOutput out) throws IOException {
    TreeBytes.writeList(List.of(frames), out, TreeBytes::writeFloats);
  }

  private static float[][] readFrames(DataInput in) throws IOException {
    return TreeBytes.list(in, TreeBytes::readFloats).toArray(float[][]::new);
  }

  private static void writeInts(int[] values, DataOutput out) throws IOException {
    TreeBytes.writeList(
        IntStream.of(values).boxed().toList(), out, (value, to) -> to.writeInt(value));
  }

  private static int[] readInts(DataInput in) throws IOException {
    return TreeBytes.list(in, DataInput::readInt).stream().mapToInt(value -> value).toArray();
  }

  private static void writeAlignment(Optional<Aligner.Alignment> found, DataOutput out)
      throws IOException {
    out.writeBoolean(found.isPresent());
    if (found.isPresent()) {
      writeInts(found.get().ends(), out);
      out.writeDouble(found.get().misfit());
      out.writeDouble(found.get().worstMisfit());
    }
  }
}
