package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.folga.exchange.Workbooks.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.folga.exchange.internal.format.CsvImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {

  private static Grid read(String text, String charset, FileOptions options) {
    try {
      byte[] content = text.getBytes(Charset.forName(charset));
      return new CsvImporter().read(new SourceFile(Path.of("t.csv"), content, options)).get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GBK,pin,20 ±0.1",
    "GBK,pin,Φ20±0.1",
    "GBK,轴承,20",
    "GBK,法兰盘,5 μm",
    "Big5,pin,20 ±0.1",
    "Big5,軸承座,20",
    "Shift_JIS,pin,20 ±0.1",
    "Shift_JIS,ハウジング,φ20",
    "Shift_JIS,ﾍﾞｱﾘﾝｸﾞ,20",
    "Shift_JIS,軸受,20",
    "EUC-JP,pin,20 ±0.1",
    "EUC-JP,スペーサ,20",
    "EUC-KR,pin,20 ±0.1",
    "EUC-KR,하우징,20",
    "x-windows-949,플랜지,20 ±0.1",
    "windows-1251,Корпус,20 ±0.1",
    "windows-1251,ВАЛ,20",
    "IBM866,втулка,20",
    "windows-1250,Długość,20 ±0.1",
    "windows-1250,Hřídel,20",
    "windows-1254,Kapağı,20",
    "windows-1252,pin,20 ±0.1",
    "windows-1252,pin,5 µm",
    "windows-1252,pin,Ø20",
    "windows-1252,pin,45°",
    "windows-1252,pin,–0.1",
    "windows-1252,pin,1½",
    "windows-1252,Größe,20",
    "windows-1252,POSIÇÃO,20",
    "windows-1252,Nº,±",
    "windows-1252,muñón,3”",
    "x-MacRoman,Gehäuse,20 ±0.1",
    "x-MacRoman,pin,Ø20",
    "x-MacRoman,pin,45°",
    "IBM850,pin,20 ±0.1",
    "IBM850,pin,5 µm",
    "IBM850,Gehäuse,Ø20",
    "IBM437,pin,45°"
  })
  void aCodePageIsToldFromAFewCharacters(String charset, String name, String size) {
    Grid grid = read("name,size\n" + name + "," + size + "\n", charset, FileOptions.AUTOMATIC);
    assertEquals("name|size / " + name + "|" + size, shown(grid));
    assertNoted(grid.notes(), "not UTF-8", "(--encoding)");
  }

  @Test
  void aStatedEncodingIsUsedWithoutANote() {
    Grid grid = read("όνομα,1\n", "windows-1253", FileOptions.AUTOMATIC.withEncoding("cp1253"));
    assertEquals("όνομα|1", shown(grid));
    assertEquals(List.of(), grid.notes());
  }

  @Test
  void bytesThatAreInvalidInTheStatedEncodingAreRefusedByRow() {
    FileOptions options = FileOptions.AUTOMATIC.withEncoding("UTF-8");
    assertRefused(
        () -> read("n,v\na,1\nb,2 ±1\n", "GBK", options), "t.csv, row 3", "not valid UTF-8");
  }

  @Test
  void aByteOrderMarkOverridesTheStatedEncodingWithANote() {
    Grid grid = read("\uFEFFa,±1\n", "UTF-8", FileOptions.AUTOMATIC.withEncoding("GBK"));
    assertEquals("a|±1", shown(grid));
    assertNoted(grid.notes(), "marks itself as UTF-8");
  }
}
