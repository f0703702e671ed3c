package org.folga.exchange.internal.format.workbook;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.folga.core.InputException;

/**
 * The parts of a workbook. It refuses what is another format or would exhaust the memory. Sizes are
 * also counted as the parts are read, since those that the archive declares may be false.
 */
final class Archive implements Closeable {

  private static final long LARGEST_UNPACKED = 256L << 20;

  /** For the parts that are held in memory whole, such as the shared strings. */
  private static final long LARGEST_HELD = 48L << 20;

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private long unpacked;

  Archive(byte[] content) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(key(entry.getName()), entry);
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("^/", "");
  }

  /** Refuses other formats, and an archive that declares itself too large. */
  void check() {
    long declared = 0;
    for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
      long size = Math.min(Math.max(0, entry.getValue().getSize()), LARGEST_UNPACKED + 1);
      String name = entry.getKey();
      declared += size;
      requireWithin(declared, name.endsWith(".xml") && !name.contains("sheet") ? size : 0);
    }
    if (has("content.xml")) {
      throw otherFormat("This is an OpenDocument file (.ods).", "Save it as XLSX or CSV.");
    }
    if (has("xl/workbook.bin")) {
      throw otherFormat("This is a binary workbook (.xlsb).", "Save it as XLSX or CSV.");
    }
    if (entries.keySet().stream().noneMatch(name -> name.contains("workbook"))) {
      throw otherFormat(
          "This is an archive or a document, not a workbook.",
          "Unpack it, or save the table as XLSX or CSV.");
    }
  }

  private static InputException otherFormat(String cause, String cure) {
    return new InputException(cause, cure).coded("other-format");
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  /** Opens a part whose content is kept whole. */
  XmlPart open(String part) throws IOException, XMLStreamException {
    return open(part, true);
  }

  XmlPart openSheet(String part) throws IOException, XMLStreamException {
    return open(part, false);
  }

  private XmlPart open(String part, boolean held) throws IOException, XMLStreamException {
    if (!has(part)) {
      throw new IOException("The archive lacks " + part);
    }
    return new XmlPart(new Counted(zip.getInputStream(entries.get(key(part))), held));
  }

  private static void requireWithin(long all, long held) {
    Allowance.require(
        all <= LARGEST_UNPACKED,
        "The workbook unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MB.");
    Allowance.require(
        held <= LARGEST_HELD,
        "The texts or styles of the workbook unpack to more than " + (LARGEST_HELD >> 20) + " MB.");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** The bytes of a part, which the parser takes a buffer at a time. */
  final class Counted extends FilterInputStream {
    private final boolean held;
    private long position;
    private long mark;

    private Counted(InputStream in, boolean held) {
      super(in);
      this.held = held;
    }

    /** The parser would make room for a text or a tag of any length, so each is measured. */
    void startToken() {
      mark = position;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      Allowance.requireShort(position - mark);
      int count = super.read(buffer, offset, length);
      position += Math.max(0, count);
      unpacked += Math.max(0, count);
      requireWithin(unpacked, held ? position : 0);
      return count;
    }
  }
}
