package org.folga.standards;

import static org.folga.core.Unit.MILLIMETRE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.standards.FitAdvice.Basis;
import org.junit.jupiter.api.Test;

/** Sets fits at random temperatures against corners, sampled pairs and a list of all classes. */
class FitEnumerationTest {
  private final Random random = new Random(286);

  private Warmth warmth() {
    return new Warmth(-40 + random.nextInt(200), 5 + random.nextInt(20));
  }

  private static double grown(double size, Warmth warmth) {
    return size * (1 + warmth.expansion() * (warmth.temperature() - 20) / 1e6);
  }

  private static Limits corners(Mating cold, Warmth hole, Warmth shaft) {
    var gaps = new DoubleSummaryStatistics();
    Limits holes = cold.hole().size().limits();
    Limits shafts = cold.shaft().size().limits();
    for (double bore : List.of(holes.min(), holes.max())) {
      for (double pin : List.of(shafts.min(), shafts.max())) {
        gaps.accept(grown(bore, hole) - grown(pin, shaft));
      }
    }
    return new Limits(gaps.getMin(), gaps.getMax());
  }

  private double draw(FitMember member, Warmth warmth) {
    Limits limits = member.size().limits();
    return grown(limits.middle() + limits.width() / 6 * random.nextGaussian(), warmth);
  }

  @Test
  void clearanceAndOddsAreThoseOfCornersAndOfSampledPairs() {
    int pairs = 20_000;
    for (int trial = 0; trial < 40; trial++) {
      String classes = "H7/" + List.of("g6", "js6", "k6", "m6", "n6").get(random.nextInt(5));
      Mating cold = FitClasses.parse(classes).at(4 + random.nextInt(60), MILLIMETRE);
      Warmth hole = warmth();
      var shaft = new Warmth(hole.temperature(), Warmth.STEEL);
      Mating warm = cold.at(hole, shaft);
      assertEquals(corners(cold, hole, shaft).min(), warm.clearance().min(), 1e-8);
      assertEquals(corners(cold, hole, shaft).max(), warm.clearance().max(), 1e-8);
      int tight = 0;
      for (int pair = 0; pair < pairs; pair++) {
        tight += draw(cold.shaft(), shaft) > draw(cold.hole(), hole) ? 1 : 0;
      }
      assertEquals(tight / (double) pairs, warm.interferenceProbability(), 2 / Math.sqrt(pairs));
    }
  }

  @Test
  void aSearchFindsExactlyTheFitsThatKeepTheClearanceAtWork() {
    int found = 0;
    for (int trial = 0; trial < 12; trial++) {
      double nominal = 4 + random.nextInt(200);
      double least = 0.2 * random.nextDouble() - 0.1;
      var question =
          new FitQuestion(
              Basis.values()[trial % 2],
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              new Limits(least, least + 0.03 + 0.2 * random.nextDouble()),
              warmth(),
              warmth());
      Set<FitClasses> expected =
          all(question.basis()).stream()
              .filter(classes -> classes.isDefinedAt(nominal, MILLIMETRE))
              .filter(
                  classes ->
                      question
                          .clearance()
                          .contains(
                              corners(
                                  classes.at(nominal, MILLIMETRE),
                                  question.hole(),
                                  question.shaft())))
              .collect(Collectors.toSet());
      assertEquals(
          expected,
          question.answers(nominal).stream()
              .map(FitQuestion.Answer::classes)
              .collect(Collectors.toSet()));
      found += expected.size();
    }
    assertTrue(found > 500, "found " + found);
  }

  private static List<FitClasses> all(Basis basis) {
    List<FitClasses> all = new ArrayList<>();
    for (Grade hole : Grade.values()) {
      for (Grade shaft : Grade.values()) {
        int step = hole.ordinal() - shaft.ordinal();
        for (String letters :
            step < 0 || step > 2 ? List.<String>of() : ToleranceClass.SHAFT_LETTERS) {
          all.add(
              new FitClasses(
                  new ToleranceClass(
                      basis == Basis.HOLE ? "H" : letters.toUpperCase(Locale.ROOT), hole),
                  new ToleranceClass(basis == Basis.HOLE ? letters : "h", shaft)));
        }
      }
    }
    return all;
  }

  @Test
  void aFitInInchesIsTheSameFitEvenOnTheEdgeOfARangeOfSizes() {
    for (double nominal : List.of(3.0, 6.0, 10.0, 18.0, 30.0, 50.0, 80.0, 120.0, 180.0, 250.0)) {
      for (String name : List.of("H7/h6", "H7/k6", "H7/p6", "F8/h7")) {
        Warmth hole = warmth();
        Mating metric = FitClasses.parse(name).at(nominal, MILLIMETRE);
        Mating inch = FitClasses.parse(name).at(nominal / 25.4, Unit.INCH);
        assertEquals(metric.kind(), inch.kind(), nominal + " " + name);
        assertEquals(
            metric.at(hole, Warmth.REFERENCE).clearance().min(),
            25.4 * inch.at(hole, Warmth.REFERENCE).clearance().min(),
            1e-7);
      }
    }
  }
}
