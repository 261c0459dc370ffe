package org.glotta.text;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A spoken word.
 *
 * @param kind its part of speech, or {@link #CONTENT}
 * @param ending what the text puts after it
 * @param paused whether a pause follows, unless the word is the last
 */
public record Word(
    String text, String kind, List<Syllable> syllables, Ending ending, boolean paused) {
  public static final String CONTENT = "content";

  /** How a word ends its phrase. */
  public enum Ending {
    NONE,
    COMMA,
    STOP,
    QUESTION;

    /** The strongest ending that this punctuation marks. */
    public static Ending of(String punctuation) {
      if (punctuation.matches("(?s).*[?？].*")) {
        return QUESTION;
      }
      if (punctuation.matches("(?s).*[.!。！…].*")) {
        return STOP;
      }
      return punctuation.matches("(?s).*([,;:()，、；：（）—–]|--|\\s-\\s|\\n\\s*\\n).*") ? COMMA : NONE;
    }
  }

  public Word {
    syllables = List.copyOf(syllables);
  }

  public Word(String text, String kind, List<Syllable> syllables) {
    this(text, kind, syllables, Ending.NONE, false);
  }

  /** Whether it carries meaning of its own, as against a function word. */
  public boolean isContent() {
    return Set.of(CONTENT, "noun", "verb", "adjective").contains(kind);
  }

  public List<String> phones() {
    return syllables.stream().flatMap(syllable -> syllable.phones().stream()).toList();
  }

  /** With this ending, if it is stronger than the word's own, and the pause that goes with it. */
  public Word ended(Ending marked) {
    return marked.compareTo(ending) > 0 ? new Word(text, kind, syllables, marked, true) : this;
  }

  public Word withPause(boolean follows) {
    return new Word(text, kind, syllables, ending, follows);
  }

  public Word withSyllables(List<Syllable> changed) {
    return new Word(text, kind, changed, ending, paused);
  }

  /** Every kind of word in a language that has these kinds of function words. */
  public static List<String> kinds(Collection<String> ofFunctionWords) {
    return Stream.concat(Stream.of(CONTENT), ofFunctionWords.stream()).distinct().sorted().toList();
  }
}
