package org.folga.ui;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.Column;
import org.folga.exchange.StudyReader;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.ui.internal.imports.model.StudyReaderImport;
import org.folga.ui.internal.study.Merging;

/** Reads one kind of table into a study. The workbench adds the preview and its corrections. */
public interface TableReader {
  /**
   * What a reader added.
   *
   * @param subject what to reveal
   * @param summary what was found, in a few words: {@code 11 dimensions}
   * @param notes what was skipped or assumed
   */
  record Imported(EObject subject, String summary, List<Problem> notes) {
    /** Keeps its own copy of the notes. */
    public Imported {
      notes = List.copyOf(notes);
    }
  }

  /**
   * Another way to read the same table, which the user may choose in the preview.
   *
   * @param label how it reads, as it follows "Read": {@code as repeats}
   * @param option the option of the command line that asks for it, such as {@code --repeats}. A
   *     message that advises the option gets a button
   */
  record Variant(String label, String option, TableReader reader) {}

  /** The import of a capability's own reader, for {@link Contributions#importer}. */
  static TableReader of(StudyReader reader, Variant... variants) {
    return new StudyReaderImport(reader, List.of(variants));
  }

  /** What the table holds, as it follows "Import": {@code Stack-up}. */
  String title();

  /** The meanings that a column can have. */
  List<Column> columns();

  /** How the table is found and interpreted. By default its headings alone tell. */
  default TableKind kind() {
    return TableKind.of(columns());
  }

  /** The other ways in which the user may have the table read. */
  default List<Variant> variants() {
    return List.of();
  }

  /**
   * The table as it would be understood, even if that is faulty. Where the {@link #kind()} reads
   * several tables or has companions, the preview asks the source for all of them instead.
   */
  default Table preview(TableSource source) {
    return source.preview(kind()).get(0);
  }

  /**
   * Adds the table to a study: to a copy in the background for each preview, and at last to the
   * open study within an edit.
   *
   * @throws InputException for bad input, which the preview shows
   */
  Imported read(TableSource source, Study study);

  /**
   * Moves the content of a new study into another. Parts of the same name become one, and a
   * quantity whose name is taken gets a number.
   *
   * @return a note on each such change
   */
  static List<Problem> merge(Study source, Study target) {
    return Merging.merge(source, target);
  }
}
