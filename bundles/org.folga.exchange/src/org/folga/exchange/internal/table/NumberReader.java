package org.folga.exchange.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;

/**
 * Reads the numbers of one table. Most show their own decimal mark. For one like {@code 1,234},
 * which does not, the other numbers of the table decide, or else what separates the cells.
 */
public final class NumberReader {

  private static final Pattern DIGITS =
      Pattern.compile("(?<!\\d)(?<!(?<!\\.)\\.)\\d++(?:[.,]\\d++)*+");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("\\d++\\.\\d++|[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?+");
  private static final Pattern WITH_COMMA =
      Pattern.compile("\\d++,\\d++|[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d++)?+");
  private static final Pattern SPACED =
      Pattern.compile("^[-+]?+[1-9]\\d{0,2}(?:[ '’]\\d{3})++(?!\\d)(?:[.,]\\d++)?+");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([-+]?+) ?+((?:\\d++\\.?+\\d*+|[.,]\\d++)(?:[eE][-+]?+\\d++)?+)(-?+) ?+(.*+)");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}|\\d{1,2}[-/.]"
              + " ?(?iu:jan|fe[bv]|m[aä]r|mrz|a[pb]r|ma[iy]|ju[nl]|aug|ago|se[pt]|o[cku]t|nov|de[cz]|dic|ene)\\.?");
  private static final String CURRENCY =
      "(?:(?:R|US|C|A)?+\\p{Sc}|EUR|USD|GBP|BRL|CHF|JPY|CNY|RMB|元|円)?+";
  private static final Pattern PRICE =
      Pattern.compile(CURRENCY + " ?+([-+]?+[\\d.,]++) ?+" + CURRENCY);
  private static final Pattern LIST_SEPARATOR = Pattern.compile(" ?+[;|] ?+|,?+ ");

  private static final int FIRST_CELLS = 1000;

  private final Grid grid;
  private final Optional<Character> chosenMark;
  private final Supplier<Stream<Cell>> numericCells;
  private final Consumer<Problem> notes;
  private Set<Character> shownMarks;
  private Boolean showsPoint;
  private boolean warned;

  /**
   * Prepares to read a table.
   *
   * @param numericCells its cells in columns of numbers, which are looked at only in case of doubt
   */
  public NumberReader(
      Grid grid,
      Optional<Character> chosenMark,
      Supplier<Stream<Cell>> numericCells,
      Consumer<Problem> notes) {
    this.grid = grid;
    this.chosenMark = chosenMark;
    this.numericCells = numericCells;
    this.notes = notes;
  }

  /** The items of a cell that lists numbers. */
  public static List<Cell> split(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT || Cells.isSimple(cell.text())) {
      return List.of(cell);
    }
    List<String> items = new ArrayList<>();
    for (String item : LIST_SEPARATOR.split(Typography.plain(cell.text()))) {
      if (!items.isEmpty() && Label.isUnit(item)) {
        items.set(items.size() - 1, items.get(items.size() - 1) + item);
      } else if (item.indexOf('.') != item.lastIndexOf('.')
          && !WITH_COMMA.matcher(item).matches()) {
        items.addAll(List.of(item.split(",")));
      } else if (!item.isEmpty()) {
        items.add(item);
      }
    }
    return items.stream().map(Cell::of).toList();
  }

  /** The text of a cell with plain signs, in which each number has a point and no grouping. */
  public String plain(Cell cell) {
    String text = Typography.plain(Cells.text(cell));
    String digits = Cells.unsigned(text);
    boolean evident =
        cell.kind() == Cell.Kind.TEXT
            && (text.length() == 1 || Cells.isSimple(digits) && !isSimpleAndAmbiguous(digits));
    if (evident || cell.kind() == Cell.Kind.NUMBER || cell.kind() == Cell.Kind.SUM) {
      return text;
    }
    if (cell.kind() == Cell.Kind.DATE
        || DATE.matcher(text).matches() && !WITH_COMMA.matcher(text).matches()) {
      throw new InputException(
              "The cell holds the date "
                  + Words.quote(text)
                  + ". A spreadsheet turns an entry like 1.5 or 1/2 into one.",
              "Format the column as numbers, and type the value again.")
          .coded("date-for-number");
    }
    Matcher spaced = SPACED.matcher(text);
    if (spaced.lookingAt()) {
      return spaced.group().replaceAll("[ '’]", "").replace(',', '.')
          + plainNumbers(text.substring(spaced.end()));
    }
    return plainNumbers(text);
  }

  /**
   * The number in a cell.
   *
   * @param headingUnit the unit of its column as typed, which the cell may repeat
   * @param measure whether the cell may state a unit of length or angle
   * @param ownUnit the spellings of the column's fixed unit
   */
  public Amount amount(Cell cell, String headingUnit, boolean measure, Predicate<String> ownUnit) {
    String digits = Cells.unsigned(cell.text());
    if (Cells.isSimple(digits)
        && (cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER)) {
      boolean doubtful = cell.kind() == Cell.Kind.TEXT && isSimpleAndAmbiguous(digits);
      String number =
          doubtful && decide(digits) == ',' ? cell.text().replace(".", "") : cell.text();
      return new Amount(
          Double.parseDouble(number) + 0.0, Label.unit(headingUnit).orElse(Unit.NONE));
    }
    return anyAmount(cell, headingUnit, measure, ownUnit);
  }

  /** Whether a text is simple and matches {@link #AMBIGUOUS}. */
  private static boolean isSimpleAndAmbiguous(String text) {
    int point = text.indexOf('.');
    return point > 0
        && point <= 3
        && point == text.length() - 4
        && text.charAt(0) != '0'
        && Cells.isSimple(text);
  }

  private Amount anyAmount(
      Cell cell, String headingUnit, boolean measure, Predicate<String> ownUnit) {
    String text = plain(cell);
    Matcher parts = AMOUNT.matcher(measure ? text : withoutCurrency(text));
    if (parts.matches() && (parts.group(1).isEmpty() || parts.group(3).isEmpty())) {
      double value =
          Double.parseDouble(parts.group(1) + parts.group(3) + parts.group(2).replace(',', '.'))
              + 0.0;
      String suffix = parts.group(4);
      Optional<Unit> typed = measure ? Label.unit(suffix) : Optional.empty();
      boolean understood =
          suffix.isEmpty()
              || typed.isPresent()
              || !measure
                  && (suffix.equalsIgnoreCase(headingUnit)
                      || !Words.key(suffix).isEmpty() && ownUnit.test(suffix));
      if (understood && Double.isFinite(value)) {
        return new Amount(value, typed.or(() -> Label.unit(headingUnit)).orElse(Unit.NONE));
      }
    }
    Optional<Amount> drawn = measure ? asOnADrawing(text, headingUnit) : Optional.empty();
    if (drawn.isPresent()) {
      return drawn.get();
    }
    throw new InputException(
            Words.quote(cell.text()) + " is not a number.", cure(cell.text(), measure))
        .coded("not-a-number");
  }

  /** A fraction, a diameter, thou, or degrees with minutes. */
  private static Optional<Amount> asOnADrawing(String text, String headingUnit) {
    double sign = text.startsWith("-") ? -1 : 1;
    return Callout.tryParse(text.replaceFirst("^[-+] ?+(?![-+])", ""))
        .filter(
            callout ->
                callout instanceof Callout.Sized sized
                    && sized.size() instanceof TypedSize.Bare
                    && callout.marks().count() == 1)
        .map(
            callout ->
                new Amount(
                    sign * callout.nominal().orElseThrow() + 0.0,
                    callout.unit().or(Label.unit(headingUnit).orElse(Unit.NONE))));
  }

  /** A price without the sign or code of its currency, which may stand before or after it. */
  public static String withoutCurrency(String text) {
    Matcher price = PRICE.matcher(text);
    return price.matches() ? price.group(1) : text;
  }

  private static String cure(String text, boolean measure) {
    if (text.startsWith("=")) {
      return "Save the values of the spreadsheet, not its formulas.";
    }
    if (text.startsWith("(")) {
      return "Brackets may mean a negative number or a reference size: write it with a sign, or"
          + " without them.";
    }
    return "Write it like 12.5 or -0,05" + (measure ? ", in mm, µm, cm, m, in, ° or rad." : ".");
  }

  private String plainNumbers(String text) {
    return DIGITS.matcher(text).replaceAll(number -> plainNumber(number.group()));
  }

  private String plainNumber(String number) {
    char mark =
        AMBIGUOUS.matcher(number).matches() ? decide(number) : shownMark(number).orElse(' ');
    return switch (mark) {
      case '.' -> number.replace(",", "");
      case ',' -> number.replace(".", "").replace(',', '.');
      default -> number;
    };
  }

  private static Optional<Character> shownMark(String number) {
    if (WITH_POINT.matcher(number).matches()) {
      return AMBIGUOUS.matcher(number).matches() ? Optional.empty() : Optional.of('.');
    }
    return WITH_COMMA.matcher(number).matches() ? Optional.of(',') : Optional.empty();
  }

  /** The decimal mark by which to read a number that does not show it. */
  private char decide(String number) {
    if (chosenMark.isPresent()) {
      return chosenMark.get();
    }
    char own = number.contains(",") ? ',' : '.';
    if (own == '.' && grid.isSeparatedBy(',') && showsPoint()) {
      return own;
    }
    Set<Character> shown = shownMarks();
    if (shown.size() == 1) {
      char mark = shown.iterator().next();
      if (mark != own && !warned) {
        warned = true;
        notes.accept(
            Problem.warning(
                    grid.location(),
                    "Numbers like %s were read as %s, since the others have a decimal %s."
                        .formatted(
                            Words.quote(number),
                            number.replaceAll("[.,]", ""),
                            mark == '.' ? "point" : "comma"),
                    "If that is wrong, use one decimal mark throughout.")
                .coded("decimal-mark"));
      }
      return mark;
    }
    if (shown.isEmpty() && grid.isSeparatedBy(';') == (own == ',')
        || own == '.' && grid.isSeparatedBy(',')) {
      return own;
    }
    throw new InputException(
            "%s may be %s or %s, and the other numbers do not tell which."
                .formatted(
                    Words.quote(number), number.replace(',', '.'), number.replaceAll("[.,]", "")),
            "State the decimal mark (--decimal point or --decimal comma), or write one more"
                + " decimal.")
        .coded("decimal-mark");
  }

  /** The first plain number with a decimal point spares a long table a search of all the others. */
  private boolean showsPoint() {
    if (showsPoint == null) {
      showsPoint =
          numericCells
              .get()
              .limit(FIRST_CELLS)
              .anyMatch(
                  cell ->
                      cell.kind() == Cell.Kind.TEXT
                          && cell.text().contains(".")
                          && Cells.isSimple(cell.text())
                          && !isSimpleAndAmbiguous(cell.text()));
    }
    return showsPoint;
  }

  private Set<Character> shownMarks() {
    if (shownMarks == null) {
      shownMarks = new HashSet<>();
      numericCells
          .get()
          .filter(cell -> cell.kind() == Cell.Kind.TEXT && !isSimpleAndAmbiguous(cell.text()))
          .forEach(cell -> noteMarks(cell.text()));
    }
    return shownMarks;
  }

  private void noteMarks(String text) {
    if (!Cells.isSimple(text)) {
      Matcher number = DIGITS.matcher(Typography.plain(text));
      while (number.find()) {
        shownMark(number.group()).ifPresent(shownMarks::add);
      }
    } else if (text.contains(".")) {
      shownMarks.add('.');
    }
  }
}
