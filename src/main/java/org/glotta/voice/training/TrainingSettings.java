package org.glotta.voice.training;

import java.util.LinkedHashMap;
import java.util.Map;
import org.glotta.annotation.Decimals;
import org.glotta.vocoder.Vocoder;

/**
 * The choices in training.
 *
 * @param mdlFactor above 1 gives smaller trees, and below 1 larger ones
 * @param mixed whether aperiodicities are learned, for mixed excitation
 */
public record TrainingSettings(Vocoder vocoder, int states, double mdlFactor, boolean mixed) {
  public static final TrainingSettings USUAL = new TrainingSettings(Vocoder.USUAL, 5, 1, true);

  public TrainingSettings {
    if (states != 3 && states != 5) {
      throw new IllegalArgumentException("A phone has 3 or 5 states");
    }
    Decimals.requireWithin("The MDL factor", mdlFactor, 0.1, 20);
  }

  /** As a voice records them. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("rate_hz", String.valueOf(vocoder.rateHz()));
    facts.put("spectrum", vocoder.spectrum().toString());
    facts.put("states", String.valueOf(states));
    facts.put("mdl_factor", Decimals.exact(mdlFactor));
    facts.put("excitation", mixed ? "mixed" : "pulses and noise");
    return facts;
  }
}
