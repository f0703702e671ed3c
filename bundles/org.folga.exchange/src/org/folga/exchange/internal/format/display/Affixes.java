package org.folga.exchange.internal.format.display;

import java.util.List;
import java.util.regex.Pattern;

/** Writes a number with what one section of its format puts around it. */
final class Affixes {

  /** Money and counts of pieces, which say nothing that the column does not. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:R|US|[ACS]|HK|NT|MX)?+\\p{Sc}|(?<!\\p{L})(?:EUR|USD|GBP|CHF|BRL|JPY|CNY|RMB|MXN|INR|SEK"
              + "|[kK]r|zł|Kč|(?i:pcs?|ea|stk|stück|pz|pzas?|pçs?|off))(?!\\p{L})\\.?+|[元円個个件]");

  /** Three decimals after a short whole number could be taken for thousands. */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  private final FormatSection format;
  private final String prefix;
  private final String suffix;
  private final boolean bracketed;
  private final boolean signed;

  /** Whether the literals become part of the number, as in {@code "0."000} or {@code 00-00}. */
  private final boolean woven;

  Affixes(FormatSection format) {
    this.format = format;
    prefix = tidy(format.prefix()).stripLeading().replaceFirst("^([-+]) ++$", "$1");
    suffix = tidy(format.suffix()).stripTrailing();
    bracketed = prefix.startsWith("(") && suffix.contains(")");
    signed = prefix.contains("-") || suffix.strip().startsWith("-");
    woven =
        format.placeholders().size() > 1
            || !format.placeholders().isEmpty()
                && (prefix.matches("(?s).*\\d[.,]?|[-+±]?[.,]")
                    || suffix.matches("(?s)[.,]?\\d.*"));
  }

  private static String tidy(String literal) {
    return LABEL.matcher(literal).replaceAll("").replaceAll("[−–－]", "-").replaceAll("\\h", " ");
  }

  FormatSection format() {
    return format;
  }

  boolean isPlain() {
    return (prefix + suffix).isEmpty()
        && format.placeholders().size() == 1
        && format.power() == 0
        && !format.date()
        && format.condition().isEmpty();
  }

  /**
   * Writes a number.
   *
   * @param ownSign whether the section is for negative numbers only, so that no minus is added
   */
  Shown show(double value, boolean ownSign) {
    if (format.placeholders().isEmpty()) {
      return withoutDigits(value);
    }
    double size = Math.abs(value) * Math.pow(10, format.power());
    if (!Double.isFinite(size)) {
      return Shown.number(NumberFormat.digits(value)).misleadingIf(true);
    }
    String digits = NumberFormat.digits(size);
    if (woven) {
      return digits.matches("\\d++")
              && format.placeholders().stream().allMatch(run -> run.matches("[0#?]++"))
          ? Shown.text((value < 0 && !ownSign ? "-" : "") + weave(digits)).misleadingIf(true)
          : Shown.number(NumberFormat.digits(value)).misleadingIf(true);
    }
    if (value >= 0 || ownSign && signed) {
      return written(prefix, digits, suffix);
    }
    if (!ownSign) {
      return written("-" + prefix.replaceFirst("^\\+$", ""), digits, suffix);
    }
    // Accountants show a negative number in brackets, or in red.
    if (bracketed) {
      return written(
          "-" + prefix.substring(1).strip(), digits, suffix.replace(")", "").stripTrailing());
    }
    return format.coloured() && prefix.isEmpty()
        ? written("-", digits, suffix)
        : written(prefix, digits, suffix).misleadingIf(true);
  }

  /** A dash for zero, an empty section and a mere sign all leave the number as it is. */
  private Shown withoutDigits(double value) {
    String word = prefix.strip();
    return word.isEmpty() || word.equals(value > 0 ? "+" : "-") || value == 0 && "—".equals(word)
        ? Shown.number(NumberFormat.digits(value)).misleadingIf(word.isEmpty() && value != 0)
        : Shown.text(word);
  }

  private Shown written(String before, String digits, String after) {
    String sign = before + after.strip();
    if (sign.isEmpty() || "-".equals(sign) || "+".equals(sign)) {
      return Shown.number("0".equals(digits) ? digits : sign + digits);
    }
    String places = format.placeholders().get(0);
    boolean counts = places.chars().allMatch(c -> c == '0') && digits.indexOf('.') < 0;
    String zeros = counts ? "0".repeat(Math.max(0, places.length() - digits.length())) : "";
    return Shown.text(before + zeros + unmistakable(digits) + after);
  }

  /** Fills the places from the right; the first takes all the digits that are left. */
  private String weave(String digits) {
    List<String> runs = format.placeholders();
    var text = new StringBuilder();
    int left = digits.length();
    for (int i = runs.size() - 1; i >= 0; i--) {
      String run = runs.get(i);
      int taken = i == 0 ? left : Math.min(left, run.length());
      String unfilled = run.substring(0, Math.max(0, run.length() - taken));
      text.insert(0, unfilled.replaceAll("[#?]", "") + digits.substring(left - taken, left));
      text.insert(0, i == 0 ? prefix : format.literals().get(i));
      left -= taken;
    }
    return unmistakable(text.toString()) + suffix;
  }

  private static String unmistakable(String number) {
    return LIKE_THOUSANDS.matcher(number).matches() ? number + "0" : number;
  }
}
