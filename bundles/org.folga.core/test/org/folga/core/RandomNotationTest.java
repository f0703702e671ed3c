package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Known sizes, written in a random mix of notations, are read right or refused. */
class RandomNotationTest {

  private static final int SIZES = 20_000;

  private final Random random = new Random(13);
  private int decimals;
  private boolean leadingDot;
  private boolean comma;

  @Test
  void aKnownSizeIsReadRightOrRefusedAndNearlyAlwaysRead() {
    int read = 0;
    for (int i = 0; i < SIZES; i++) {
      decimals = 1 + random.nextInt(4);
      leadingDot = random.nextInt(3) == 0;
      comma = !leadingDot && random.nextInt(3) == 0;
      // In steps of the last decimal; the deviations stay within a twentieth of the size.
      int nominal = 40 + random.nextInt(random.nextBoolean() ? 2000 : 100_000);
      int reach = Math.min(nominal / 20, 25);
      int lower = random.nextInt(2 * reach) - reach;
      int upper = random.nextInt(4) == 0 ? Math.abs(lower) : lower + random.nextInt(reach - lower);
      upper = Math.max(upper, lower + 1);
      String text = disguised(marked(figures(nominal, upper, lower)));
      Optional<Callout> callout = Callout.tryParse(text);
      if (callout.isPresent()) {
        read++;
        assertEquals(value(nominal + lower), callout.get().limits().min(), 1e-9, text);
        assertEquals(value(nominal + upper), callout.get().limits().max(), 1e-9, text);
      }
    }
    assertTrue(read > 0.99 * SIZES, read + " were read");
  }

  @Test
  void anyStoredSizeReadsBackHoweverWide() {
    for (int i = 0; i < SIZES; i++) {
      double step = new double[] {1, 0.5, 0.001, 1e-9}[random.nextInt(4)];
      double lower = Numbers.parse(Numbers.plain((random.nextInt(200) - 150) * step));
      double upper =
          random.nextBoolean()
              ? Math.abs(lower)
              : Numbers.parse(Numbers.fixed(lower + random.nextInt(100) * step, 9));
      var size = new Size((random.nextInt(2000) - 200) / 4.0, upper, lower);
      assertEquals(new TypedSize.Toleranced(size, Unit.NONE), TypedSize.parse(size.toString()));
      String limits = LimitsNotation.format(size.limits());
      assertEquals(limits, LimitsNotation.format(LimitsNotation.parse(limits, Unit.NONE)));
    }
  }

  @Test
  void anyTextGivesACalloutOrACodedRefusal() {
    String[] pieces =
        ("20;0;1;8;.5;,;.;..;-;+;±;/; ; ;x;X;Ø;R;M;H7;g;a;mm;µm;thou;°;';\";%;(;);[;];max;min;REF;"
                + "BSC;Ra;⌖;profile;U;UZ;Ⓟ;Ⓜ;A;|;DEEP;HRC;²;₋;½;%%c;\\S;^;#;UNC;9e+307;1e-320")
            .split(";");
    for (int i = 0; i < 3 * SIZES; i++) {
      var text = new StringBuilder();
      random.ints(1 + random.nextInt(8), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      try {
        Callout callout = Callout.parse(text.toString());
        assertTrue(Double.isFinite(callout.nominal().orElse(0)), text::toString);
        assertFalse(Double.isNaN(callout.limits().min()), text::toString);
      } catch (InputException e) {
        assertFalse(e.problems().get(0).cure().isEmpty(), text::toString);
        assertFalse(e.problems().get(0).code().isEmpty(), text::toString);
      }
    }
  }

  private String figures(int nominal, int upper, int lower) {
    boolean highFirst = random.nextBoolean();
    if (random.nextBoolean()) {
      return number(nominal + (highFirst ? upper : lower))
          + any("-", " - ", "–", "/", " / ", "~", "..", " .. ", "…", " to ", " bis ")
          + number(nominal + (highFirst ? lower : upper));
    }
    String start = number(nominal);
    if (upper == -lower) {
      return start + any("±", " ±", " ± ", "+/-", " +-", "%%p") + number(upper);
    }
    String first = signed(highFirst ? upper : lower);
    String second = signed(highFirst ? lower : upper);
    return switch (random.nextInt(5)) {
      case 0 -> start + " (" + first + "/" + second + ")";
      case 1 -> start + "{\\H0.7x;\\S" + first + "^" + second + ";}";
      case 2 -> start + mapped(first, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻") + mapped(second, "₀₁₂₃₄₅₆₇₈₉₊₋");
      default -> start + " " + first + any("/", " / ", " ") + second;
    };
  }

  private String marked(String figures) {
    String count = any("", "", "3X ", "12x ", "(2X) ");
    return count
        + any("", "", "Ø", "⌀ ", "φ", "dia ", "R", "SR", "SØ", "□", "%%c")
        + figures
        + any("", "", " mm", " in")
        + any("", "", " TYP", " THRU", " Ⓔ", " ↧12", count.isEmpty() ? " 2 PLACES" : "");
  }

  private String disguised(String text) {
    var wide = new StringBuilder();
    text.chars().forEach(c -> wide.append((char) (c > ' ' && c <= '~' ? c - 'A' + 'Ａ' : c)));
    return any(text, text, text, text.replace('-', '−'), text.replace(' ', '\u00A0'), "" + wide);
  }

  private static String mapped(String figure, String script) {
    var text = new StringBuilder();
    for (char c : figure.toCharArray()) {
      int place = "0123456789+-".indexOf(c);
      text.append(place < 0 ? c : script.charAt(place));
    }
    return text.toString();
  }

  private double value(int steps) {
    return BigDecimal.valueOf(steps, decimals).doubleValue();
  }

  private String number(int steps) {
    String text = BigDecimal.valueOf(steps, decimals).toPlainString();
    text = leadingDot && text.startsWith("0.") ? text.substring(1) : text;
    return comma ? text.replace('.', ',') : text;
  }

  private String signed(int steps) {
    return steps == 0 ? any("0", "+0", "-0") : (steps > 0 ? "+" : "-") + number(Math.abs(steps));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
