package org.folga.metrology.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.Limits;
import org.folga.core.Words;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.metrology.ReadingSet;

/**
 * Whether a lower limit of zero is a natural bound, which no piece can pass, as for a flatness. The
 * numbers alone cannot tell, since 0..0.05 may also be a clearance, so the name must say it.
 */
enum NaturalZero {
  YES,
  /** The numbers allow it, and the name does not tell. The limit counts. */
  PERHAPS,
  NO;

  /** What turns {@link #PERHAPS} into an answer. */
  static final String CURE =
      "If it cannot be negative, as a flatness or a runout cannot, give the upper limit alone.";

  /** What some readings, their limits and their name say. */
  static NaturalZero of(ReadingSet set, Specification specification, Readings readings) {
    Limits limits = specification.limits();
    if (limits.min() != 0 || !limits.hasMax() || limits.max() == 0) {
      return NO;
    }
    if (readings.size() > 0 && readings.span().min() < 0) {
      return NO;
    }
    String name =
        specification.name()
            + (set.getDimension() == null ? "" : " " + Elements.name(set.getDimension()));
    boolean signed = Names.mentions(name, Names.SIGNED);
    if (signed == Names.mentions(name, Names.NEVER_NEGATIVE)) {
      return PERHAPS;
    }
    return signed ? NO : YES;
  }

  /** Those of the stated limits that a piece can break. */
  Limits binding(Limits stated) {
    return this == YES ? Limits.of(null, stated.max()) : stated;
  }

  /** The word lists, read on first use. */
  private static final class Names {
    private static final int SHORTEST_STEM = 6;
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{M}]+");
    private static final String[] SECTIONS = read().split("(?m)^\\[.*$");
    static final List<Word> NEVER_NEGATIVE = words(SECTIONS[1]);
    static final List<Word> SIGNED = words(SECTIONS[2]);

    private record Word(String text, String key) {}

    private Names() {}

    static boolean mentions(String name, List<Word> words) {
      String whole = Words.key(name);
      List<String> parts = BREAK.splitAsStream(name).map(Words::key).toList();
      return words.stream()
          .anyMatch(
              word -> {
                if (word.key.isEmpty() || Character.isIdeographic(word.text.codePointAt(0))) {
                  return name.contains(word.text);
                }
                return word.key.length() < SHORTEST_STEM
                    ? parts.contains(word.key)
                    : whole.contains(word.key);
              });
    }

    private static List<Word> words(String section) {
      return section
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Stream.of(line.strip().split(", ")))
          .map(text -> new Word(text, Words.key(text)))
          .toList();
    }

    private static String read() {
      try (InputStream in = NaturalZero.class.getResourceAsStream("natural-zero.txt")) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
