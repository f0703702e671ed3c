package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Fit;
import org.folga.model.design.Link;
import org.folga.model.design.LinkChain;
import org.folga.standards.Fits;
import org.folga.standards.Mating;
import org.folga.standards.Warmth;

/**
 * All that a working copy requires of the dimensions of an allocation: the chains that it was asked
 * to meet, and every other chain or fit that the new sizes could break.
 */
final class Requirements {
  private final Study study;
  private final Allocation request;
  private final Settings settings;
  private final Pieces pieces;
  private final Set<String> mating = new HashSet<>();

  Requirements(Study study, Allocation request, Settings settings, Pieces pieces) {
    this.study = study;
    this.request = request;
    this.settings = settings;
    this.pieces = pieces;
    study.getFits().forEach(fit -> members(fit).forEach(mating::add));
  }

  /** The chains of the request, or else all that have a limit. */
  List<Chain> asked() {
    List<Chain> listed =
        request.getChains().isEmpty() ? limited() : List.copyOf(request.getChains());
    if (listed.isEmpty()) {
      throw new InputException(
          settings.location(),
          "No chain has limits, so there is nothing to share.",
          "Give a chain its lower and upper limit.");
    }
    return listed;
  }

  /** Whether a dimension is the hole or the shaft of a fit. */
  boolean mates(Dimension dimension) {
    return mating.contains(pieces.firstId(dimension.getId()));
  }

  /**
   * The other requirements on the dimensions that may change. Each such fit becomes a chain of the
   * working copy.
   *
   * @param asked the chains of the request
   * @param bare the dimensions that have no tolerance in the user's study
   */
  List<Chain> others(
      List<ChainModel> asked, Set<Dimension> bare, ChainAnalysis analysis, List<Problem> remarks) {
    Set<String> changing = asked.stream().flatMap(this::inputs).collect(Collectors.toSet());
    Set<String> open = bare.stream().map(this::id).collect(Collectors.toSet());
    Set<String> elsewhere = new HashSet<>(open);
    elsewhere.removeAll(changing);
    changing.retainAll(
        study.getDimensions().stream()
            .filter(each -> !each.isFixed() || request.getBalancing().contains(each))
            .map(this::id)
            .collect(Collectors.toSet()));
    List<Chain> found = new ArrayList<>();
    ChainResolver resolver = analysis.resolver(study);
    for (Chain chain : request.getChains().isEmpty() ? List.<Chain>of() : limited()) {
      if (!request.getChains().contains(chain)) {
        List<String> used = inputs(resolver.resolve(chain)).toList();
        if (used.stream().anyMatch(changing::contains)
            && used.stream().noneMatch(elsewhere::contains)) {
          found.add(chain);
        }
      }
    }
    for (Fit fit : List.copyOf(study.getFits())) {
      boolean judged =
          members(fit).noneMatch((Fits.wanted(fit).isStated() ? elsewhere : open)::contains);
      if (members(fit).anyMatch(changing::contains) && judged) {
        found.add(replace(fit, Fits.mating(fit, analysis.families()), remarks));
      }
    }
    if (!found.isEmpty()) {
      remarks.add(
          Problem.note(
                  settings.location(),
                  "The same dimensions must also keep "
                      + Words.quotedList(found.stream().map(Elements::name).toList())
                      + " within limits.")
              .coded("other-requirements"));
    }
    return found;
  }

  /** Puts the chain of a fit's clearance in its place. A fit is judged in the worst case. */
  private Chain replace(Fit fit, Mating present, List<Problem> remarks) {
    Limits wanted = Fits.wanted(fit);
    if (!wanted.isStated()) {
      wanted = present.clearance();
      remarks.add(
          Problem.note(
                  Elements.location(fit),
                  "It states no clearance, so it is held to the one that it has: "
                      + wanted.describe(present.unit())
                      + ".")
              .coded("fit-held"));
    }
    LinkChain chain = DesignFactory.eINSTANCE.createLinkChain();
    chain.setId(fit.getId());
    chain.setName(Elements.name(fit) + " (fit)");
    chain.setUnit(Elements.unitKind(Elements.unit(fit.getHole())));
    chain.setMin(wanted.hasMin() ? wanted.min() : null);
    chain.setMax(wanted.hasMax() ? wanted.max() : null);
    chain.setMethod(AnalysisMethod.WORST_CASE);
    chain.setTemperature(
        Objects.requireNonNullElse(fit.getTemperature(), Warmth.REFERENCE_TEMPERATURE));
    chain.getLinks().addAll(List.of(link(fit.getHole(), 1), link(fit.getShaft(), -1)));
    study.getFits().remove(fit);
    study.getChains().add(chain);
    return chain;
  }

  private static Link link(Dimension dimension, double sensitivity) {
    Link link = DesignFactory.eINSTANCE.createLink();
    link.setQuantity(dimension);
    link.setSensitivity(sensitivity);
    return link;
  }

  private List<Chain> limited() {
    return study.getChains().stream().filter(chain -> Elements.limits(chain).isStated()).toList();
  }

  private Stream<String> members(Fit fit) {
    return Stream.of(fit.getHole(), fit.getShaft()).filter(Objects::nonNull).map(this::id);
  }

  private Stream<String> inputs(ChainModel chain) {
    return chain.inputs().stream().map(input -> pieces.firstId(input.id()));
  }

  private String id(Dimension dimension) {
    return pieces.firstId(dimension.getId());
  }
}
