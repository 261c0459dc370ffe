package org.glotta.cli;

import java.util.Objects;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.GlobalVariance;
import org.glotta.voice.generation.ProsodyChoice;
import org.glotta.voice.generation.Voicing;
import org.glotta.voice.model.Voice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a voice speaks. */
final class DeliveryOptions {
  /** Where global variance applies. */
  enum Lively {
    BOTH,
    SPECTRUM,
    F0,
    NONE
  }

  @Option(
      names = "--rate",
      paramLabel = "X",
      description = "The speaking rate; above 1 is faster. Default: 1.")
  private double rate = 1;

  @Option(names = "--semitones", paramLabel = "X", description = "Shifts the pitch. Default: 0.")
  private double semitones;

  @Option(
      names = "--gv",
      paramLabel = "WHERE",
      description =
          "Global variance for f0 (default), spectrum, both (default for a .htsvoice) or none.")
  private @Nullable Lively lively;

  @Option(
      names = "--gv-method",
      paramLabel = "METHOD",
      description = "newton (default), steepest, or hts_engine (default for a .htsvoice).")
  private GlobalVariance.@Nullable Climb climb;

  @Option(
      names = "--postfilter",
      paramLabel = "X",
      description =
          "The postfilter's strength. Default: 0.3, or 0 with global variance for the spectrum.")
  private @Nullable Double postfilter;

  @Option(
      names = "--excitation",
      paramLabel = "KIND",
      description = "pulse (default) for plain pulses and noise, or mixed.")
  private TrainingOptions.@Nullable Source excitation;

  @Option(
      names = "--voicing",
      paramLabel = "RULE",
      description =
          "threshold, or minimum_error. Default: the better one for the voice's language.")
  private @Nullable Voicing voicing;

  /** Where durations come from. */
  enum Timing {
    HSMM,
    TREE
  }

  @Option(
      names = "--durations",
      paramLabel = "MODEL",
      description = "hsmm or tree. Default: tree, where the voice has one.")
  private @Nullable Timing timing;

  @Option(
      names = "--f0",
      paramLabel = "MODEL",
      description = "hsmm, contours or contours_b. Default: contours, where the voice has them.")
  private ProsodyChoice.@Nullable F0 f0;

  Delivery of(Voice voice, Console console) {
    Delivery usual = Delivery.usualFor(voice);
    boolean ofSpectrum =
        lively == null ? usual.gvSpectrum() : lively == Lively.BOTH || lively == Lively.SPECTRUM;
    return console.checked(
        () ->
            new Delivery(
                rate,
                semitones,
                ofSpectrum,
                lively != Lively.SPECTRUM && lively != Lively.NONE,
                Objects.requireNonNullElse(climb, usual.climb()),
                Objects.requireNonNullElse(postfilter, ofSpectrum ? 0 : usual.postfilter()),
                excitation == null ? usual.mixed() : excitation == TrainingOptions.Source.MIXED,
                Objects.requireNonNullElse(voicing, usual.voicing()),
                new ProsodyChoice(
                    timing == null ? usual.sources().treeDurations() : timing == Timing.TREE,
                    Objects.requireNonNullElse(f0, usual.sources().f0()))));
  }
}
