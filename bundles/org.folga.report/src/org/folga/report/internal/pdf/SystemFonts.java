package org.folga.report.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;

/** Finds glyphs in the fonts of this computer, which are not looked at until one is wanted. */
final class SystemFonts {

  private static final Pattern FONT_FILE = Pattern.compile("(?i).*\\.(?:ttf|otf|ttc|otc)");

  /** Families whose look is nearest to that of the report's own font. */
  private static final Pattern SANS_SERIF =
      Pattern.compile("(?i)sans|gothic|hei|meiryo|pingfang|arial|segoe|dotum|gulim");

  private static final int NORMAL = 400;
  private static final int BOLD = 700;

  private final Supplier<List<Path>> files;
  private final Supplier<String> text;
  private final Map<Boolean, List<FontFace>> ranked = new HashMap<>();
  private final Map<FontFace, Optional<TrueTypeFont>> opened = new HashMap<>();

  /** The text of the report tells whether its ideographs are Chinese, Japanese or Korean. */
  SystemFonts(Supplier<List<Path>> files, Supplier<String> text) {
    this.files = files;
    this.text = text;
  }

  /** The files in the folders where the operating system and its user keep fonts. */
  static List<Path> installed() {
    return new FontFileFinder().find().stream().map(Path::of).sorted().toList();
  }

  /** The glyph of the most suitable font that has a character. */
  Optional<Glyph> glyph(int code, boolean bold) {
    if (ranked.isEmpty()) {
      rank();
    }
    return ranked.get(bold).stream().flatMap(face -> glyph(face, code).stream()).findFirst();
  }

  /** The glyph of a given number, scaled to the em. */
  static Glyph outline(TrueTypeFont font, int id) throws IOException {
    Path2D path =
        font instanceof OpenTypeFont open && open.isPostScript()
            ? open.getCFF().getFont().getType2CharString(id).getPath()
            : font.getGlyph().getGlyph(id).getPath();
    double scale = Glyph.EM / font.getUnitsPerEm();
    return Glyph.filled(
        scale * font.getAdvanceWidth(id),
        new Path2D.Double(path, AffineTransform.getScaleInstance(scale, scale)));
  }

  /** A font of coloured pictures has empty outlines, which count as none. */
  private Optional<Glyph> glyph(FontFace face, int code) {
    try {
      int id = face.glyphId(code);
      Optional<TrueTypeFont> font =
          id == 0 ? Optional.empty() : opened.computeIfAbsent(face, SystemFonts::open);
      return font.isEmpty()
          ? Optional.empty()
          : Optional.of(outline(font.get(), id))
              .filter(glyph -> !glyph.filled().getBounds2D().isEmpty());
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static Optional<TrueTypeFont> open(FontFace face) {
    try {
      return Optional.of(face.open());
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static List<FontFace> faces(Path file) {
    try {
      return FONT_FILE.matcher(file.toString()).matches() ? FontFace.in(file) : List.of();
    } catch (IOException | RuntimeException damaged) {
      return List.of();
    }
  }

  private void rank() {
    List<FontFace> faces = new ArrayList<>();
    files.get().forEach(file -> faces.addAll(faces(file)));
    HanVariant variant = HanVariant.of(text.get());
    for (boolean bold : List.of(false, true)) {
      Comparator<FontFace> suitability =
          Comparator.comparing(FontFace::isItalic)
              .thenComparing(face -> !SANS_SERIF.matcher(face.family()).find())
              .thenComparing(variant::distance)
              .thenComparing(face -> Math.abs(face.weight() - (bold ? BOLD : NORMAL)));
      ranked.put(bold, faces.stream().sorted(suitability).toList());
    }
  }
}
