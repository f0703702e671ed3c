package org.folga.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Vocabulary;

/** Questions about single cells. */
public final class Cells {

  private static final Pattern NUMBER_FIRST =
      Pattern.compile(
          "(?:[-+±/⌀Øø∅φΦ(\\[$€£≤≥<>= ]|%%[cpCP])*+[.,]?+\\d(?!\\d?+[.)] \\p{L}++ \\p{L}|[\\d.,]*+"
              + " ?+(?:\\p{L}{4}|[号番環环]))");
  private static final Pattern ERROR =
      Pattern.compile("#[¡¿]?+[\\p{Lu}/0]{2,10}[!?]|#N/[ADV]|#NV|#{3,}");

  private static final Pattern WHOLE = Pattern.compile("\\d{1,7}");
  private static final int LONGEST_DITTO = 13;
  private static final int LONGEST_SIMPLE = 30;

  private Cells() {}

  /** The cell of a column, in a row that may end before it. */
  public static Cell at(List<Cell> row, int column) {
    return column < row.size() ? row.get(column) : Cell.EMPTY;
  }

  /** Digits with at most one point between them, which spare a million readings the patterns. */
  static boolean isSimple(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point != 0 && point != text.length() - 1 && text.length() <= LONGEST_SIMPLE;
  }

  /** A text without the plain sign that may start it. */
  static String unsigned(String text) {
    return text.length() > 1 && (text.charAt(0) == '-' || text.charAt(0) == '+')
        ? text.substring(1)
        : text;
  }

  /** Whether a cell looks like a number or a size, and not like a name or a date. */
  public static boolean startsWithNumber(Cell cell) {
    return switch (cell.kind()) {
      case NUMBER, SUM, UNCALCULATED -> true;
      case DATE, ERROR -> false;
      case TEXT ->
          isSimple(unsigned(cell.text()))
              || !startsWithLatinLetter(cell.text())
                  && NUMBER_FIRST.matcher(Typography.plain(cell.text())).lookingAt();
    };
  }

  /**
   * The text of a cell.
   *
   * @throws InputException if the spreadsheet has no value for it
   */
  public static String text(Cell cell) {
    Optional<Problem> fault = cell.fault();
    if (fault.isEmpty() && cell.text().startsWith("#") && ERROR.matcher(cell.text()).matches()) {
      fault = new Cell(Cell.Kind.ERROR, cell.text()).fault();
    }
    if (fault.isPresent()) {
      throw new InputException(List.of(fault.get()));
    }
    return cell.text();
  }

  private static boolean startsWithLatinLetter(String text) {
    return !text.isEmpty() && text.charAt(0) <= 'z' && Character.isLetter(text.charAt(0));
  }

  /** Whether any cell of a row looks like a number or a size. */
  public static boolean hasNumber(List<Cell> row) {
    for (Cell cell : row) {
      if (!cell.isEmpty() && startsWithNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell holds words. */
  public static boolean isWords(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && !cell.isEmpty() && !startsWithNumber(cell);
  }

  /** The cells of a row that are not empty. */
  public static List<Cell> filled(List<Cell> row) {
    List<Cell> filled = new ArrayList<>(row);
    filled.removeIf(Cell::isEmpty);
    return filled;
  }

  /** Whether at least half of some cells look like numbers or sizes. */
  public static boolean areNumbers(List<Cell> cells) {
    return !cells.isEmpty()
        && 2 * cells.stream().filter(Cells::startsWithNumber).count() >= cells.size();
  }

  /** Whether some cells count up by one, as the numbers of rows do. */
  public static boolean areCounting(List<Cell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!WHOLE.matcher(cells.get(i).text()).matches()
          || i > 0 && whole(cells.get(i)) != whole(cells.get(i - 1)) + 1) {
        return false;
      }
    }
    return cells.size() > 1 && whole(cells.get(0)) <= 1;
  }

  private static int whole(Cell cell) {
    return Integer.parseInt(cell.text());
  }

  /** Whether a cell stands for the one above it. */
  public static boolean isDitto(Cell cell) {
    String text = cell.text();
    return !text.isEmpty()
        && (text.charAt(0) < '+' || text.charAt(0) > '9' || text.startsWith("-\""))
        && text.length() <= LONGEST_DITTO
        && Vocabulary.common().has("ditto", text);
  }
}
