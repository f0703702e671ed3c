package org.folga.standards;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.standards.FitAdvice.Basis;
import org.folga.standards.FitAdvice.Precision;
import org.folga.standards.internal.Iso286;

/**
 * What is wanted of a fit whose classes are yet to be chosen. All that is stated must hold.
 *
 * @param use words that describe the application; none at all lists every application
 * @param clearance in millimetres, at the working temperatures; {@link Limits#NONE} if any will do
 */
public record FitQuestion(
    Basis basis,
    Optional<Precision> precision,
    Optional<FitKind> kind,
    Optional<String> use,
    Limits clearance,
    Warmth hole,
    Warmth shaft) {

  /**
   * A fit that answers the question.
   *
   * @param mating the fit at the working temperatures
   * @param remark what the sources say of it; may be empty
   */
  public record Answer(FitClasses classes, Mating mating, String remark) {}

  /**
   * Reads a clearance into millimetres: {@code 0.02..0.09}, {@code -40..-10 µm}, any other limits,
   * or with one side open {@code 0.02..}.
   *
   * @throws InputException for anything else
   */
  public static Limits parseClearance(String text) {
    String plain = Numbers.normalise(text);
    if (plain.isEmpty()) {
      throw new InputException(
          "This is not a range.", "Write it like 0.02..0.09, or -0.04..-0.01 for interference.");
    }
    String open =
        plain.replaceFirst("^(?:\\.{2,3}|…)", "max ").replaceFirst("(?:\\.{2,3}|…)$", " min");
    return LimitsNotation.parse(open, Unit.MILLIMETRE);
  }

  /** Some classes at a size in millimetres, at the working temperatures. */
  public Mating mating(FitClasses classes, double nominal) {
    return classes.at(nominal, Unit.MILLIMETRE).at(hole, shaft);
  }

  /**
   * The fits of the application, if one is named; else the widest for the clearance, if that has
   * two limits and no precision is named; else the recommended ones. The kind is the true one at
   * this size and 20 °C.
   *
   * @param nominal in millimetres
   * @throws InputException if the size is outside ISO 286
   */
  public List<Answer> answers(double nominal) {
    Iso286.requireCovered(nominal);
    return candidates(nominal).entrySet().stream()
        .filter(candidate -> candidate.getKey().isDefinedAt(nominal, Unit.MILLIMETRE))
        .map(
            candidate ->
                new Answer(
                    candidate.getKey(), mating(candidate.getKey(), nominal), candidate.getValue()))
        .filter(answer -> clearance.contains(answer.mating().clearance()))
        .filter(answer -> kind.isEmpty() || kind.get() == answer.mating().atReference().kind())
        .toList();
  }

  /** Whether the answers are a search of all classes, widest first, and not rows of a table. */
  public boolean isSearch() {
    return use.isEmpty() && precision.isEmpty() && clearance.isTwoSided();
  }

  private Map<FitClasses, String> candidates(double nominal) {
    Map<FitClasses, String> remarks = new LinkedHashMap<>();
    if (isSearch()) {
      for (FitClasses classes :
          FitAdvice.widest(nominal, Unit.MILLIMETRE, basis, atReference(nominal))) {
        remarks.put(classes, FitAdvice.isRecommended(classes) ? "recommended" : "");
      }
      return remarks;
    }
    Set<Precision> precisions = precision.map(EnumSet::of).orElse(EnumSet.allOf(Precision.class));
    for (var row :
        FitAdvice.recommended(
            nominal, Unit.MILLIMETRE, basis, precisions, EnumSet.allOf(FitKind.class))) {
      remarks.put(
          row.classes(),
          row.precision() == Precision.EXTRA
              ? "extra precise"
              : row.precision().name().toLowerCase(Locale.ROOT));
    }
    return use.map(words -> uses(words, remarks.keySet())).orElse(remarks);
  }

  private Map<FitClasses, String> uses(String words, Set<FitClasses> ofPrecision) {
    Map<FitClasses, String> remarks = new LinkedHashMap<>();
    for (FitAdvice.Use row : FitAdvice.uses(words)) {
      FitClasses classes = basis == Basis.HOLE ? row.classes() : onShaftBasis(row.classes());
      if (precision.isEmpty() || ofPrecision.contains(classes)) {
        remarks.put(
            classes,
            row.character()
                + ". Assembly: "
                + row.assembly()
                + ". For "
                + row.applications()
                + ".");
      }
    }
    return remarks;
  }

  /** The applications are listed on the hole basis; G7/h6 behaves as H7/g6 does. */
  private static FitClasses onShaftBasis(FitClasses classes) {
    return new FitClasses(
        new ToleranceClass(
            classes.shaft().letters().toUpperCase(Locale.ROOT), classes.hole().grade()),
        new ToleranceClass("h", classes.shaft().grade()));
  }

  /**
   * The clearance to look for at 20 °C. Only the nominal's growth is taken off, so the range is
   * widened by a bound on that of the deviations; the exact test follows.
   */
  private Limits atReference(double nominal) {
    double growth = nominal * (hole.strain() - shaft.strain());
    var cold = new Limits(clearance.min() - growth, clearance.max() - growth);
    double farthest = Math.abs(cold.min()) + Math.abs(cold.max());
    return cold.widened(4 * farthest * (Math.abs(hole.strain()) + Math.abs(shaft.strain())));
  }
}
