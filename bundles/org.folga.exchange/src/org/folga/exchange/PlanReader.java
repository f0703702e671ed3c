package org.folga.exchange;

import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.internal.plan.PlanKind;
import org.folga.exchange.internal.plan.PlanRows;
import org.folga.model.Studies;
import org.folga.model.Study;

/**
 * Reads a process plan from a table that is laid out like its chart. The column {@code operation}
 * says what each row is: a {@code face} or a {@code cylinder} of the part, a size of the {@code
 * blank}, a condition ({@code drawing}, {@code method} or {@code coaxial}), or else a cut of the
 * operation with that name.
 */
public final class PlanReader {

  /**
   * A new study with a part and a plan for each plan of the file, and what was skipped or assumed
   * in reading it.
   */
  public record Result(Study study, List<Problem> notes) {
    /** Keeps its own copy of the notes. */
    public Result {
      notes = List.copyOf(notes);
    }
  }

  private PlanReader() {}

  /** How the table is found and interpreted. */
  public static TableKind kind() {
    return new PlanKind();
  }

  /** The meanings that a column of the table can have. */
  public static List<Column> columns() {
    return kind().columns();
  }

  /**
   * Reads the table.
   *
   * @throws InputException with the errors of its rows
   */
  public static Result read(TableSource source) {
    Study study = Studies.create(source.name());
    return new Result(study, RowGroup.notes(PlanRows.read(source.tables(kind()), study)));
  }
}
