package org.folga.machining.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.Doubt;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.machining.Finish;
import org.folga.machining.Removal;
import org.folga.machining.Shaft;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.SurfaceFinish;
import org.folga.model.manufacturing.Lathe;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.ShaftStep;
import org.folga.model.manufacturing.TurningJob;
import org.folga.standards.Grade;
import org.folga.standards.Tolerances;

/**
 * Whether a job on a lathe can hold its sizes and finishes, which cutting data alone do not tell. A
 * figure stated for the lathe decides. The usual reach of a process is only a rule of the shop, so
 * a demand beyond it is a doubt.
 */
final class Accuracy {
  private static final Grade ROUGHING_GRADE = Grade.IT11;
  private static final double ROUGHING_RA = 3;
  private static final Grade TURNING_GRADE = Grade.IT6;
  private static final double TURNING_RA = 0.3;
  private static final Grade BRIGHT_BAR_GRADE = Grade.IT9;
  private static final double BRIGHT_BAR_RA = 0.8;

  /** A deeper pass bends work and tool as roughing does, whatever it is called. */
  private static final double DEEPEST_FINISHING = 2;

  /** The usual ratio, by which an Rz is compared with an Ra. */
  private static final double RZ_PER_RA = 4;

  private final TurningJob job;
  private final Shaft shaft;
  private final Lathe lathe;

  Accuracy(Order order, Lathe lathe) {
    job = order.job();
    shaft = order.shaft();
    this.lathe = lathe;
  }

  /** The tolerances that are narrower than the lathe is known to hold, if any, in one sentence. */
  List<Problem> shortfalls() {
    List<String> sizes =
        shaft.removals().stream()
            .map(this::shortfall)
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    return sizes.isEmpty()
        ? List.of()
        : List.of(
            Problem.warning(
                    Elements.location(lathe),
                    "%s holds %s."
                        .formatted(Words.quote(Elements.name(lathe)), String.join("; ", sizes)),
                    "Choose a more precise lathe, widen the tolerance, or leave stock for"
                        + " grinding.")
                .coded("lathe-too-coarse"));
  }

  /** Where the plan asks more than its process usually gives. Each kind is said once. */
  List<Doubt> doubts() {
    List<Doubt> doubts = new ArrayList<>();
    List<Integer> steps = IntStream.range(0, shaft.steps().size()).boxed().toList();
    doubt(
            "no-finishing-pass",
            steps.stream().filter(this::isLeftRough),
            "the last pass is a roughing cut, which usually holds no better than IT11 and Ra 3 µm.",
            "Give the job a finishing depth of up to 2 mm.")
        .ifPresent(doubts::add);
    doubt(
            "finer-than-turning",
            steps.stream().filter(this::needsGrinding),
            "turning usually holds no better than IT6 and Ra 0.3 µm.",
            "Leave stock for grinding. If the lathe does hold such a size, state what it holds.")
        .ifPresent(doubts::add);
    doubt(
            "step-not-cut",
            steps.stream().filter(this::isLeftUnmade),
            "a step that is as thick as its blank or its neighbour is not cut at all.",
            "Use a thicker bar, or give the step a thicker blank of its own.")
        .ifPresent(doubts::add);
    return doubts;
  }

  /** Shortfalls and doubts, for a list of the study's problems. */
  List<Problem> warnings() {
    return Stream.concat(shortfalls().stream(), doubts().stream().map(Doubt::warning)).toList();
  }

  private Optional<Doubt> doubt(String code, Stream<Integer> steps, String rule, String cure) {
    List<String> names = steps.map(shaft.steps()::get).map(Accuracy::describe).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Doubt.mayBeWorse(
                code,
                Elements.location(job),
                "The drawing asks for " + Words.list(names) + ", but " + rule,
                cure));
  }

  private static String describe(Shaft.Step step) {
    String finish = step.finish().describe();
    return "Ø" + step.size() + (finish.isEmpty() ? "" : " at " + finish);
  }

  private Optional<Removal> lastCut(int step) {
    return shaft.removals().stream()
        .filter(cut -> cut.step() == step && cut.kind() != Removal.Kind.FACING)
        .reduce((earlier, later) -> later);
  }

  private boolean isLeftRough(int step) {
    return asksMore(step, ROUGHING_GRADE, ROUGHING_RA)
        && lastCut(step)
            .filter(
                cut ->
                    cut.kind() == Removal.Kind.ROUGHING
                        || cut.stock() > DEEPEST_FINISHING * Tooling.SLACK)
            .isPresent();
  }

  private boolean needsGrinding(int step) {
    Dimension diameter = job.getSteps().get(step).getDiameter();
    boolean stated = holds(diameter, lathe.getDiameterUncertainty()).isPresent();
    return lastCut(step).isPresent()
        && (isSmoother(step, TURNING_RA) && !isImplied(step)
            || !stated && isFiner(step, TURNING_GRADE));
  }

  /** A finish that only follows from the tolerance stands and falls with that. */
  private boolean isImplied(int step) {
    return job.getSteps().get(step).getDiameter().getReasons().stream()
        .noneMatch(SurfaceFinish.class::isInstance);
  }

  /** A step that is not cut is as a cut neighbour of its diameter leaves it, or as the bar came. */
  private boolean isLeftUnmade(int step) {
    if (lastCut(step).isPresent()) {
      return false;
    }
    Shaft.Step own = shaft.steps().get(step);
    Limits wanted = limits(job.getSteps().get(step).getDiameter());
    if (own.blank() < own.diameter() * Tooling.SLACK) {
      return !wanted.widened(own.diameter() * (Tooling.SLACK - 1)).contains(own.blank())
          || asksMore(step, BRIGHT_BAR_GRADE, BRIGHT_BAR_RA);
    }
    return IntStream.range(0, shaft.steps().size())
        .filter(other -> lastCut(other).isPresent())
        .filter(other -> Math.abs(shaft.steps().get(other).diameter() - own.diameter()) < 1e-6)
        .noneMatch(
            other ->
                wanted.contains(limits(job.getSteps().get(other).getDiameter()))
                    && ra(shaft.steps().get(other).finish()) <= ra(own.finish()));
  }

  private boolean asksMore(int step, Grade grade, double ra) {
    return isFiner(step, grade) || isSmoother(step, ra) && !isImplied(step);
  }

  private boolean isFiner(int index, Grade grade) {
    Shaft.Step step = shaft.steps().get(index);
    double largestInIso286 = 3150;
    return step.width() * Tooling.SLACK
        < grade.width(Math.min(step.diameter(), largestInIso286), Unit.MILLIMETRE);
  }

  private boolean isSmoother(int step, double ra) {
    return ra(shaft.steps().get(step).finish()) < ra;
  }

  private static double ra(Finish finish) {
    return Math.min(finish.ra(), finish.rz() / RZ_PER_RA);
  }

  private Optional<String> shortfall(Removal cut) {
    ShaftStep step = job.getSteps().get(cut.step());
    boolean face = cut.kind() == Removal.Kind.FACING;
    Dimension size = face ? step.getLength() : step.getDiameter();
    return holds(size, face ? lathe.getLengthUncertainty() : lathe.getDiameterUncertainty())
        .filter(halfWidth -> 2 * halfWidth > limits(size).width() * Tooling.SLACK)
        .map(
            halfWidth ->
                "±%s mm on %s, which allows ±%s"
                    .formatted(
                        Numbers.significant(halfWidth, 3),
                        Words.quote(Elements.name(size)),
                        Numbers.significant(limits(size).width() / 2, 3)));
  }

  /** The ± in millimetres that the lathe holds on a size, from where process selection takes it. */
  private Optional<Double> holds(Dimension size, Double axisUncertainty) {
    return Elements.study(job).stream()
        .flatMap(
            study ->
                Stream.concat(
                    study.getProcessOptions().stream()
                        .filter(any -> any.getDimension() == size && any.getMachine() == lathe)
                        .map(ProcessOption::getHolds)
                        .filter(Objects::nonNull)
                        .map(held -> millimetres(Elements.unit(size), held)),
                    Stream.ofNullable(lathe.getHolds())
                        .map(held -> millimetres(Elements.unit(study.getUnit()), held))))
        .findFirst()
        .or(() -> Optional.ofNullable(axisUncertainty))
        .filter(held -> held >= 0);
  }

  private static Limits limits(Dimension size) {
    Unit unit = Elements.unit(size);
    return Tolerances.size(size)
        .map(Size::limits)
        .map(own -> new Limits(millimetres(unit, own.min()), millimetres(unit, own.max())))
        .orElse(Limits.NONE);
  }

  private static double millimetres(Unit unit, double length) {
    return unit.convert(length, Unit.MILLIMETRE);
  }
}
