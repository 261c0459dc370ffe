package org.glotta.text;

import org.glotta.progress.Refusal;

/** Text that cannot be said, with a message for the user. */
public final class UnreadableText extends Refusal {
  private static final long serialVersionUID = 1;

  private final String word;

  public UnreadableText(String message) {
    this(message, "");
  }

  private UnreadableText(String message, String word) {
    super(message);
    this.word = word;
  }

  /** The word that the lexicon could cure it for; else empty. */
  public String word() {
    return word;
  }

  public static UnreadableText ofWord(String word, String language) {
    return new UnreadableText(
        "“%s” cannot be read as %s. Spell it out, or add it to the lexicon"
            .formatted(word, language),
        word);
  }
}
