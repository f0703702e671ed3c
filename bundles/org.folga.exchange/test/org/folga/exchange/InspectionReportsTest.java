package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.folga.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exports of measuring machines, and first article forms. */
class InspectionReportsTest {
  private static final String PC_DMIS = "Dimension,Axis,Nominal,+Tol,-Tol,Bonus,Meas,Dev,OutTol|";

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          LOC1,X,28.6,,,,28.62,0.02, » LOC1 X = 28.62
          LOC1,DF,4.2,0.2,0,0.05,4.25,0.05,0|,TP,MMC,0.2,,0.05,0.24,0.24,0 » LOC1 DF 4.2..4.4 = 4.25, LOC1 TP ..0.25 = 0.24
          FLAT1,M,0,0.01,0,,0.02,0.02,0.01 » FLAT1 M ..0.01 = 0.02
          C,X,5,0.1,0.1,,5,0,0|C,Y,5,0.1,0.1,,5,0,0|C,D,8,0.05,-0.02,,8.03,0.03,0 » C X 4.9..5.1 = 5, C Y 4.9..5.1 = 5, C D 8.02..8.05 = 8.03
          C,D,8,0.1,-0.1,,8,0,0|C,D,9,0.1,-0.1,,9,0,0 » C D 7.9..8.1 = 8, C D #2 8.9..9.1 = 9
          """)
  void eachAxisOfAFeatureIsACharacteristic(String rows, String series) {
    assertEquals("<t> " + series, Lots.pieces(PC_DMIS + rows));
    assertFalse(Lots.codes(PC_DMIS + rows).contains("verdict-differs"));
  }

  @Test
  void aTypeOrABalloonTellsFeaturesOfOneNameApart() {
    assertEquals(
        "<t> C1 Diameter 9.9..10.1 = 10.05, C1 Roundness ..0.02 = 0.01, Linear 4.9..5.1 = 5.2",
        Lots.pieces(
            "Feature,Type,Nominal,Tol,Actual|C1,Diameter,10,0.1,10.05|C1,Roundness,,0.02,0.01|Linear,Distance,5,0.1,5.2"));
    assertEquals(
        "A1/2 Hole",
        Lots.failures(
            "Serial,Balloon,Description,Size,Actual|A1,1,Hole,5 ±0.1,4.95|A1,2,Hole,5 ±0.1,5.15"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          4X Ø6.6 ±0.1,6.58-6.72 » 1 (min) 6.5..6.7 = 6.58, 1 (max) 6.5..6.7 = 6.72
          2X 6.6 ±0.1,6.72/6.48 » 1 (1) 6.5..6.7 = 6.72, 1 (2) 6.5..6.7 = 6.48
          25 g6,Ø24.99 » 1 24.98..24.993 = 24.99
          M8x1.25-6H,Reject » 1 ..0 = 1
          Break sharp edges,Yes » 1 ..0 = 0
          6 ±0.1,NO GO » 1 ..0 = 1
          Material 6061-T6,See certificate » 1 = null
          58-62 HRC,61 HRC » 1 58..62 = 61
          Ra 32 µin,25 » 1 ..0.8128 = 0.635
          ⌖ Ø0.2 Ⓜ A B,0.25 » 1 ..0.2 = 0.25
          45° ±1°,45°30' » 1 44..46 = 45.5
          """)
  void aRowOfAFormIsReadAsAnInspectorWritesIt(String row, String series) {
    assertEquals("<t> " + series, Lots.pieces("5. Char No.,8. Requirement,9. Results|1," + row));
  }

  @Test
  void aFormNamesItsPieceInItsTitleBlockAndFailsByARejectedAttribute() {
    assertEquals(
        "SN4/2",
        Lots.failures(
            "1. Part Number,2. Part Name,3. Serial Number,4. FAIR"
                + " Number|LID-7,Lid,SN4,77|Characteristic Accountability,,,Inspection / Test"
                + " Results|5. Char No.,6. Reference Location,8. Requirement,9. Results|1,A3,5"
                + " ±0.1,5.05|2,B1,M8-6H,Reject|3,B2,(30),N/A"));
  }

  @Test
  void aUnitOfTheSheetDoesNotHoldForAFinishOrAnAngle() {
    assertEquals(
        "<t> a ..1.6 = 1.2, b 44..46 = 45.2",
        Lots.pieces("name,size (mm),actual (mm)|a,Ra 1.6,1.2|b,45° ±1°,45.2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,size,actual,judge|a,5 ±0.1,5.2,NG|b,5 ±0.1,5,○ » verdict-agrees
          name,size,actual,result|a,5 ±0.1,5.2,OK » verdict-differs
          name,size,actual,OK,Not OK|a,5 ±0.1,5,,X » verdict-differs
          name,size,actual,outtol|a,5 ±0.1,5.2,0.1 » verdict-agrees
          name,size,Part 1,Part 2|a,5 ±0.1,5,5.2|Status,,OK,OK » verdict-differs
          name,size,Part 1,Part 2,Min,Max,Mean|a,5 ±0.1,5.01,5.04,5.01,5.04,5.03 » statistic-agrees
          No,a|1,5.1|2,5.3|Mean,5.25 » statistic-differs
          name,size,actual|a,12.7 ±0.05,0.5001 » implausible-reading
          name,size,actual|a,40 ±0.1,4001 » implausible-reading
          name,size,actual|a,40 ±0.1,-0.03 » deviations-for-readings
          name,size,actual|a,⌖ 0.2 Ⓜ A,0.25 » bonus-not-given
          name,size,actual,Foo|a,5 ±0.1,5,0.3 » unknown-column
          USL: 5.1||No,a,b,c|1,5.05,9.1,7.1 » unread-value
          serial,name,size,value|A1,a,5 ±0.1,5|A1,a,5 ±0.1,5.13 » repeat-outside
          """)
  void theUserIsToldWhatAgreesAndWhatIsInDoubt(String rows, String code) {
    assertTrue(Lots.codes(rows).contains(code), Lots.codes(rows).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,min,max,actual|a,5.1,4.9,5 » swapped-limits
          name,nominal,upper,lower,actual|a,5,-0.1,0.1,5 » swapped-limits
          name,nominal,min,max,actual|a,5,-0.1,0.1,5 » deviations-for-limits
          name,nominal,+tol,-tol,actual|a,5,0.1,,5 » one-deviation
          name,nominal,upper,lower,actual|a,,0.1,-0.1,5 » no-nominal
          name,size,LSL,USL,actual|a,5 ±0.1,4.8,5.1,5 » contradictory-limits
          name,nominal,allowed,actual|a,5,0.1,5 » unknown-column
          No,a|1,5.1|2,5.2|3,5.1|Grenze,5.3 » unknown-row
          name,size,actual|a,Flatness 0.1,-0.2 » negative-zone
          name,size,actual|a,0.4 ±0.1,3/8 » doubtful-reading
          name,size,actual|a,five or so,5 » bad-size
          """)
  void whatCouldChangeAVerdictIsRefusedAtItsPlace(String rows, String code) {
    Problem problem = Lots.refusal(rows);
    assertEquals(code, problem.code(), problem.message());
    assertTrue(problem.location().cell().isPresent());
  }
}
