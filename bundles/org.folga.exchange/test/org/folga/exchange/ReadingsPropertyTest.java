package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.folga.core.InputException;
import org.folga.model.metrology.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Known readings in a random mix of forms are read right or refused, and never read otherwise. */
class ReadingsPropertyTest {
  private static final int LOTS = Integer.getInteger("folga.lots", 200);

  @TempDir Path folder;

  @Test
  void randomLotsAreReadRightOrRefused() throws IOException {
    List<String> refused = new ArrayList<>();
    for (int seed = 0; seed < LOTS; seed++) {
      var lot = new RandomLot(seed);
      String about = "seed " + seed + ":\n" + lot.text();
      TableSource source =
          seed % 4 == 0
              ? TableSource.open(Files.write(folder.resolve("lot.xlsx"), lot.workbook()))
              : TableSource.ofText("lot", lot.text());
      try {
        ReadingsReader.Result<Inspection> read = Lots.inspect(source);
        assertEquals(
            lot.pieces(),
            read.added().stream().map(piece -> Lots.describe(piece.getSeries())).toList(),
            about);
        assertEquals(
            List.of(),
            read.notes().stream().filter(note -> note.code().endsWith("-differs")).toList(),
            about);
        assertEquals(
            lot.processes(), Lots.describe(Lots.sample(source).added()).replace(";", ""), about);
      } catch (InputException e) {
        refused.add(about + e.getMessage());
      }
    }
    assertTrue(refused.size() <= LOTS / 20, () -> String.join("\n", refused));
  }
}
