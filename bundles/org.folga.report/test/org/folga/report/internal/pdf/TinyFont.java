package org.folga.report.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A font of 1000 units to the em, in which a run of characters all look like one triangle. The
 * triangle is 700 high, and as wide as the advance.
 */
final class TinyFont {

  private final Map<String, byte[]> tables = new TreeMap<>();

  private TinyFont(int first, int count, int advance) {
    ByteBuffer head = ByteBuffer.allocate(54).putInt(0x10000).putShort(18, (short) 1000);
    tables.put("head", head.array());
    tables.put("hhea", ByteBuffer.allocate(36).putInt(0x10000).putShort(34, (short) 2).array());
    tables.put("maxp", ByteBuffer.allocate(32).putInt(0x10000).putShort((short) 2).array());
    tables.put("hmtx", words(0, 0, advance, 0));
    ByteBuffer cmap = ByteBuffer.allocate(28 + 12 * count).put(words(0, 1, 3, 10, 0, 12, 12, 0));
    cmap.putInt(16 + 12 * count).putInt(0).putInt(count);
    for (int code = first; code < first + count; code++) {
      cmap.putInt(code).putInt(code).putInt(1);
    }
    tables.put("cmap", cmap.array());
  }

  static TinyFont trueType(int first, int count, int advance) {
    var font = new TinyFont(first, count, advance);
    ByteBuffer glyph = ByteBuffer.allocate(30).put(words(1, 0, 0, advance, 700, 2, 0));
    glyph.put(new byte[] {1, 1, 1}).put(words(0, advance, -advance, 0, 0, 700));
    font.tables.put("glyf", glyph.array());
    font.tables.put("loca", words(0, 0, 15));
    return font;
  }

  /** With outlines in the Compact Font Format. */
  static TinyFont postScript(int first, int count, int advance) {
    var font = new TinyFont(first, count, advance);
    String triangle =
        "8b8b15" + "1c%04x8b1c%04x1c02bc05".formatted(advance, -advance & 0xFFFF) + "0e";
    String cff =
        "01000401" // The header
            + "0001010102"
            + "54" // The name T
            + "0001010106"
            + "a311"
            + "8b8b12" // Glyphs at byte 24, and no private data
            + "00000000" // No strings and no subroutines
            + "000201010211"
            + "0e"
            + triangle;
    font.tables.put("CFF ", HexFormat.of().parseHex(cff));
    return font;
  }

  /** This font with a family name, and with the given embedding flags; it claims all of CJK. */
  TinyFont named(String family, int licence) {
    byte[] name = family.getBytes(UTF_16BE);
    ByteBuffer names = ByteBuffer.allocate(18 + name.length);
    tables.put(
        "name", names.put(words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0)).put(name).array());
    ByteBuffer metrics = ByteBuffer.allocate(86).put(words(1, 0, 400, 5, licence));
    tables.put("OS/2", metrics.putInt(78, 0x1E0000).array());
    return this;
  }

  byte[] file() {
    return write(ByteBuffer.allocate(1 << 16)).array();
  }

  static byte[] collection(List<TinyFont> fonts) {
    ByteBuffer file = ByteBuffer.allocate(1 << 16).put("ttcf".getBytes(ISO_8859_1));
    file.putInt(0x10000).putInt(fonts.size()).position(12 + 4 * fonts.size());
    for (int i = 0; i < fonts.size(); i++) {
      fonts.get(i).write(file.putInt(12 + 4 * i, file.position()));
    }
    return file.array();
  }

  private ByteBuffer write(ByteBuffer file) {
    int offset = file.position() + 12 + 16 * tables.size();
    file.putInt(tables.containsKey("CFF ") ? 0x4F54544F : 0x10000)
        .put(words(tables.size(), 0, 0, 0));
    for (var table : tables.entrySet()) {
      file.put(table.getKey().getBytes(ISO_8859_1)).putInt(0).putInt(offset);
      file.putInt(table.getValue().length).put(offset, table.getValue());
      offset += table.getValue().length;
    }
    return file.position(offset);
  }

  private static byte[] words(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    for (int value : values) {
      bytes.putShort((short) value);
    }
    return bytes.array();
  }
}
