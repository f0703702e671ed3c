package org.folga.ui.internal.imports.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.folga.core.CellAddress;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.ui.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  private static final String STACK =
      """
      name,nominal (mm),Wobble (a or b),direction
      pocket,30,0.1,+
      insert,29.5,0.05,-
      shim,0.2,0.01,-
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --row 3=ignore | Ignore row 3
          --row 3-4=total or --row 3=data | Read rows 3-4 as total / Read row 3 as data
          --column "Wobble (a or b)=upper (µm)" | Read "Wobble (a or b)" as upper (µm)
          --column "D=size" or "D=ignore" | Read "direction" as size / Ignore "direction"
          --column "HEADING=tolerance" | Read "Wobble (a or b)" as tolerance
          --range A1:D --row 4=ignore | Read only A1:D; ignore row 4
          --decimal point | Read numbers with a decimal point
          --column "B=nominal (cm)" | Read "nominal (mm)" in cm
          --row 2=ignore --row 4=ignore | Ignore row 2 and row 4
          --transposed | Read the table with its headings in a column
          --encoding GBK | Read the file as GBK
          --column "C=MEANING" | ''
          --column "HEADING=ignore" | ''
          --range | ''
          --sheet | ''
          --instrument-u | ''
          """)
  void optionsLeaveTheTextAndBecomeButtons(String options, String labels) {
    ShownProblem shown = show(PreviewSession.of(STACK), Location.UNKNOWN, options);

    assertEquals("It is odd (very). Say so.", shown.text());
    assertEquals(labels, String.join(" / ", shown.remedies().stream().map(Remedy::label).toList()));
  }

  @Test
  void aRemedyTakesThePlaceOfAnEarlierChoice() {
    PreviewSession session = PreviewSession.of("name,size,Wobble\npocket,30 ±0.1,+\nshim,1 ±0.1,-");
    session.at("C2").chooseMeaning(MarkedColumn.NOT_USED);
    ShownProblem shown = show(session, Location.UNKNOWN, "--column \"Wobble=direction\"");
    session.corrector.change(shown.remedies().get(0).change());

    assertEquals(List.of("+1 pocket -1 shim"), session.sums());
  }

  @Test
  void theReadersOwnAdviceOnADoubtfulNumberIsAButton() {
    PreviewSession session =
        PreviewSession.of("name;nominal;tolerance\nframe;1.250;2\nrail;1,200;1");
    session.press("Read numbers with a decimal comma");

    assertEquals(1250, session.study().getDimensions().get(0).getNominal());
    assertEquals(1.2, session.study().getDimensions().get(1).getNominal());
  }

  @Test
  void aSheetBeforeAnotherOptionOnlySaysWhereThatHolds(@TempDir Path folder) throws IOException {
    String table = STACK.replace("Wobble (a or b)", "tolerance");
    PreviewSession session =
        PreviewSession.ofWorkbook(
            folder,
            "#Lid\n"
                + table
                + "#Rear (2)\n"
                + table.replace("pocket", "slot").replace("insert", "key"));
    Location place = Location.cell(CellAddress.ofRow("Rear (2)", 4), "any words");
    ShownProblem shown = show(session, place, "--sheet \"Rear (2)\" --row 4=ignore");
    session.corrector.change(shown.remedies().get(0).change());

    assertEquals("sheet \"Rear (2)\", row 4", shown.place());
    assertEquals(List.of("+1 pocket -1 insert -1 shim", "+1 slot -1 key"), session.sums());
  }

  @Test
  void aBadCellIsFoundOnTheSheetOfATransposedTable() {
    ShownProblem error =
        PreviewSession.of("name,pocket,insert\nnominal,30,2x9\ntolerance,0.1,0.05\ndirection,1,-1")
            .problems()
            .get(0);

    assertEquals(Optional.of(CellAddress.of("", 2, 2)), error.cell());
    assertEquals("cell C2", error.place());
  }

  @Test
  void limitsThatOnlyTheCommandLineCouldGiveLetTheirRowBeIgnored() {
    PreviewSession session = PreviewSession.of("Min gap,0.1\n" + STACK);
    Location place = Location.cell(CellAddress.of("", 1, 0), "cell A1");

    assertEquals("Ignore row 1", show(session, place, "--min and --max").remedies().get(0).label());
  }

  @Test
  void anOptionOfTheReaderChoosesItsVariant() {
    TableReader repeats = TableReader.of(ReadingsReader.inspectionReader(Repeats.ASSUMED));
    TableReader reader =
        TableReader.of(
            ReadingsReader.inspectionReader(),
            new TableReader.Variant("as repeats", "--repeats", repeats));
    String rows = "name,size,reading\nslot,8 ±0.05,8.01\nslot,8 ±0.05,8.02\nslot,8 ±0.05,8.03";
    var session = new PreviewSession(reader, ImportInput.ofText("rows", rows));
    assertEquals(3, session.study().getInspections().size());

    session.press("Read them as repeats");
    assertEquals(1, session.study().getInspections().size());
  }

  private static ShownProblem show(PreviewSession session, Location place, String options) {
    Problem problem = Problem.warning(place, "It is odd (very).", "Say so (" + options + ").");
    return session.shown(List.of(problem)).get(0);
  }
}
