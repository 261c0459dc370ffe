package org.glotta.study.listening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glotta.annotation.Decimals;
import org.glotta.format.FileProblem;
import org.glotta.format.TextFiles;
import org.glotta.format.sound.WavWriter;
import org.glotta.progress.Parallel;
import org.glotta.progress.Progress;
import org.glotta.progress.Refusal;
import org.glotta.project.Corpus;
import org.glotta.project.Fingerprint;
import org.glotta.project.Recording;
import org.glotta.signal.Loudness;
import org.glotta.signal.Resampler;
import org.glotta.signal.Sound;

/**
 * A test's folder: {@code test.txt} is its design, {@code instructions.txt} its words, {@code
 * answers/} what listeners said, and {@code for-listeners/} the one part that is sent out.
 */
public record ListeningTest(Path folder, Design design) {
  private static final String DESIGN = "test.txt";

  /** The RMS of speech in every sound, unless one would clip; then all are lowered alike. */
  private static final double LEVEL = 0.07;

  private static final double LONGEST_SECONDS = 120;

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(DESIGN));
  }

  public static ListeningTest open(Path folder) throws IOException {
    if (!isIn(folder)) {
      throw new FileProblem(folder, "this folder holds no listening test: it has no " + DESIGN);
    }
    return new ListeningTest(folder, Design.read(folder.resolve(DESIGN)));
  }

  /** The design is written last, so a folder that has one is whole. */
  public static ListeningTest create(
      Path folder, Stimuli stimuli, Design.Options options, Instructions words, Progress progress)
      throws IOException {
    if (isIn(folder)) {
      throw new FileProblem(
          folder, "this folder holds a test already, which may have answers. Choose another");
    }
    List<String> systems = List.copyOf(stimuli.systems().keySet());
    if (options.kind().isPaired() && systems.size() < 2) {
      throw new Refusal("A test of pairs needs at least two systems");
    }
    List<Item> items =
        stimuli.texts().entrySet().stream()
            .map(each -> Item.of(each.getKey(), each.getValue()))
            .toList();
    List<Sound> sounds = levelled(stimuli, progress);
    String id =
        Fingerprint.digest(
            (options
                    + " "
                    + systems
                    + items
                    + sounds.stream()
                        .map(each -> Arrays.hashCode(each.copy(0, each.length())))
                        .toList())
                .getBytes(UTF_8));
    ListeningTest test =
        new ListeningTest(folder, Design.drawn(id.substring(0, 12), systems, items, options));
    // In the order of their names, or the files' times would tell the systems apart.
    SortedMap<String, Sound> byName = new TreeMap<>();
    IntStream.range(0, sounds.size())
        .forEach(
            i ->
                byName.put(
                    test.design.soundOf(i / systems.size(), i % systems.size()), sounds.get(i)));
    for (Map.Entry<String, Sound> sound : byName.entrySet()) {
      WavWriter.write(test.forListeners().resolve(sound.getKey()), sound.getValue());
    }
    test.instruct(words);
    test.design.write(folder.resolve(DESIGN));
    return test;
  }

  /** By sentence and then by system, at one rate and one level. */
  private static List<Sound> levelled(Stimuli stimuli, Progress progress) {
    List<Map.Entry<String, String>> wanted =
        stimuli.texts().keySet().stream()
            .flatMap(
                name -> stimuli.systems().keySet().stream().map(system -> Map.entry(system, name)))
            .toList();
    List<Sound> sounds =
        Parallel.map(
            wanted,
            progress,
            each -> {
              try {
                Sound sound =
                    Objects.requireNonNull(stimuli.systems().get(each.getKey()))
                        .of(each.getValue());
                if (sound.durationSeconds() > LONGEST_SECONDS || sound.peak() == 0) {
                  throw new Refusal(
                      each.getKey()
                          + "'s sound “"
                          + each.getValue()
                          + "” is silent, or over two minutes long");
                }
                return sound;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    int rateHz = sounds.stream().mapToInt(Sound::rateHz).max().orElseThrow();
    List<float[]> samples =
        Parallel.map(sounds, progress.cancellation(), sound -> Resampler.resample(sound, rateHz));
    double level =
        samples.stream()
            .mapToDouble(
                each -> 0.98 * Loudness.ofSpeech(each, rateHz) / new Sound(each, rateHz).peak())
            .reduce(LEVEL, Math::min);
    for (float[] each : samples) {
      float gain = (float) (level / Loudness.ofSpeech(each, rateHz));
      for (int i = 0; i < each.length; i++) {
        each[i] *= gain;
      }
    }
    return samples.stream().map(each -> new Sound(each, rateHz)).toList();
  }

  public Path forListeners() {
    return folder.resolve("for-listeners");
  }

  public Instructions instructions() throws IOException {
    Path file = folder.resolve("instructions.txt");
    return Files.exists(file)
        ? Instructions.usual(design.kind()).with(file)
        : Instructions.usual(design.kind());
  }

  /** Stores the words, and writes the web page with them. */
  public void instruct(Instructions words) throws IOException {
    TextFiles.writeDurably(folder.resolve("instructions.txt"), words.text());
    TextFiles.write(forListeners().resolve("index.html"), WebPage.of(design, words));
  }

  private Path fileOf(Answers answers) {
    return folder.resolve("answers").resolve(answers.key() + ".txt");
  }

  /** What this listener has answered so far. */
  public Answers answersOf(String listener, int list) throws IOException {
    Decimals.requireWithin("The listener's number", list, 1, design.lists().size());
    Answers none = new Answers(design.id(), listener, list, new TreeMap<>());
    return Files.exists(fileOf(none)) ? Answers.read(fileOf(none), design) : none;
  }

  /** Stores the answers that are new, and returns how many those were. */
  public int add(Answers answers) throws IOException {
    Answers before = answersOf(answers.listener(), answers.list());
    Answers all = before.plus(answers.given());
    if (all.given().size() > before.given().size()) {
      all.write(fileOf(all));
    }
    return all.given().size() - before.given().size();
  }

  /** Takes in a listener's file, and tells what it brought. */
  public String importFile(Path file) throws IOException {
    Answers answers = Answers.read(file, design);
    int added = add(answers);
    Map<Integer, Answers.Answer> kept = answersOf(answers.listener(), answers.list()).given();
    long differing =
        answers.given().entrySet().stream()
            .filter(each -> !each.getValue().equals(kept.get(each.getKey())))
            .count();
    return answers.title()
        + ": "
        + added
        + " new of "
        + answers.given().size()
        + " answers"
        + (differing == 0
            ? ""
            : "; " + differing + " differ from this listener's earlier ones, which stand");
  }

  /** Each listener once, also where a file was copied into the folder by hand. */
  public List<Answers> answers() throws IOException {
    Map<String, Answers> all = new TreeMap<>();
    Path stored = folder.resolve("answers");
    for (Recording file :
        Files.isDirectory(stored)
            ? Corpus.ofFiles(stored, "txt").recordings()
            : List.<Recording>of()) {
      Answers own = Answers.read(file.file(), design);
      all.merge(own.key(), own, (first, second) -> first.plus(second.given()));
    }
    return all.values().stream()
        .filter(each -> !each.given().isEmpty())
        .sorted(Comparator.comparingInt(Answers::list))
        .toList();
  }
}
