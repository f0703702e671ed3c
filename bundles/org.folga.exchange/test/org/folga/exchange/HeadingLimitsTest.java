package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits that stand in or under the headings of readings, and what tells characteristics apart. */
class HeadingLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          Ø12 ±0.05 » 11.95..12.05
          Bore (12 +0.1/0) » 12..12.1
          12 ±0.05 Bore » 11.95..12.05
          Bore 12 +0.1 -0.05 left » 11.95..12.1
          外径12±0.05 » 11.95..12.05
          全長（12±0.1） » 11.9..12.1
          Bore_12+0.05/-0.05 » 11.95..12.05
          L=12±0.1 » 11.9..12.1
          D12±0.05 » 11.95..12.05
          Bore (max 12.05) » ..12.05
          Sample 12 ±0.05 » 11.95..12.05
          """)
  void aHeadingWithLimitsIsACharacteristic(String heading, String limits) {
    for (String corner : new String[] {"S/N", "Item", "Name"}) {
      String rows = corner + "," + heading + ",12.1 ±0.1|A1,12.01,12.12|A2,12.19,12.11";
      assertEquals(
          heading + " " + limits + " = 12.01 12.19, 12.1 ±0.1 12..12.2 = 12.12 12.11",
          Lots.processes(rows));
      assertEquals("A2/" + heading, Lots.failures(rows));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          Spec,12.5 ±0.05,40 +0.1/0
          ,12.5 ±0.05,40 +0.1/0
          Print,12.5 ±0.05,40 +0.1/0
          ,12.45-12.55,40.0-40.1
          ,12.5,40|,±0.05,+0.1/0
          """)
  void rowsUnderTheHeadingsGiveLimitsWithoutAKnownLabel(String limits) {
    assertEquals(
        "Bore 12.45..12.55 = 12.51 12.69, Length 40..40.1 = 40.02 40.01",
        Lots.processes("S/N,Bore,Length|" + limits + "|A1,12.51,40.02|A2,12.69,40.01"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          S/N,20 H7,20 H7|A1,20.01,20.02|A2,20.01,20.03 » A2/20 H7 C
          S/N,a ±0.05,b ±0.1|Nominal,12,40|A1,12.01,40.08|A2,12.08,40.01 » A2/a ±0.05
          S/N,a,b|Print,12 +0.1/0,40 +0.1/0|A1,12.01,40.02|A2,12.19,40.01 » A2/a
          S/N,a,b,c|Print,12 ±0.05,40 +0.1/0,No burrs|A1,12.01,40,OK|A2,12.19,40,OK » A2/a
          S/N,a,b|A1,12.01,40.02|A2,12.19,40.01|Print,12 ±0.05,40 +0.1/0 » A2/a
          ,12 ±0.05,40 +0.1/0|S/N,a,b|A1,12.01,40.02|A2,12.19,40.01 » A2/a
          S/N,X -5 ±0.1,Y 3 ±0.1|A1,-5.3,3.01|A2,-5.0,3.0 » A1/X -5 ±0.1
          Item,A1,A2|Bore 12 ±0.05,12.01,12.19|40 ±0.1,40.02,40.01 » A2/Bore 12 ±0.05
          S/N,Reading (12 ±0.05)|A1,12.01|A2,12.08 » A2/t
          name,reading|Bore Ø12 ±0.05 left,12.19|Length 40 ±0.1,40.0 » t/Bore Ø12 ±0.05 left
          项目,规格,1#,2#,3#,4#,5#,判定|槽宽,8±0.05,8.01,8.02,8.01,8.14,8.02,OK » 4#/槽宽
          piece,name,size,reading|1,ＯＤ１,10 ±0.05,10.01|2,OD1,,10.09 » piece 2/ＯＤ１
          """)
  void theBadPieceIsFound(String rows, String failed) {
    assertEquals(failed, Lots.failures(rows));
  }

  @Test
  void aSpanOfANamedPieceIsItsResult() {
    assertEquals(
        "<A1> a (min) = 5.1, a (max) = 5.2 <A2> a = 5.3", Lots.pieces("S/N,a|A1,5.1-5.2|A2,5.3"));
  }

  @Test
  void theResultOfAPieceIsNotTakenForALimit() {
    assertEquals(
        "not-a-number", Lots.refusal("S/N,a,b|A1,0.02,7.1|A2,0.03,7.2|A3,>0.5,7.1").code());
  }

  @Test
  void aToleranceWithoutItsNominalGetsAWarning() {
    assertTrue(Lots.codes("S/N,Bore ±0.05|A1,12.01|A2,12.19").contains("unread-value"));
  }

  @ParameterizedTest
  @CsvSource({"Eigenschaft", "Prüfung"})
  void aColumnWithWhichTheLimitsChangeNamesAProperty(String heading) {
    String rows =
        "Element,"
            + heading
            + ",Ist,Soll,Obere Tol,Untere"
            + " Tol|K2,Durchmesser,20.09,20,0.05,-0.05|K2,Rundheit,0.01,0,0.02,0";
    String series = "K2 Durchmesser 19.95..20.05 = 20.09, K2 Rundheit ..0.02 = 0.01";
    assertEquals("<t> " + series, Lots.pieces(rows));
    assertEquals(series, Lots.processes(rows));
  }
}
