package org.glotta.cli;

import java.util.Objects;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.GlobalVariance;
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
      description = "Global variance for both (default), spectrum, f0 or none.")
  private Lively lively = Lively.BOTH;

  @Option(
      names = "--gv-method",
      paramLabel = "METHOD",
      description = "newton (default), steepest, or hts_engine (default for a .htsvoice).")
  private GlobalVariance.@Nullable Climb climb;

  @Option(
      names = "--postfilter",
      paramLabel = "X",
      description =
          "The postfilter's strength, usually 0.4 where --gv leaves the spectrum out. Default: 0.")
  private double postfilter;

  @Option(
      names = "--excitation",
      paramLabel = "KIND",
      description = "mixed (default, where the voice has it), or pulse.")
  private TrainingOptions.Source excitation = TrainingOptions.Source.MIXED;

  Delivery of(Voice voice, Console console) {
    Delivery usual = Delivery.usualFor(voice);
    return console.checked(
        () ->
            new Delivery(
                rate,
                semitones,
                lively == Lively.BOTH || lively == Lively.SPECTRUM,
                lively == Lively.BOTH || lively == Lively.F0,
                Objects.requireNonNullElse(climb, usual.climb()),
                postfilter,
                excitation == TrainingOptions.Source.MIXED));
  }
}
