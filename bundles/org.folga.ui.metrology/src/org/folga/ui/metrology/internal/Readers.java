package org.folga.ui.metrology.internal;

import org.folga.exchange.BudgetReader;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.ui.EditorPage;
import org.folga.ui.TableReader;
import org.folga.ui.Workbench;

/** The tables that the workbench imports for metrology. */
final class Readers {
  static final TableReader PIECES =
      TableReader.of(
          ReadingsReader.inspectionReader(),
          pieces("as repeats", "--repeats", Repeats.ASSUMED),
          pieces("as pieces", "--no-repeats", Repeats.NONE));
  static final TableReader PROCESSES = TableReader.of(ReadingsReader.sampleReader());
  static final TableReader BUDGET = TableReader.of(BudgetReader.studyReader());

  private Readers() {}

  /** Offers the ways to begin on an empty page. */
  static void invite(TableReader reader, EditorPage<?> page, Workbench workbench) {
    page.invite("Import a file…", () -> workbench.importFile(reader));
    page.invite("Paste rows", () -> workbench.importText(reader, workbench.clipboard()));
  }

  private static TableReader.Variant pieces(String label, String option, Repeats repeats) {
    return new TableReader.Variant(
        label, option, TableReader.of(ReadingsReader.inspectionReader(repeats)));
  }
}
