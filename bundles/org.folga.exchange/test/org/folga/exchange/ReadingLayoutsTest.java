package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.folga.model.Studies;
import org.folga.model.metrology.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which readings are pieces, repeats or characteristics. A bar ends a row. */
class ReadingLayoutsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,x1,x2|a,5.1,5.2 » <x1> a = 5.1 <x2> a = 5.2
          name,1041,1047|a,5.1,5.2 » <piece 1041> a = 5.1 <piece 1047> a = 5.2
          name,Nest 1,Nest 2,Nest 3|a,5.1,5.2, » <Nest 1> a = 5.1 <Nest 2> a = 5.2
          name,Specimen A,Specimen B|a,5.1,5.2 » <Specimen A> a = 5.1 <Specimen B> a = 5.2
          Merkmal,Nest,|,1,2|a,5.1,5.2 » <Nest 1> a = 5.1 <Nest 2> a = 5.2
          name,readings|a,5.1 5.2 » <piece 1> a = 5.1 <piece 2> a = 5.2
          bore|5.1|5.2 » <piece 1> bore = 5.1 <piece 2> bore = 5.2
          sample,bore|1,5.1|1,5.2 » <sample 1 #1> bore = 5.1 <sample 1 #2> bore = 5.2
          cavity,bore|3,5.1|3,5.2 » <cavity 3 #1> bore = 5.1 <cavity 3 #2> bore = 5.2
          part no,bore|LID-7,5.1|LID-7,5.2 » <LID-7 #1> bore = 5.1 <LID-7 #2> bore = 5.2
          batch,part,bore|A,1,5.1|B,1,5.2 » <piece 1 #1> bore = 5.1 <piece 1 #2> bore = 5.2
          serial,bore|A1,5.1|,5.2 » <A1 #1> bore = 5.1 <A1 #2> bore = 5.2
          Name,bore,len|P1,5.1,40.1|P2,5.2,40.2 » <P1> bore = 5.1, len = 40.1 <P2> bore = 5.2, len = 40.2
          Piece,1,2|bore,5.1,5.2|len,40.1,40.2 » <piece 1> bore = 5.1, len = 40.1 <piece 2> bore = 5.2, len = 40.2
          Serial,X,Y,Mass (g)|A1,1.5,2.5,55.1 » <A1> X = 1.5, Y = 2.5, Mass = 55.1
          Serial No,A1|name,value|a,5.1||Serial No,A2|name,value|a,5.2 » <A1> a = 5.1 <A2> a = 5.2
          Part No:,LID-7,Date:,2025-03-04||No,Bore,Len|1,5.1,40.1 » <piece 1> Bore = 5.1, Len = 40.1
          """)
  void readingsAreOfDifferentPiecesUnlessTheTableSaysOtherwise(String rows, String pieces) {
    assertEquals(pieces, Lots.pieces(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,Trial 1,Trial 2|a,5.1,5.2 » <t> a = 5.1 5.2
          Merkmal;Wdh. 1;Wdh. 2|a;5,1;5,2 » <t> a = 5.1 5.2
          测量项目,第1次,第2次|a,5.1,5.2 » <t> a = 5.1 5.2
          run,bore|1,5.1|2,5.2 » <t> bore = 5.1 5.2
          ,bore|Repeat 1,5.1|Repeat 2,5.2 » <t> bore = 5.1 5.2
          serial,name,value|A1,a,5.1|A1,a,5.2 » <A1> a = 5.1 5.2
          serial,x1,x2|A1,5.1,5.2 » <A1> t = 5.1 5.2
          trial,a|1,5.1|2,5.2|1,5.3|2,5.4 » <piece 1> a = 5.1 5.2 <piece 2> a = 5.3 5.4
          """)
  void aTableCanSayThatReadingsAreRepeats(String rows, String pieces) {
    assertEquals(pieces, Lots.pieces(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          Idx,Shot,Flag,Weight|0,101,0,55.1|1,102,1,55.3 » Weight = 55.1 55.3
          Lfd,Uhr,Prüfer,Bohrung|1,08:10,Kim,5.1|2,08:20,Kim,5.2 » Bohrung = 5.1 5.2
          Data;Diâmetro|04/03/2025;5,1|05/03/2025;n/a|06/03/2025;5,2 » Diâmetro = 5.1 5.2
          timestamp,machine_id,diameter_mm|1741075802,3,5.1|1741075902,7,5.2 » diameter = 5.1 5.2
          ID,OD|5.1,9.1|5.2,9.2 » ID = 5.1 5.2, OD = 9.1 9.2
          Subgroup,od1,od2|1,5.1,5.2|2,5.15,5.1 » t = 5.1 5.2; 5.15 5.1
          D1,D2|5.1,9.1|5.2,9.2 » D1 = 5.1 5.2, D2 = 9.1 9.2
          Time,a|07:00,5.1|07:00,5.2|08:00,5.3|08:00,5.4 » a = 5.1 5.2; 5.3 5.4
          Where,Value|bore,5.1|len,40.1|bore,5.2|len,40.2 » bore = 5.1 5.2, len = 40.1 40.2
          bore,5.1,5.2,5.3|len,40.1,40.2,40.3 » bore = 5.1 5.2 5.3, len = 40.1 40.2 40.3
          """)
  void aProcessTakesOnlyItsReadings(String rows, String processes) {
    assertEquals(processes, Lots.processes(rows));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No,a,b|1,5.1,9|LSL,4.9,8.8|USL,5.1,9.1",
        "LSL,4.9,8.8|USL,5.1,9.1|No,a,b|1,5.1,9",
        "a,b,No|5.1,9,1|4.9,8.8,LSL|5.1,9.1,USL",
        "name,nominal,upper,lower,actual|a,5,0.1,-0.1,5.1|b,9,0.1,-0.2,9|Total,14,0.2,-0.3,14.1",
        "No,a,b|Nominal,5,9|Tolerance,±0.1,+0.1/-0.2|1,5.1,9",
        "No,a,b|Nominal,5,9|Upper tol,0.1,0.1|Lower tol,0.1,0.2|1,5.1,9",
        "Nr;a;b|Zeichnungsmaß;5 ±0,1;8,8..9,1|1;5,1;9",
        "No,a,b|1,5.1,9|Min,4.9,8.8|Max,5.1,9.1",
        "Name,a,b|Size,5 ±0.1,9 +0.1/-0.2|Actual,5.1,9",
        "a: 5 ±0.1|b LSL,8.8|b USL,9.1||No,a,b|1,5.1,9",
        "No,a,b|1,5.1,9||Characteristic,LSL,USL|a,4.9,5.1|b,8.8,9.1",
        "name,Foo,Bar,actual|a,4.9,5.1,5.1|b,8.8,9.1,9",
        "name,Zeichnung sagt,actual|a,5 ±0.1,5.1|b,9 +0.1/-0.2,9",
        "name,Dimension,Tolerance,actual|a,5,0.1,5.1|b,9,+0.1/-0.2,9",
        "name,nominal,upper,lower,actual|a,5,5.1,4.9,5.1|b,9,9.1,8.8,9",
        "name,nominal,upper tol,lower tol,deviation|a,5,0.1,0.1,0.1|b,9,0.1,0.2,0"
      })
  void limitsAreFoundWhereverTheyStand(String rows) {
    List<Inspection> pieces = Lots.inspect(Lots.source(rows)).added();
    assertEquals(1, pieces.size());
    assertEquals("a 4.9..5.1 = 5.1, b 8.8..9.1 = 9", Lots.describe(pieces.get(0).getSeries()));
  }

  @Test
  void aTitleBlockGivesTheLimitsOfTheOnlyCharacteristic() {
    assertEquals(
        "t 4.9..5.1 = 5 5.1; 5.1 5",
        Lots.processes("Part,LID-7|Nominal,5,Tolerance,0.1||Subgroup,x1,x2|1,5,5.1|2,5.1,5"));
    assertEquals(
        "<piece 1041> t 4.9..5.1 = 5 5.1",
        Lots.pieces("Spec: 5 ±0.1|Serial: 1041||Trial,Value|1,5|2,5.1"));
  }

  @Test
  void aColumnWithLimitsOfItsOwnIsACharacteristicWhateverItsHeading() {
    assertEquals(
        "piece 1/Error, piece 2/Value, piece 2/Temperature",
        Lots.failures(
            "No,Bore,Error,Value,Temperature|1,5.1,0.3,7,21|2,5.1,0.1,7.5,26|USL,5.2,0.2,7.4,25"));
  }

  @Test
  void twoConstantColumnsThatEncloseTheOnlyCharacteristicAreItsLimits() {
    assertEquals(
        "a 4.9..5.1 = 5 5.05 5.2",
        Lots.processes("No,a,Foo,Bar|1,5,4.9,5.1|2,5.05,4.9,5.1|3,5.2,4.9,5.1"));
  }

  @Test
  void aHeadingCanStateItsLimits() {
    assertEquals(
        "piece 2/Ø12 ±0.05",
        Lots.failures("No,Ø12 ±0.05,Length (40 ±0.1)|1,12.01,40.02|2,12.19,40.0"));
  }

  @Test
  void aMergedReadingIsOneReading(@TempDir Path folder) throws IOException {
    byte[] bytes =
        Samples.workbook(
            workbook ->
                Samples.sheet(workbook, "Lot", "No,a,b", "1,5.1,9.1", "2,,9.2", "3,5.3,9.3")
                    .range(1, 1, 2, 1)
                    .merge());
    TableSource source = TableSource.open(Files.write(folder.resolve("lot.xlsx"), bytes));
    assertEquals("a = 5.1 5.3, b = 9.1 9.2 9.3", Lots.describe(Lots.sample(source).added()));
  }

  @Test
  void eachSheetIsAPieceAndOneMayListTheLimits(@TempDir Path folder) throws IOException {
    byte[] bytes =
        Samples.workbook(
            workbook -> {
              Samples.sheet(workbook, "Limits", "Characteristic,LSL,USL", "a,4.9,5.1", "b,8.8,9.1");
              Samples.sheet(workbook, "First", "name,actual", "a,5", "b,9");
              Samples.sheet(workbook, "Second", "name,actual", "a,5", "b,9.2");
            });
    TableSource source = TableSource.open(Files.write(folder.resolve("lot.xlsx"), bytes));
    assertEquals("Second/b", Lots.failures(Lots.inspect(source).added()));
  }

  @Test
  void theCharacteristicsOfAWidePreviewAreItsOtherColumns() {
    assertEquals(
        "[a, b]", ReadingsReader.preview(Lots.source("No,a,b|1,5.1,9.1")).others().toString());
  }

  @Test
  void theStudyReadersSayWhatTheyAdded() {
    TableSource source = Lots.source("No,a,b|1,5.1,9.1|2,5.2,9.2|3,5.1,9.3");
    assertEquals(
        "2 characteristics of 3 pieces",
        ReadingsReader.inspectionReader().read(source, Studies.create("x")).summary());
    assertEquals(
        "6 readings of 2 characteristics",
        ReadingsReader.sampleReader().read(source, Studies.create("x")).summary());
  }
}
