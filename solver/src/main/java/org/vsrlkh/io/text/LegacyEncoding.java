package org.vsrlkh.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vsrlkh.io.InputException;

/**
 * The encoding of bytes that are not UTF-8: the one that the user names, or else the one in which
 * their words look like a language's.
 *
 * @param charset the best guess
 * @param isClear whether it was named, or no other encoding fits as well
 */
public record LegacyEncoding(Charset charset, boolean isClear) {
  public static final String PROPERTY = "vsrlkh.encoding";
  public static final String VARIABLE = "VSRLKH_ENCODING";
  public static final String UNCLEAR =
      "the text is not UTF-8 and its encoding is unclear; save it as UTF-8, or name the encoding,"
          + " as in "
          + VARIABLE
          + "=GBK or "
          + VARIABLE
          + "=windows-1251";

  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final char REPLACEMENT = 0xFFFD;

  /** These are seven in ten letters of Russian, but three in ten of Greek read as Cyrillic. */
  private static final String COMMON_CYRILLIC = "оеаинтсрвлкі";

  /** Signs that stand beside a word or alone in western text, but are never among its letters. */
  private static final String WESTERN_SIGNS = "€£¥§©®°±²³µ·×¼½ºª«»¿¡„“”‘…•™";

  private static final String WESTERN_JOINERS = "’´–—·×\u00a0";

  /** Decides from a stretch of a file that holds at least one byte over 127. */
  static LegacyEncoding of(String file, byte[] bytes) {
    Optional<Charset> named = named(file);
    if (named.isPresent()) {
      return new LegacyEncoding(named.get(), true);
    }
    List<Run> runs = Run.allOf(bytes);
    if (isMostlyUtf8(bytes) || isWestern(runs)) {
      return new LegacyEncoding(WESTERN, true);
    }
    boolean cyrillic = isCyrillic(runs);
    boolean chinese = isChinese(runs);
    if (cyrillic || chinese) {
      Charset charset = Charset.forName(cyrillic ? "windows-1251" : "GBK");
      return new LegacyEncoding(charset, cyrillic ? !chinese : !couldBeKorean(runs));
    }
    return new LegacyEncoding(WESTERN, false);
  }

  private static Optional<Charset> named(String file) {
    String name = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    if (name == null || name.isBlank()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file,
          VARIABLE
              + " names the unknown encoding "
              + Messages.quote(name)
              + "; known ones include GBK, Big5, Shift_JIS, EUC-KR, windows-1250 and windows-1251");
    }
  }

  /** A stray byte must not change how the rest of a UTF-8 file is read. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long invalid = text.chars().filter(c -> c == REPLACEMENT).count();
    return text.chars().filter(c -> c > 127).count() - invalid >= 2 * invalid;
  }

  /** Western words are mostly ASCII, with an accented letter or two in a row. */
  private static boolean isWestern(List<Run> runs) {
    int odd = 0;
    int inWords = 0;
    for (Run run : runs) {
      String text = new String(run.bytes(), WESTERN);
      boolean fits = text.length() <= (run.letterBefore() || run.letterAfter() ? 3 : 1);
      for (int at = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        fits &=
            (Character.isLetter(c) && WESTERN_SIGNS.indexOf(c) < 0)
                || WESTERN_JOINERS.indexOf(c) >= 0
                || (WESTERN_SIGNS.indexOf(c) >= 0 && !(run.letterBefore() && run.letterAfter()));
      }
      // Two capitals in a row after a small letter are rather one Chinese character.
      fits &= !(text.length() == 2 && run.isChineseCharacter(0) && !run.amidCapitals());
      odd += fits ? 0 : 1;
      inWords += run.letterBefore() || run.letterAfter() ? 1 : 0;
    }
    return odd == 0 || (20 * odd <= inWords);
  }

  private static boolean isCyrillic(List<Run> runs) {
    int letters = 0;
    int common = 0;
    int odd = 0;
    for (Run run : runs) {
      String word = new String(run.bytes(), Charset.forName("windows-1251"));
      word = word.replaceAll("[«»№–—“”„’…°\\u00a0]", "");
      boolean fits = word.matches("[А-ЯЁІЇЄҐЎ]*[а-яёіїєґў]*");
      odd += fits && !(run.letterBefore() && run.letterAfter()) ? 0 : 1;
      letters += word.length();
      common += word.toLowerCase(Locale.ROOT).replaceAll("[^" + COMMON_CYRILLIC + "]", "").length();
    }
    return 10 * odd <= runs.size() && letters >= 3 && 2 * common >= letters;
  }

  /** Nearly all of Chinese text is among the 3,755 characters that GB 2312 lists first. */
  private static boolean isChinese(List<Run> runs) {
    int characters = 0;
    int usual = 0;
    for (Run run : runs) {
      for (int at = 0; at < run.bytes().length; at += 2) {
        int lead = run.bytes()[at] & 0xff;
        boolean punctuation = (lead == 0xA1 || lead == 0xA3) && at + 1 < run.bytes().length;
        characters++;
        usual += punctuation || run.isChineseCharacter(at) ? 1 : 0;
      }
    }
    return 5 * usual >= 4 * characters;
  }

  /** EUC-KR puts its syllables where GB 2312 has the first two thirds of those characters. */
  private static boolean couldBeKorean(List<Run> runs) {
    int characters = 0;
    for (Run run : runs) {
      for (int at = 0; at < run.bytes().length; at += 2, characters++) {
        if ((run.bytes()[at] & 0xff) > 0xC8) {
          return false;
        }
      }
    }
    return characters >= 3;
  }

  /** Bytes over 127 in a row, and the bytes on either side. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Run(byte[] bytes, char before, char after) {
    static List<Run> allOf(byte[] text) {
      List<Run> runs = new ArrayList<>();
      int start = 0;
      for (int at = 0; at <= text.length; at++) {
        if (at == text.length || text[at] >= 0) {
          if (at > start) {
            runs.add(
                new Run(
                    Arrays.copyOfRange(text, start, at),
                    start > 0 ? (char) text[start - 1] : ' ',
                    at < text.length ? (char) text[at] : ' '));
          }
          start = at + 1;
        }
      }
      return runs;
    }

    boolean letterBefore() {
      return Character.isLetter(before);
    }

    boolean letterAfter() {
      return Character.isLetter(after);
    }

    boolean amidCapitals() {
      return Character.isUpperCase(before) && Character.isUpperCase(after);
    }

    boolean isChineseCharacter(int at) {
      int lead = bytes[at] & 0xff;
      return at + 1 < bytes.length && lead >= 0xB0 && lead <= 0xD7 && (bytes[at + 1] & 0xff) > 0xA0;
    }
  }
}
