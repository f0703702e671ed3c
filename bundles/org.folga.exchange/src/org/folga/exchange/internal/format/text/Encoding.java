package org.folga.exchange.internal.format.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;

/**
 * The bytes of a text file with their character set: the one that a byte-order mark names, or the
 * user; or UTF-16 by its zero bytes, or UTF-8 if they are valid as that; or else the code page in
 * which they make most sense.
 *
 * @param assumption what to tell the user, if the character set is not certain
 */
record Encoding(Charset charset, byte[] bytes, Optional<Problem> assumption) {

  private static final int SAMPLE = 4096;

  /** So much of the lines that are not ASCII decides the code page. */
  private static final int EVIDENCE = 1 << 14;

  private Encoding(Charset charset, byte[] bytes) {
    this(charset, bytes, Optional.empty());
  }

  /**
   * Finds the character set.
   *
   * @throws InputException if the bytes are not valid in the one that is stated
   */
  static Encoding of(byte[] content, Optional<Charset> stated) {
    String start =
        new String(content, 0, Math.min(content.length, SAMPLE), StandardCharsets.ISO_8859_1);
    Optional<Charset> marked = marked(start);
    if (stated.isPresent()) {
      Charset charset = marked.orElse(stated.get());
      requireValid(content, charset);
      return stated.get().name().startsWith(charset.name())
          ? new Encoding(charset, content)
          : noted(
              charset,
              content,
              "The file marks itself as "
                  + charset.name()
                  + ", so it was not read as "
                  + stated.get().name()
                  + ".");
    }
    if (marked.isPresent() && !marked.get().equals(StandardCharsets.UTF_8)) {
      return new Encoding(marked.get(), content);
    }
    long even = zeros(start, 0);
    long odd = zeros(start, 1);
    if (4 * Math.abs(even - odd) > start.length()) {
      return new Encoding(
          even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, content);
    }
    return eightBit(content, marked.isPresent());
  }

  Reader reader() {
    return new InputStreamReader(new ByteArrayInputStream(bytes), charset);
  }

  private static Optional<Charset> marked(String start) {
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return start.startsWith("ï»¿") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
  }

  private static long zeros(String start, int parity) {
    return IntStream.range(0, start.length())
        .filter(i -> i % 2 == parity && start.charAt(i) == 0)
        .count();
  }

  /** The places of the first bytes that are not valid in a character set. */
  private static List<Integer> strays(byte[] content, Charset charset, int most) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    List<Integer> strays = new ArrayList<>();
    while (in.hasRemaining() && strays.size() < most) {
      CoderResult result = decoder.decode(in, out.clear(), true);
      if (result.isError()) {
        strays.add(in.position());
        in.get();
      }
    }
    return strays;
  }

  private static void requireValid(byte[] content, Charset charset) {
    List<Integer> strays = strays(content, charset, 1);
    if (!strays.isEmpty()) {
      int row = 1 + (int) IntStream.range(0, strays.get(0)).filter(i -> content[i] == '\n').count();
      throw new InputException(
              Location.cell(CellAddress.ofRow("", row), "row " + row),
              "The text is not valid " + charset.name() + ".",
              "Name the encoding in which the file was saved, or none to have it detected"
                  + " (--encoding).")
          .coded("wrong-encoding");
    }
  }

  private static Encoding eightBit(byte[] content, boolean markedAsUtf8) {
    List<Integer> strays = strays(content, StandardCharsets.UTF_8, SAMPLE);
    if (strays.isEmpty()) {
      return new Encoding(StandardCharsets.UTF_8, content);
    }
    List<CodePage> pages = CodePage.all();
    byte[] evidence = evidence(content);
    CodePage best = pages.get(0);
    long least = Long.MAX_VALUE;
    for (CodePage page : pages) {
      long oddness = page.cost() + Oddness.of(new String(evidence, page.charset()), page);
      if (oddness < least) {
        best = page;
        least = oddness;
      }
    }
    if (strays.size() < SAMPLE && (markedAsUtf8 || isMostlyUtf8(evidence, pages, least))) {
      return noted(
          StandardCharsets.UTF_8,
          mended(content, strays),
          "The file is UTF-8 but for a few bytes, which were read as Windows-1252. If names look"
              + " garbled, save it as CSV UTF-8 or as XLSX.");
    }
    return noted(
        best.charset(),
        content,
        "The file is not UTF-8, so it was read as "
            + best.name()
            + ". If names or signs look garbled, name its encoding (--encoding).");
  }

  private static boolean isMostlyUtf8(byte[] evidence, List<CodePage> pages, long rival) {
    List<Integer> strays = strays(evidence, StandardCharsets.UTF_8, SAMPLE);
    String text = new String(mended(evidence, strays), StandardCharsets.UTF_8);
    return evidence.length - text.length() >= strays.size()
        && pages.stream().anyMatch(page -> Oddness.of(text, page) < rival);
  }

  private static Encoding noted(Charset charset, byte[] bytes, String note) {
    return new Encoding(
        charset,
        bytes,
        Optional.of(Problem.note(Location.UNKNOWN, note).coded("assumed-encoding")));
  }

  /** The first lines that are not ASCII. No code page has a line break within a character. */
  private static byte[] evidence(byte[] content) {
    var lines = new ByteArrayOutputStream();
    int start = 0;
    boolean ascii = true;
    for (int i = 0; i < content.length && lines.size() < EVIDENCE; i++) {
      ascii &= content[i] >= 0;
      if (content[i] == '\n' || content[i] == '\r' || i == content.length - 1) {
        lines.write(content, start, ascii ? 0 : Math.min(i + 1 - start, EVIDENCE));
        start = i + 1;
        ascii = true;
      }
    }
    return lines.toByteArray();
  }

  /** Recodes the few bytes that an older editor left in a file of UTF-8. */
  private static byte[] mended(byte[] content, List<Integer> strays) {
    Charset windows = Charset.forName("windows-1252");
    var mended = new ByteArrayOutputStream(content.length + 2 * strays.size());
    int from = 0;
    for (int stray : strays) {
      mended.write(content, from, stray - from);
      mended.writeBytes(new String(content, stray, 1, windows).getBytes(StandardCharsets.UTF_8));
      from = stray + 1;
    }
    mended.write(content, from, content.length - from);
    return mended.toByteArray();
  }
}
