package org.folga.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.DistributionFamily;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.AllocationColumns;
import org.folga.exchange.ChainImport;
import org.folga.exchange.ChainReader;
import org.folga.exchange.Column;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.ui.TableReader;

/** Reads a table of dimensions with costs, weights or bounds, and asks for their allocation. */
record CostTableReader(List<DistributionFamily> families) implements TableReader {
  @Override
  public String title() {
    return "Cost Table";
  }

  @Override
  public List<Column> columns() {
    return reader().columns();
  }

  @Override
  public TableKind kind() {
    return reader().kind();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    ChainImport stack = reader().read(source);
    AllocationColumns.read(stack);
    List<Chain> chains = List.copyOf(stack.study().getChains());
    List<Problem> notes = new ArrayList<>(stack.notes());
    notes.addAll(TableReader.merge(stack.study(), study));
    if (study.getAllocations().isEmpty()) {
      Requests.allocation(study);
    }
    return new Imported(
        chains.get(0),
        Words.count(stack.entries().size(), "dimension") + " as " + describe(chains),
        notes);
  }

  /** Names imported chains, and says whether they lack limits. */
  static String describe(List<Chain> chains) {
    long unlimited =
        chains.stream().filter(chain -> chain.getMin() == null && chain.getMax() == null).count();
    String named =
        chains.size() == 1 ? Elements.describe(chains.get(0)) : Words.count(chains.size(), "chain");
    if (unlimited == chains.size()) {
      return named + ", whose limits are still to be given";
    }
    return unlimited == 0 ? named : named + ", " + unlimited + " of them without limits";
  }

  private ChainReader reader() {
    return new ChainReader()
        .families(families)
        .allowingBareSizes()
        .alsoReading(AllocationColumns.ALL);
  }
}
