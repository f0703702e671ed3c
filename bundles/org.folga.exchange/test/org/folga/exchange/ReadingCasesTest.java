package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small forms of the files that engineers keep, each with the result that it must give. */
class ReadingCasesTest {

  private static TableSource open(String name) {
    return TableSource.open(Path.of("test/org/folga/exchange/readings", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five-samples.csv         | 10 | Sample 4/slot
          cavities.csv             | 10 | Cav. 4/slot
          numbered-parts.csv       | 12 | piece 4/Bore
          pins_chr.txt             |  6 | piece 41/Pin5_D
          axes-averaged.csv        |  2 | axes-averaged/BORE7 X, axes-averaged/BORE7 Y
          axes-refused.csv         |  4 | axes-refused/HOLE1 Y
          mixed_chr.txt            |  2 | ''
          form3-plain.csv          |  2 | form3-plain/1
          size-under-dimension.csv |  2 | size-under-dimension/1
          form3-notations.csv      | 12 | ''
          """)
  void eachResultIsJudgedByItself(String file, int results, String failures) {
    List<Inspection> pieces = Lots.inspect(open(file)).added();
    assertEquals(results, pieces.stream().mapToInt(piece -> piece.getSeries().size()).sum());
    assertEquals(failures, Lots.failures(pieces));
  }

  @Test
  void aFlatnessHasOnlyAnUpperLimit() {
    assertEquals(
        "<piece 41> Seat_D 18..18.018 = 18.006, Top_flat ..0.03 = 0.011",
        Lots.pieces(Lots.inspect(open("mixed_chr.txt")).added()));
  }

  @Test
  void aFirstArticleFormStatesItsLimitsAsTheDrawingDoes() {
    List<MeasurementSeries> rows =
        Lots.inspect(open("form3-notations.csv")).added().get(0).getSeries();
    assertEquals(
        "1 6.5..6.7 = 6.62, 2 ..0.5 = 0.4, 3 10..10.05 = 10.02, 4 ..0 = 0, 5 ..1.6 = 1.2, 6 ..0.05"
            + " = 0.03, 7 = 25.01, 8 = 30.1, 9 0.75..0.752 = 0.751, 10 3.2.. = 3.4, 11 44.5..45.5 ="
            + " 45.2, 12 12..12.05 = 12.02",
        Lots.describe(rows));
    assertEquals(List.of(rows.get(3)), rows.stream().filter(ReadingsReader::isAttribute).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gauge-study.csv     | gauge-study = 7.1 7.11 7.16 7.15 7.3 7.31 7.36 7.35
          spaces.txt          | bore = 12.01 12.03 11.99 12.02 12, len = 40.2 40.1 40.3 40.2 40.1
          heading-as-data.csv | heading-as-data = 2.02 2.04 1.99; 2.01 1.98 2; 2.03 2 2.02; 1.97 2.01 2
          missing-na.csv      | width = 4.01 4.03 3.99 4.02 4
          text-columns.csv    | depth = 7.02 7.05 7.19
          headed-data.csv     | data = 3.1 3.3 2.9 3 3.2
          """)
  void onlyReadingsAreCharted(String file, String processes) {
    assertEquals(processes, Lots.describe(Lots.sample(open(file)).added()));
  }

  @Test
  void aMissingReadingIsPointedOut() {
    Samples.assertNoted(Lots.sample(open("missing-na.csv")).notes(), "row 3", "\"NA\" is skipped");
  }
}
