package org.glotta.study.listening;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glotta.Outside;
import org.glotta.Voices;
import org.glotta.format.sound.SoundFiles;
import org.glotta.format.sound.WavWriter;
import org.glotta.progress.Progress;
import org.glotta.signal.Floats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.util.WaitForAsyncUtils;

class ListeningTestTest {
  private static final String MARKUP = "</script><b>&";

  @TempDir Path in;
  @TempDir Path folder;

  /** Two systems, a loud one at 100 Hz and a faint one at 200 Hz, say three sentences. */
  private ListeningTest create(TestKind kind, int practice) throws IOException {
    for (String name : List.of("a", "b", "<i>c")) {
      WavWriter.write(in.resolve("<u>low/" + name + ".wav"), Voices.sound(Voices.steady(100)));
      WavWriter.write(
          in.resolve("high-secret/" + name + ".wav"),
          Voices.mapped(Voices.sound(Voices.steady(200)), sample -> sample / 20));
      Files.writeString(in.resolve(name + ".txt"), "đã bỏ ba lá " + MARKUP);
    }
    Stimuli stimuli =
        Stimuli.of(List.of(in.resolve("<u>low"), in.resolve("high-secret")), List.of());
    return ListeningTest.create(
        folder,
        stimuli,
        new Design.Options(kind, 4, 2, practice, 1),
        Instructions.usual(kind).with("title: " + MARKUP),
        Progress.NONE);
  }

  @Test
  void theListenersFolderIsBlindAndLevel() throws IOException {
    ListeningTest test = create(TestKind.PREFERENCE, 1);
    assertThat(ListeningTest.open(folder)).isEqualTo(test);
    try (Stream<Path> files = Files.walk(test.forListeners())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file.getFileName() + new String(Files.readAllBytes(file), ISO_8859_1))
            .doesNotContain("secret", "u>low", "http");
        if (file.toString().endsWith(".wav")) {
          float[] vowel = SoundFiles.read(file).get(1).copy(3200, 8000);
          assertThat(
                  Math.sqrt(
                      DoubleStream.of(Floats.widened(vowel))
                          .map(x -> x * x)
                          .average()
                          .orElseThrow()))
              .isCloseTo(0.07, withinPercentage(4));
        }
      }
    }
    assertThatThrownBy(() -> create(TestKind.OPINION, 0))
        .hasMessageContaining("holds a test already");
  }

  @Property(tries = 100, seed = "1")
  void everyListIsBalanced(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> systems = List.of("a", "b", "c", "d").subList(0, 2 + random.nextInt(3));
    List<Item> items =
        IntStream.rangeClosed(0, random.nextInt(30)).mapToObj(i -> Item.of("s" + i, "")).toList();
    Design.Options options =
        new Design.Options(
            TestKind.PREFERENCE, 2 + 2 * random.nextInt(8), 1 + random.nextInt(30), 0, seed);
    Design design = Design.drawn("id", systems, items, options);
    assertThat(design).isEqualTo(Design.drawn("id", systems, items, options));
    for (List<Integer> pair : Design.conditions(TestKind.PREFERENCE, systems.size())) {
      int lean = 0;
      int[] heard = new int[items.size()];
      for (List<Design.Step> list : design.lists()) {
        List<Design.Step> own =
            list.stream().filter(step -> step.systems().containsAll(pair)).toList();
        int first = own.stream().mapToInt(step -> step.systems().equals(pair) ? 1 : -1).sum();
        assertThat(own).extracting(Design.Step::item).isNotEmpty().doesNotHaveDuplicates();
        assertThat(first).isBetween(-1, 1);
        lean += first;
        own.forEach(step -> heard[step.item()]++);
      }
      assertThat(lean).isZero();
      assertThat(IntStream.of(heard).max().orElseThrow() - IntStream.of(heard).min().orElseThrow())
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void theStatisticsAreRsOnStudentsSleepData() {
    Statistics.Difference found =
        Statistics.test(new double[] {1.2, 2.4, 1.3, 1.3, 0, 1.0, 1.8, 0.8, 4.6, 1.4});
    assertThat(found.t()).isCloseTo(4.0621, within(1e-4));
    assertThat(found.twoTailed()).isCloseTo(0.002833, within(1e-6));
    assertThat(found.oneTailed()).isCloseTo(0.001416, within(1e-6));
    assertThat(found.wilcoxon()).isCloseTo(0.009091, within(1e-6));
    assertThat(found.estimate().low()).isCloseTo(0.7001142, within(1e-6));
    assertThat(found.estimate().high()).isCloseTo(2.4598858, within(1e-6));
  }

  @Test
  void theSignedRankTestIsExactWithoutTies() {
    // Hollander and Wolfe's depression scores, as in R's help: V = 40, one-tailed p = 0.01953.
    double[] differences = {0.952, -0.147, 1.022, 0.43, 0.62, 0.59, 0.49, -0.08, 0.01};
    assertThat(Statistics.test(differences).wilcoxon()).isCloseTo(2 * 0.01953, within(1e-5));
  }

  /** A made-up listener, who gives the second system this lead whichever side it is on. */
  private static Answers favouring(ListeningTest test, int list, int lead) throws IOException {
    Answers answers = test.answersOf("L", list);
    List<Design.Step> steps = test.design().steps(list);
    for (int i = 0; i < steps.size(); i++) {
      List<Integer> systems = steps.get(i).systems();
      int value =
          systems.size() == 1 ? 2 + lead * systems.get(0) : systems.get(1) == 1 ? lead : -lead;
      answers = answers.plus(Map.of(i + 1, new Answers.Answer(value, List.of(), "")));
    }
    return answers;
  }

  @ParameterizedTest
  @EnumSource(names = {"OPINION", "COMPARISON"})
  void answersAreTurnedBackToTheirSystems(TestKind kind) throws IOException {
    ListeningTest test = create(kind, 0);
    for (int list = 1; list <= 3; list++) {
      test.add(favouring(test, list, list));
    }
    Outcome.Contrast contrast = new Outcome(test.design(), test.answers()).contrasts().get(0);
    assertThat(contrast.second()).isEqualTo("high-secret");
    assertThat(contrast.difference().estimate().mean()).isEqualTo(2);
    assertThat(contrast.difference().t()).isCloseTo(2 * Math.sqrt(3), within(1e-9));
  }

  @Test
  void aFileThatDoesNotBelongIsRefusedWithItsLine() throws IOException {
    ListeningTest test = create(TestKind.PREFERENCE, 0);
    String head = "glotta-answers\t1\nlistener\t" + test.design().id() + "\t1\tL\n";
    Map.of(
            head + "answer\t1\t2\t\t\n",
            "line 3: The answer must",
            head + "answer\t9\t1\t\t\n",
            "line 3: The trial must",
            head + "answer\t1\t1\t77\t\n",
            "line 3: A marked syllable must",
            head.replace(test.design().id(), "other"),
            "to another test",
            "hello",
            "not a listener's answer file")
        .forEach(
            (text, message) ->
                assertThatThrownBy(
                        () -> test.importFile(Files.writeString(in.resolve("x.txt"), text)))
                    .hasMessageContaining(message));
    assertThat(test.answers()).isEmpty();
  }

  @Test
  void theFirstVersionOfATestAndItsAnswersStillRead() throws IOException {
    ListeningTest test =
        ListeningTest.open(Outside.home().resolve("src/test/resources/version-1/listening"));
    Outcome outcome = new Outcome(test.design(), test.answers());
    assertThat(test.instructions().of("title")).isEqualTo("Bài nghe");
    assertThat(outcome.scores())
        .extracting(score -> score.measure() + " " + score.estimate().mean())
        .containsExactly("prefer old 0.0", "no preference 50.0", "prefer new 50.0");
    assertThat(outcome.marks()).contains(new Outcome.Marks("new", "old", "ngã", 1, 1));
  }

  private static void answer(Browser browser, int button) throws Exception {
    for (int player = 1; player <= 2; player++) {
      assertThat(browser.holds("document.querySelector('#answers button').disabled")).isTrue();
      browser.click("#players button:nth-child(" + player + ")");
      browser.find("#players button:nth-child(" + player + "):not(.playing)");
    }
    browser.click("#answers button:nth-child(" + button + "):enabled");
    browser.click("#text button");
    browser.type("#reason", "=" + MARKUP + " \\ khàn");
    browser.click("#next");
  }

  private static void start(Browser browser, ListeningTest test) throws Exception {
    browser.open(test.forListeners().resolve("index.html"));
    browser.type("#name", "<b>Lan");
    browser.type("#number", "2");
    browser.click("#start");
  }

  @Test
  void thePageIsTakenInChromiumWithABreakAndItsAnswersCountOnce(
      @TempDir(cleanup = CleanupMode.NEVER) Path profile) throws Exception {
    ListeningTest test = create(TestKind.PREFERENCE, 1);
    IntUnaryOperator high =
        trial -> test.design().steps(2).get(trial).systems().get(0) == 1 ? 1 : 3;
    Path sent = in.resolve("answers-2-" + test.design().id() + ".txt");
    try (Browser browser = new Browser(profile, in)) {
      start(browser, test);
      assertThat(
              browser.holds(
                  "!document.querySelector('b') && document.title === '"
                      + MARKUP
                      + "' && document.querySelector('#text').textContent.endsWith('"
                      + MARKUP
                      + "')"))
          .isTrue();
      answer(browser, 2);
      answer(browser, high.applyAsInt(1));
      start(browser, test);
      assertThat(browser.holds("document.querySelector('#count').textContent === '2 / 2'"))
          .isTrue();
      answer(browser, high.applyAsInt(2));
      browser.click("#save");
      WaitForAsyncUtils.waitFor(1, TimeUnit.MINUTES, () -> sent.toFile().length() > 0);
    }
    assertThat(test.importFile(sent)).isEqualTo("<b>Lan (2): 2 new of 2 answers");
    assertThat(test.importFile(sent)).contains("0 new");
    Outcome outcome = new Outcome(test.design(), test.answers());
    assertThat(outcome.scores().get(2))
        .isEqualTo(
            new Outcome.Score(
                "<u>low vs high-secret",
                "prefer high-secret",
                new Statistics.Estimate(1, 100, Double.NaN, Double.NaN)));
    assertThat(outcome.marks()).contains(new Outcome.Marks("high-secret", "<u>low", "ngã", 2, 2));
    OutcomeFiles.write(outcome, in.resolve("results"));
    assertThat(in.resolve("results/report.html"))
        .content()
        .doesNotContain("<b>", "<u>", "<i>", "</script>")
        .contains("&lt;b&gt;&amp; \\ khàn");
    assertThat(in.resolve("results/means.svg")).content().doesNotContain("<u>");
    assertThat(in.resolve("results/answers.csv")).content().contains(",'=</script>");
  }
}
