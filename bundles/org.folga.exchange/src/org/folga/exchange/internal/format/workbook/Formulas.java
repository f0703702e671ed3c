package org.folga.exchange.internal.format.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.exchange.internal.format.display.NumberFormat;
import org.folga.exchange.internal.format.formula.Book;
import org.folga.exchange.internal.format.formula.Calculator;
import org.folga.exchange.internal.format.formula.Expression;
import org.folga.exchange.internal.format.formula.NotCalculable;
import org.folga.exchange.internal.format.formula.Value;
import org.folga.exchange.internal.format.workbook.StoredCell.Type;

/** Decides which saved values of formulas can be trusted, and has the others calculated. */
final class Formulas implements Book {

  /** A saved value that is this near to the calculated one may just have been rounded. */
  private static final double AGREEMENT = 1e-9;

  /** Past so many, a formula that has a value of its own keeps it unchecked. */
  private static final int MOST_CHECKED = 200_000;

  private static final int MOST_PARSED = 1000;

  private final Contents contents;
  private final List<StoredSheet> sheets;
  private final Allowance allowance;
  private final Calculator calculator = new Calculator(this);
  private final List<Pending> pending = new ArrayList<>();

  /** The formulas last parsed, since a whole column may share one. */
  private final Map<CellFormula, Optional<Expression>> parsed = new HashMap<>();

  /** Whether a formula has a value that no script would put in its place. */
  private boolean anyTrueValue;

  private static final class Pending {
    private final CellFormula formula;
    private final boolean total;
    private final int sheet;
    private final int row;
    private final StoredCell saved;
    private boolean started;
    private boolean finished;
    private boolean outOfDate;
    private Value value;

    Pending(CellFormula formula, boolean total, int sheet, int row, StoredCell saved) {
      this.formula = formula;
      this.total = total;
      this.sheet = sheet;
      this.row = row;
      this.saved = saved;
    }
  }

  /** Prepares for a workbook whose sheets will have been read before any value is asked for. */
  Formulas(Contents contents, List<StoredSheet> sheets, Allowance allowance) {
    this.contents = contents;
    this.sheets = sheets;
    this.allowance = allowance;
  }

  /** The cell of a formula: with its saved value if that can be trusted, otherwise pending. */
  StoredCell admit(CellFormula formula, boolean total, int sheet, int row, StoredCell saved) {
    boolean placeholder = mayBePlaceholder(saved);
    anyTrueValue |= !placeholder;
    boolean doubtful =
        isMissing(saved)
            || contents.asksForCalculation() && (placeholder || pending.size() < MOST_CHECKED)
            || placeholder
                && pending.size() < MOST_CHECKED
                && (!isFromSpreadsheet() || saved.type() == Type.NUMBER);
    if (!doubtful) {
      return marked(saved, total);
    }
    allowance.countFormula(formula.row() == row ? formula.text() : "");
    pending.add(new Pending(formula, total, sheet, row, saved));
    return saved.with(Type.PENDING, Integer.toString(pending.size() - 1));
  }

  /**
   * A spreadsheet has saved the workbook, and its values count even where they seem out of date.
   */
  private boolean isFromSpreadsheet() {
    return contents.namesItsProgram() && !contents.asksForCalculation();
  }

  private static boolean isMissing(StoredCell saved) {
    return saved.type() == Type.NUMBER && saved.text().isEmpty();
  }

  private static boolean mayBePlaceholder(StoredCell saved) {
    return saved.text().isEmpty() || "0".equals(saved.text());
  }

  private static StoredCell marked(StoredCell cell, boolean total) {
    return total && cell.type() == Type.NUMBER ? cell.with(Type.SUM, cell.text()) : cell;
  }

  /** Calculates from the top, so that a running total never has to wait for many rows. */
  void calculate() {
    pending.forEach(this::calculate);
  }

  private void calculate(Pending cell) {
    if (cell.started) {
      return;
    }
    cell.started = true;
    try {
      cell.value =
          calculator.calculate(
              parse(cell.formula).orElseThrow(NotCalculable::new),
              cell.formula.at(cell.sheet, cell.row, cell.saved.column()),
              cell.formula.entry() == CellFormula.Entry.ARRAY);
    } catch (NotCalculable unknown) {
      cell.value = null;
    }
    if (isFromSpreadsheet() && !isMissing(cell.saved)) {
      cell.outOfDate =
          cell.value instanceof Value.Numeric numeric && Math.abs(numeric.number()) > AGREEMENT;
      cell.value = null;
    }
    cell.finished = true;
  }

  private Optional<Expression> parse(CellFormula formula) {
    if (parsed.size() > MOST_PARSED) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(formula, CellFormula::parse);
  }

  /**
   * Whether the saved value stands where the formula cannot be calculated. A zero does so only in a
   * workbook that does not ask to be calculated, or that a spreadsheet evidently has calculated.
   */
  private boolean keepsSavedValue(Pending cell) {
    return !isMissing(cell.saved)
        && (!mayBePlaceholder(cell.saved)
            || !contents.asksForCalculation()
            || anyTrueValue && contents.part("calcChain").isPresent());
  }

  /** A cell with its value, if it was pending. */
  StoredCell settled(StoredCell cell) {
    if (cell.type() != Type.PENDING) {
      return cell;
    }
    Pending formula = pending.get(Integer.parseInt(cell.text()));
    if (formula.value instanceof Value.Numeric numeric) {
      return marked(cell.with(Type.NUMBER, NumberFormat.digits(numeric.number())), formula.total);
    } else if (formula.value instanceof Value.Text typed) {
      return cell.with(Type.TEXT, typed.text());
    } else if (formula.value instanceof Value.Logical logical) {
      return cell.with(Type.LOGICAL, Boolean.toString(logical.truth()));
    } else if (formula.value instanceof Value.Failure failure) {
      return cell.with(Type.ERROR, failure.code());
    }
    return keepsSavedValue(formula)
        ? marked(formula.saved, formula.total)
        : cell.with(Type.UNCALCULATED, formula.formula.shown(formula.row, cell.column()));
  }

  /**
   * Whether a cell keeps a saved 0 that its formula does not give. LibreOffice saves a script's
   * placeholder as if it were a value.
   */
  boolean isOutOfDate(StoredCell cell) {
    return cell.type() == Type.PENDING && pending.get(Integer.parseInt(cell.text())).outOfDate;
  }

  /** Whether a cell now has a value that the workbook did not store. */
  boolean isCalculated(StoredCell cell) {
    if (cell.type() != Type.PENDING) {
      return false;
    }
    Pending formula = pending.get(Integer.parseInt(cell.text()));
    if (formula.value instanceof Value.Numeric numeric && formula.saved.type() == Type.NUMBER) {
      return isMissing(formula.saved)
          || Math.abs(Double.parseDouble(formula.saved.text()) - numeric.number())
              > AGREEMENT * Math.abs(numeric.number());
    }
    return formula.value != null && !settled(cell).text().equals(formula.saved.text());
  }

  @Override
  public Value value(int sheet, int row, int column) {
    return sheets.get(sheet).at(row, column).map(this::value).orElse(Value.BLANK);
  }

  private Value value(StoredCell cell) {
    return switch (cell.type()) {
      case NUMBER, SUM -> new Value.Numeric(Double.parseDouble(cell.text()));
      case TEXT -> new Value.Text(cell.text());
      case LOGICAL -> new Value.Logical(Boolean.parseBoolean(cell.text()));
      case ERROR -> new Value.Failure(cell.text());
      case PENDING -> value(pending.get(Integer.parseInt(cell.text())));
      case RICH_TEXT, DATE, UNCALCULATED -> throw new NotCalculable();
    };
  }

  /** A formula that waits for itself is not finished. */
  private Value value(Pending cell) {
    calculate(cell);
    if (cell.value != null) {
      return cell.value;
    }
    if (!cell.finished || !keepsSavedValue(cell)) {
      throw new NotCalculable();
    }
    return value(cell.saved);
  }

  @Override
  public Optional<Integer> sheet(String name) {
    return contents.sheet(name);
  }

  @Override
  public Optional<String> definition(String name, int sheet) {
    return contents.definition(name, sheet);
  }

  @Override
  public int lastRow(int sheet) {
    return sheets.get(sheet).lastRow();
  }
}
