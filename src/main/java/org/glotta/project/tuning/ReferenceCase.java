package org.glotta.project.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.Span;
import org.glotta.format.annotations.ColumnFiles;
import org.glotta.format.sound.SoundFiles;
import org.glotta.pitch.PitchAnalyser;
import org.glotta.pitch.PitchParameters;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.scoring.Reference;
import org.glotta.pitch.scoring.Score;
import org.glotta.progress.Progress;
import org.glotta.project.Batch;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.text.Tone;

/**
 * A recording that has a reference: its verified spans, or else the {@code NAME.marks} beside it.
 */
public record ReferenceCase(
    Recording recording, int channel, SearchPlan plan, Reference reference) {
  /** The project's recordings that have a reference. No sound is read. */
  public static Batch.Outcome<ReferenceCase> in(Project project, List<Recording> recordings) {
    Batch.Outcome<Optional<ReferenceCase>> all =
        Batch.run(
            recordings,
            Progress.NONE,
            recording -> {
              project.requireReadable(recording.key());
              Corrections corrections = project.corrections(recording);
              Optional<Reference> reference = referenceOf(recording, corrections);
              return reference.isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new ReferenceCase(
                          recording,
                          corrections.channel(),
                          SearchPlan.of(project.tiers(recording), corrections),
                          reference.get()));
            });
    return new Batch.Outcome<>(
        all.results().stream().flatMap(Optional::stream).toList(), all.failures());
  }

  public static Optional<Reference> referenceOf(Recording recording, Corrections corrections)
      throws IOException {
    Optional<Reference> verified = Reference.ofVerified(corrections);
    Path marks = recording.beside("marks");
    return verified.isPresent() || !Files.exists(marks)
        ? verified
        : Reference.ofMarks(ColumnFiles.readMarks(marks));
  }

  /**
   * The cases cut down to their glottalized spans; none where the reference covers no such span.
   */
  public static List<ReferenceCase> glottalized(List<ReferenceCase> cases) {
    return cases.stream()
        .map(
            each ->
                new ReferenceCase(
                    each.recording,
                    each.channel,
                    each.plan,
                    each.reference.within(each.plan.glottalizedTime())))
        .filter(each -> !each.reference.isEmpty())
        .toList();
  }

  PitchAnalyser analyser() throws IOException {
    return new PitchAnalyser(SoundFiles.read(recording.file()).chosen(channel));
  }

  /** Scores an estimate, as a whole and tone by tone. */
  public FileScore score(Pitch estimate, F0Track initial) {
    Map<Tone, List<Span>> spans = new EnumMap<>(Tone.class);
    // An interval of several syllables does not say which part has which tone.
    plan.syllables().stream()
        .filter(each -> each.tones().size() == 1)
        .forEach(
            each ->
                spans
                    .computeIfAbsent(each.tones().get(0), tone -> new ArrayList<>())
                    .add(each.interval().span()));
    Map<String, Score> byTone = new LinkedHashMap<>();
    spans.forEach(
        (tone, time) -> {
          Reference part = reference.within(time);
          if (!part.isEmpty()) {
            byTone.put(tone.title(), part.score(estimate, initial));
          }
        });
    return new FileScore(recording, reference.score(estimate, initial), byTone);
  }

  /** Scores the analysis that these parameters give, which no correction steers. */
  public FileScore score(PitchParameters parameters) throws IOException {
    PitchAnalyser analyser = analyser();
    return score(
        analyser.analyse(parameters, plan).pitch(), analyser.track(parameters, Progress.NONE));
  }
}
