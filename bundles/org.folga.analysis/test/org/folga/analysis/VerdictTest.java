package org.folga.analysis;

import static org.folga.analysis.Bench.assertMentions;
import static org.folga.analysis.Bench.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.folga.analysis.Verdict.Status;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {

  private final Bench bench = new Bench();

  /** 30 ±0.7 in the worst case, ±0.5 by RSS and ±0.75 by Evans. */
  private Chain pair(Double max) {
    return within(
        null, max, bench.sum(List.of(bench.size("a", "10 ±0.3"), bench.size("b", "20 ±0.4"))));
  }

  @ParameterizedTest
  @CsvSource({
    "    ,           , NO_LIMITS,",
    "30.7,           , MET,       worst-case",
    "30.5,           , MET,       convolution",
    "30.4,           , NOT_MET,   convolution",
    "30.5, worst-case, NOT_MET,   worst-case",
    "30.5, rss,        MET,       rss",
    "30.7, evans,      NOT_MET,   evans",
    "30.7, monte-carlo, UNDECIDED, monte-carlo"
  })
  void theVerdictNamesTheMethodThatItRestsOn(
      Double max, String chosen, Status status, String method) {
    Chain chain = pair(max);
    chain.setMethod(chosen);
    Verdict verdict = bench.analyse(chain).verdict();
    assertEquals(status, verdict.status());
    assertEquals(method, verdict.method().orElse(null));
  }

  @Test
  void aStatisticalVerdictAdmitsThatTheWorstCaseFails() {
    assertEquals(
        "1,350 ppm fail; 2,700 are allowed. The worst case reaches 30.7, which is 0.2 above the"
            + " upper limit.",
        bench.analyse(pair(30.5)).verdict().explanation());
  }

  @Test
  void aStricterShareTurnsTheVerdict() {
    Chain chain = pair(30.5);
    chain.setAllowedPpm(1000);
    assertEquals(Status.NOT_MET, bench.analyse(chain).verdict().status());
  }

  @Test
  void tooFewSamplesDecideNothing() {
    bench.size("a", "10 ±0.3");
    bench.size("b", "20 ±0.4");
    Chain chain = within(null, 209.5, bench.formula("a*b"));
    assertEquals(Status.UNDECIDED, bench.analyse(chain).verdict().status());
    assertEquals(Status.UNDECIDED, bench.simulate(chain, 100).verdict().status());
    assertEquals(Status.MET, bench.simulate(chain, 100_000).verdict().status());
  }

  @Test
  void binaryRoundingBreaksNoLimit() {
    ChainResult result =
        bench.simulate(
            within(
                null,
                0.3,
                bench.sum(List.of(bench.size("a", "0.1 ±0"), bench.size("b", "0.2 ±0")))),
            100);
    assertEquals(Status.MET, result.verdict().status());
    assertEquals(0, result.simulation().orElseThrow().ppm().orElseThrow());
    assertEquals(0, result.rss().orElseThrow().ppm().orElseThrow());
  }

  @Test
  void aWorstCaseThatReliesOnInspectionSaysSo() {
    Dimension a = bench.size("a", "10 ±0.3");
    a.setCp(0.5);
    Chain chain = within(9.7, 10.3, bench.sum(List.of(a)));
    assertEquals("Not met as made", bench.analyse(chain).verdict().headline());
    chain.setMethod(AnalysisMethod.WORST_CASE);
    assertEquals(Status.MET, bench.analyse(chain).verdict().status());
    assertMentions(bench.analyse(chain).warnings(), "parts outside tolerance", "133614 ppm");
  }
}
