package org.glotta.voice.generation;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.glotta.annotation.Decimals;
import org.glotta.voice.model.Origin;
import org.glotta.voice.model.Voice;

/**
 * The choices in speaking.
 *
 * @param rate above 1 is faster
 * @param postfilter its strength; 0 is off
 * @param mixed whether aperiodicities are used, where the voice has them
 */
public record Delivery(
    double rate,
    double semitones,
    boolean gvSpectrum,
    boolean gvF0,
    GlobalVariance.Climb climb,
    double postfilter,
    boolean mixed) {
  /** The strength that HTS's postfilter usually has. */
  public static final double USUAL_POSTFILTER = 0.4;

  public Delivery {
    Decimals.requireWithin("The speaking rate", rate, 0.25, 4);
    Decimals.requireWithin("The shift in semitones", semitones, -24, 24);
    Decimals.requireWithin("The postfilter's strength", postfilter, 0, 1);
  }

  public static Delivery usualFor(Voice voice) {
    boolean imported = voice.origin().facts().containsKey(Origin.IMPORTED);
    return new Delivery(
        1,
        0,
        true,
        true,
        imported ? GlobalVariance.Climb.HTS_ENGINE : GlobalVariance.Climb.NEWTON,
        0,
        true);
  }

  public Delivery withVariance(boolean ofSpectrum, boolean ofF0) {
    return new Delivery(rate, semitones, ofSpectrum, ofF0, climb, postfilter, mixed);
  }

  public Delivery withClimb(GlobalVariance.Climb changed) {
    return new Delivery(rate, semitones, gvSpectrum, gvF0, changed, postfilter, mixed);
  }

  public Delivery withPostfilter(double strength) {
    return new Delivery(rate, semitones, gvSpectrum, gvF0, climb, strength, mixed);
  }

  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("rate", rate);
    facts.put("semitones", semitones);
    facts.put("gv_spectrum", gvSpectrum);
    facts.put("gv_f0", gvF0);
    facts.put("gv_method", climb.name().toLowerCase(Locale.ROOT));
    facts.put("postfilter", postfilter);
    facts.put("mixed_excitation", mixed);
    return facts;
  }
}
