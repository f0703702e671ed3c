package org.folga.metrology;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.folga.core.Distribution;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.Words;
import org.folga.metrology.internal.Arcsine;
import org.folga.metrology.internal.Student;

/** The distributions that an input of a budget can have. */
public enum InputShape {
  NORMAL(3, "gaussian", "gauss", "gaussiana"),
  UNIFORM(Math.sqrt(3), "rectangular", "rect", "retangular", "uniforme", "rechteck"),
  TRIANGULAR(Math.sqrt(6), "triangle", "dreieck"),
  /** Of a quantity that swings like a sine between its bounds. */
  ARCSINE(Math.sqrt(2), "u-shaped", "u", "arcsin", "arcoseno"),
  /** Student's t, scaled by the standard uncertainty, for the mean of a few readings. */
  STUDENT(3, "t", "student t", "student's t");

  private final double divisor;
  private final List<String> synonyms;

  InputShape(double divisor, String... synonyms) {
    this.divisor = divisor;
    this.synonyms = Stream.of(synonyms).map(Words::key).toList();
  }

  /**
   * The shape of a name, whatever its letter case and punctuation.
   *
   * @throws InputException if there is none
   */
  public static InputShape parse(String name) {
    String key = Words.key(name);
    return Stream.of(values())
        .filter(shape -> shape.word().equals(key) || shape.synonyms.contains(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "A budget knows no distribution called " + Words.quote(name) + ".",
                    "Choose among "
                        + Words.list(Stream.of(values()).map(InputShape::word).toList())
                        + "."));
  }

  /** The name under which studies store this shape. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The half width over the standard uncertainty. An unbounded shape is taken to end at three. */
  public double divisor() {
    return divisor;
  }

  /**
   * The k of an interval with a level of confidence, in per cent.
   *
   * @param degreesOfFreedom if not null, an unbounded shape is Student's t, as in GUM H.1.3.2
   * @throws InputException if this shape can have no such level
   */
  public double coverageFactor(double percent, Double degreesOfFreedom) {
    if (percent == 100 && isBounded()) {
      return divisor;
    }
    if (!(percent >= 50 && percent < 100)) {
      throw new InputException(
              Numbers.plain(percent) + " % is not a level of confidence that this row can have.",
              "Give one from 50 to below 100; 100 suits only a distribution with bounds.")
          .coded("bad-confidence");
    }
    return standard(degreesOfFreedom).quantile(0.5 + percent / 200);
  }

  /** The level of confidence, in per cent, that a {@link #coverageFactor} stands for. */
  public double confidence(double factor, Double degreesOfFreedom) {
    return 100 - 200 * standard(degreesOfFreedom).survival(factor);
  }

  private boolean isBounded() {
    return this != NORMAL && this != STUDENT;
  }

  private Distribution standard(Double degreesOfFreedom) {
    return degreesOfFreedom == null
        ? (isBounded() ? this : NORMAL).about(0, 1, Double.POSITIVE_INFINITY)
        : (isBounded() ? this : STUDENT).about(0, 1, degreesOfFreedom);
  }

  /** This shape about an estimate. Only {@link #STUDENT} uses the degrees of freedom. */
  public Distribution about(double value, double standardUncertainty, double degreesOfFreedom) {
    if (standardUncertainty == 0) {
      return Distribution.normal(value, 0);
    }
    double halfWidth = divisor * standardUncertainty;
    return switch (this) {
      case NORMAL -> Distribution.normal(value, standardUncertainty);
      case UNIFORM, TRIANGULAR ->
          DistributionFamily.find(DistributionFamily.standard(), word())
              .create(Size.symmetric(value, halfWidth), Scatter.DEFAULT);
      case ARCSINE -> new Arcsine(value, halfWidth);
      case STUDENT -> new Student(degreesOfFreedom, value, standardUncertainty);
    };
  }
}
