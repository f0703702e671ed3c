package org.folga.exchange.internal.format.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.exchange.Cell;

/**
 * The number format of a cell. Its signs, units and scaling count, but its rounding does not: a
 * number keeps the precision with which it is stored.
 */
public final class NumberFormat {

  /** The format of a cell that has none. */
  public static final NumberFormat GENERAL = of("General");

  /** The digits that a spreadsheet shows at most; further ones are noise. */
  private static final int SHOWN_DIGITS = 15;

  private static final MathContext SHOWN = new MathContext(SHOWN_DIGITS);

  /** The serial number of the day after the last that a spreadsheet knows, in the year 10000. */
  private static final double END_OF_DATES = 2_958_466;

  private static final int SECONDS_PER_DAY = 86_400;

  private final List<Affixes> forNumbers;
  private final Optional<FormatSection> forText;
  private final boolean plain;

  private NumberFormat(List<FormatSection> sections) {
    forText = sections.stream().filter(FormatSection::isForText).findFirst();
    List<FormatSection> numeric =
        sections.stream().limit(3).filter(section -> !section.isForText()).toList();
    forNumbers = (numeric.isEmpty() ? sections : numeric).stream().map(Affixes::new).toList();
    plain = forNumbers.size() == 1 && forNumbers.get(0).isPlain();
  }

  /** The format of a code such as {@code 0.0" µm"}. */
  public static NumberFormat of(String code) {
    return new NumberFormat(FormatSection.parse(code.isBlank() ? "General" : code));
  }

  /**
   * A format that a workbook names only by its number (ECMA-376, part 1, 18.8.30). From 27 on, the
   * dates are those of China, Japan and Korea, and from 59 on the formats are Thai.
   */
  public static NumberFormat builtIn(int id) {
    if (id >= 14 && id <= 22
        || id >= 27 && id <= 36
        || id >= 45 && id <= 47
        || id >= 50 && id <= 58
        || id >= 71 && id <= 81) {
      return of("yyyy-mm-dd");
    }
    return List.of(9, 10, 67, 68).contains(id) ? of("0%") : GENERAL;
  }

  /** A number with the digits that a spreadsheet can show. */
  public static String digits(double value) {
    return Numbers.significant(value, SHOWN_DIGITS);
  }

  /**
   * A number as it is stored, without its binary noise.
   *
   * @throws NumberFormatException if it is no finite number
   */
  public static String digits(String stored) {
    if (isDecimal(stored) && stored.length() <= SHOWN_DIGITS && !stored.endsWith(".0")) {
      return stored;
    }
    if (isDecimal(stored) && stored.length() <= 2 * SHOWN_DIGITS) {
      return new BigDecimal(stored, SHOWN).stripTrailingZeros().toPlainString();
    }
    double value = Double.parseDouble(stored);
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(stored);
    }
    return digits(value);
  }

  /** Most numbers are plain decimals, and are spared the conversion to binary and back. */
  private static boolean isDecimal(String stored) {
    int first = stored.startsWith("-") ? 1 : 0;
    int point = stored.indexOf('.');
    for (int i = first; i < stored.length(); i++) {
      if (i != point && (stored.charAt(i) < '0' || stored.charAt(i) > '9')) {
        return false;
      }
    }
    return stored.length() > first && point != first && point != stored.length() - 1;
  }

  /** Whether the format could give a number another meaning. */
  public boolean changesMeaning() {
    return !plain
        && !(show("2", false).equals(Shown.number("2"))
            && show("-2", false).equals(Shown.number("-2")));
  }

  /** What a text looks like in this format. */
  public String show(String text) {
    return forText.isEmpty() || text.isBlank()
        ? text
        : forText.get().prefix() + text + forText.get().suffix();
  }

  /**
   * What a number looks like in this format.
   *
   * @param digits the number, as {@link #digits} gives it
   * @param from1904 whether the workbook counts its days from 1904
   */
  public Shown show(String digits, boolean from1904) {
    if (plain) {
      return Shown.number(digits);
    }
    double value = Double.parseDouble(digits);
    int index = sectionOf(value);
    if (index < 0) {
      return Shown.number(digits);
    }
    Affixes section = forNumbers.get(index);
    if (section.format().date()) {
      return value >= 0 && value < END_OF_DATES ? date(value, from1904) : Shown.number(digits);
    }
    return section.show(value, isOnlyForNegatives(index));
  }

  private int sectionOf(double value) {
    for (int i = 0; i < forNumbers.size(); i++) {
      boolean last = i == forNumbers.size() - 1;
      boolean byDefault =
          last || (i == 1 ? value < 0 : value > 0 || value == 0 && forNumbers.size() == 2);
      if (forNumbers.get(i).format().condition().map(test -> test.test(value)).orElse(byDefault)) {
        return i;
      }
    }
    return -1;
  }

  /** Such a section writes its own sign. In any other, the spreadsheet adds the minus. */
  private boolean isOnlyForNegatives(int index) {
    return forNumbers
        .get(index)
        .format()
        .condition()
        .map(
            test ->
                !test.test(Double.MIN_VALUE)
                    && !test.test(Double.MAX_VALUE)
                    && test.test(-Double.MAX_VALUE))
        .orElseGet(
            () ->
                index == 1
                    && sectionOf(0) != 1
                    && sectionOf(Double.MIN_VALUE) != 1
                    && sectionOf(Double.MAX_VALUE) != 1);
  }

  /** Spreadsheets count a 29 February 1900, which there never was. */
  private static Shown date(double serial, boolean from1904) {
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
    LocalDateTime date =
        start
            .atStartOfDay()
            .plusNanos(1_000_000 * (Math.round(serial % 1 * SECONDS_PER_DAY * 1000)))
            .plusDays((long) serial);
    String text =
        date.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? date.toLocalDate().toString()
            : date.toString();
    return new Shown(new Cell(Cell.Kind.DATE, text), false);
  }
}
