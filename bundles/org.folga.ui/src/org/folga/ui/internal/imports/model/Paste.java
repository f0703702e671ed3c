package org.folga.ui.internal.imports.model;

import org.folga.core.InputException;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowRole;
import org.folga.model.Study;
import org.folga.ui.TableReader;

/**
 * Pasted text, tried on a copy of the study.
 *
 * @param isPlain whether it is one upright table of headings and data on which the reader has no
 *     note, so that there is nothing to show
 */
public record Paste(Preview preview, boolean isPlain) {
  /** Tries the text. The copy is changed. */
  public static Paste of(TableReader reader, ImportInput input, Study copy) {
    Preview preview = Preview.of(reader, input, Corrections.NONE);
    try {
      return new Paste(
          preview,
          preview.tables().size() == 1
              && isPlain(preview.tables().get(0).interpretation())
              && reader.read(preview.source().orElseThrow(), copy).notes().isEmpty());
    } catch (InputException shownInThePreview) {
      return new Paste(preview, false);
    }
  }

  private static boolean isPlain(Interpretation table) {
    return !table.grid().isTransposed()
        && table.rows().values().stream()
            .allMatch(row -> row.role() == RowRole.HEADINGS || row.role() == RowRole.DATA);
  }
}
