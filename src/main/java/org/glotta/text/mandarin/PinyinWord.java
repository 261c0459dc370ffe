package org.glotta.text.mandarin;

/**
 * A word on its way to being pronounced.
 *
 * @param characters simplified, one for each syllable; empty where the word was not in characters
 * @param tag its part of speech, in the Peking University's letters
 * @param pinyin with tone digits; the rules change it in place
 */
record PinyinWord(String characters, String tag, String[] pinyin) {
  int tone(int index) {
    return pinyin[index].charAt(pinyin[index].length() - 1) - '0';
  }

  void setTone(int index, int tone) {
    pinyin[index] = pinyin[index].substring(0, pinyin[index].length() - 1) + tone;
  }

  int last() {
    return pinyin.length - 1;
  }

  /** A space where there is none. */
  char character(int index) {
    return index >= 0 && index < characters.length() ? characters.charAt(index) : ' ';
  }
}
