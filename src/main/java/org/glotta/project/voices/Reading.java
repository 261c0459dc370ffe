package org.glotta.project.voices;

import java.nio.file.Path;
import org.glotta.text.Language;
import org.glotta.text.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * How to learn what each recording says.
 *
 * @param language null where full-context labels are all there is
 * @param labelFolder where {@code NAME.lab} is looked for first, if not beside the recording
 * @param usesLabels false to go by the text alone
 */
public record Reading(
    @Nullable Language language, Lexicon lexicon, @Nullable Path labelFolder, boolean usesLabels) {
  public static Reading of(Language language, Lexicon lexicon) {
    return new Reading(language, lexicon, null, true);
  }

  public Reading fromTextAlone() {
    return new Reading(language, lexicon, null, false);
  }
}
