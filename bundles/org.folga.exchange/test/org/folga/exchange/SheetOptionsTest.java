package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.folga.core.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetOptionsTest {
  private static final Column NAME = Column.text("name");
  private static final Column MASS = Column.number("mass");
  private static final Column PRICE = Column.number("price");

  private static final class PriceLists implements TableKind {
    @Override
    public List<Column> columns() {
      return List.of(NAME, MASS, PRICE);
    }

    @Override
    public boolean readsSeveralTables() {
      return true;
    }
  }

  private static final class TwoSheets implements Importer {
    @Override
    public String name() {
      return "Two sheets";
    }

    @Override
    public List<String> extensions() {
      return List.of(".two");
    }

    @Override
    public List<Grid> read(byte[] content, Location origin) {
      List<Grid> sheets = new ArrayList<>();
      for (String name : List.of("Lid", "Latch")) {
        var sheet = new Grid.Builder(origin, name);
        int number = 0;
        for (String row : List.of("name,mass,Wobble", "bolt,2,7", "nut,1,3")) {
          sheet.add(++number, false, Arrays.stream(row.split(",")).map(Cell::of).toList());
        }
        sheets.add(sheet.build());
      }
      return sheets;
    }
  }

  @Test
  void decisionsOnOneSheetLeaveTheOthersAsTheyAre(@TempDir Path folder) throws IOException {
    var latch =
        new SheetOptions(Map.of("$C", "price"), LayoutOptions.AUTOMATIC.withRow(2, RowRole.IGNORE));
    List<Table> tables =
        TableSource.open(Files.createFile(folder.resolve("parts.two")), List.of(new TwoSheets()))
            .withSheetOptions(Map.of("Latch", latch))
            .with(TableOptions.AUTOMATIC.withDecimalMark("point"))
            .tables(new PriceLists());

    assertEquals(List.of(NAME, MASS), tables.get(0).columns());
    assertEquals(List.of(2, 3), tables.get(0).rows().stream().map(Row::line).toList());
    assertEquals(List.of(NAME, MASS, PRICE), tables.get(1).columns());
    assertEquals(List.of(3), tables.get(1).rows().stream().map(Row::line).toList());
  }
}
