package org.folga.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.design.Dimension;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.Variation;

/**
 * A distribution as it is typed in a cell: {@code uniform}, {@code beta(2; 5)}, {@code beta(2, 5)}.
 *
 * @param family the name of the family, in lower case
 * @param parameters its parameters
 */
public record DistributionNotation(String family, List<Double> parameters) {

  private static final Pattern FORM = Pattern.compile("([^()]++)(?:\\(([^()]*+)\\))?+");

  /** Keeps its own copy of the parameters. */
  public DistributionNotation {
    parameters = List.copyOf(parameters);
  }

  /** The distribution that a variation has. */
  public static DistributionNotation of(Variation variation) {
    String family = variation.getDistribution();
    return new DistributionNotation(
        family == null ? usualFamily(variation) : family, variation.getParameters());
  }

  /**
   * Reads a cell; an empty one means normal. Semicolons or spaces separate the parameters, and so
   * do commas where they cannot be decimal ones.
   *
   * @throws InputException if the text has another form, or is ambiguous
   */
  public static DistributionNotation parse(String text) {
    String plain = Numbers.normalise(text);
    Matcher form = FORM.matcher(plain.isEmpty() ? DistributionFamily.NORMAL : plain);
    if (!form.matches()) {
      throw new InputException(
          Words.quote(text) + " is not a distribution.", "Write it like uniform or beta(2; 5).");
    }
    String family = form.group(1).strip().toLowerCase(Locale.ROOT);
    String list = form.group(2) == null ? "" : form.group(2).strip();
    // Beta takes two parameters, so its "2,5" is two numbers.
    boolean commas = list.contains(".") || "beta".equals(family) && list.matches("\\d++,\\d++");
    String separator = commas ? "[;,\\s]++" : "(?:;|,\\s|\\s)++";
    List<Double> parameters =
        list.isEmpty()
            ? List.of()
            : Arrays.stream(list.split(separator)).map(Numbers::parse).toList();
    return new DistributionNotation(family, parameters);
  }

  /** Gives a variation this distribution. New measured values belong to its present size. */
  public void applyTo(Variation variation) {
    if (variation instanceof Dimension dimension && !parameters.equals(dimension.getParameters())) {
      dimension.setMeasuredAgainst(null);
    }
    variation.setDistribution(usualFamily(variation).equals(family) ? null : family);
    variation.getParameters().clear();
    variation.getParameters().addAll(parameters);
  }

  private static String usualFamily(Variation variation) {
    return variation instanceof FastenerFloat ? "uniform" : DistributionFamily.NORMAL;
  }

  /** The text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return parameters.isEmpty()
        ? family
        : parameters.stream()
            .map(Numbers::plain)
            .collect(Collectors.joining("; ", family + "(", ")"));
  }
}
