package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.metrology.Metrology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table itself rejects does not pass. */
class FileRejectionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '`',
      textBlock =
          """
          name,size,reading,status|a,5 ±0.1,5,NG|b,6 ±0.1,6,OK » t/a
          name,reading,status|a,5,FAIL » t/a
          name,size,reading,status|a,5 ±0.1,5,OK|a,5 ±0.1,5.01,NG » piece 2/a
          name,size,reading,OutTol|a,5 ±0.1,5,0.02 » t/a
          name,size,reading,Remarks|a,5 ±0.1,5,REJECT » t/a
          name,size,reading,status|a,5 ±0.1,5,Failed - burr » t/a
          name,size,reading|a,5 ±0.1,5.02 NG » t/a
          Result:,FAIL||name,size,reading|a,5 ±0.1,5.02 » t/a
          name,size,Part 1,Part 2|a,5 ±0.1,5,5.02|Status,,OK,NG » Part 2/a
          name,size,Trial 1,Trial 2,status|a,5 ±0.1,5,5.12,NG » t/a
          Serial,Weight,Verdict|A1,12.0,PASS|A2,12.1,FAIL » A2/Overall status
          S/N,a,b,Result|Spec,5 ±0.1,9 ±0.1,|A1,5.01,9.02,OK|A2,5.02,9.01,NG » A2/Overall status
          S/N,a,Status|Spec,5 ±0.1,|A1,5.01,OK|A2,,NG » A2/Overall status
          """)
  void aRejectionThatNoValueExplainsIsADefect(String rows, String failed) {
    assertEquals(failed + " (file's verdict)", Lots.failures(rows));
    assertTrue(Lots.codes(rows).contains("verdict-differs"));
  }

  @Test
  void aRejectedRowOfSeveralPiecesPassesNoneOfThem() {
    assertEquals(
        "Part 1/a (file's verdict), Part 2/a (file's verdict)",
        Lots.failures("name,size,Part 1,Part 2,Judge|a,5 ±0.1,5,5.02,NG"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,size,reading,status|a,5 ±0.1,5.2,NG » t/a
          name,size,reading|a,5 ±0.1,5.2 NG » t/a
          name,size,Part 1,Part 2,Judge|a,5 ±0.1,5,5.2,NG » Part 2/a
          name,size,reading,status|a,M6-6H,NG,NG » t/a
          Result: FAIL||name,size,reading|a,5 ±0.1,5|b,6 ±0.1,6.2 » t/b
          Pass,Fail||name,size,reading|a,5 ±0.1,5 » ''
          name,size,reading,Remarks|a,5 ±0.1,5,out of the second tray » ''
          """)
  void nothingIsAddedWhereAValueExplainsItOrNothingIsRejected(String rows, String failed) {
    assertEquals(failed, Lots.failures(rows));
    assertFalse(Lots.codes(rows).contains("verdict-differs"));
  }

  @Test
  void aVerdictThatIsNotKnownGetsAWarning() {
    assertTrue(Lots.codes("name,size,reading,status|a,5 ±0.1,5,HOLD").contains("unknown-verdict"));
  }

  @Test
  void anAttributeNeedsNoInstrument() {
    var piece = Lots.inspect(Lots.source("name,size,reading|thread,M6-6H,OK")).added().get(0);
    assertEquals(List.of(), Metrology.standard().measure(piece.getSeries().get(0)).warnings());
  }
}
