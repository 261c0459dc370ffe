package org.glotta.voice.generation;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.glotta.annotation.Decimals;
import org.glotta.text.Language;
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
    boolean mixed,
    Voicing voicing,
    ProsodyChoice sources) {
  public static final double USUAL_POSTFILTER = 0.3;

  public static final Delivery USUAL =
      new Delivery(
          1,
          0,
          false,
          true,
          GlobalVariance.Climb.NEWTON,
          USUAL_POSTFILTER,
          false,
          Voicing.THRESHOLD,
          ProsodyChoice.STATES);

  public Delivery {
    Decimals.requireWithin("The speaking rate", rate, 0.25, 4);
    Decimals.requireWithin("The shift in semitones", semitones, -24, 24);
    Decimals.requireWithin("The postfilter's strength", postfilter, 0, 1);
  }

  /**
   * An imported voice speaks as in hts_engine. For Glotta's own, these choices scored best on
   * held-out sentences: a recognizer understands the postfilter better than global variance, and
   * mixed excitation adds a little distortion. One switch of voicing lowers the errors in Mandarin,
   * and raises them in English, whose voiced obstruents are often devoiced.
   */
  public static Delivery usualFor(Voice voice) {
    Language language = voice.origin().language();
    return voice.origin().facts().containsKey(Origin.IMPORTED)
        ? new Delivery(
            1,
            0,
            true,
            true,
            GlobalVariance.Climb.HTS_ENGINE,
            0,
            true,
            Voicing.THRESHOLD,
            ProsodyChoice.STATES)
        : USUAL
            .withSources(ProsodyChoice.usualFor(voice))
            .withVoicing(
                language != null && !language.tones().isEmpty()
                    ? Voicing.MINIMUM_ERROR
                    : Voicing.THRESHOLD);
  }

  public Delivery withVariance(boolean ofSpectrum, boolean ofF0) {
    return new Delivery(
        rate, semitones, ofSpectrum, ofF0, climb, postfilter, mixed, voicing, sources);
  }

  public Delivery withProsody(double newRate, double newSemitones) {
    return new Delivery(
        newRate, newSemitones, gvSpectrum, gvF0, climb, postfilter, mixed, voicing, sources);
  }

  public Delivery withVoicing(Voicing changed) {
    return new Delivery(
        rate, semitones, gvSpectrum, gvF0, climb, postfilter, mixed, changed, sources);
  }

  public Delivery withSources(ProsodyChoice changed) {
    return new Delivery(
        rate, semitones, gvSpectrum, gvF0, climb, postfilter, mixed, voicing, changed);
  }

  public Delivery withPostfilter(double strength) {
    return new Delivery(
        rate, semitones, gvSpectrum, gvF0, climb, strength, mixed, voicing, sources);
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
    facts.put("durations", sources.treeDurations() ? "tree" : "hsmm");
    facts.put("f0", sources.f0().name().toLowerCase(Locale.ROOT));
    facts.put("voicing", voicing.name().toLowerCase(Locale.ROOT));
    return facts;
  }
}
