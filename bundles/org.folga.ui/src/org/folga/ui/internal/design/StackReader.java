package org.folga.ui.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.ChainImport;
import org.folga.exchange.ChainReader;
import org.folga.exchange.Column;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.GeneralSizeClass;
import org.folga.model.design.LinkChain;
import org.folga.ui.TableReader;

/**
 * Reads a table of dimensions.
 *
 * @param families the distributions that a row may name
 * @param chainId the chain of links that the rows join; without one they form a new chain
 */
public record StackReader(List<DistributionFamily> families, Optional<String> chainId)
    implements TableReader {
  /** Headings are sought in so many lines, so that a long paste does not hold the window up. */
  private static final int HEADING_LINES = 100;

  /** A reader whose rows form a new chain. */
  public static StackReader of(ChainAnalysis analysis) {
    return new StackReader(analysis.families(), Optional.empty());
  }

  @Override
  public String title() {
    return "Stack-up";
  }

  @Override
  public List<Column> columns() {
    return new ChainReader().columns();
  }

  @Override
  public TableKind kind() {
    return new ChainReader().kind();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    var joined = (LinkChain) chainId.flatMap(id -> Studies.find(study, id)).orElse(null);
    ChainReader reader = new ChainReader().families(families);
    if (study.getGeneralTolerance() != GeneralSizeClass.NONE) {
      reader.allowingBareSizes();
    }
    ChainImport stack = (joined == null ? reader : reader.withoutSum()).read(source);
    List<Chain> chains = List.copyOf(stack.study().getChains());
    List<Problem> notes = new ArrayList<>(stack.notes());
    notes.addAll(TableReader.merge(stack.study(), study));
    String dimensions = Words.count(stack.entries().size(), "dimension");
    // Rows that come with formulas of their own are no links of the current chain either.
    if (!chains.isEmpty()) {
      return new Imported(chains.get(0), dimensions + " as " + describe(chains), notes);
    }
    stack
        .entries()
        .forEach(entry -> Sums.setSensitivity(joined, entry.dimension(), entry.sensitivity()));
    return new Imported(joined, dimensions + " into " + Elements.describe(joined), notes);
  }

  /** One chain with its requirement, or several by name. */
  private static String describe(List<Chain> chains) {
    if (chains.size() > 1) {
      return Words.count(chains.size(), "chain")
          + ": "
          + Words.quotedList(chains.stream().map(Elements::name).toList());
    }
    Chain chain = chains.get(0);
    Limits limits = Limits.of(chain.getMin(), chain.getMax());
    return Elements.describe(chain)
        + (limits.isStated()
            ? ", with the requirement " + limits.describe(Elements.unit(chain))
            : "");
  }

  /** Whether text starts with headings that this reader knows. */
  boolean hasHeadings(String text) {
    String start = text.lines().limit(HEADING_LINES).collect(Collectors.joining("\n"));
    try {
      return preview(TableSource.ofText("", start)).headings().stream()
              .filter(heading -> !heading.text().isEmpty() && heading.column().isPresent())
              .count()
          > 1;
    } catch (InputException notATable) {
      return false;
    }
  }
}
