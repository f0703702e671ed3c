package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.folga.analysis.ChainModel;
import org.folga.analysis.InputCorrelation;
import org.folga.core.InputException;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;
import org.folga.synthesis.Budget;

/** The dimensions that are one dimension of one drawing, on several pieces of a part. */
final class Pieces {
  private final Map<String, List<Dimension>> groups = new HashMap<>();

  Pieces(Study study) {
    for (Dimension dimension : study.getDimensions()) {
      Dimension first = first(dimension);
      List<Dimension> group =
          groups.computeIfAbsent(first.getId(), id -> new ArrayList<>(List.of(first)));
      if (dimension != first) {
        group.add(dimension);
        groups.put(dimension.getId(), group);
      }
    }
  }

  /** The end of the references from a dimension; in a circle, the one of least id. */
  private static Dimension first(Dimension dimension) {
    Set<Dimension> seen = new HashSet<>();
    Dimension at = dimension;
    while (at.getSameAs() != null && seen.add(at)) {
      at = at.getSameAs();
    }
    Dimension least = at;
    for (Dimension next = at.getSameAs(); next != null && next != at; next = next.getSameAs()) {
      least = next.getId().compareTo(least.getId()) < 0 ? next : least;
    }
    return least;
  }

  /** The id that stands for all pieces of a dimension. Any other input stands for itself. */
  String firstId(String id) {
    return groups.containsKey(id) ? groups.get(id).get(0).getId() : id;
  }

  /**
   * All pieces of a dimension.
   *
   * @throws InputException if they do not have one size
   */
  List<Dimension> of(Dimension dimension) {
    List<Dimension> group = groups.get(dimension.getId());
    Dimension first = group.get(0);
    for (Dimension piece : group.subList(1, group.size())) {
      if (Elements.unit(piece) != Elements.unit(first)
          || !Tolerances.size(piece).equals(Tolerances.size(first))) {
        throw new InputException(
                Elements.location(piece),
                "It is said to be the same as "
                    + Words.quote(Elements.name(first))
                    + ", but has another size.",
                "Give both one size, or clear its field \"Same as\".")
            .coded("pieces-differ");
      }
    }
    return group;
  }

  /** The budget of a chain with one term for each input, in which pieces share one term. */
  static Budget budget(
      ChainModel chain, boolean statistical, double width, List<Budget.Term> terms) {
    Map<Integer, Integer> places = new LinkedHashMap<>();
    terms.forEach(term -> places.putIfAbsent(term.unknown(), places.size()));
    if (places.size() == terms.size()) {
      return new Budget(chain.name(), statistical, width, terms, chain.correlations());
    }
    double[] sums = new double[places.size()];
    double[] slopes = new double[places.size()];
    for (Budget.Term term : terms) {
      int place = places.get(term.unknown());
      sums[place] += statistical ? term.factor() * term.factor() : Math.abs(term.factor());
      slopes[place] = Math.max(slopes[place], Math.abs(term.sensitivity()));
    }
    Map<List<Integer>, Double> covariances =
        statistical ? covariances(chain, terms, places, sums) : Map.of();
    List<Budget.Term> joined = new ArrayList<>();
    places.forEach(
        (unknown, place) -> {
          double factor = statistical ? Math.sqrt(Math.max(0, sums[place])) : sums[place];
          joined.add(
              new Budget.Term(unknown, slopes[place], factor > 0 ? factor / slopes[place] : 0));
        });
    List<InputCorrelation> correlations = new ArrayList<>();
    covariances.forEach(
        (pair, covariance) -> {
          double scale = joined.get(pair.get(0)).factor() * joined.get(pair.get(1)).factor();
          if (scale > 0) {
            correlations.add(new InputCorrelation(pair.get(0), pair.get(1), covariance / scale));
          }
        });
    return new Budget(chain.name(), statistical, width, joined, correlations);
  }

  /** The covariances between the joined terms. One within a term is added to its variance. */
  private static Map<List<Integer>, Double> covariances(
      ChainModel chain, List<Budget.Term> terms, Map<Integer, Integer> places, double[] variances) {
    Map<List<Integer>, Double> covariances = new LinkedHashMap<>();
    for (InputCorrelation pair : chain.correlations()) {
      Budget.Term first = terms.get(pair.first());
      Budget.Term second = terms.get(pair.second());
      double covariance = pair.coefficient() * first.factor() * second.factor();
      int one = places.get(first.unknown());
      int other = places.get(second.unknown());
      if (one == other) {
        variances[one] += 2 * covariance;
      } else {
        covariances.merge(
            List.of(Math.min(one, other), Math.max(one, other)), covariance, Double::sum);
      }
    }
    return covariances;
  }
}
