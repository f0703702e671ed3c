package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.core.InputException;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanReaderTest {

  private static Study read(String text) {
    return PlanReader.read(TableSource.ofText("plan", text)).study();
  }

  @Test
  void toleranceIsAHalfWidthAndLimitsMakeACutGiven() {
    Study study =
        read(
            """
            operation,name,datum,surface,tolerance (in),min (in),max (in),cost,fixed
            10,A,1,3,0.002,,,"power: 2; -1",yes
            10,B,1,2,,25.4 mm,1.01,,
            """);
    List<Cut> cuts = study.getPlans().get(0).getOperations().get(0).getCuts();
    assertEquals(UnitKind.INCH, study.getUnit());
    assertEquals(0.004, cuts.get(0).getWidth());
    assertEquals(List.of(2.0, -1.0), cuts.get(0).getCost().getParameters());
    assertTrue(cuts.get(0).isFixed());
    assertEquals(1, cuts.get(1).getMin());
    assertNull(cuts.get(1).getWidth());
  }

  @Test
  void aSizeOnTheDrawingMayHaveOneLimit() {
    Study study =
        read(
            """
            operation,name,datum,surface,size (mm)
            10,A,1,2,20.1/19.9
            drawing,wall,1,2,0.5 in MIN
            """);
    var wall = (DistanceLimit) study.getPlans().get(0).getConditions().get(0);
    assertEquals(12.7, wall.getMin(), 1e-12);
    assertNull(wall.getMax());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,A,left,right,0.1,|row 2, column \"surface\": The place of surface \"right\" is unknown",
        "face,,,L,,;10,A,L,X,0.1,|row 3, column \"surface\": There is no surface \"X\"",
        "face,,,L,,;face,,,l,,|is listed twice",
        "face,,,L,,;cylinder,,,D,,|both faces and cylinders",
        "10,A,1,2,-0.1,|row 2, column \"width\": The length -0.1 is negative",
        "10,A,1,2,0.1,;20,B,1,2,0.1,;10,C,1,2,0.1,|Operation \"10\" has ended",
        "10,A,1,2,0.1,;10,A,1,3,0.1,|also called \"A\"",
        "10,A,,2,0.1,|column \"datum\": The cell is empty",
        ",A,1,2,0.1,|belongs to no operation",
        "drawing,a,1,2,,20|column \"size\": The size has no tolerance",
        "drawing,a,1,2,0.1,|no size and no limit"
      })
  void faultNamesItsPlaceAndCause(String rows, String message) {
    String text = "operation,name,datum,surface,width,size\n" + rows.replace(';', '\n');
    String said = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(said.contains(message), said);
  }
}
