package org.folga.drawing.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Measures and breaks text without a font. All widths are in ems. */
public final class TextMetrics {
  private static final String ELLIPSIS = "…";

  /** Wider than an emoji, or most else that fallback fonts supply. */
  private static final float UNLISTED = 1.3f;

  private static final int TABLE_SIZE = 0x2800;
  private static final float[] REGULAR = load("regular");
  private static final float[] BOLD = load("bold");

  private TextMetrics() {}

  /** An upper bound on the width of a line. */
  public static double width(String text, boolean bold) {
    double width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i), bold);
    }
    return width;
  }

  private static double width(int codePoint, boolean bold) {
    if (codePoint >= TABLE_SIZE) {
      return isSquare(codePoint) ? 1 : UNLISTED;
    }
    return (bold ? BOLD : REGULAR)[codePoint];
  }

  /** Ideographs, kana, Hangul and their punctuation, which fill an em in every font. */
  private static boolean isSquare(int codePoint) {
    return isWrittenWithoutSpaces(codePoint)
        || codePoint >= 0xAC00 && codePoint <= 0xD7A3
        || codePoint >= 0xFF01 && codePoint <= 0xFF9F;
  }

  private static boolean isWrittenWithoutSpaces(int codePoint) {
    return codePoint >= 0x3000 && codePoint <= 0x30FF || Character.isIdeographic(codePoint);
  }

  /** The upper bound on the width of each character. */
  public static IntToDoubleFunction widths(boolean bold) {
    return codePoint -> width(codePoint, bold);
  }

  /** The text with a space for each character that cannot be printed, or that XML forbids. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int codePoint = text.codePointAt(i);
      printable.appendCodePoint(isPrintable(codePoint) ? codePoint : ' ');
    }
    return printable.toString();
  }

  private static boolean isPrintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> codePoint != 0xFFFE && codePoint != 0xFFFF;
    };
  }

  /** The text if it fits, or else as much of it as fits with an ellipsis, or else nothing. */
  public static String shorten(String text, boolean bold, double room) {
    if (fitting(text, 0, widths(bold), room) == text.length()) {
      return text;
    }
    double rest = room - width(ELLIPSIS, bold);
    return rest < 0
        ? ""
        : text.substring(0, fitting(text, 0, widths(bold), rest)).stripTrailing() + ELLIPSIS;
  }

  /** The text in lines that fit. Each holds at least one character, however small the room. */
  public static List<String> wrap(String text, IntToDoubleFunction widths, double room) {
    String whole = printable(text).strip();
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < whole.length()) {
      int end = Math.max(fitting(whole, start, widths, room), whole.offsetByCodePoints(start, 1));
      int space = whole.lastIndexOf(' ', end);
      if (end < whole.length() && space > start && !breaksBefore(whole.codePointAt(end))) {
        end = space;
      }
      lines.add(whole.substring(start, end).stripTrailing());
      start = end;
      while (whole.startsWith(" ", start)) {
        start++;
      }
    }
    return lines;
  }

  /** A line of Chinese or Japanese may start with any letter, but not with punctuation. */
  private static boolean breaksBefore(int codePoint) {
    return isWrittenWithoutSpaces(codePoint) && Character.isLetter(codePoint);
  }

  /** The end of the longest stretch from a start that fits. */
  private static int fitting(String text, int start, IntToDoubleFunction widths, double room) {
    double left = room + 1e-6;
    for (int end = start; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      left -= widths.applyAsDouble(text.codePointAt(end));
      if (left < 0) {
        return end;
      }
    }
    return text.length();
  }

  private static float[] load(String weight) {
    float[] widths = new float[TABLE_SIZE];
    Arrays.fill(widths, UNLISTED);
    // Accents, the vowel marks of Hebrew and Arabic, and marks of direction take no room.
    Arrays.fill(widths, 0x300, 0x370, 0);
    Arrays.fill(widths, 0x5B0, 0x5BE, 0);
    Arrays.fill(widths, 0x64B, 0x660, 0);
    Arrays.fill(widths, 0x200B, 0x2010, 0);
    try (InputStream in = TextMetrics.class.getResourceAsStream("widths.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        String[] fields = line.split(" ", 3);
        if (fields[0].equals(weight)) {
          fields[2].chars().forEach(character -> widths[character] = Float.parseFloat(fields[1]));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Control characters are printed as spaces.
    Arrays.fill(widths, 0, ' ', widths[' ']);
    return widths;
  }
}
