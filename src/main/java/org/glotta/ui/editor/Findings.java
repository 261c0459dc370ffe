package org.glotta.ui.editor;

import java.util.Optional;
import org.glotta.annotation.Corrections;
import org.glotta.annotation.F0Track;
import org.glotta.annotation.Pitch;
import org.glotta.annotation.PitchMarks;
import org.glotta.pitch.Method;
import org.glotta.pitch.PitchAnalyser;
import org.glotta.pitch.PitchAnalysis;
import org.glotta.pitch.PitchParameters;
import org.glotta.pitch.scoring.Reference;
import org.glotta.pitch.scoring.Score;
import org.glotta.progress.Progress;
import org.glotta.project.OpenRecording;

/**
 * One run of the analysis, with all that is shown beside it.
 *
 * @param rapt the tracker's F0 before refinement
 * @param candidates the pulses that a mark snaps to; none for a method that marks the waveform
 */
public record Findings(
    PitchAnalysis analysis, F0Track rapt, PitchMarks candidates, Optional<Scores> scores) {
  /** RAPT and the method in use against the reference, neither helped by corrections. */
  public record Scores(Score rapt, Score method) {}

  static Findings of(Document document, PitchParameters parameters, Progress progress) {
    OpenRecording open = document.recording();
    Corrections corrections = open.corrections();
    PitchAnalyser analyser = open.analyser();
    PitchAnalysis analysis = open.analyse(parameters, progress);
    F0Track rapt = analyser.track(parameters, progress);
    Optional<Scores> scores =
        Reference.ofVerified(corrections)
            .or(document::referenceBeside)
            .map(
                reference ->
                    new Scores(
                        reference.score(new Pitch(PitchMarks.NONE, rapt), rapt),
                        reference.score(
                            (corrections.locks().isEmpty()
                                    ? analysis
                                    : analyser.analyse(parameters, analysis.plan()))
                                .pitch(),
                            rapt)));
    return new Findings(
        analysis,
        rapt,
        parameters.method() == Method.AUTO ? analyser.candidates(progress).all() : PitchMarks.NONE,
        scores);
  }
}
