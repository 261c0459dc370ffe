package org.glotta.text;

/** Text that cannot be said, with a message for the user. */
public final class UnreadableText extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public UnreadableText(String message) {
    super(message);
  }

  public static UnreadableText word(String word, String language) {
    return new UnreadableText(
        "“%s” cannot be read as %s. Spell it out, or add it to the lexicon"
            .formatted(word, language));
  }
}
