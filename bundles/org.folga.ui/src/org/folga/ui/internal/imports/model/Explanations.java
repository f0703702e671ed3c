package org.folga.ui.internal.imports.model;

import java.util.Optional;
import org.folga.core.Words;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowReading;
import org.folga.exchange.RowRole;

/** Says in plain sentences what the column and the row of a cell are taken for, and why. */
public final class Explanations {
  private Explanations() {}

  /** What has the meaning of a cell: {@code Column C}, or {@code Row 3} in a transposed table. */
  public static String columnName(MarkedSheet sheet, SheetCell cell) {
    return sheet.isTransposed() ? "Row " + cell.row() : "Column " + Grid.letters(cell.column());
  }

  /** What has the role of a cell: {@code Row 3}, or {@code Column C} in a transposed table. */
  public static String rowName(MarkedSheet sheet, SheetCell cell) {
    return sheet.isTransposed() ? "Column " + Grid.letters(cell.column()) : "Row " + cell.row();
  }

  /** The meaning and the unit of a cell's column, with the evidence. */
  public static String ofColumn(MarkedSheet sheet, SheetCell cell) {
    if (sheet.tables().isEmpty()) {
      return "Nothing on this sheet is imported.";
    }
    MarkedColumn column = sheet.columnAt(cell).orElse(null);
    if (column == null) {
      return columnName(sheet, cell) + " is not part of the table.";
    }
    ColumnReading reading = column.reading();
    String heading = column.heading().text();
    String subject = heading.isEmpty() ? columnName(sheet, cell) : Words.quote(heading);
    if (reading.isUnknown()) {
      return subject + " is not used, because Folga does not know what it means.";
    }
    String meaning = column.isUsed() ? " is read as " + column.meaning() : " is not used";
    String reason = because(reading.evidence());
    String reasonForUnit = because(reading.unitEvidence());
    if (column.unit().isEmpty()) {
      return subject + meaning + reason;
    }
    return reason.equals(reasonForUnit)
        ? subject + meaning + " in " + column.unit() + reason
        : subject + meaning + reason + " Its unit is " + column.unit() + reasonForUnit;
  }

  /** The role of a cell's row, with the evidence. */
  public static String ofRow(MarkedSheet sheet, SheetCell cell) {
    if (sheet.tables().isEmpty()) {
      return sheet.name().isEmpty() ? "" : "To read this sheet, choose it above, under Sheet.";
    }
    String subject = rowName(sheet, cell);
    MarkedTable table = sheet.ownerOf(cell).orElse(null);
    if (table == null) {
      return subject + withoutTable(sheet, cell);
    }
    Interpretation read = table.interpretation();
    int index = table.index(sheet.line(cell));
    RowReading reading = read.row(index);
    RowRole shown = read.shownRole(index);
    Evidence evidence =
        table.values(index).stream()
            .filter(value -> shown != reading.role() && value.role() == shown)
            .filter(value -> !value.label().isEmpty())
            .map(value -> Evidence.label("it is labelled " + Words.quote(value.label())))
            .findFirst()
            .orElse(reading.evidence());
    boolean shared =
        sheet.tables().stream().filter(each -> each.index(sheet.line(cell)) >= 0).count() > 1;
    return subject
        + " "
        + predicate(shown)
        + because(Optional.of(evidence))
        + (shared ? " A role that you choose holds for the tables beside this one too." : "");
  }

  private static String withoutTable(MarkedSheet sheet, SheetCell cell) {
    if (sheet.isOutsideRange(cell)) {
      return " is not read here, because the cell lies outside the range.";
    }
    return sheet
        .roleOfLine(cell)
        .map(role -> " " + predicate(role) + because(Optional.of(Evidence.CHOSEN)))
        .orElse(
            !sheet.isTransposed() && sheet.texts(cell.row()).isEmpty()
                ? " is empty."
                : " is not part of a table that is imported.");
  }

  private static String predicate(RowRole role) {
    return switch (role) {
      case HEADINGS -> "holds headings";
      case DATA -> "is read as data";
      case TITLE -> "is a title or a remark";
      case REQUIREMENT -> "states the requirement";
      case TOTAL -> "holds totals";
      case SPARE -> "is spare";
      case IGNORE -> "is ignored";
    };
  }

  private static String because(Optional<Evidence> evidence) {
    return evidence.map(reason -> ", because " + reason.text()).orElse("") + ".";
  }
}
