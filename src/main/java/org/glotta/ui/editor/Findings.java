package org.glotta.ui.editor;

import java.util.List;
import java.util.Optional;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.LockedSpan;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.PitchMarks;
import org.glotta.annotation.Span;
import org.glotta.pitch.PitchAnalyser;
import org.glotta.pitch.PitchAnalysis;
import org.glotta.pitch.PitchParameters;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.pitch.review.Creak;
import org.glotta.pitch.scoring.Reference;
import org.glotta.pitch.scoring.Score;
import org.glotta.progress.Progress;
import org.glotta.project.OpenRecording;

/**
 * One run of the analysis, with all that is shown beside it.
 *
 * @param analyser limited to the part of a long recording that has been analysed so far
 * @param rapt the tracker's F0 before refinement
 * @param creak in the marks with the corrections laid over
 */
public record Findings(
    PitchAnalyser analyser,
    PitchAnalysis analysis,
    F0Track rapt,
    List<Span> creak,
    Optional<Scores> scores) {
  /** RAPT, the method in use and another tool against the reference, none helped by corrections. */
  public record Scores(Score rapt, Score method, Optional<Score> other) {}

  static Findings of(
      Document document, PitchParameters parameters, Span window, Progress progress) {
    OpenRecording open = document.recording();
    Corrections corrections = open.corrections();
    SearchPlan plan = open.plan();
    PitchAnalyser analyser =
        open.analyser().nextStep(parameters, plan, corrections.locks(), window);
    PitchAnalysis analysis = analyser.analyse(parameters, plan, corrections.locks(), progress);
    F0Track rapt = analyser.track(parameters, progress);
    Optional<Scores> scores =
        Reference.ofVerified(corrections)
            .or(document::referenceBeside)
            .map(reference -> analyser.isWhole() ? reference : reference.within(analyser.covered()))
            .map(
                reference ->
                    new Scores(
                        reference.score(new Pitch(PitchMarks.NONE, rapt), rapt),
                        reference.score(analyser.analyse(parameters, plan).pitch(), rapt),
                        document.other().map(other -> reference.score(other, rapt))));
    return new Findings(
        analyser,
        analysis,
        rapt,
        Creak.in(LockedSpan.over(analysis.pitch().marks(), corrections.locks())),
        scores);
  }

  /** Whether all of the span has been analysed. */
  public boolean covers(Span span) {
    return analyser.isWhole() || analyser.covered().stream().anyMatch(each -> each.contains(span));
  }
}
