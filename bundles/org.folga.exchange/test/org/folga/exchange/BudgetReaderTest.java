package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetReaderTest {

  private static TableSource source(String rows) {
    return TableSource.ofText("table", rows.replace('|', '\n'));
  }

  private static UncertaintyBudget read(String rows) {
    return BudgetReader.read(source(rows), Optional.empty()).budget();
  }

  @Test
  void withoutAFormulaTheRowsAreSummedWithTheirSensitivities() {
    UncertaintyBudget budget =
        read(
            "source,half width,distribution,sensitivity,dof|scale"
                + " error,0.3,rectangular,-1,inf|drift,0.1,U-shaped,2.5,8");
    assertEquals("- [scale error] + 2.5 * drift", budget.getFormula());
    assertEquals(
        List.of("uniform", "arcsine"),
        budget.getInputs().stream().map(BudgetInput::getDistribution).toList());
    assertNull(budget.getInputs().get(0).getDegreesOfFreedom());
  }

  @Test
  void aCapitalUBesideAKIsExpanded() {
    BudgetInput input = read("name,value,U,k|gauge,50,0.06,3").getInputs().get(0);
    assertEquals(0.06, input.getExpandedUncertainty());
    assertEquals(3, input.getCoverageFactor());
    assertNull(input.getStandardUncertainty());
  }

  @Test
  void anUncertaintyInMicrometresJoinsAValueInMillimetres() {
    assertEquals(
        0.025,
        read("name,value (mm),u (µm)|gauge,50,25").getInputs().get(0).getStandardUncertainty(),
        1e-15);
  }

  @Test
  void correlationsNameTheirInputs() {
    UncertaintyBudget budget = read("name,value,u|a,1,0.1|b,2,0.1");
    BudgetReader.correlate(budget, source("first,second,coefficient|b,a,-0.5"));
    assertSame(budget.getInputs().get(1), budget.getCorrelations().get(0).getFirst());
    assertThrows(
        InputException.class,
        () -> BudgetReader.correlate(budget, source("first,second,coefficient|b,c,1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "name,value,u,halfwidth|a,1,0.1,0.2! more than one way",
        "name,value,u|a,1,-0.1! negative",
        "name,value,u|a,1,0.1|a,2,0.1! in row 2 too",
        "name,value,u,distribution|a,1,0.1,poisson! column \"distribution\"",
        "name,value,u (mV)|a,1,5! one unit",
        "name,value,u,divisor|a,1,5,2! needs none",
        "name,value|a,1! No column gives an uncertainty"
      })
  void badRowsAreRefused(String rows, String words) {
    String message = assertThrows(InputException.class, () -> read(rows)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
