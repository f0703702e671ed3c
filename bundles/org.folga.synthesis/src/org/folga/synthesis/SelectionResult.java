package org.folga.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Doubt;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;
import org.folga.synthesis.ProcessFigures.Figure;
import org.folga.synthesis.internal.Digits;

/**
 * The answer to a selection of a study.
 *
 * @param goal what was minimised
 * @param problem what was solved; its jobs are the dimensions, in order
 * @param assignment the solution
 * @param dimensions each dimension with its candidates
 * @param remarks warnings, and notes on how the study was understood
 * @param doubts why the chosen machines are not known to meet every requirement of the study
 */
public record SelectionResult(
    SelectionGoal goal,
    SelectionProblem problem,
    SelectionProblem.Assignment assignment,
    List<Choice> dimensions,
    List<Problem> remarks,
    List<Doubt> doubts) {
  /** Keeps its own copies of the lists. */
  public SelectionResult {
    dimensions = List.copyOf(dimensions);
    remarks = List.copyOf(remarks);
    doubts = List.copyOf(doubts);
  }

  /** A result without doubts. */
  public SelectionResult(
      SelectionGoal goal,
      SelectionProblem problem,
      SelectionProblem.Assignment assignment,
      List<Choice> dimensions,
      List<Problem> remarks) {
    this(goal, problem, assignment, dimensions, remarks, List.of());
  }

  /**
   * A machine that could make a dimension.
   *
   * @param optionId the id of the process option in its study
   * @param machineId the id of the machine
   * @param machine its name for people
   * @param price its cost or time, as the goal says
   * @param halfWidth Oliveira's e: the larger of what the machine holds and what can be measured
   * @param option the same as the problem has it
   */
  public record Candidate(
      String optionId,
      String machineId,
      String machine,
      Figure price,
      Figure halfWidth,
      SelectionProblem.Option option) {}

  /**
   * A dimension.
   *
   * @param id its id in the study
   * @param name its name for people
   * @param unit its unit
   * @param candidates the machines that could make it
   * @param present the one that makes it now, if it names one
   * @param chosen the one that is proposed, if the selection is solved
   */
  public record Choice(
      String id,
      String name,
      Unit unit,
      List<Candidate> candidates,
      Optional<Candidate> present,
      Optional<Candidate> chosen) {
    /** Keeps its own copy of the candidates. */
    public Choice {
      candidates = List.copyOf(candidates);
    }
  }

  /** The total that was minimised, if it is solved. */
  public OptionalDouble objective() {
    return assignment.optimality().isSolved()
        ? OptionalDouble.of(problem.objective(assignment.choice()))
        : OptionalDouble.empty();
  }

  /** The same total for the present machines, if every dimension names one. */
  public OptionalDouble presentObjective() {
    List<SelectionProblem.Option> present =
        dimensions.stream().flatMap(each -> each.present.stream()).map(Candidate::option).toList();
    return present.size() == dimensions.size()
        ? OptionalDouble.of(problem.objective(present))
        : OptionalDouble.empty();
  }

  /**
   * Gives each dimension of the study its machine, and what that holds as its tolerance, about the
   * same middle. The tolerance that it had is kept as its functional limit.
   */
  public void applyTo(Study study) {
    for (Choice choice : dimensions) {
      choice.chosen.ifPresent(
          chosen -> {
            var dimension = (Dimension) Studies.find(study, choice.id).orElseThrow();
            Optional<Size> old = Tolerances.size(dimension);
            if (dimension.getFunctionalLimit() == null && dimension.getMachine() == null) {
              old.ifPresent(size -> dimension.setFunctionalLimit(Digits.tidy(size.halfWidth())));
            }
            double middle =
                old.map(size -> Numbers.sum(size.upper(), size.lower()) / 2).orElse(0.0);
            double half = chosen.halfWidth.value();
            var size =
                new TypedSize.Toleranced(
                    new Size(
                        dimension.getNominal(),
                        Numbers.sum(middle, half),
                        Numbers.sum(middle, -half)),
                    Unit.NONE);
            MeasuredSizes.revise(dimension, () -> Tolerances.assign(dimension, size));
            dimension.setMachine((Machine) Studies.find(study, chosen.machineId).orElseThrow());
          });
    }
  }
}
