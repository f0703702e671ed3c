package org.folga.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.charting.Chart;
import org.folga.charting.Charting;
import org.folga.core.Limits;
import org.folga.exchange.PlanReader;
import org.folga.exchange.TableSource;
import org.junit.jupiter.api.Test;

/** From a table, through the solver, to what the report says. */
class ChartChaptersTest {

  private static final String SHAFT =
      """
      operation,name,datum,surface,width,size
      10,A,1,3,0.2,
      10,C,1,2,%s,
      drawing,length,1,3,,50 ±0.1
      drawing,step,2,3,,20 ±0.25
      """;

  private static Chart solve(String text) {
    return Charting.standard()
        .solve(PlanReader.read(TableSource.ofText("plan", text)).study().getPlans().get(0));
  }

  private static void assertSize(Chart chart, String name, Double min, Double max) {
    assertEquals(
        Optional.of(Limits.of(min, max)),
        chart.sizes().stream()
            .filter(size -> size.name().equals(name))
            .findFirst()
            .orElseThrow()
            .limits());
  }

  @Test
  void numberedFacesMergedCellsAndDecimalCommasGiveTheChartOfLopes() {
    Chart chart =
        solve(
            """
            Op;Cut;From;To;T;Stock;Size;Material
            raw;G1;2;1;;;;
            ;G2;2;5;;;;
            10;A;2;1;0,5;0,5;;
            ;B;1;5;0,3;0,5;;
            20;C;1;2;0,3;0,5;;left
            30;D;5;1;0,2;0,15;;
            40;E;5;3;0,2;solid;;
            50;F;1;5;0,2;0,2;;
            ;H;5;4;0,8;;;
            60;K;1;2;0,3;0;;
            drawing;;2;5;;;14 ±0,25;
            ;;1;2;0,5;;5;
            ;;1;3;;;9,8..10,2;
            ;;5;4;;;0,2 +0,8/0;
            """);
    assertTrue(chart.holds(), chart.problems()::toString);
    assertSize(chart, "G2", 13.85, null);
    assertSize(chart, "C", 5.8, 6.1);
    assertSize(chart, "E", 9.3, 9.5);
    assertSize(chart, "H", 0.2, 1.0);
  }

  @Test
  void radialTableHasDiametersOnTheDrawingAndRadiiInTheProcess() {
    Chart chart =
        solve(
            """
            operation,name,datum,surface,width,least stock,size,min,max,material,eccentricity
            cylinder,,,bore,,,,,,bore,
            cylinder,,,outside,,,,,,shaft,
            blank,tube,,outside,,,,,,,
            10,A,,outside,0.1,0.5,,,,,0.2
            20,B,outside,bore,0.01,,,,,,0.03
            drawing,,,outside,,,60 ±0.1,,,,
            drawing,,,bore,,,40 H7,,,,
            drawing,wall,bore,outside,,,,9.9,,,
            coaxial,,bore,outside,,,,,0.02,,
            """);
    assertSize(chart, "tube", 30.75, null);
    assertSize(chart, "B", 20.00125, 20.01125);
    assertEquals(
        List.of(true, true, true, false),
        chart.conditions().stream().map(condition -> condition.met()).toList());
  }

  @Test
  void conclusionNamesEachMissAndItsSize() {
    assertEquals(
        Conclusion.Outcome.GOOD, ChartChapters.conclusion(solve(SHAFT.formatted("0.3"))).outcome());
    assertEquals(
        new Conclusion(
            Conclusion.Outcome.FAILED,
            "1 condition cannot be held",
            "Beyond a limit in the worst case: step by 0.05. A − C varies by 0.6 where 0.5 is"
                + " allowed: tighten one of its links."),
        ChartChapters.conclusion(solve(SHAFT.formatted("0.4"))));
  }

  @Test
  void halfOfAnOddToleranceKeepsItsLastDigit() {
    Block.Table sheet =
        ChartChapters.of(List.of(solve(SHAFT.formatted("0.25"))))
            .sections()
            .get(0)
            .blocks()
            .stream()
            .filter(Block.Table.class::isInstance)
            .map(Block.Table.class::cast)
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("", "C", "2 from 1", "30.000 ±0.125", "29.875", "30.125", "0.250", "solid"),
        sheet.rows().get(1));
  }

  @Test
  void unsolvedChartIsStillReported() {
    Chapter chapter =
        ChartChapters.of(List.of(solve(SHAFT.formatted("0.3").replace("10,A,1,3", "10,A,1,4"))));
    assertEquals(
        Conclusion.Outcome.UNDECIDED,
        chapter.sections().get(0).conclusion().orElseThrow().outcome());
    assertTrue(chapter.data().toJson().contains("\"met\": null"));
  }
}
