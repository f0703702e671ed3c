package org.folga.ui.internal.design;

import static org.folga.model.design.DesignPackage.Literals.CENTRING__FIRST;
import static org.folga.model.design.DesignPackage.Literals.CENTRING__HALF_WIDTH;
import static org.folga.model.design.DesignPackage.Literals.CENTRING__SECOND;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__EXPANSION;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__KIND;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__MEASURED_AGAINST;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__SIDE;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__TEMPERATURE;
import static org.folga.model.design.DesignPackage.Literals.QUANTITY__UNIT;
import static org.folga.model.design.DesignPackage.Literals.VARIATION__FROM;
import static org.folga.model.design.DesignPackage.Literals.VARIATION__PARAMETERS;
import static org.folga.model.design.DesignPackage.Literals.VARIATION__SHIFT;
import static org.folga.model.design.DesignPackage.Literals.VARIATION__TO;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.DistributionNotation;
import org.folga.model.Elements;
import org.folga.model.design.Centring;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;
import org.folga.model.design.Quantity;
import org.folga.model.design.Variation;
import org.folga.standards.LinkNotation;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;
import org.folga.ui.Contributions;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Workbench;
import org.folga.ui.internal.fields.Names;

/** The fields of dimensions and other variations. */
final class VariationFields {
  static final String EXPANSION_UNIT = "µm/(m·K)";

  private VariationFields() {}

  static void contribute(ChainAnalysis analysis, Contributions to) {
    to.fields(
        Dimension.class,
        List.of(
            size(),
            Fields.<Dimension>shown(
                    "Limits",
                    dimension ->
                        Tolerances.size(dimension)
                            .map(size -> size.limits().describe(Elements.unit(dimension)))
                            .orElse(""))
                .withPlaceholder("no tolerance yet")));
    to.fields(
        Centring.class,
        List.of(
            Fields.of(CENTRING__FIRST).withLabel("Feature"),
            Fields.of(CENTRING__SECOND).withLabel("Centred on"),
            Fields.<Centring>of(CENTRING__HALF_WIDTH)
                .withLabel("Offset ±")
                .withUnit(VariationFields::unit)));
    to.fields(
        Variation.class,
        List.of(
            Fields.of(QUANTITY__UNIT).withPlaceholder("as the study"),
            Fields.heading("Process"),
            family(analysis),
            Fields.<Variation>of(VARIATION__PARAMETERS)
                .withPlaceholder("usual")
                .when(
                    variation ->
                        variation.getDistribution() != null
                            || !variation.getParameters().isEmpty()),
            cp(),
            sigma(),
            Fields.<Variation>of(VARIATION__SHIFT)
                .withLabel("Mean shift")
                .withUnit(VariationFields::unit),
            Fields.heading("Place"),
            Fields.of(VARIATION__FROM).withLabel("From surface"),
            Fields.of(VARIATION__TO).withLabel("To surface")));
    to.fields(
        Dimension.class,
        List.of(
            part(),
            Fields.of(DIMENSION__KIND),
            Fields.of(DIMENSION__SIDE),
            Fields.<Dimension>of(DIMENSION__MEASURED_AGAINST)
                .withLabel("Measured against")
                .withPlaceholder("the present limits")
                .withHint(
                    "The limits that held when the measured values were taken. The values stand for"
                        + " no other size.")
                .when(MeasuredSizes::hasReadings),
            Fields.heading("In service"),
            Fields.of(DIMENSION__EXPANSION).withUnit(EXPANSION_UNIT).withPlaceholder("as the part"),
            Fields.of(DIMENSION__TEMPERATURE).withUnit("°C").withPlaceholder("as the part")));
  }

  static String unit(Quantity quantity) {
    return Elements.unit(quantity).symbol();
  }

  /** The size of a dimension, or the notation of any other link, as one cell. */
  static Field<Variation> sizeCell(Workbench workbench) {
    Field<Dimension> size = size();
    Function<Variation, String> other =
        variation ->
            variation instanceof Centring centring
                ? "centred ±" + Numbers.plain(centring.getHalfWidth())
                : LinkNotation.describe(variation).orElse("");
    return Fields.<Variation>text(
            size.label(),
            variation ->
                variation instanceof Dimension dimension
                    ? size.read(dimension)
                    : other.apply(variation),
            (variation, text) -> {
              if (variation instanceof Dimension dimension) {
                size.write(dimension, text);
              } else if (LinkNotation.describe(variation).isPresent()) {
                LinkNotation.assign(
                    variation,
                    text,
                    name ->
                        workbench
                            .resolver()
                            .quantity(name)
                            .filter(Dimension.class::isInstance)
                            .map(Dimension.class::cast));
              } else {
                throw new InputException(
                    "This link has no size of its own.", "Change it in the properties.");
              }
            })
        .withTyped(
            variation ->
                variation instanceof Dimension dimension
                    ? size.readTyped(dimension)
                    : other.apply(variation))
        .withUnit(variation -> variation instanceof Dimension ? unit(variation) : "")
        .withHint(size.hint());
  }

  private static Field<Dimension> size() {
    return Fields.<Dimension>text("Size", Tolerances::describe, Tolerances::assignText)
        .withTyped(Tolerances::notation)
        .withUnit(VariationFields::unit)
        .withHint("As on a drawing: 25 H7, 10 +0.1/-0.05, 12,5 ±0,1 or 19.9..20.1. For ± type +-.");
  }

  /** The part, which is chosen only where no surfaces decide it. */
  static Field<Variation> part() {
    return Fields.<Variation, Part>choice(
        "Part",
        dimension ->
            Stream.concat(
                    Stream.of((Part) null),
                    Elements.study(dimension).stream().flatMap(study -> study.getParts().stream()))
                .toList(),
        Names::qualified,
        dimension -> Elements.part(dimension).orElse(null),
        (dimension, part) -> {
          if (dimension instanceof Dimension own) {
            own.setPart(part);
          }
          if (Elements.part(dimension).orElse(null) != part) {
            throw new InputException(
                "It belongs to the part of its surfaces.", "Change its surfaces instead.");
          }
        });
  }

  /** The distribution with its parameters, as one cell. */
  static Field<Variation> distribution(ChainAnalysis analysis) {
    return Fields.<Variation>text(
            "Distribution",
            variation ->
                variation.getDistribution() == null
                    ? ""
                    : DistributionNotation.of(variation).toString(),
            (variation, text) -> {
              DistributionNotation typed = DistributionNotation.parse(text);
              new DistributionNotation(
                      DistributionFamily.find(analysis.families(), typed.family()).name(),
                      typed.parameters())
                  .applyTo(variation);
            })
        .withPlaceholder(DistributionFamily.NORMAL)
        .withHint(
            "One of "
                + Words.list(familyNames(analysis))
                + "; any parameters follow as in beta(2; 5).");
  }

  /** Cp and sigma fix each other, so giving one clears the other. */
  static Field<Variation> cp() {
    return Fields.<Variation>optionalNumber(
            "Cp",
            Variation::getCp,
            (variation, cp) -> setScatter(variation, cp, cp == null ? variation.getSigma() : null))
        .withPlaceholder(
            variation ->
                variation.getSigma() == null && variation.getDistribution() == null ? "1" : "")
        .withHint("The capability of the process: width over six sigma.");
  }

  private static Field<Variation> sigma() {
    return Fields.<Variation>optionalNumber(
            "Sigma",
            Variation::getSigma,
            (variation, sigma) ->
                setScatter(variation, sigma == null ? variation.getCp() : null, sigma))
        .withUnit(VariationFields::unit)
        .withPlaceholder("from the tolerance")
        .withHint(
            "The standard deviation of the process, where it is known. It takes the place of Cp.");
  }

  private static void setScatter(Variation variation, Double cp, Double sigma) {
    variation.setCp(cp);
    variation.setSigma(sigma);
    Elements.scatter(variation);
  }

  private static Field<Variation> family(ChainAnalysis analysis) {
    return Fields.<Variation, String>choice(
        "Distribution",
        variation -> familyNames(analysis),
        name -> name,
        variation -> DistributionNotation.of(variation).family(),
        (variation, name) -> {
          if (!name.equals(DistributionNotation.of(variation).family())) {
            new DistributionNotation(name, List.of()).applyTo(variation);
          }
        });
  }

  private static List<String> familyNames(ChainAnalysis analysis) {
    return analysis.families().stream().map(DistributionFamily::name).toList();
  }
}
