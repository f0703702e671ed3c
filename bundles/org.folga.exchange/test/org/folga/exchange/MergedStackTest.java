package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stack-ups whose headings, tolerances and records are merged over several cells. */
class MergedStackTest {
  @TempDir private Path folder;

  private String read(List<String> merges, String... rows) throws IOException {
    byte[] content =
        Samples.workbook(
            book -> {
              Worksheet sheet = Samples.sheet(book, "S", rows);
              for (String merge : merges) {
                CellRange range = CellRange.parse(merge);
                sheet
                    .range(
                        range.firstRow() - 1,
                        range.firstColumn(),
                        range.lastRow() - 1,
                        range.lastColumn())
                    .merge();
              }
            });
    return Stacks.results(
        new ChainReader()
            .read(TableSource.open(Files.write(folder.resolve("s.xlsx"), content)))
            .study());
  }

  @Test
  void headingsMayBeMergedDownAndAcrossUnderAMergedTitle() throws IOException {
    assertEquals(
        "stack 0.3..0.7",
        read(
            List.of("A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3"),
            "Lid",
            "Part,Nominal,Tolerance,,Direction",
            ",,Upper,Lower,",
            "a,30,0.3,0,+",
            "b,29.7,0,-0.1,-"));
  }

  @Test
  void aToleranceMergedAcrossBothSidesHoldsForBoth() throws IOException {
    assertEquals(
        "stack 0.25..0.65",
        read(List.of("C3:D3"), "name,nominal,+tol,-tol,dir", "a,30,0.3,0,+", "b,29.7,0.05,,-"));
  }

  @Test
  void deviationsMayStandOneUnderTheOtherBesideAMergedSize() throws IOException {
    assertEquals(
        "stack 0.3..0.7",
        read(
            List.of("A2:A3", "B2:B3", "D2:D3", "A4:A5", "B4:B5", "D4:D5"),
            "名称,基本尺寸,公差,方向",
            "a,30,0.3,+",
            ",,0,",
            "b,29.7,0,-",
            ",,-0.1,"));
  }

  @Test
  void aRecordMergedOverTwoRowsOfRemarksCountsOnce() throws IOException {
    assertEquals(
        "stack 0.15..0.45",
        read(
            List.of("A2:A3", "B2:B3", "C2:C3", "D2:D3"),
            "name,nominal,tol,dir,note",
            "a,30,0.1,+,cast",
            ",,,,then milled",
            "b,29.7,0.05,-,"));
  }

  @Test
  void aMergedNameOfAStackUpHoldsForItsRows() throws IOException {
    assertEquals(
        "lid 0.15..0.45; latch 0.3..0.7",
        read(
            List.of("A2:A3", "A4:A5"),
            "Loop,name,nominal,tol,dir",
            "lid,a,30,0.1,+",
            ",b,29.7,0.05,-",
            "latch,c,8,0.1,+",
            ",d,7.5,0.1,-"));
  }
}
