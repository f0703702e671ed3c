package org.folga.exchange.internal.format;

import java.util.Arrays;
import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.exchange.internal.format.workbook.WorkbookReader;
import org.osgi.service.component.annotations.Component;

/**
 * Office Open XML workbooks. The parser reads no document type and no external entity, and links to
 * other workbooks are not followed.
 */
@Component
public final class XlsxImporter implements Importer {

  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  static boolean isWorkbook(byte[] content) {
    return startsWith(content, ZIP) || startsWith(content, COMPOUND_FILE);
  }

  private static boolean startsWith(byte[] content, byte[] signature) {
    return Arrays.equals(Arrays.copyOf(content, signature.length), signature);
  }

  @Override
  public String name() {
    return "Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of(".xlsx", ".xlsm");
  }

  @Override
  public boolean recognises(byte[] content) {
    return isWorkbook(content);
  }

  @Override
  public List<Grid> read(byte[] content, Location origin) {
    if (startsWith(content, COMPOUND_FILE)) {
      throw new InputException(
              origin,
              "This is a workbook in the old format (.xls), or one with a password.",
              "Save it as XLSX or CSV, without a password.")
          .coded("other-format");
    }
    return WorkbookReader.read(content, origin);
  }
}
