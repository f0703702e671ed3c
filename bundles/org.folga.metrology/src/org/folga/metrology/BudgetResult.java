package org.folga.metrology;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.analysis.Simulation;
import org.folga.core.Limits;
import org.folga.core.Problem;

/**
 * The uncertainty of a function of measured quantities.
 *
 * @param id the id of the budget
 * @param name its name for people
 * @param unitLabel the unit of the result; may be empty
 * @param value the function at the estimates of its inputs
 * @param coverage the coverage probability, between 0 and 1
 * @param firstOrder the law of propagation, unless the function has no slope at the estimates
 * @param secondOrder the standard uncertainty with the next terms of the Taylor series (GUM 5.1.2),
 *     where those exist and leave the variance positive
 * @param monteCarlo the propagation of distributions (JCGM 101), if samples were asked for
 * @param conformity the decision, if there is a limit
 * @param warnings what is worth knowing, and cannot change the decision
 * @param correlations those that were used, whether stated or found from paired readings
 */
public record BudgetResult(
    String id,
    String name,
    String unitLabel,
    double value,
    double coverage,
    Optional<Uncertainty> firstOrder,
    OptionalDouble secondOrder,
    Optional<MonteCarlo> monteCarlo,
    Optional<Conformity> conformity,
    List<Problem> warnings,
    List<Correlation> correlations) {

  /** Keeps its own copies of the lists. */
  public BudgetResult {
    warnings = List.copyOf(warnings);
    correlations = List.copyOf(correlations);
  }

  /** A result of independent inputs. */
  public BudgetResult(
      String id,
      String name,
      String unitLabel,
      double value,
      double coverage,
      Optional<Uncertainty> firstOrder,
      OptionalDouble secondOrder,
      Optional<MonteCarlo> monteCarlo,
      Optional<Conformity> conformity,
      List<Problem> warnings) {
    this(
        id,
        name,
        unitLabel,
        value,
        coverage,
        firstOrder,
        secondOrder,
        monteCarlo,
        conformity,
        warnings,
        List.of());
  }

  /** Pearson's coefficient between two inputs, by their names. */
  public record Correlation(String first, String second, double coefficient) {}

  /**
   * A simulation of the budget.
   *
   * @param simulation its moments and its distribution
   * @param symmetric the coverage interval that leaves as much out on each side
   * @param shortest the shortest coverage interval
   * @param departure how far the further end of the first-order interval lies from the symmetric
   *     one; infinite if there is no such interval
   * @param allowedDeparture half a unit in the second digit of u (JCGM 101, 8.2), or four standard
   *     errors of the simulated ends if that is more
   */
  public record MonteCarlo(
      Simulation simulation,
      Limits symmetric,
      Limits shortest,
      double departure,
      double allowedDeparture) {

    /** Whether the simulation confirms the first-order interval. */
    public boolean confirms() {
      return departure <= allowedDeparture;
    }
  }

  /** A formatted number with the unit of the result. */
  public String label(String number) {
    return unitLabel.isEmpty() || unitLabel.equals("°")
        ? number + unitLabel
        : number + " " + unitLabel;
  }
}
