package org.glotta.voice.file;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glotta.prosody.contour.Codebooks;
import org.glotta.prosody.contour.ContourModel;
import org.glotta.prosody.contour.ContourModels;
import org.glotta.prosody.duration.DurationModel;
import org.glotta.prosody.duration.PhoneFeatures;
import org.glotta.prosody.duration.RegressionTree;
import org.glotta.prosody.duration.TreeKind;
import org.glotta.voice.model.Prosody;

/** A voice's duration trees and contour models, in Glotta's binary form. */
final class ProsodyBytes {
  private ProsodyBytes() {}

  static void write(Prosody prosody, DataOutput out) throws IOException {
    TreeBytes.writeList(Stream.ofNullable(prosody.durations()).toList(), out, ProsodyBytes::write);
    TreeBytes.writeList(
        Stream.ofNullable(prosody.contours())
            .flatMap(both -> Stream.of(both.modeA(), both.modeB()))
            .toList(),
        out,
        ProsodyBytes::write);
  }

  static Prosody read(DataInput in) throws IOException {
    List<DurationModel> durations = TreeBytes.list(in, ProsodyBytes::readDurations);
    List<ContourModel> contours = TreeBytes.list(in, ProsodyBytes::readContours);
    return new Prosody(
        durations.isEmpty() ? null : durations.get(0),
        contours.isEmpty() ? null : new ContourModels(contours.get(0), contours.get(1)));
  }

  private static void writeNumbers(List<Double> numbers, DataOutput out) throws IOException {
    TreeBytes.writeList(numbers, out, (number, to) -> to.writeDouble(number));
  }

  private static <K, V> Map<K, V> map(DataInput in, TreeBytes.Reading<Map.Entry<K, V>> entry)
      throws IOException {
    Map<K, V> map = new LinkedHashMap<>();
    TreeBytes.list(in, entry).forEach(each -> map.put(each.getKey(), each.getValue()));
    return map;
  }

  private static void write(DurationModel model, DataOutput out) throws IOException {
    out.writeUTF(model.kind().name());
    TreeBytes.writeList(
        model.trees().entrySet(),
        out,
        (tree, to) -> {
          out.writeUTF(tree.getKey().name());
          write(tree.getValue().root(), out);
          TreeBytes.writeList(
              tree.getValue().worths(),
              out,
              (worths, same) ->
                  TreeBytes.writeList(
                      worths.entrySet(),
                      out,
                      (worth, again) -> {
                        out.writeUTF(worth.getKey());
                        out.writeDouble(worth.getValue());
                      }));
        });
  }

  private static DurationModel readDurations(DataInput in) throws IOException {
    TreeBytes.Reading<Map<String, Double>> worths =
        each -> map(in, worth -> Map.entry(in.readUTF(), in.readDouble()));
    return new DurationModel(
        TreeKind.valueOf(in.readUTF()),
        map(
            in,
            tree ->
                Map.entry(
                    PhoneFeatures.Part.valueOf(in.readUTF()),
                    new RegressionTree(readNode(in), TreeBytes.list(in, worths)))));
  }

  private static void write(RegressionTree.Node node, DataOutput out) throws IOException {
    out.writeBoolean(node instanceof RegressionTree.Fork);
    if (node instanceof RegressionTree.Fork fork) {
      out.writeInt(fork.feature());
      TreeBytes.writeList(fork.names(), out, (name, to) -> to.writeUTF(name));
      out.writeInt(fork.limit());
      write(fork.yes(), out);
      write(fork.no(), out);
    } else if (node instanceof RegressionTree.Leaf leaf) {
      writeNumbers(leaf.terms(), out);
      out.writeInt(leaf.phones());
    }
  }

  private static RegressionTree.Node readNode(DataInput in) throws IOException {
    return in.readBoolean()
        ? new RegressionTree.Fork(
            in.readInt(),
            new TreeSet<>(TreeBytes.list(in, DataInput::readUTF)),
            in.readInt(),
            readNode(in),
            readNode(in))
        : new RegressionTree.Leaf(TreeBytes.list(in, DataInput::readDouble), in.readInt());
  }

  private static void write(ContourModel model, DataOutput out) throws IOException {
    TreeBytes.writeList(
        model.codebooks().ofTone(),
        out,
        (codes, to) ->
            TreeBytes.writeList(
                codes,
                out,
                (code, same) -> writeNumbers(DoubleStream.of(code).boxed().toList(), out)));
    TreeBytes.writeList(
        model.levels(),
        out,
        (level, to) ->
            TreeBytes.writeList(
                level.entrySet(),
                out,
                (each, same) -> {
                  ContourModel.Symbol symbol = each.getKey();
                  for (int value :
                      new int[] {
                        symbol.state(),
                        symbol.before(),
                        symbol.tone(),
                        symbol.after(),
                        symbol.code()
                      }) {
                    out.writeByte(value);
                  }
                  out.writeDouble(each.getValue().probability());
                  out.writeDouble(each.getValue().rise());
                }));
    writeNumbers(model.staying(), out);
  }

  private static ContourModel readContours(DataInput in) throws IOException {
    TreeBytes.Reading<double[]> code =
        each ->
            TreeBytes.list(in, DataInput::readDouble).stream()
                .mapToDouble(value -> value)
                .toArray();
    return new ContourModel(
        new Codebooks(TreeBytes.list(in, tone -> TreeBytes.list(in, code))),
        TreeBytes.list(
            in,
            level ->
                map(
                    in,
                    each ->
                        Map.entry(
                            new ContourModel.Symbol(
                                in.readByte(),
                                in.readByte(),
                                in.readByte(),
                                in.readByte(),
                                in.readByte()),
                            new ContourModel.Emission(in.readDouble(), in.readDouble())))),
        TreeBytes.list(in, DataInput::readDouble));
  }
}
