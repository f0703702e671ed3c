package org.folga.exchange.internal.format.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A legacy code page, with one of the languages that are written in it.
 *
 * @param name what the user calls it, and may give as the encoding
 * @param cost how seldom it is met, in bits
 * @param firstUsual the first two-byte code of its usual characters, or 0 if it has none
 * @param lastUsual the last of them
 * @param common the characters beyond ASCII that a table in the language is likely to have
 */
record CodePage(
    String name, Charset charset, int cost, int firstUsual, int lastUsual, String common) {

  /** Those that this Java has, the most usual first. */
  static List<CodePage> all() {
    List<CodePage> pages = new ArrayList<>();
    try (var lines =
        new BufferedReader(
            new InputStreamReader(
                CodePage.class.getResourceAsStream("code-pages.txt"), StandardCharsets.UTF_8))) {
      String common = "";
      for (String line : lines.lines().filter(text -> !text.startsWith("#")).toList()) {
        String[] cells = line.split(" *\\| *", -1);
        String[] usual = (cells[3].isEmpty() ? "0-0" : cells[3]).split("-");
        common = cells[4].isEmpty() ? common : cells[4];
        if (Charset.isSupported(cells[1])) {
          pages.add(
              new CodePage(
                  cells[0],
                  Charset.forName(cells[1]),
                  Integer.parseInt(cells[2]),
                  Integer.parseInt(usual[0], 16),
                  Integer.parseInt(usual[1], 16),
                  common));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pages;
  }

  boolean isCommon(char character) {
    return common.indexOf(character) >= 0 || common.indexOf(Character.toLowerCase(character)) >= 0;
  }

  boolean isUsual(char character) {
    byte[] code = String.valueOf(character).getBytes(charset);
    if (code.length != 2) {
      return false;
    }
    int second = Byte.toUnsignedInt(code[1]);
    int both = Byte.toUnsignedInt(code[0]) << Byte.SIZE | second;
    return both >= firstUsual && both <= lastUsual && second >= (firstUsual & 0xFF);
  }

  boolean isJapanese() {
    return charset.name().matches("windows-31j|EUC-JP");
  }
}
