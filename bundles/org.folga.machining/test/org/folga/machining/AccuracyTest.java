package org.folga.machining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.Doubt;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.SurfaceFinish;
import org.folga.model.manufacturing.Lathe;
import org.folga.model.manufacturing.ShaftStep;
import org.folga.model.manufacturing.TurningJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
  private final Study study = Examples.shaftEnd();
  private final TurningJob job = study.getTurningJobs().get(0);
  private final Lathe cnc = (Lathe) study.getMachines().get(0);

  private Comparison.Entry onCnc() {
    return Examples.compare(study).entries().get(0);
  }

  private void make(double bar, Double finishingDepth, String... diameters) {
    job.getSteps().clear();
    job.setBarDiameter(bar);
    job.setBarLength(null);
    job.setFinishingDepth(finishingDepth);
    study.getTools().get(0).getLives().get(0).setMinFeed(null);
    List.of(diameters).forEach(diameter -> Examples.step(job, diameter, 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          35 |     | 30 k6                | 0.5 | no-finishing-pass
          35 | 1   | 30 k6                | 0.5 | ''
          35 |     | 30 h11               |     | ''
          35 |     | 30 h12               | 1.6 | no-finishing-pass
          35 |     | 1.25 ±0.0005 in      |     | no-finishing-pass
          40 | 4   | 30 h7                |     | no-finishing-pass
          35 | 1   | 30 h5                |     | finer-than-turning
          35 | 1   | 30 h8                | 0.2 | finer-than-turning
          30 | 1   | 30 h9;20 h8          |     | ''
          30 | 1   | 30 h6;20 h8          |     | step-not-cut
          30 | 1   | 30 d11;20 h8         |     | step-not-cut
          35 | 1   | 30 h11;30 k6         |     | step-not-cut
          35 | 1   | 30 h7;30 h11         |     | ''
          """)
  void aDemandBeyondTheProcessIsADoubt(
      double bar, Double finishingDepth, String diameters, Double ra, String codes) {
    make(bar, finishingDepth, diameters.split(";"));
    if (ra != null) {
      SurfaceFinish finish = DesignFactory.eINSTANCE.createSurfaceFinish();
      finish.setRa(ra);
      job.getSteps().get(0).getDiameter().getReasons().add(finish);
    }
    Comparison.Entry entry = onCnc();
    assertTrue(entry.plan().isPresent(), entry::toString);
    assertEquals(codes, entry.doubts().stream().map(Doubt::code).collect(Collectors.joining(" ")));
  }

  @Test
  void whatALatheIsStatedToHoldDecides() {
    make(35, 1.0, "30 h5");
    cnc.setDiameterUncertainty(0.0045);
    assertTrue(onCnc().succeeds() && onCnc().doubts().isEmpty());
    cnc.setDiameterUncertainty(0.005);
    assertFalse(onCnc().succeeds());
    assertTrue(onCnc().shortfalls().get(0).cause().endsWith("which allows ±0.0045."));
  }

  @Test
  void theCheaperLatheIsNotTheBestIfItCannotHoldALength() {
    cnc.setLengthUncertainty(0.1);
    assertEquals("Manual", Examples.compare(study).best().orElseThrow().name());
  }

  @Test
  void aLatheThatIsKnownToHoldTheSizeBeatsACheaperOneInDoubt() {
    make(35, 1.0, "30 +0.005/-0.005");
    SurfaceFinish finish = DesignFactory.eINSTANCE.createSurfaceFinish();
    finish.setRa(2.0);
    job.getSteps().get(0).getDiameter().getReasons().add(finish);
    study.getMachines().get(1).setHolds(0.004);
    assertEquals("Manual", Examples.compare(study).best().orElseThrow().name());
  }

  @Test
  void theUnitOfASizeChangesNothing() {
    make(35, 1.0, "25.4 ±0.0254");
    Effort metric = Examples.plan(study, 0).effort();
    make(35, 1.0, "1 ±0.001 in");
    assertEquals(metric.cost(), Examples.plan(study, 0).effort().cost(), 1e-9);
    assertEquals(metric.time(), Examples.plan(study, 0).effort().time(), 1e-9);
  }

  @Test
  void theOrderOfLathesAndAnUnusedToolChangeNothing() {
    Comparison.Entry before = Examples.compare(study).best().orElseThrow();
    ECollections.reverse(study.getMachines());
    study.getTools().add(EcoreUtil.copy(study.getTools().get(0)));
    assertEquals(before, Examples.compare(study).best().orElseThrow());
  }

  @Test
  void aShaftTurnedEndForEndOrWithAStepSplitInTwoCostsTheSame() {
    List<String> sizes = new ArrayList<>(List.of("40 h8", "30 h8", "24 h8"));
    make(45, 1.0, sizes.toArray(String[]::new));
    double cost = Examples.plan(study, 0).effort().cost();
    Collections.reverse(sizes);
    make(45, 1.0, sizes.toArray(String[]::new));
    assertEquals(cost, Examples.plan(study, 0).effort().cost(), 1e-9);

    job.getSteps().get(1).getLength().setNominal(12);
    ShaftStep rest = Examples.step(job, "30 h8", 8);
    job.getSteps().move(1, rest);
    assertEquals(cost, Examples.plan(study, 0).effort().cost(), 1e-9);
    assertEquals(List.of(), onCnc().doubts());
  }
}
