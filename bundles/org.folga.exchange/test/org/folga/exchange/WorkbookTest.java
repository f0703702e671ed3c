package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.folga.exchange.Samples.sheet;
import static org.folga.exchange.Samples.workbook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {

  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  private TableSource open(byte[] content) {
    try {
      return TableSource.open(Files.write(folder.resolve("t.xlsx"), content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A workbook with the headings and a row "a", in which one part is rewritten. */
  private byte[] rewritten(String part, UnaryOperator<String> change) throws IOException {
    Path plain =
        Files.write(
            folder.resolve("plain.zip"), workbook(book -> sheet(book, "S", "name,value", "a,1")));
    var bytes = new ByteArrayOutputStream();
    try (var in = new java.util.zip.ZipFile(plain.toFile());
        var out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        try (InputStream content = in.getInputStream(entry)) {
          String text = new String(content.readAllBytes(), StandardCharsets.UTF_8);
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(
              (entry.getName().equals(part) ? change.apply(text) : text)
                  .getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** With a third row, whose first cell is a name and whose second is given as XML. */
  private byte[] withRow(String attributes, String name, String cell) throws IOException {
    String row =
        "<row r=\"3\" "
            + attributes
            + "><c r=\"A3\" t=\"inlineStr\"><is><t>"
            + name
            + "</t></is></c>"
            + cell
            + "</row>";
    return rewritten(SHEET, xml -> xml.replace("</sheetData>", row + "</sheetData>"));
  }

  private static byte[] archive(String name, int megabytes) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry(name));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void storedNumbersNeedNoDecimalMarkAndLoseTheirBinaryNoise() throws IOException {
    TableSource source =
        open(
            workbook(
                book ->
                    sheet(
                            book,
                            "S",
                            "Motor",
                            "",
                            ",name,value",
                            ",a,1.234",
                            ",b,0.30000000000000004",
                            ",c")
                        .value(5, 2, "0,5")));
    assertEquals(
        List.of(1.234, 0.3, 0.5),
        source.table(Samples.COLUMNS).map(row -> row.number(Samples.VALUE)));
  }

  @Test
  void aFormulaCountsByItsSavedValue() throws IOException {
    assertEquals(
        "a=1 b=2", Samples.read(open(withRow("", "b", "<c r=\"B3\"><f>B2*2</f><v>2</v></c>"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c r="B3"><f>RAND()</f><v></v></c>                 | "=RAND()" was saved without its value
          <c r="B3" t="e"><f>B2/0</f><v>#DIV/0!</v></c>      | error "#DIV/0!"
          <c r="B3" t="e"><v>#N/A</v></c>                    | error "#N/A"
          <c r="B3" t="b"><v>1</v></c>                       | "true" is not a number
          """)
  void aCellWithoutANumberIsPlaced(String cell, String cause) throws IOException {
    TableSource source = open(withRow("", "b", cell));
    assertRefused(
        () -> Samples.read(source), "t.xlsx, sheet \"S\", row 3, column \"value\"", cause);
  }

  @Test
  void aDateOrAPercentageIsNotReadAsItsStoredNumber() throws IOException {
    TableSource source =
        open(
            workbook(
                book -> {
                  Worksheet sheet = sheet(book, "S", "name,value", "a,45413", "b,0.05", "c,2");
                  sheet.style(1, 1).format("dd.mmm").set();
                  sheet.style(2, 1).format("0%").set();
                  sheet.style(3, 1).format("0.00 \"mm\";[Red]-0.00").set();
                }));
    assertRefused(() -> Samples.read(source), "the date \"2024-05-01\"", "\"5%\" is not a number");
    assertEquals(2, source.table(Samples.COLUMNS).rows().get(2).number(Samples.VALUE));
  }

  @Test
  void aDateStoredAsIsoTextIsADate() throws IOException {
    TableSource source =
        open(withRow("", "t=\"d\"", "<c r=\"B3\" t=\"d\"><v>2024-05-01T00:00:00</v></c>"));

    assertRefused(() -> Samples.read(source), "row 3", "the date \"2024-05-01\"");
    assertEquals("t=\"d\"", source.sheets().get(0).row(2).get(0).text());
  }

  @Test
  void aHiddenColumnCountsWithAWarningIfItIsUsed() throws IOException {
    Table table =
        open(workbook(
                book -> {
                  sheet(book, "Read me", "Exported today").hideColumn(0);
                  Worksheet sheet = sheet(book, "S", "name,value,buyer", "a,1,me");
                  sheet.hideColumn(1);
                  sheet.hideColumn(2);
                }))
            .table(Samples.COLUMNS);

    assertEquals("a=1", Samples.read(table));
    assertNoted(table.notes(), "Hidden columns were read like the others: B (\"value\").");
  }

  @Test
  void aHiddenRowCountsWithAWarning() throws IOException {
    Table table =
        open(withRow("hidden=\"1\"", "b", "<c r=\"B3\"><v>2</v></c>")).table(Samples.COLUMNS);
    assertEquals("a=1 b=2", Samples.read(table));
    assertNoted(table.notes(), "Hidden rows were read like the others: 3.");
  }

  @ParameterizedTest
  @CsvSource({"'',a=1", "Total length,a=1", "housing,a=1 housing=1"})
  void aSumOfTheRowsAboveIsATotalUnlessItIsNamedAsAPart(String name, String rows)
      throws IOException {
    assertEquals(
        rows, Samples.read(open(withRow("", name, "<c r=\"B3\"><f>SUM(B1:B2)</f><v>1</v></c>"))));
  }

  @Test
  void theOneVisibleSheetWithATableIsFound() throws IOException {
    Table table =
        open(workbook(
                book -> {
                  sheet(book, "Read me", "Name,motor", "Exported today");
                  sheet(book, "Data", "name,value", "a,1");
                  sheet(book, "Old", "name,value", "a,2")
                      .setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
                }))
            .table(Samples.COLUMNS);
    assertEquals("a=1", Samples.read(table));
    assertNoted(table.notes(), "only \"Data\" was read");
  }

  @Test
  void ofSeveralTablesTheUserChoosesByNameOrNumber() throws IOException {
    TableSource source =
        open(
            workbook(
                book -> {
                  sheet(book, "Front", "name,value", "a,1");
                  sheet(book, "Rear", "name,value", "a,2");
                }));
    assertRefused(() -> Samples.read(source), "\"Front\" and \"Rear\" each hold such a table");
    assertEquals("a=2", Samples.read(source.with(TableOptions.AUTOMATIC.withSheet("rear"))));
    assertEquals("a=1", Samples.read(source.with(TableOptions.AUTOMATIC.withSheet("1"))));
    assertRefused(
        () -> Samples.read(source.with(TableOptions.AUTOMATIC.withSheet("3"))),
        "no sheet \"3\"",
        "\"Front\" and \"Rear\"");
  }

  @Test
  void dimensionsAndChainsEachFindTheirSheet() throws IOException {
    TableSource source =
        open(
            workbook(
                book -> {
                  sheet(book, "Gaps", "name,formula,min,max", "gap,a - b,0,2");
                  sheet(book, "Sizes", "name,nominal,tolerance", "a,2,0.1", "b,1,0.1");
                }));
    Study study = new ChainReader().chains(source).read(source).study();
    assertEquals(
        List.of("a", "b", "gap"),
        Studies.quantities(study).stream().map(Quantity::getName).toList());
  }

  @Test
  void otherFormatsAndDamagedFilesAreNamed() throws IOException {
    byte[] whole = workbook(book -> sheet(book, "S", "name,value", "a,1"));
    byte[] openDocument = archive("content.xml", 0);
    byte[] other = archive("notes.txt", 0);
    assertRefused(() -> open(Arrays.copyOf(whole, whole.length / 2)), "damaged");
    assertRefused(() -> open(openDocument), ".ods");
    assertRefused(() -> open(other), "not a workbook");
    assertRefused(() -> open(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}), ".xls");
  }

  @Test
  void aWorkbookThatWouldFillTheMemoryIsRefused() throws IOException {
    byte[] texts = archive("xl/sharedStrings.xml", 49);
    byte[] farCell = withRow("", "b", "<c r=\"ZZZZZZ3\"><v>1</v></c>");
    byte[] longCell = withRow("", "b".repeat(2_000_000), "");
    assertRefused(() -> open(texts), "more than 48 MB");
    assertRefused(() -> open(farCell), "beyond the last column");
    assertRefused(() -> open(longCell), "more than 1 MB");
  }

  @Test
  void columnsNestingAndMergedCellsPastTheirLimitsAreRefused() {
    Workbooks wide = new Workbooks().row("<c r='ALM1'><v>1</v></c>");
    Workbooks deep = new Workbooks().row(1).around("<a>".repeat(200) + "</a>".repeat(200), "");
    Workbooks merged =
        new Workbooks()
            .around(
                "<sheetData><row r='1000000'/></sheetData>",
                "<mergeCells>" + "<mergeCell ref='A1:A1000000'/>".repeat(13) + "</mergeCells>");
    assertRefused(wide::grid, "more than 1000 columns");
    assertRefused(deep::grid, "damaged");
    assertRefused(merged::grid, "more than 12000000 merged cells");
  }

  @Test
  void anExternalEntityIsNotResolved() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    String doctype = "<!DOCTYPE sst [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><sst";
    byte[] content =
        rewritten(
            "xl/sharedStrings.xml", xml -> xml.replace("<sst", doctype).replace(">a<", ">&x;<"));
    assertRefused(() -> open(content), "damaged");
  }
}
