package org.folga.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.Fit;
import org.folga.model.design.MachinePrecision;
import org.folga.standards.internal.Demands;
import org.folga.standards.internal.Lengths;

/** The warnings and notes about tolerances that are valid, but may not serve. */
public final class Findings {

  private static final int DIGITS = 5;

  private Findings() {}

  /**
   * Where the demands on a dimension are at odds with each other.
   *
   * @throws InputException if the dimension is faulty
   */
  public static List<Problem> about(Dimension dimension) {
    Optional<Demand> governing = Tolerances.governing(dimension);
    if (governing.isEmpty() || Elements.unit(dimension).isAngle()) {
      return List.of();
    }
    List<Problem> found = new ArrayList<>();
    Location at = Elements.location(dimension);
    Demand first = Tolerances.demands(dimension).get(0);
    if (first.source().isEmpty() && governing.get().source().isPresent()) {
      found.add(
          Problem.note(
              at,
              "Its %s is tighter than its %s, so it is %s."
                  .formatted(
                      governing.get().reason(), first.reason(), Tolerances.describe(dimension))));
    }
    Size size = governing.get().size();
    if (dimension.getLeastSize() != null && size.limits().min() < dimension.getLeastSize()) {
      found.add(
          Problem.warning(
              at,
              "It may be as small as %s, under its least size of %s."
                  .formatted(
                      Numbers.plain(size.limits().min()), Numbers.plain(dimension.getLeastSize())),
              "Move its tolerance up, or type the nominal alone."));
    } else if (Demands.hasClass(dimension) && size.limits().min() <= 0) {
      found.add(
          Problem.warning(
              at,
              "Its class lets it shrink to " + Numbers.plain(size.limits().min()) + ".",
              "Choose a finer class, or one nearer the nominal."));
    }
    machine(dimension, governing.get()).ifPresent(found::add);
    finish(dimension, size).ifPresent(found::add);
    return found;
  }

  /**
   * Where a fit has unlike nominals, misses the clearance wanted of it, or changes its kind at
   * work.
   */
  public static List<Problem> about(Fit fit, Mating mating) {
    List<Problem> found = new ArrayList<>();
    Limits wanted = Fits.wanted(fit);
    Location at = Elements.location(fit);
    TypedFit.farApart(mating, at).ifPresent(found::add);
    if (!wanted.contains(mating.clearance())) {
      found.add(
          Problem.warning(
              at,
              "Its clearance%s is %s, but should be %s."
                  .formatted(
                      mating.isAtReference() ? "" : " at work",
                      describe(mating),
                      wanted.describe(mating.unit())),
              "Choose other classes: the fit calculator and \"folga fit --clearance\" list those"
                  + " that serve."));
    }
    FitKind cold = mating.atReference().kind();
    if (cold != mating.kind()) {
      found.add(
          Problem.warning(
              at,
              "It changes from %s at 20 °C to %s at work, where its clearance is %s."
                  .formatted(cold, mating.kind(), describe(mating)),
              "Allow for the expansion, or choose materials that grow alike."));
    }
    return found;
  }

  private static String describe(Mating mating) {
    Limits clearance = mating.clearance();
    return mating
        .unit()
        .label(
            Numbers.significant(clearance.min(), DIGITS)
                + ".."
                + Numbers.significant(clearance.max(), DIGITS));
  }

  private static Optional<Problem> machine(Dimension dimension, Demand governing) {
    double width =
        Lengths.tidy(
            1000
                * Lengths.toMillimetres(Lengths.width(governing.size()), Elements.unit(dimension)));
    return dimension.getReasons().stream()
        .filter(MachinePrecision.class::isInstance)
        .map(reason -> ((MachinePrecision) reason).getPrecision())
        .filter(precision -> precision > width * (1 + 1e-9))
        .findFirst()
        .map(
            precision ->
                Problem.warning(
                    Elements.location(dimension),
                    "Its tolerance is %s µm wide, by its %s, but its machine holds only %s µm."
                        .formatted(
                            Numbers.significant(width, DIGITS),
                            governing.reason(),
                            Numbers.plain(precision)),
                    "Choose a more precise machine, or relax that demand."));
  }

  private static Optional<Problem> finish(Dimension dimension, Size size) {
    Unit unit = Elements.unit(dimension);
    double stated = Roughness.statedRa(dimension).orElse(0);
    if (stated == 0
        || Roughness.widthForRa(stated, unit) <= Lengths.width(size)
        || stated <= Roughness.raFor(size, unit)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.note(
            Elements.location(dimension),
            "Ra %s µm is rough for its tolerance, which suits Ra %s µm or less."
                .formatted(
                    Numbers.plain(stated), Numbers.significant(Roughness.raFor(size, unit), 2))));
  }
}
