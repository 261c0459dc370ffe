package org.glotta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.TextGrid;
import org.glotta.format.FileProblem;
import org.glotta.format.annotations.ExportFormat;
import org.glotta.format.sound.Channels;
import org.glotta.format.sound.SoundFiles;
import org.glotta.pitch.Method;
import org.glotta.pitch.PitchAnalyser;
import org.glotta.pitch.PitchParameters;
import org.glotta.pitch.egg.EggMarks;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.review.Creak;
import org.glotta.pitch.review.Doubts;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.project.Export;
import org.glotta.project.LabelFiles;
import org.glotta.project.Recording;
import org.glotta.signal.Sound;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code glotta pitch}. It reads neither reference marks nor corrections. */
@Command(
    name = "pitch",
    description = "Finds the pitch marks and F0 of recordings. The default method is auto.",
    footer = "%nExample: glotta pitch recordings --out results --format text,praat")
final class PitchCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Recordings, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ParameterOptions options = new ParameterOptions();

  @Option(
      names = "--tier",
      paramLabel = "NAME",
      description = "Take glottalized spans from this tier of the TextGrid beside each recording.")
  private String tier = "";

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel of the speech, from 1. Default: the first that holds speech.")
  private @Nullable Integer channel;

  @Option(
      names = "--egg-channel",
      paramLabel = "N",
      description = "Take the marks from the electroglottograph on this channel.")
  private @Nullable Integer eggChannel;

  @Option(
      names = "--doubts",
      description = "Also write NAME.doubts: start, end and doubt (0 to 1) a line.")
  private boolean doubts;

  @Option(
      names = "--creak",
      description =
          "Also write NAME.TextGrid, with a tier of the creak found and its share of each syllable"
              + " or word.")
  private boolean creak;

  @Option(names = "--threads", paramLabel = "N", description = "Use at most this many processors.")
  private @Nullable Integer threads;

  @Mixin private final Console console = new Console();

  private final Map<String, Double> eggDelays = new ConcurrentSkipListMap<>();

  @Override
  public Integer call() throws IOException {
    PitchParameters parameters = options.over(PitchParameters.DEFAULT, console);
    if (Stream.of(channel, eggChannel, threads).anyMatch(number -> number != null && number < 1)) {
      throw console.wrongUsage("channels and threads are counted from 1");
    }
    Parallel.limitThreads(Objects.requireNonNullElse(threads, Integer.MAX_VALUE));
    Set<ExportFormat> formats = output.formats(console);
    if (creak) {
      formats.add(ExportFormat.TEXTGRID);
    }
    List<Recording> recordings = new ArrayList<>();
    for (Path path : paths) {
      try {
        recordings.addAll(console.corpus(path).recordings());
      } catch (IOException e) {
        console.fail(path, e);
      }
    }
    if (!recordings.isEmpty()) {
      Export export = new Export(output.folder(), formats);
      console.fail(
          export
              .forEach(
                  recordings.stream().distinct().toList(),
                  console.progress("Analysed"),
                  recording ->
                      analyse(
                          recording,
                          parameters,
                          export,
                          formats.stream().anyMatch(ExportFormat::holdsTiers)))
              .failures());
      export.writeParameters(parameters, inputs());
    }
    return console.exitCode();
  }

  private Map<String, Object> inputs() {
    Map<String, Object> inputs =
        new TreeMap<>(Map.of("tier", tier, "channel", Objects.requireNonNullElse(channel, "auto")));
    if (eggChannel != null) {
      inputs.putAll(Map.of("egg_channel", eggChannel, "egg_delay_s", eggDelays));
    }
    return inputs;
  }

  private Recording analyse(
      Recording recording, PitchParameters parameters, Export export, boolean writesTiers)
      throws IOException {
    Channels channels = SoundFiles.read(recording.file());
    Sound sound =
        channel != null
            ? channels.get(channel)
            : channels.speech(Objects.requireNonNullElse(eggChannel, 0));
    PitchAnalyser analyser = new PitchAnalyser(sound);
    boolean needsTiers = writesTiers || (eggChannel == null && parameters.method() != Method.RAPT);
    TextGrid tiers = needsTiers ? recording.readTiers(sound.durationSeconds()) : TextGrid.empty(0);
    console.warn(channels.remark());
    console.warn(LabelFiles.overrun(recording, tiers, sound.durationSeconds()));
    Corrections choice = Corrections.NONE.withSpanTier(tier);
    if (needsTiers && !tier.isEmpty() && SearchPlan.chosenTier(tiers, choice).isEmpty()) {
      throw new FileProblem(
          recording.beside("TextGrid"), "there is no interval tier named \"" + tier + "\"");
    }
    Pitch pitch;
    if (eggChannel != null) {
      EggMarks egg =
          analyser.closures(
              channels.get(eggChannel), parameters.rangeOr(EggMarks.USUAL_RANGE), Progress.NONE);
      eggDelays.put(recording.name(), egg.delaySeconds());
      pitch =
          new Pitch(
              egg.marks(),
              F0Track.fromMarks(
                  egg.marks(), analyser.frameCount(), parameters.longestPeriodSeconds()));
    } else {
      pitch = analyser.analyse(parameters, SearchPlan.of(tiers, choice)).pitch();
    }
    export.write(
        recording,
        pitch,
        creak
            ? Creak.addedTo(tiers, Creak.in(pitch.marks()), SearchPlan.syllableTier(tiers, choice))
            : tiers,
        sound.durationSeconds());
    if (doubts) {
      export.write(
          recording,
          "doubts",
          Doubts.text(analyser.doubts(parameters, pitch, Progress.NONE))
              .toString()
              .getBytes(UTF_8));
    }
    return recording;
  }
}
