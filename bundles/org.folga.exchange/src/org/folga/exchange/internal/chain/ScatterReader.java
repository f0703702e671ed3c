package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.CP;
import static org.folga.exchange.internal.chain.DimensionColumns.DISTRIBUTION;
import static org.folga.exchange.internal.chain.DimensionColumns.MEAN;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.PARAMETERS;
import static org.folga.exchange.internal.chain.DimensionColumns.SHIFT;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA_LEVEL;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.DistributionFamily;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.DistributionNotation;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.Variation;
import org.folga.standards.Tolerances;

/** Reads what one row says of the process that makes its dimension. */
final class ScatterReader {

  /** A tolerance that is not stated is taken to lie this many sigmas from the nominal. */
  private static final int SIGMAS = 3;

  private static final Pattern LEVEL =
      Pattern.compile("(?iu)(?:±|\\+/?+-)?+ ?+([\\d.,]++) ?+(?:σ|s|sig|sigmas?+)?+");

  private final Table table;
  private final Row row;
  private final Dimension dimension;
  private final Unit unit;
  private final DistributionFamily family;

  /** Reads the cells of a row into a dimension that has its unit. */
  ScatterReader(
      Table table, Row row, Dimension dimension, Collection<DistributionFamily> families) {
    this.table = table;
    this.row = row;
    this.dimension = dimension;
    unit = Elements.unit(dimension);
    family = readCells(row, dimension, families);
  }

  /** Gives a variation that has its unit the process that a row states, and returns its family. */
  static DistributionFamily readCells(
      Row row, Variation variation, Collection<DistributionFamily> families) {
    Unit unit = Elements.unit(variation);
    row.optionalNumber(SIGMA, unit).ifPresent(variation::setSigma);
    cp(row).ifPresent(variation::setCp);
    variation.setShift(row.optionalNumber(SHIFT, unit).orElse(0));
    if (row.optionalNumber(SIGMA).orElse(0) < 0) {
      throw row.error(SIGMA, "Sigma is " + row.text(SIGMA) + ".", "Give a sigma of 0 or more.");
    }
    if (row.optionalNumber(CP).orElse(1) <= 0) {
      throw row.error(CP, "Cp is " + row.text(CP) + ".", "Give a Cp above 0, such as 1.33.");
    }
    DistributionNotation typed =
        distribution(row, unit, DistributionNotation.of(variation).family());
    DistributionFamily family =
        row.at(DISTRIBUTION, () -> DistributionFamily.find(families, typed.family()));
    new DistributionNotation(family.name(), typed.parameters()).applyTo(variation);
    return family;
  }

  /** The Cp that a row states, as such or as the number of sigmas within its tolerance. */
  static OptionalDouble cp(Row row) {
    if (!row.has(SIGMA_LEVEL)) {
      return row.optionalNumber(CP);
    }
    Matcher level = LEVEL.matcher(row.text(SIGMA_LEVEL));
    double cp = level.matches() ? Numbers.tryParse(level.group(1)).orElse(0) / SIGMAS : 0;
    if (cp <= 0) {
      throw row.error(
          SIGMA_LEVEL,
          Words.quote(row.text(SIGMA_LEVEL)) + " is not a number of sigmas.",
          "Write how many lie between the middle and a limit, such as 3 or 6.");
    }
    if (Math.abs(row.optionalNumber(CP).orElse(cp) - cp) > SizeReader.ROUNDING * cp) {
      throw row.error(
          SIGMA_LEVEL,
          "This sigma level makes Cp "
              + Numbers.significant(cp, 3)
              + ", but the row states "
              + row.text(CP)
              + ".",
          "Keep one of them.");
    }
    return OptionalDouble.of(cp);
  }

  /** Lays a tolerance over what is known of the process, and tells whether anything is. */
  boolean deriveTolerance() {
    double nominal = dimension.getNominal();
    Size size;
    if (isMeasured() && !dimension.getParameters().isEmpty()) {
      size =
          new Size(
              nominal,
              Numbers.sum(Collections.max(dimension.getParameters()), -nominal),
              Numbers.sum(Collections.min(dimension.getParameters()), -nominal));
      table.note(
          Problem.note(
              table.location(),
              "Measured rows without a tolerance got the range of their values as their limits."));
    } else if (dimension.getSigma() != null) {
      size =
          Size.symmetric(
              nominal,
              Numbers.parse(Numbers.plain(SIGMAS * cp(row).orElse(1) * dimension.getSigma())));
      table.note(
          Problem.note(
              table.location(),
              "Rows with a sigma and no tolerance got limits at ±3 sigma, times any Cp."));
    } else {
      return false;
    }
    Tolerances.assign(dimension, new TypedSize.Toleranced(size, unit));
    return true;
  }

  /** Checks the process against the size, which may still be without a tolerance. */
  void finish() {
    Optional<Size> size = Tolerances.size(dimension);
    size.ifPresent(this::reconcileSigma);
    if (row.has(MEAN) && !isMeasured()) {
      readMean(size.orElse(Size.symmetric(dimension.getNominal(), 0)));
    }
    Scatter scatter =
        row.at(
            row.has(CP) ? CP : SIGMA,
            () ->
                new Scatter(
                    Elements.optional(dimension.getSigma()),
                    Elements.optional(dimension.getCp()),
                    dimension.getShift(),
                    dimension.getParameters()));
    size.ifPresent(
        known ->
            row.at(
                row.has(MEASURED) ? MEASURED : DISTRIBUTION, () -> family.create(known, scatter)));
  }

  private static DistributionNotation distribution(Row row, Unit unit, String usualFamily) {
    DistributionNotation typed =
        row.has(DISTRIBUTION)
            ? row.parse(DISTRIBUTION, DistributionNotation::parse)
            : new DistributionNotation(
                row.has(MEASURED) ? DistributionFamily.MEASURED : usualFamily, List.of());
    String family = CellWords.family(typed.family());
    if (row.has(MEASURED) && !DistributionFamily.MEASURED.equals(family)) {
      throw row.error(
          MEASURED,
          "The row has measured values, but its distribution is " + Words.quote(family) + ".",
          "Leave the distribution empty to use the values, or take them out.");
    }
    List<List<Double>> lists =
        Stream.of(
                typed.parameters(), row.numbers(PARAMETERS, Unit.NONE), row.numbers(MEASURED, unit))
            .filter(list -> !list.isEmpty())
            .toList();
    if (lists.size() > 1) {
      throw row.error(
          row.has(PARAMETERS) ? PARAMETERS : MEASURED,
          "The parameters of the distribution are given twice.",
          "Keep them in one column.");
    }
    return new DistributionNotation(family, lists.isEmpty() ? List.of() : lists.get(0));
  }

  private void reconcileSigma(Size size) {
    Double sigma = dimension.getSigma();
    if (sigma == null) {
      return;
    }
    if (size.width() > 0
        && sigma > size.width()
        && ColumnsByContent.SIGMA_LEVELS.contains(row.number(SIGMA))) {
      throw row.error(
          SIGMA,
          "A sigma of "
              + row.text(SIGMA)
              + " is wider than the tolerance, and looks like a number of sigmas.",
          "Give the standard deviation here, or say that the column counts sigmas (--column"
              + " \"sigma=sigma level\").");
    }
    if (dimension.getCp() != null
        && Math.abs(2 * SIGMAS * sigma * dimension.getCp() - size.width())
            <= SizeReader.ROUNDING * size.width()) {
      dimension.setCp(null);
    }
  }

  private void readMean(Size size) {
    double shift =
        Numbers.sum(row.number(MEAN, unit), -Numbers.parse(Numbers.plain(size.middle())));
    if (shift == 0) {
      return;
    }
    boolean centred =
        dimension.getParameters().isEmpty() && !"rayleigh".equals(dimension.getDistribution());
    if (Math.abs(shift) > size.width()
        || !centred
        || row.has(SHIFT)
            && Math.abs(shift - dimension.getShift()) > SizeReader.ROUNDING * size.width()) {
      throw row.error(
          MEAN,
          "A mean of " + row.text(MEAN) + " does not suit the size " + size + " and its process.",
          "Correct it, or ignore the column (--column \"mean=ignore\") and give a shift.");
    }
    dimension.setShift(shift);
    table.note(
        Problem.note(
            table.location(MEAN),
            "A mean away from the middle of its limits was read as a shift of the process."));
  }

  private boolean isMeasured() {
    return DistributionFamily.MEASURED.equals(dimension.getDistribution());
  }
}
