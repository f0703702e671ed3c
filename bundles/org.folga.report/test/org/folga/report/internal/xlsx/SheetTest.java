package org.folga.report.internal.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class SheetTest {

  @Test
  void aFullSheetGoesOnInAnother() throws IOException {
    var book = new Workbook();
    new Sheet(book, "Readings").at(1_048_576).text(0, "last").next().text(0, "more");
    var bytes = new ByteArrayOutputStream();
    book.write(bytes);
    try (var read = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(1_048_576, read.getFirstSheet().read().get(0).getRowNum());
      Row first = read.findSheet("Readings (2)").orElseThrow().read().get(0);
      assertEquals(1, first.getRowNum());
      assertEquals("more", first.getCellText(0));
    }
  }
}
