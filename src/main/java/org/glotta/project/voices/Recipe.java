package org.glotta.project.voices;

import java.util.List;
import org.glotta.project.Presets;
import org.glotta.text.Question;
import org.glotta.voice.training.TrainingSettings;

/**
 * How a voice is to be trained.
 *
 * @param questions empty for the language's own
 * @param presets how F0 is found
 */
public record Recipe(
    TrainingSettings settings, List<Question> questions, Presets presets, ProsodyRecipe prosody) {
  public Recipe withStates(int states) {
    return new Recipe(
        new TrainingSettings(
            settings.vocoder(),
            states,
            settings.mdlFactor(),
            settings.mixed(),
            settings.deltaReach(),
            settings.mge()),
        questions,
        presets,
        prosody);
  }
}
