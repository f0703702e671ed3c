package org.folga.ui.internal.imports.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.folga.core.Words;
import org.folga.exchange.CellRange;
import org.folga.exchange.RowRole;

/** The state of the preview, and the corrections that the user can make to what is selected. */
public final class Corrector {
  /** The words of the roles to offer. The empty one stands for automatic. */
  public static final List<String> ROLES =
      Stream.concat(Stream.of(""), Stream.of(RowRole.values()).map(MarkedSheet::word)).toList();

  private final Consumer<Corrections> listener;
  private Corrections corrections = Corrections.NONE;
  private Preview preview = Preview.EMPTY;
  private Optional<MarkedSheet> sheet = Optional.empty();
  private SheetCell cursor = SheetCell.A1;
  private List<CellRange> selected = List.of(cursor.asRange());

  /** Tells a listener of each change of the corrections, which it answers with {@link #show}. */
  public Corrector(Consumer<Corrections> listener) {
    this.listener = listener;
  }

  /** What the user has decided so far, which the preview may not show yet. */
  public Corrections corrections() {
    return corrections;
  }

  /** The latest preview. */
  public Preview preview() {
    return preview;
  }

  /** The sheet in view. */
  public Optional<MarkedSheet> sheet() {
    return sheet;
  }

  /** The cell that has the cursor. */
  public SheetCell cursor() {
    return cursor;
  }

  /** Takes a new preview. The sheet in view stays, unless another has been chosen. */
  public void show(Preview next) {
    boolean chosenAnew = !next.corrections().sheet().equals(preview.corrections().sheet());
    preview = next;
    sheet =
        (chosenAnew ? next.corrections().sheet() : sheet.map(MarkedSheet::name))
            .or(() -> next.tables().stream().map(MarkedTable::sheet).findFirst())
            .flatMap(next::sheet)
            .or(() -> next.sheets().stream().findFirst());
  }

  /** Brings another sheet into view, which changes nothing in the import. */
  public void view(String name) {
    sheet = preview.sheet(name).or(() -> sheet);
  }

  /** Takes the selection in the sheet in view. */
  public void select(SheetCell cell, List<CellRange> blocks) {
    cursor = cell;
    selected = List.copyOf(blocks);
  }

  /** Makes a correction. */
  public void change(UnaryOperator<Corrections> change) {
    Corrections next = change.apply(corrections);
    if (!next.equals(corrections)) {
      corrections = next;
      listener.accept(next);
    }
  }

  /** The column of the cursor. */
  public Optional<MarkedColumn> column() {
    return sheet.flatMap(shown -> shown.columnAt(cursor));
  }

  /** The word for the role of the cursor's row; empty if it has none. */
  public String role() {
    return sheet.flatMap(shown -> shown.roleOfLine(cursor)).map(MarkedSheet::word).orElse("");
  }

  /** Gives the cursor's column one of its {@link MarkedColumn#meaningChoices()}. */
  public void chooseMeaning(String choice) {
    column().ifPresent(column -> change(now -> now.withMeaning(column, column.meaningFor(choice))));
  }

  /** Gives the cursor's column one of its {@link MarkedColumn#unitChoices()}. */
  public void chooseUnit(String unit) {
    column().ifPresent(column -> change(now -> now.withMeaning(column, column.meaningIn(unit))));
  }

  /** Gives the selected rows one of the {@link #ROLES}. */
  public void chooseRole(String word) {
    Optional<RowRole> role =
        Stream.of(RowRole.values()).filter(each -> MarkedSheet.word(each).equals(word)).findFirst();
    sheet.ifPresent(
        shown -> change(now -> now.withRole(shown.name(), lines(shown).stream(), role)));
  }

  /** What {@link #chooseRole} would change: {@code Row 4}, or {@code 3 rows}. */
  public String selectedRows() {
    return sheet
        .map(
            shown -> {
              int count = lines(shown).cardinality();
              return count == 1
                  ? Explanations.rowName(shown, cursor)
                  : Words.count(count, shown.isTransposed() ? "column" : "row");
            })
        .orElse("");
  }

  private BitSet lines(MarkedSheet shown) {
    var numbers = new BitSet();
    selected.stream()
        .map(block -> shown.isTransposed() ? block.transposed() : block)
        .forEach(block -> numbers.set(block.firstRow(), block.lastRow() + 1));
    return numbers;
  }

  /**
   * Takes a typed range for the sheet in view; empty text stands for the whole sheet.
   *
   * @throws org.folga.core.InputException if it is no range
   */
  public void chooseRange(String text) {
    Optional<CellRange> range =
        text.isBlank() ? Optional.empty() : Optional.of(CellRange.parse(text));
    sheet.ifPresent(
        shown -> change(now -> now.withRange(shown.name(), range, shown.isTransposed())));
  }

  /** Takes the selection as the range. One cell stands for all below it and to its right. */
  public void readSelection() {
    CellRange all = CellRange.ALL;
    CellRange around = selected.stream().reduce(Corrector::around).orElseThrow();
    CellRange onwards =
        new CellRange(cursor.row(), cursor.column(), all.lastRow(), all.lastColumn());
    chooseRange((around.equals(cursor.asRange()) ? onwards : around).toString());
  }

  private static CellRange around(CellRange one, CellRange other) {
    return new CellRange(
        Math.min(one.firstRow(), other.firstRow()),
        Math.min(one.firstColumn(), other.firstColumn()),
        Math.max(one.lastRow(), other.lastRow()),
        Math.max(one.lastColumn(), other.lastColumn()));
  }

  /** Says whether the tables of the sheet in view are transposed, or leaves that to be found. */
  public void chooseTransposed(Optional<Boolean> decision) {
    sheet.ifPresent(
        shown -> change(now -> now.withTransposed(shown.name(), decision, shown.isTransposed())));
  }
}
