package org.folga.exchange;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.folga.core.Problem;
import org.folga.model.Study;

/**
 * Reads one kind of table into a study: the interface by which a capability adds its own reader. It
 * needs no window and no command line. A command calls it with the source that its options open,
 * and the workbench wraps it in the import preview.
 */
public interface StudyReader {
  /**
   * What a reader added.
   *
   * @param subject the main element, for an editor to reveal
   * @param summary what was found, in a few words: {@code 11 dimensions}
   * @param notes what was skipped or assumed
   */
  record Added(EObject subject, String summary, List<Problem> notes) {
    /** Keeps its own copy of the notes. */
    public Added {
      notes = List.copyOf(notes);
    }
  }

  /** What the table holds, as it follows "Import": {@code Stack-up}. */
  String title();

  /** How the table is found and interpreted. */
  TableKind kind();

  /**
   * Adds what {@link TableSource#tables} finds of its kind to a study.
   *
   * @throws org.folga.core.InputException for bad input, before the study is changed
   */
  Added read(TableSource source, Study study);
}
