package org.folga.exchange.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.Unit;

/**
 * A heading taken apart.
 *
 * @param text the heading as typed
 * @param name the heading without its remark
 * @param remark the unit or other remark that follows the name; empty if there is none
 * @param keys the forms under which a synonym may match, most exact first
 */
public record Label(String text, String name, String remark, List<String> keys) {

  /** The label of a column without a heading. */
  public static final Label NONE = new Label("", "", "", List.of());

  private static final int LONGEST = 120;
  private static final Pattern BRACKETED =
      Pattern.compile("[(\\[](?![-+±/ ]*+[)\\]])((?:[^()\\[\\]]|\\([^()]*+\\))++)[)\\]]");

  /** A sign that shares the brackets of a unit, as in {@code Tol (+ mm)}. */
  private static final Pattern SIGN_IN_BRACKETS = Pattern.compile("([(\\[])([-+±]) ?(?=[\\p{L}°])");

  /** The number that a form gives each of its fields, as in "8. Requirement". */
  private static final Pattern FIELD_NUMBER = Pattern.compile("^\\d\\d?+[a-z]?+[.)] ++(?=\\p{L})");

  private static final Pattern SUFFIX =
      Pattern.compile("(?i)(.+?)(?:,? (?:in|em|en) |[ _,/]++)([^ _,/]++)");
  private static final Pattern OTHER_UNITS =
      Pattern.compile(
          "(?iu)[dnk]?m|ft|thou|mils?|mrad|arcmin|%|ppm|[°º]"
              + " ?[CF]|K|s|sec|min|h|kg|g|N|kW|rpm|[$€£]|R\\$|EUR|USD|[\\p{L}°$€1]{1,4}/[\\p{L}°(·/)"
              + " ]{1,8}");
  private static final Pattern SUFFIX_UNITS = Pattern.compile("(?i)nm|thou|mils?|mrad|%");

  /** Takes a heading apart. */
  public static Label of(String text) {
    if (text.length() > LONGEST) {
      return new Label(text, text, "", List.of());
    }
    String name = Keys.BOTH_SIGNS.matcher(Typography.plain(text)).replaceAll(Keys.EITHER_SIGN);
    String remark = "";
    String inner = SIGN_IN_BRACKETS.matcher(name).replaceAll("($2)$1");
    Optional<MatchResult> brackets =
        BRACKETED
            .matcher(inner)
            .results()
            .reduce((first, last) -> isUnit(first.group(1)) ? first : last);
    Matcher suffix = SUFFIX.matcher(name);
    if (brackets.isPresent()) {
      remark = brackets.get().group(1).strip();
      name =
          (inner.substring(0, brackets.get().start()) + inner.substring(brackets.get().end()))
              .strip();
    } else if (suffix.matches()
        && (unit(suffix.group(2)).isPresent() || SUFFIX_UNITS.matcher(suffix.group(2)).matches())) {
      remark = suffix.group(2);
      name = suffix.group(1);
    } else if (name.contains("%") && name.length() > 1) {
      remark = "%";
      name = name.replace("%", "").strip();
    }
    String whole = unit(remark).isPresent() && brackets.isPresent() ? name : text;
    List<String> keys =
        Stream.of(
                key(whole),
                key(name),
                key(name.replace(Keys.EITHER_SIGN, "")),
                key(FIELD_NUMBER.matcher(name).replaceFirst("")))
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();
    return new Label(text, name, remark, keys);
  }

  /** The key of a heading or word. */
  public static String key(String text) {
    return Keys.of(text);
  }

  /** The unit of length or angle that a remark names. */
  public static Optional<Unit> unit(String remark) {
    return remark.isEmpty()
        ? Optional.empty()
        : Unit.find(Typography.plain(remark.equals("in.") ? "in" : remark));
  }

  /** Whether a text names a unit of any quantity, even one that Folga cannot convert. */
  public static boolean isUnit(String text) {
    return unit(text).isPresent()
        || OTHER_UNITS.matcher(text).matches() && !"n/a".equalsIgnoreCase(text);
  }

  /** This label with a unit that stands in another cell, unless it has its own. */
  public Label in(String unit) {
    return remark.isEmpty() ? new Label(text, name, unit, keys) : this;
  }

  /** The keys of the heading's words. */
  public List<String> words() {
    return Keys.words(text);
  }
}
