package org.folga.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.design.Dimension;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;

/**
 * What an allocation proposes for one dimension, in that dimension's unit.
 *
 * @param id the id of the dimension in its study
 * @param name its name for people
 * @param unit its unit
 * @param role what decided its width
 * @param present its size now, if it has a tolerance
 * @param share its unrounded width, with grade, process and cost
 * @param size what goes on the drawing: that width rounded inwards, and placed
 * @param shift how far it is moved to bring a chain between its limits
 * @param toleranceClass the ISO class that gives just this size, if it is a grade and one does
 * @param sigma the sigma that its process must reach, where the rule scales processes
 * @param presentCost what its present width costs, if that is known
 * @param costings its cost curves
 */
public record Proposal(
    String id,
    String name,
    Unit unit,
    Role role,
    Optional<Size> present,
    Allotment.Share share,
    Size size,
    double shift,
    Optional<String> toleranceClass,
    OptionalDouble sigma,
    OptionalDouble presentCost,
    List<Costing> costings) {
  /** Keeps its own copy of the curves. */
  public Proposal {
    costings = List.copyOf(costings);
  }

  /** What decided a width. */
  public enum Role {
    /** The rule, within the dimension's bounds. */
    FREE,
    /** The least width that it or its process may have. */
    AT_LEAST_WIDTH,
    /** The greatest width that it or its process may have. */
    AT_GREATEST_WIDTH,
    /** It keeps the tolerance that it has. */
    KEPT
  }

  /** The name of the process chosen, if it has one. */
  public Optional<String> process() {
    return share.process().map(ProcessCurve::name).filter(process -> !process.isEmpty());
  }

  /** The size as on a drawing. */
  public String describe() {
    return toleranceClass
        .map(code -> Numbers.plain(size.nominal()) + " " + code + " (" + size.deviations() + ")")
        .orElse(size.toString());
  }

  /**
   * Gives a dimension this size, process and sigma. One that is kept takes only the nominal. Its
   * measured values stay with the size that they were taken against.
   */
  public void applyTo(Dimension dimension) {
    MeasuredSizes.revise(dimension, () -> assignTo(dimension));
  }

  private void assignTo(Dimension dimension) {
    if (role == Role.KEPT) {
      dimension.setNominal(size.nominal());
      return;
    }
    Tolerances.assign(
        dimension,
        toleranceClass
            .<TypedSize>map(code -> new TypedSize.Classed(size.nominal(), code, Unit.NONE))
            .orElse(new TypedSize.Toleranced(size, Unit.NONE)));
    dimension.setProcess(process().orElse(null));
    if (sigma.isPresent()) {
      dimension.setCp(null);
      dimension.setSigma(sigma.getAsDouble());
    }
  }
}
