package org.folga.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.folga.exchange.ChainReader;
import org.folga.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextColumnsTest {

  @ParameterizedTest
  @CsvSource({
    "Ø20 ±0.1, 8",
    "轴承, 4",
    "ベアリング, 10",
    "ｼｬﾌﾄ, 4",
    "축, 2",
    "ＡＢ, 4",
    "e\u0301, 1",
    "𠮷, 2",
    "Ⓜ⌖, 2"
  })
  void wideCharactersTakeTwoColumnsAndAccentsNone(String text, int columns) {
    assertEquals(columns, TextColumns.of(text));
  }

  @Test
  void aTableLinesUpAfterWideNames() {
    String table = "name\tsize\n轴承座内孔深度\t20 ±0.1\nspacer\t19 ±0.1";
    String text = Reports.standard().text(FileFormatsTest.report(new ChainReader(), table));
    assertTrue(text.contains("  轴承座内孔深度   20 ±0.1"), text);
    assertTrue(text.contains("  spacer" + " ".repeat(14 - 6 + 3) + "19 ±0.1"), text);
  }
}
