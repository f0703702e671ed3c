package org.folga.synthesis.internal.allocation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.Placement;
import org.folga.standards.Grade;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.CostFunction;
import org.folga.synthesis.CostModel;
import org.folga.synthesis.Costing;
import org.folga.synthesis.ProcessCurve;
import org.folga.synthesis.Unknown;
import org.folga.synthesis.internal.Digits;
import org.folga.synthesis.internal.cost.CurveReader;

/**
 * A dimension of the working copy, with what was known of it before the allocation touched it.
 *
 * @param pieces the dimension itself, and then those that are the same as it on other pieces
 * @param mates whether it is the hole or the shaft of a fit, whose two nominals are one
 * @param unknown what is sought of it, with the cost of one piece
 * @param present its size in the user's study, if it has a tolerance
 * @param nominal its nominal in the user's study
 */
record Member(
    List<Dimension> pieces,
    boolean mates,
    Unit unit,
    Unknown unknown,
    Optional<Size> present,
    double nominal,
    List<Costing> costings,
    boolean kept) {
  /** The significant digits of a deviation on the drawing. */
  private static final int DIGITS = 3;

  /** A dimension that is to be allocated. */
  static Member of(
      List<Dimension> pieces,
      boolean mates,
      Unit unit,
      Optional<Size> present,
      List<CostModel> models) {
    Dimension dimension = pieces.get(0);
    List<Costing> costings = costings(dimension, models);
    OptionalDouble width =
        present.stream().mapToDouble(size -> Digits.tidy(size.width())).findFirst();
    var unknown =
        new Unknown(
            Elements.name(dimension),
            withinFunction(dimension, withinReasons(dimension)),
            costings.stream().map(Costing::curve).toList(),
            List.of(),
            width,
            Elements.optional(dimension.getWeight()));
    return new Member(
        pieces, mates, unit, unknown, present, dimension.getNominal(), costings, false);
  }

  Dimension dimension() {
    return pieces.get(0);
  }

  boolean isFixed() {
    return pieces.stream().anyMatch(Dimension::isFixed);
  }

  /** What is sought of it, with the cost of all its pieces. */
  Unknown unknownOfAllPieces() {
    return pieces.size() == 1
        ? unknown
        : new Unknown(
            unknown.name(),
            unknown.widths(),
            unknown.processes().stream()
                .map(
                    process ->
                        new ProcessCurve(
                            process.name(),
                            new CostOfPieces(process.function(), pieces.size()),
                            process.widths()))
                .toList(),
            unknown.steps(),
            unknown.presentWidth(),
            unknown.weight());
  }

  private record CostOfPieces(CostFunction one, int count) implements CostFunction {
    @Override
    public double cost(double width) {
      return count * one.cost(width);
    }

    @Override
    public double slope(double width) {
      return count * one.slope(width);
    }

    @Override
    public double curvature(double width) {
      return count * one.curvature(width);
    }
  }

  private static Limits withinFunction(Dimension dimension, Limits bounds) {
    Double limit = dimension.getFunctionalLimit();
    if (limit == null || dimension.isFixed()) {
      return bounds;
    }
    if (!(2 * limit >= bounds.min())) {
      throw new InputException(
          Elements.location(dimension),
          "Its functional limit of ±" + Numbers.plain(limit) + " is under its least width.",
          "Lower the least width, or raise the functional limit.");
    }
    return new Limits(bounds.min(), Math.min(bounds.max(), 2 * limit));
  }

  /** The bounds on the width of a dimension, which are checked together with its weight. */
  static Limits bounds(Dimension dimension) {
    Location location = Elements.location(dimension);
    if (dimension.getWeight() != null && !(dimension.getWeight() > 0)) {
      throw new InputException(
          location,
          "Its weight is " + Numbers.plain(dimension.getWeight()) + ".",
          "Give one above 0, or none.");
    }
    return InputException.located(
        location.then("least and greatest width"),
        () -> CurveReader.widths(dimension.getMinWidth(), dimension.getMaxWidth()));
  }

  static List<Costing> costings(Dimension dimension, List<CostModel> models) {
    return dimension.getCosts().stream()
        .map(
            curve ->
                InputException.located(
                    Elements.location(dimension)
                        .then(
                            curve.getProcess() == null
                                ? "cost"
                                : "cost by " + Words.quote(curve.getProcess())),
                    () -> Costing.of(curve, models)))
        .toList();
  }

  /** A finish or a machine that asks for a tighter tolerance would overrule a wider allocation. */
  private static Limits withinReasons(Dimension dimension) {
    Limits bounds = bounds(dimension);
    if (dimension.getReasons().isEmpty() || dimension.isFixed()) {
      return bounds;
    }
    Dimension bare = EcoreUtil.copy(dimension);
    bare.setUnit(Elements.unitKind(Elements.unit(dimension)));
    Tolerances.assign(bare, new TypedSize.Bare(dimension.getNominal(), Unit.NONE));
    double most = Tolerances.size(bare).map(size -> Digits.tidy(size.width())).orElse(bounds.max());
    if (most < bounds.min()) {
      throw new InputException(
          Elements.location(dimension),
          "Its reasons allow a width of "
              + Numbers.plain(most)
              + " at most, which is under its least width.",
          "Lower the least width, or change the reasons.");
    }
    return new Limits(bounds.min(), Math.min(bounds.max(), most));
  }

  /** This dimension, held at its present width. */
  Member keeping() {
    double width = unknown.presentWidth().orElseThrow();
    List<ProcessCurve> processes = presentProcess().stream().toList();
    return new Member(
        pieces,
        mates,
        unit,
        Unknown.of(unknown.name(), new Limits(width, width), processes),
        present,
        nominal,
        costings,
        true);
  }

  /** This dimension, held to the ISO grades at its nominal. */
  Member graded() {
    double size = Math.abs(nominal);
    List<Unknown.Step> steps =
        Grade.definedAt(size, unit).stream()
            .map(
                grade ->
                    new Unknown.Step(grade.name(), grade.ordinal() - 1, grade.width(size, unit)))
            .toList();
    if (steps.isEmpty()) {
      throw new InputException(
          Elements.location(dimension()),
          "ISO 286 has no grades for a nominal of " + unit.label(Numbers.plain(nominal)) + ".",
          "Give it a length above 0 and up to 3150 mm, or fix its tolerance.");
    }
    return new Member(
        pieces, mates, unit, unknown.withSteps(steps), present, nominal, costings, false);
  }

  /** What the present width costs: by the process that it names, or else by the cheapest. */
  OptionalDouble presentCost() {
    return presentProcess().stream()
        .mapToDouble(
            process ->
                process.function().cost(unknown.presentWidth().orElse(unknown.widths().min())))
        .findFirst();
  }

  private Optional<ProcessCurve> presentProcess() {
    if (present.isEmpty()) {
      return Optional.empty();
    }
    List<ProcessCurve> named =
        unknown.processes().stream()
            .filter(process -> process.name().equals(dimension().getProcess()))
            .toList();
    double width = Digits.tidy(present.get().width());
    return Unknown.of("", Limits.NONE, named).cheapest(width).or(() -> unknown.cheapest(width));
  }

  /** Whether it is a magnitude, such as an eccentricity, which cannot be laid below zero. */
  boolean startsAtZero() {
    return !kept
        && "rayleigh".equalsIgnoreCase(dimension().getDistribution())
        && nominal == 0
        && present.map(Size::lower).orElse(0.0) == 0;
  }

  /** The side of the nominal on which its width is laid. A fit's zone stays where it is. */
  FeatureSide side(Placement placement) {
    if (startsAtZero()) {
      return FeatureSide.INNER;
    }
    FeatureSide side = dimension().getSide();
    boolean offNominal =
        present
            .filter(size -> (side == FeatureSide.OUTER ? size.upper() : size.lower()) != 0)
            .isPresent();
    return placement != Placement.BY_SIDE || kept || mates && offNominal
        ? FeatureSide.UNSTATED
        : side;
  }

  /** The size for the drawing: a share rounded inwards, and laid as Lopes does in 5.3.1. */
  Size place(Allotment.Share share, Placement placement) {
    FeatureSide side = side(placement);
    double rounded =
        side == FeatureSide.UNSTATED
            ? 2 * Digits.down(share.width() / 2, DIGITS)
            : Digits.down(share.width(), DIGITS);
    double least =
        Math.max(
            unknown.widths().min(),
            share.process().map(process -> process.widths().min()).orElse(0.0));
    double width = share.step().isPresent() ? share.width() : Math.max(rounded, least);
    double middle =
        placement == Placement.SYMMETRIC
            ? 0
            : present.map(size -> Numbers.sum(size.upper(), size.lower()) / 2).orElse(0.0);
    return switch (side) {
      case OUTER -> new Size(nominal, 0, -width);
      case INNER -> new Size(nominal, width, 0);
      case UNSTATED ->
          new Size(nominal, Numbers.sum(middle, width / 2), Numbers.sum(middle, -width / 2));
    };
  }

  /** Its size in the working copy. */
  Size size() {
    return Tolerances.size(dimension()).orElseThrow();
  }

  void resize(Size size) {
    for (Dimension piece : pieces) {
      Runnable change = () -> Tolerances.assign(piece, new TypedSize.Toleranced(size, Unit.NONE));
      if (present().isPresent()) {
        MeasuredSizes.revise(piece, change);
      } else {
        change.run();
      }
    }
  }

  void setNominal(double value) {
    pieces.forEach(piece -> piece.setNominal(value));
  }

  /** Moves its nominal; or its deviations, in a fit or where another nominal has other grades. */
  void shift(double distance) {
    Size size = size();
    double moved = Numbers.sum(size.nominal(), distance);
    if (kept || !mates && (unknown.steps().isEmpty() || hasGrades(moved))) {
      setNominal(moved);
    } else {
      resize(
          new Size(
              size.nominal(),
              Numbers.sum(size.upper(), distance),
              Numbers.sum(size.lower(), distance)));
    }
  }

  private boolean hasGrades(double otherNominal) {
    double size = Math.abs(otherNominal);
    return Grade.definedAt(size, unit).stream()
        .map(grade -> grade.width(size, unit))
        .toList()
        .equals(unknown.steps().stream().map(Unknown.Step::width).toList());
  }
}
