package org.glotta.voice.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glotta.annotation.Decimals;
import org.glotta.vocoder.Vocoder;
import org.glotta.voice.model.DeltaWindow;

/**
 * The choices in training.
 *
 * @param mdlFactor above 1 gives smaller trees, and below 1 larger ones
 * @param deltaReach how many frames the delta window reaches to each side
 * @param mixed whether aperiodicities are learned, for mixed excitation
 */
public record TrainingSettings(
    Vocoder vocoder, int states, double mdlFactor, boolean mixed, int deltaReach, MgeSettings mge) {
  public static final TrainingSettings USUAL =
      new TrainingSettings(Vocoder.USUAL, 5, 1, true, 1, MgeSettings.NONE);

  public TrainingSettings {
    if (states != 3 && states != 5) {
      throw new IllegalArgumentException("A phone has 3 or 5 states");
    }
    Decimals.requireWithin("The MDL factor", mdlFactor, 0.1, 20);
    Decimals.requireWithin("The delta window's reach", deltaReach, 1, 7);
  }

  /** The delta is a regression. The delta-delta stays narrow, or trajectories could zigzag. */
  public List<DeltaWindow> windows() {
    double squares = deltaReach * (deltaReach + 1) * (2 * deltaReach + 1) / 3.0;
    DeltaWindow delta =
        new DeltaWindow(
            IntStream.rangeClosed(-deltaReach, deltaReach).mapToObj(k -> k / squares).toList());
    return List.of(DeltaWindow.USUAL.get(0), delta, DeltaWindow.USUAL.get(2));
  }

  /** As a voice records them. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("rate_hz", String.valueOf(vocoder.rateHz()));
    facts.put("spectrum", vocoder.spectrum().toString());
    facts.put("states", String.valueOf(states));
    facts.put("mdl_factor", Decimals.exact(mdlFactor));
    facts.put("delta_reach", String.valueOf(deltaReach));
    facts.put("criterion", mge.toString());
    facts.put("excitation", mixed ? "mixed" : "pulses and noise");
    return facts;
  }
}
