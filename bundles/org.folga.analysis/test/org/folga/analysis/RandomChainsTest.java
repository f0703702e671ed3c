package org.folga.analysis;

import static org.folga.analysis.Bench.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.folga.analysis.Verdict.Status;
import org.folga.core.Limits;
import org.folga.model.UnitKind;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random chains against enumeration, sampling, and other forms of themselves. */
class RandomChainsTest {

  private static final List<String> SHAPES = List.of("normal", "uniform", "triangular");

  private final Random random = new Random(14);

  @Test
  void theSumOfReadingsIsThatOfCountingEveryAssembly() {
    for (int trial = 0; trial < 60; trial++) {
      var bench = new Bench();
      List<Dimension> links = new ArrayList<>();
      double[] signs =
          random.ints(2 + random.nextInt(3), 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
      List<Integer> sums = List.of(0);
      for (double sign : signs) {
        int base = 100 + random.nextInt(90_000);
        List<Integer> steps = random.ints(6, base, base + 9).boxed().toList();
        links.add(
            bench.size(
                "x" + links.size(),
                base / 100.0 + " ±0.2",
                steps.stream()
                    .map(step -> "" + step / 100.0)
                    .collect(Collectors.joining("; ", "measured(", ")"))));
        sums =
            sums.stream()
                .flatMap(sum -> steps.stream().map(step -> sum + (int) sign * step))
                .toList();
      }
      int min = sums.get(random.nextInt(sums.size()));
      int max = min + random.nextInt(8);
      double counted =
          1e6 * sums.stream().filter(sum -> sum < min || sum > max).count() / sums.size();
      ChainResult result = bench.analyse(within(min / 100.0, max / 100.0, bench.sum(links, signs)));
      assertEquals(counted, result.convolution().orElseThrow().ppm().orElseThrow(), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a - 0.07*floor(a/0.07) + b",
        "ceil(10*a)/10 - b*a",
        "abs(a - b - round(20*(a - b))/20)",
        "round(a*b*7) - a"
      })
  void noSampleLeavesTheWorstCaseOfAFormulaThatRounds(String formula) {
    var bench = new Bench();
    bench.size("a", "3.03 ±0.2");
    bench.size("b", "1.51 ±0.1");
    ChainResult result = bench.analyse(bench.formula(formula));
    List<Limits> box = result.chain().box();
    var seen = new DoubleSummaryStatistics();
    for (int i = 0; i < 20_000; i++) {
      seen.accept(
          result
              .chain()
              .function()
              .evaluate(
                  box.stream()
                      .mapToDouble(side -> side.min() + random.nextDouble() * side.width())
                      .toArray()));
    }
    Limits range = result.worstCase().range();
    assertTrue(
        range.widened(1e-9).contains(new Limits(seen.getMin(), seen.getMax())), range + " " + seen);
    assertEquals(seen.getMax() - seen.getMin(), range.width(), 0.1 * range.width());
  }

  private record Link(int nominal, int microns, String shape, int sign) {}

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      links.add(
          new Link(
              5 + random.nextInt(60),
              10 + random.nextInt(90),
              SHAPES.get(links.size() == 1 ? random.nextInt(3) : 0),
              random.nextBoolean() ? 1 : -1));
    }
    return links;
  }

  private Limits limits(List<Link> links) {
    double middle = links.stream().mapToDouble(link -> link.sign * link.nominal).sum();
    Limits both =
        Limits.around(middle + 0.06 * random.nextGaussian(), 0.05 + 0.15 * random.nextDouble());
    return List.of(both, both, Limits.of(both.min(), null), Limits.of(null, both.max()))
        .get(random.nextInt(4));
  }

  private static Chain chain(Bench bench, List<Link> links, Limits limits, boolean inMicrometres) {
    bench.study().setUnit(UnitKind.MILLIMETRE);
    StringBuilder formula = new StringBuilder("0");
    for (Link link : links) {
      String name = "x" + bench.study().getDimensions().size();
      bench.size(
          name,
          inMicrometres
              ? 1000 * link.nominal + " µm ±" + link.microns + " µm"
              : link.nominal + " ±" + link.microns / 1000.0,
          link.shape);
      formula.append(link.sign > 0 ? "+" : "-").append(name);
    }
    return within(
        limits.hasMin() ? limits.min() : null,
        limits.hasMax() ? limits.max() : null,
        bench.formula(formula.toString()));
  }

  @Test
  void orderUnitsUnusedInputsAndASplitChangeNoVerdict() {
    for (int trial = 0; trial < 16; trial++) {
      List<Link> links = links();
      Limits limits = limits(links);
      var plain = new Bench();
      ChainResult expected = plain.analyse(chain(plain, links, limits, false));
      Link first = links.get(0);
      links.set(0, new Link(first.nominal - 2, first.microns, first.shape, first.sign));
      links.add(new Link(2, 0, "normal", first.sign));
      Collections.shuffle(links, random);
      var other = new Bench();
      other.size("unused", "7 ±1");
      ChainResult result = other.analyse(chain(other, links, limits, true));
      assertEquals(expected.verdict().headline(), result.verdict().headline());
      double ppm = expected.convolution().orElseThrow().ppm().orElseThrow();
      assertEquals(ppm, result.convolution().orElseThrow().ppm().orElseThrow(), 1e-3 * ppm + 1e-4);
    }
  }

  @Test
  void movingTheNominalAsAdvisedMeetsTheRequirement() {
    Pattern advice = Pattern.compile("move the nominal of \"x(\\d)\" from \\S+ to ([\\d.]+) mm");
    int followed = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<Link> links = links();
      var bench = new Bench();
      Chain chain = chain(bench, links, limits(links), false);
      String explanation = bench.analyse(chain).verdict().explanation();
      Matcher matcher = advice.matcher(explanation);
      if (matcher.find() && !explanation.contains("Also")) {
        bench
            .study()
            .getDimensions()
            .get(Integer.parseInt(matcher.group(1)))
            .setNominal(Double.parseDouble(matcher.group(2)));
        assertEquals(Status.MET, bench.analyse(chain).verdict().status(), explanation);
        followed++;
      }
    }
    assertTrue(followed >= 5, "followed " + followed);
  }
}
