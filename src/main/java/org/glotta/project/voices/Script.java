package org.glotta.project.voices;

import java.util.List;
import org.glotta.format.voice.ContextLabels;
import org.glotta.text.FullContexts;
import org.glotta.text.Sentence;
import org.glotta.voice.alignment.Chain;
import org.glotta.voice.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * What one recording says: a sentence, or else full-context labels.
 *
 * @param labels empty where there is a sentence
 * @param endSeconds of each phone, where labels give them; else empty
 */
public record Script(@Nullable Sentence sentence, List<String> labels, double[] endSeconds) {
  public static Script of(Sentence sentence) {
    return new Script(sentence, List.of(), new double[0]);
  }

  public static Script of(ContextLabels given) {
    return new Script(null, given.labels(), given.endSeconds());
  }

  public boolean isTimed() {
    return endSeconds.length > 0;
  }

  public List<String> phones() {
    return sentence != null
        ? sentence.phones()
        : labels.stream().map(FullContexts::phoneOf).toList();
  }

  Chain chain() {
    return sentence != null && !isTimed() ? Chain.of(sentence) : Chain.of(phones());
  }

  /** The labels, as they were given or as the voice's language writes them. */
  public List<String> labels(Origin origin) {
    return sentence != null ? origin.labels(sentence) : labels;
  }
}
