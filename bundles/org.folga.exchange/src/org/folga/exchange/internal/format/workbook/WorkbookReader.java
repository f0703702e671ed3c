package org.folga.exchange.internal.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.Grid;

/** Takes a workbook from its bytes to its grids. */
public final class WorkbookReader {

  private final List<StoredSheet> sheets = new ArrayList<>();
  private final Allowance allowance = new Allowance();
  private final Contents contents;
  private final Styles styles;
  private final Formulas formulas;

  private WorkbookReader(Archive archive) throws IOException, XMLStreamException {
    archive.check();
    contents = new Contents(archive);
    styles = new Styles(archive, contents.part("styles"));
    formulas = new Formulas(contents, sheets, allowance);
    var texts = new Texts(archive, contents.part("sharedStrings"));
    for (Contents.Sheet sheet : contents.sheets()) {
      Allowance.require(
          sheets.size() < Allowance.MOST_SHEETS,
          "The workbook has more than " + Allowance.MOST_SHEETS + " sheets.");
      if (sheet.part().isEmpty()) {
        sheets.add(new StoredSheet());
      } else {
        try (XmlPart xml = archive.openSheet(sheet.part().get())) {
          sheets.add(
              new SheetReader(xml, sheets.size(), styles, texts, formulas, allowance).read());
        }
      }
    }
  }

  /**
   * A grid for each sheet.
   *
   * @throws InputException if the workbook is damaged, too large, or another kind of archive
   */
  public static List<Grid> read(byte[] content, Location origin) {
    return open(content, origin).grids(origin);
  }

  private static WorkbookReader open(byte[] content, Location origin) {
    try (var archive = new Archive(content)) {
      return new WorkbookReader(archive);
    } catch (InputException e) {
      throw e.at(origin);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // A damaged file shows as unchecked exceptions of many kinds, from the parsers and from here.
      var damaged =
          new InputException(
              origin,
              "The workbook is damaged or incomplete.",
              "Open it in a spreadsheet program, and save it again as XLSX or CSV.");
      damaged.initCause(e);
      throw damaged.coded("damaged-workbook");
    }
  }

  private List<Grid> grids(Location origin) {
    formulas.calculate();
    List<Grid> grids = new ArrayList<>();
    var grid = new Grid.Builder(origin, "");
    for (int i = 0; i < sheets.size(); i++) {
      Contents.Sheet sheet = contents.sheets().get(i);
      grid = grid.nextSheet(sheet.name()).hidden(sheet.hidden());
      new SheetView(sheet.name(), sheets.get(i), styles, formulas, contents.countsFrom1904())
          .moveTo(grid);
      grids.add(grid.build());
    }
    return grids;
  }
}
