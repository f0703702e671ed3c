package org.folga.report.internal.pdf;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.drawing.Shape;

/** Says which characters of some pages cannot be drawn as they should be. */
final class GlyphWarnings {

  private GlyphWarnings() {}

  static List<Problem> of(List<List<Pages.Placed>> pages, PdfFonts fonts) {
    Set<Integer> missing = new LinkedHashSet<>();
    Set<UnicodeScript> unshaped = new LinkedHashSet<>();
    pages.stream()
        .flatMap(List::stream)
        .flatMap(placed -> placed.drawing().shapes(Shape.Text.class))
        .forEach(
            text -> {
              for (int code : Shaping.visual(text.text())) {
                if (fonts.lacks(code, text.lettering())) {
                  missing.add(code);
                } else if (Shaping.isBeyondReach(code)) {
                  unshaped.add(UnicodeScript.of(code));
                }
              }
            });
    List<Problem> warnings = new ArrayList<>();
    if (!missing.isEmpty()) {
      warnings.add(missing(missing));
    }
    if (!unshaped.isEmpty()) {
      warnings.add(unshaped(unshaped));
    }
    return warnings;
  }

  private static Problem missing(Set<Integer> codes) {
    List<String> named =
        codes.stream().map(code -> String.format(Locale.ROOT, "%c (U+%04X)", code, code)).toList();
    return Problem.warning(
            Location.UNKNOWN,
            "No font that Folga can embed has "
                + Words.list(named)
                + ". The PDF shows a crossed box for each.",
            "Install a font that has them, such as Noto Sans CJK for Chinese, Japanese and Korean,"
                + " and write the report again.")
        .coded("missing-glyphs");
  }

  private static Problem unshaped(Set<UnicodeScript> scripts) {
    List<String> named =
        scripts.stream()
            .map(UnicodeScript::name)
            .map(name -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT))
            .toList();
    return Problem.warning(
            Location.UNKNOWN,
            "In a PDF, some " + Words.list(named) + " letters may be unjoined or out of order.",
            "Write an HTML report, and print it from a browser.")
        .coded("unshaped-script");
  }
}
