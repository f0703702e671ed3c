package org.folga.ui.standards.internal;

import static org.folga.model.design.DesignPackage.Literals.DIMENSION__BROKEN_EDGE;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__LEAST_SIZE;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__SHORTER_SIDE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.model.Elements;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.GeneralSizeClass;
import org.folga.model.design.GeneralTolerance;
import org.folga.model.design.MachinePrecision;
import org.folga.model.design.StandardGrade;
import org.folga.model.design.SurfaceFinish;
import org.folga.standards.Grade;
import org.folga.standards.Reasons;
import org.folga.standards.Roughness;
import org.folga.standards.Tolerances;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The reasons of a dimension's tolerance, as fields of the dimension. */
final class ReasonFields {

  static final String MICROMETRES = "µm";

  private static final String NONE = "none";

  private ReasonFields() {}

  /** The size as it was typed, without what the reasons make of it. */
  static Field<Dimension> typedSize() {
    return Fields.<Dimension>text("Size", Tolerances::notation, Tolerances::assignText)
        .withUnit(dimension -> Elements.unit(dimension).symbol())
        .withHint("A nominal alone, with the class of its fit like 25 g6, or with deviations.");
  }

  static List<Field<? super Dimension>> all() {
    return List.of(
        micrometres(
                "Machine holds",
                dimension ->
                    Reasons.find(dimension, MachinePrecision.class)
                        .map(MachinePrecision::getPrecision),
                Reasons::setMachinePrecision)
            .withHint(
                "The precision of the machine. It asks for the finest grade that is not under it."),
        micrometres(
                "Finish Ra",
                dimension -> finish(dimension).map(SurfaceFinish::getRa),
                Reasons::setRa)
            .withHint("It asks for a width of 30 Ra."),
        application(),
        micrometres(
                "Finish Rz",
                dimension -> finish(dimension).map(SurfaceFinish::getRz),
                Reasons::setRz)
            .withHint("It asks for a width of 2 Rz."),
        Fields.<Dimension, Grade>choice(
                "Grade",
                dimension -> orNone(Stream.of(Grade.values())),
                ReasonFields::name,
                dimension ->
                    Reasons.find(dimension, StandardGrade.class)
                        .map(StandardGrade::getGrade)
                        .map(Grade::parse)
                        .orElse(null),
                checked(Reasons::setGrade))
            .withHint("A grade of ISO 286. Free sizes take IT12, IT15 or IT18."),
        Fields.<Dimension, GeneralSizeClass>choice(
                "ISO 2768",
                dimension -> orNone(GeneralSizeClass.VALUES.stream().skip(1)),
                ReasonFields::name,
                dimension ->
                    Reasons.find(dimension, GeneralTolerance.class)
                        .map(GeneralTolerance::getSizeClass)
                        .orElse(null),
                checked(Reasons::setGeneralClass))
            .withHint(
                "A general class for this size alone. The study has its own, for sizes without any"
                    + " demand."),
        Fields.<Dimension>of(DIMENSION__LEAST_SIZE)
            .withUnit(dimension -> Elements.unit(dimension).symbol())
            .withPlaceholder(NONE),
        Fields.<Dimension>of(DIMENSION__BROKEN_EDGE)
            .withLabel("Radius or chamfer")
            .when(dimension -> !Elements.unit(dimension).isAngle()),
        Fields.<Dimension>of(DIMENSION__SHORTER_SIDE)
            .withUnit("mm")
            .when(dimension -> Elements.unit(dimension).isAngle()));
  }

  static String name(GeneralSizeClass sizeClass) {
    return switch (sizeClass == null ? GeneralSizeClass.NONE : sizeClass) {
      case NONE -> NONE;
      case FINE -> "f, fine";
      case MEDIUM -> "m, medium";
      case COARSE -> "c, coarse";
      case VERY_COARSE -> "v, very coarse";
    };
  }

  private static String name(Grade grade) {
    return grade == null ? NONE : grade.name();
  }

  /** Another way to fill in Ra. Of a range it takes the smooth end. */
  private static Field<Dimension> application() {
    return Fields.<Dimension, Roughness.Use>choice(
            "As for",
            dimension -> Roughness.uses(""),
            use -> use == null ? "" : "Ra " + use.describeRa() + ": " + use.applications(),
            dimension ->
                finish(dimension)
                    .map(SurfaceFinish::getRa)
                    .flatMap(
                        ra ->
                            Roughness.uses("").stream()
                                .filter(use -> use.ra().contains(ra))
                                .reduce((smoother, rougher) -> rougher))
                    .orElse(null),
            checked((dimension, use) -> Reasons.setRa(dimension, use.ra().min())))
        .withPlaceholder("an application")
        .withHint("Takes Ra from a typical application.");
  }

  private static Field<Dimension> micrometres(
      String label,
      Function<Dimension, Optional<Double>> getter,
      BiConsumer<Dimension, Double> setter) {
    return Fields.optionalNumber(
            label, getter.andThen(value -> value.orElse(null)), checked(setter))
        .withUnit(MICROMETRES)
        .withPlaceholder(NONE);
  }

  /** Tries a value on a copy without other demands, so that a refusal is about this value alone. */
  private static <V> BiConsumer<Dimension, V> checked(BiConsumer<Dimension, V> setter) {
    return (dimension, value) -> {
      Dimension alone = DesignFactory.eINSTANCE.createDimension();
      alone.setNominal(dimension.getNominal());
      alone.setUnit(Elements.unitKind(Elements.unit(dimension)));
      alone.setBrokenEdge(dimension.isBrokenEdge());
      alone.setShorterSide(dimension.getShorterSide());
      setter.accept(alone, value);
      try {
        Tolerances.size(alone);
      } catch (InputException e) {
        Problem fault = e.problems().get(0);
        throw new InputException(fault.cause(), fault.cure());
      }
      setter.accept(dimension, value);
    };
  }

  private static Optional<SurfaceFinish> finish(Dimension dimension) {
    return Reasons.find(dimension, SurfaceFinish.class);
  }

  private static <V> List<V> orNone(Stream<V> values) {
    return Stream.concat(Stream.of((V) null), values).toList();
  }
}
