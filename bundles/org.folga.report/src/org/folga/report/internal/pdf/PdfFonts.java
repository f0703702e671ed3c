package org.folga.report.internal.pdf;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.folga.drawing.Lettering;

/**
 * The fonts of a document. DejaVu Sans is embedded, since PDF's standard fonts lack σ, ⌀ and most
 * alphabets. What that lacks is a symbol of Folga's own, a glyph of a system font, or else a box.
 */
final class PdfFonts {

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final int IDEOGRAPHIC_SPACE = 0x3000;

  private final PDDocument document;
  private final SystemFonts system;
  private final Weight regular;
  private final Weight bold;

  /** Characters that follow each other in one font. */
  record Run(PDFont font, String text) {}

  /** A line as it is drawn, from left to right, and its width in ems. */
  record Line(List<Run> runs, double width) {}

  /** The glyph of a character, unless DejaVu Sans has it, and its width in ems. */
  private record Choice(Optional<Glyph> glyph, double width, boolean missing) {}

  PdfFonts(PDDocument document, SystemFonts system) throws IOException {
    this.document = document;
    this.system = system;
    regular = new Weight("DejaVuSans.ttf", false);
    bold = new Weight("DejaVuSans-Bold.ttf", true);
  }

  /** The room that a line needs. An Arabic letter counts as the widest of its forms. */
  double width(String text, Lettering lettering) {
    return lettering.size() * text.codePoints().mapToDouble(weight(lettering)::room).sum();
  }

  /** The text in lines that fit a width. */
  List<String> wrap(String text, Lettering lettering, double width) {
    return lettering.wrap(text, width, weight(lettering)::room);
  }

  /** Whether no font has a character. */
  boolean lacks(int code, Lettering lettering) {
    return weight(lettering).choice(code).missing;
  }

  Line line(String text, Lettering lettering) throws IOException {
    Weight weight = weight(lettering);
    int[] codes = Shaping.visual(text);
    List<Run> runs = new ArrayList<>();
    double width = 0;
    int start = 0;
    for (int i = 0; i < codes.length; i++) {
      width += weight.choice(codes[i]).width;
      PDFont font = weight.font(codes[i]);
      if (i + 1 == codes.length || weight.font(codes[i + 1]) != font) {
        runs.add(new Run(font, new String(codes, start, i + 1 - start)));
        start = i + 1;
      }
    }
    return new Line(runs, width);
  }

  /** Completes the fonts, once all text has been drawn. */
  void embed() throws IOException {
    for (Weight weight : List.of(regular, bold)) {
      for (OutlineFont font : weight.outlineFonts) {
        font.embed(document);
      }
    }
  }

  private Weight weight(Lettering lettering) {
    return lettering.bold() ? bold : regular;
  }

  /** The fonts of one weight. */
  private final class Weight {
    private final boolean heavy;
    private final TrueTypeFont glyphs;
    private final PDType0Font bundled;
    private final Map<Integer, Choice> choices = new HashMap<>();
    private final Map<Integer, Double> rooms = new HashMap<>();
    private final Map<Integer, OutlineFont> homes = new HashMap<>();
    private final List<OutlineFont> outlineFonts = new ArrayList<>();

    Weight(String file, boolean heavy) throws IOException {
      this.heavy = heavy;
      try (InputStream in = PdfFonts.class.getResourceAsStream(FOLDER + file)) {
        glyphs = new TTFParser().parse(new RandomAccessReadBuffer(in));
      }
      // Ligatures would hinder searching, and are not counted in the widths that layouts use.
      glyphs.setEnableGsub(false);
      document.registerTrueTypeFontForClosing(glyphs);
      bundled = PDType0Font.load(document, glyphs, true);
    }

    /** Control characters are drawn as spaces. */
    double room(int code) {
      return rooms.computeIfAbsent(
          Character.isISOControl(code) ? ' ' : code,
          added -> Shaping.forms(added).mapToDouble(form -> choice(form).width).max().orElse(0));
    }

    Choice choice(int code) {
      return choices.computeIfAbsent(code, this::choose);
    }

    PDFont font(int code) throws IOException {
      Optional<Glyph> glyph = choice(code).glyph;
      if (glyph.isEmpty()) {
        return bundled;
      }
      if (!homes.containsKey(code)) {
        if (outlineFonts.isEmpty() || outlineFonts.get(0).isFull()) {
          outlineFonts.add(0, new OutlineFont());
        }
        outlineFonts.get(0).add(code, glyph.get());
        homes.put(code, outlineFonts.get(0));
      }
      return homes.get(code);
    }

    /** A character for private use means something else in each font, so none is asked for it. */
    private Choice choose(int code) {
      boolean shared = Character.getType(code) != Character.PRIVATE_USE;
      int id = shared ? bundled.getCmapLookup().getGlyphId(code) : 0;
      if (id != 0) {
        return new Choice(Optional.empty(), width(id), false);
      }
      Optional<Glyph> found = shared ? substitute(code) : Optional.empty();
      Glyph glyph = found.orElseGet(SymbolGlyphs::missing);
      return new Choice(Optional.of(glyph), glyph.advance() / Glyph.EM, found.isEmpty());
    }

    private Optional<Glyph> substitute(int code) {
      if (Character.isSpaceChar(code)) {
        double width = code == IDEOGRAPHIC_SPACE ? Glyph.EM : Glyph.EM / 3;
        return Optional.of(Glyph.filled(width, new Path2D.Double()));
      }
      return SymbolGlyphs.of(code, this::outline)
          .or(() -> regular.outline(code))
          .or(() -> system.glyph(code, heavy));
    }

    private double width(int id) {
      try {
        return (double) glyphs.getAdvanceWidth(id) / glyphs.getUnitsPerEm();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Optional<Glyph> outline(int code) {
      int id = bundled.getCmapLookup().getGlyphId(code);
      try {
        return id == 0 ? Optional.empty() : Optional.of(SystemFonts.outline(glyphs, id));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
