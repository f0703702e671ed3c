package org.folga.report.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * One face of an OpenType file or collection. It tells its name and characters straight from the
 * file's tables, since FontBox would parse the whole of each of a computer's hundreds of fonts. A
 * damaged file gives a runtime exception.
 */
final class FontFace {

  // Lengths in bytes, after the OpenType specification.
  private static final int HEADER = 12;
  private static final int TABLE_RECORD = 16;
  private static final int NAME_RECORD = 12;
  private static final int GROUP = 12;

  private static final int WINDOWS = 3;
  private static final int FAMILY_NAME = 1;
  private static final int ENGLISH = 0x409;
  private static final int NORMAL_WEIGHT = 400;

  private static final List<String> OUTLINE_TABLES =
      List.of("CFF ", "glyf", "head", "hhea", "hmtx", "loca", "maxp");

  private final Map<String, ByteBuffer> tables = new TreeMap<>();
  private final ByteBuffer characters;
  private final String family;

  private FontFace(ByteBuffer file, int start) {
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int record = start + HEADER + i * TABLE_RECORD;
      tables.put(tag(file, record), file.slice(file.getInt(record + 8), file.getInt(record + 12)));
    }
    characters = unicodeMap(tables.getOrDefault("cmap", ByteBuffer.allocate(4)));
    family = family(tables.getOrDefault("name", ByteBuffer.allocate(6)));
  }

  /** The faces of a file that have outlines, and whose makers allow them to be embedded. */
  static List<FontFace> in(Path path) throws IOException {
    ByteBuffer file;
    try (var channel = FileChannel.open(path)) {
      file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
    List<FontFace> faces = new ArrayList<>();
    if ("ttcf".equals(tag(file, 0))) {
      for (int i = 0; i < file.getInt(8); i++) {
        faces.add(new FontFace(file, file.getInt(HEADER + 4 * i)));
      }
    } else {
      faces.add(new FontFace(file, 0));
    }
    return faces.stream().filter(FontFace::isUsable).toList();
  }

  String family() {
    return family;
  }

  /** 400 is normal, and 700 bold. */
  int weight() {
    return metric(4, NORMAL_WEIGHT);
  }

  boolean isItalic() {
    return (metric(62, 0) & 1) != 0;
  }

  /** Whether the face is meant for a code page, by the number of its bit, from 16 to 31. */
  boolean claimsCodePage(int bit) {
    return (metric(78, 0) >> (bit - Short.SIZE) & 1) != 0;
  }

  /** The number of a character's glyph; 0 if the face has none. */
  int glyphId(int code) {
    return switch (characters.getChar(0)) {
      case 4 -> inSegments(code);
      case 12 -> inGroups(code);
      default -> 0;
    };
  }

  /** The outlines and widths, read from a file that is put together of only their tables. */
  TrueTypeFont open() throws IOException {
    List<String> kept = OUTLINE_TABLES.stream().filter(tables::containsKey).toList();
    int offset = HEADER + kept.size() * TABLE_RECORD;
    int length = kept.stream().mapToInt(tag -> tables.get(tag).capacity()).sum();
    boolean postScript = tables.containsKey("CFF ");
    ByteBuffer file = ByteBuffer.allocate(offset + length);
    file.put((postScript ? "OTTO" : "\0\1\0\0").getBytes(ISO_8859_1));
    file.putShort((short) kept.size()).position(HEADER);
    for (String tag : kept) {
      ByteBuffer table = tables.get(tag);
      file.put(tag.getBytes(ISO_8859_1)).putInt(0).putInt(offset).putInt(table.capacity());
      file.put(offset, table, 0, table.capacity());
      offset += table.capacity();
    }
    TTFParser parser = postScript ? new OTFParser(true) : new TTFParser(true);
    return parser.parse(new RandomAccessReadBuffer(file.array()));
  }

  private boolean isUsable() {
    int licence = metric(8, 0);
    boolean restricted = (licence & 0xE) == 2;
    boolean bitmapsOnly = (licence & 0x200) != 0;
    return (tables.containsKey("glyf") || tables.containsKey("CFF "))
        && !restricted
        && !bitmapsOnly;
  }

  /** Two bytes of the table OS/2, which an old font may lack. */
  private int metric(int offset, int otherwise) {
    ByteBuffer metrics = tables.get("OS/2");
    return metrics == null || metrics.capacity() < offset + 2 ? otherwise : metrics.getChar(offset);
  }

  private int inSegments(int code) {
    int length = characters.getChar(6);
    for (int end = 14; end < 14 + length; end += 2) {
      if (code <= characters.getChar(end)) {
        int start = end + 2 + length;
        int range = start + 2 * length;
        int index = code - characters.getChar(start);
        int delta = characters.getChar(start + length);
        if (index < 0) {
          return 0;
        }
        if (characters.getChar(range) == 0) {
          return (char) (code + delta);
        }
        int listed = characters.getChar(range + characters.getChar(range) + 2 * index);
        return listed == 0 ? 0 : (char) (listed + delta);
      }
    }
    return 0;
  }

  private int inGroups(int code) {
    int low = 0;
    int high = characters.getInt(12) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int group = 16 + middle * GROUP;
      if (code < characters.getInt(group)) {
        high = middle - 1;
      } else if (code > characters.getInt(group + 4)) {
        low = middle + 1;
      } else {
        return characters.getInt(group + 8) + code - characters.getInt(group);
      }
    }
    return 0;
  }

  /** The subtable for all of Unicode (format 12), or else for its first plane (format 4). */
  private static ByteBuffer unicodeMap(ByteBuffer cmap) {
    ByteBuffer best = ByteBuffer.allocate(2);
    for (int i = 0; i < cmap.getChar(2); i++) {
      int platform = cmap.getChar(4 + 8 * i);
      int encoding = cmap.getChar(6 + 8 * i);
      int offset = cmap.getInt(8 + 8 * i);
      int format = cmap.getChar(offset);
      boolean unicode = platform == 0 || platform == WINDOWS && (encoding == 1 || encoding == 10);
      if (unicode && (format == 4 || format == 12) && format > best.getChar(0)) {
        best = cmap.slice(offset, cmap.capacity() - offset);
      }
    }
    return best;
  }

  private static String family(ByteBuffer names) {
    String found = "";
    for (int i = 0; i < names.getChar(2); i++) {
      int record = 6 + i * NAME_RECORD;
      int platform = names.getChar(record);
      if (names.getChar(record + 6) == FAMILY_NAME
          && (found.isEmpty() || names.getChar(record + 4) == ENGLISH)) {
        ByteBuffer name =
            names.slice(names.getChar(4) + names.getChar(record + 10), names.getChar(record + 8));
        found = (platform == 1 ? ISO_8859_1 : UTF_16BE).decode(name).toString();
      }
    }
    return found;
  }

  private static String tag(ByteBuffer file, int offset) {
    return ISO_8859_1.decode(file.slice(offset, 4)).toString();
  }
}
