package org.folga.ui.internal.table;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** Gives a NatTable the size of a layer, and the text at a column and row. It takes no edits. */
public record Cells(
    IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text)
    implements IDataProvider {
  /** Cells without text, for a painter that knows what to show. */
  public static Cells blank(IntSupplier columns, IntSupplier rows) {
    return new Cells(columns, rows, (column, row) -> "");
  }

  @Override
  public Object getDataValue(int column, int row) {
    return text.apply(column, row);
  }

  @Override
  public void setDataValue(int column, int row, Object value) {
    throw new UnsupportedOperationException("Cells change by edits of the study");
  }

  @Override
  public int getColumnCount() {
    return columns.getAsInt();
  }

  @Override
  public int getRowCount() {
    return rows.getAsInt();
  }
}
