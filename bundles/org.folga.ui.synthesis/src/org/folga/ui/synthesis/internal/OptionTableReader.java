package org.folga.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.SelectionReader;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.ui.TableReader;

/** Reads a table of dimensions by machines, with a chain for each of its stack-ups. */
record OptionTableReader() implements TableReader {
  @Override
  public String title() {
    return "Machine Options";
  }

  @Override
  public List<Column> columns() {
    return SelectionReader.columns();
  }

  @Override
  public TableKind kind() {
    return SelectionReader.kind();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    SelectionReader.Result read = new SelectionReader().read(source);
    List<Chain> chains = List.copyOf(read.study().getChains());
    int count = read.study().getProcessOptions().size();
    if (!study.getSelections().isEmpty()) {
      read.study().getSelections().clear();
    }

    List<Problem> notes = new ArrayList<>(read.notes());
    notes.addAll(TableReader.merge(read.study(), study));
    return new Imported(
        chains.get(0),
        Words.count(count, "option") + " and " + CostTableReader.describe(chains),
        notes);
  }
}
