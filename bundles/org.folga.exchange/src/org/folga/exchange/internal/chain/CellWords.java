package org.folga.exchange.internal.chain;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.DistributionFamily;
import org.folga.core.Numbers;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Typography;
import org.folga.model.design.FeatureSide;

/** What the words in cells stand for: directions, sides, distributions and methods. */
public final class CellWords {
  private static final Vocabulary WORDS = Vocabulary.common();
  private static final Pattern FRACTION = Pattern.compile("([-+]?\\d{1,6}) ?/ ?([1-9]\\d{0,5})");

  /** A word with its sign beside it, as in "Add (+)" and "- closes". */
  private static final Pattern SIGNED_WORD =
      Pattern.compile("\\(?+([-+])\\)?+ ?+\\(?+(\\p{L}++)\\)?+|(\\p{L}++) ?+\\(?+([-+])\\)?+");

  private CellWords() {}

  static Map<String, FeatureSide> sides() {
    Map<String, FeatureSide> topics = new LinkedHashMap<>();
    topics.put("outer", FeatureSide.OUTER);
    topics.put("inner", FeatureSide.INNER);
    return WORDS.choices(topics);
  }

  /** The factor that a sign, an arrow, a word, a number or a fraction stands for. */
  public static Optional<Double> direction(String text) {
    String plain = Typography.plain(text);
    if (plain.equals("+") || plain.equals("-")) {
      return Optional.of(plain.equals("+") ? 1.0 : -1.0);
    }
    OptionalDouble number =
        Numbers.tryParse(
            plain.endsWith("-") ? "-" + plain.substring(0, plain.length() - 1) : plain);
    if (number.isPresent()) {
      return Optional.of(number.getAsDouble());
    }
    Matcher fraction = FRACTION.matcher(plain);
    if (fraction.matches()) {
      return Optional.of(Numbers.parse(fraction.group(1)) / Numbers.parse(fraction.group(2)));
    }
    Matcher signed = SIGNED_WORD.matcher(plain);
    if (signed.matches()) {
      Optional<Double> sign = direction(signed.group(signed.group(1) == null ? 4 : 1));
      return word(signed.group(signed.group(1) == null ? 3 : 2)).filter(sign.get()::equals);
    }
    return word(plain);
  }

  /** Whether a direction is a way in space, such as "left", which may as well name a side. */
  static boolean isSpatial(String text) {
    return WORDS.has("forward", text) || WORDS.has("backward", text);
  }

  /** Whether a direction marks the closing link, which is the result of the others. */
  static boolean isClosing(String text) {
    return WORDS.has("closing-link", text);
  }

  private static Optional<Double> word(String text) {
    if (WORDS.has("adds", text) || WORDS.has("forward", text)) {
      return Optional.of(1.0);
    }
    return WORDS.has("subtracts", text) || WORDS.has("backward", text)
        ? Optional.of(-1.0)
        : Optional.empty();
  }

  /** The name under which studies store a family; an unknown one as it is. */
  static String family(String name) {
    if (name.equals(DistributionFamily.NORMAL)) {
      return name;
    }
    return WORDS.topicOf("family.", name).map(family -> family.replace('-', ' ')).orElse(name);
  }

  /** The id of a method; an unknown one, which may be a third party's, as it is. */
  static String method(String name) {
    return WORDS.topicOf("method.", name).orElse(name.toLowerCase(Locale.ROOT));
  }
}
