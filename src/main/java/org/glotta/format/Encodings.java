package org.glotta.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glotta.text.vietnamese.VietnameseSpelling;

/** Tells the encoding of text from its bytes. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset VIETNAMESE = Charset.forName("windows-1258");
  private static final Charset CHINESE = Charset.forName("GB18030");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++");
  private static final int REPLACEMENT = 0xfffd;
  private static final int MOST_WORDS = 2000;

  /** The share of the words beyond ASCII that must make sense in a language's encoding. */
  private static final double CONVINCING = 0.6;

  private Encodings() {}

  /**
   * UTF-16 by its mark or its zeros, and UTF-8 where it is valid but for stray bytes. Else
   * Windows-1258 or GB18030 if it reads as Vietnamese or Chinese, and otherwise Latin-1, as Praat
   * assumes.
   */
  static String decode(byte[] bytes) {
    Optional<Charset> wide = wide(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    String unicode = new String(bytes, UTF_8);
    long strays = unicode.chars().filter(c -> c == REPLACEMENT).count();
    if (strays == 0) {
      return unicode;
    }
    if (isValid(bytes, UTF_8) || unicode.chars().filter(c -> c > 127).count() > 3 * strays) {
      return withStrayBytes(bytes);
    }
    String vietnamese = new String(bytes, VIETNAMESE);
    double asVietnamese =
        share(
            vietnamese,
            word -> VietnameseSpelling.toneOf(word.toLowerCase(Locale.ROOT)).isPresent());
    String chinese = isValid(bytes, CHINESE) ? new String(bytes, CHINESE) : "";
    double asChinese = share(chinese, Encodings::isChinese);
    if (asChinese >= CONVINCING && asChinese >= asVietnamese) {
      return chinese;
    }
    return asVietnamese >= CONVINCING
        ? Normalizer.normalize(vietnamese, Normalizer.Form.NFC)
        : new String(bytes, WESTERN);
  }

  /** UTF-8, with each byte that does not fit taken as Latin-1, as pasted text leaves them. */
  private static String withStrayBytes(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return out.flip().toString();
  }

  private static Optional<Charset> wide(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xfeff || start == 0xfffe) {
      return Optional.of(start == 0xfeff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    int[] zeros = new int[2];
    IntStream.range(0, Math.min(bytes.length, 4096))
        .filter(i -> bytes[i] == 0)
        .forEach(i -> zeros[i % 2]++);
    return bytes.length % 2 == 1
            || 8 * Math.abs(zeros[0] - zeros[1]) <= Math.min(bytes.length, 4096)
        ? Optional.empty()
        : Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
  }

  private static double share(String text, Predicate<String> makesSense) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c > 127))
        .limit(MOST_WORDS)
        .mapToInt(word -> makesSense.test(word) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /**
   * Western accents misread as GB18030 give a rare character amid Latin letters. Real text has runs
   * of characters, common ones, or letters of pinyin and IPA.
   */
  private static boolean isChinese(String word) {
    long characters = word.codePoints().filter(Character::isIdeographic).count();
    byte[] bytes = word.getBytes(CHINESE);
    boolean common = bytes.length == 2 && (bytes[0] & 0xff) <= 0xd7 && (bytes[1] & 0xff) >= 0xa1;
    boolean traditional =
        bytes.length == 2 && (bytes[0] & 0xff) >= 0x81 && (bytes[1] & 0xff) < 0xa1;
    return characters == 0
        || common
        || traditional
        || (characters >= 2 && 2 * characters > word.length());
  }
}
