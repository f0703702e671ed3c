package org.folga.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Words;

/**
 * A word of a formula.
 *
 * @param kind what it is
 * @param text its content: a name without its brackets, or an operator in its plain spelling
 * @param start where it starts in the formula, from 0
 * @param end where it ends, exclusive
 */
public record Token(Kind kind, String text, int start, int end) {

  /** A name that needs no brackets. */
  public static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern BRACKETED = Pattern.compile("\\[((?:[^\\]]++|\\]\\])++)\\]");
  private static final Pattern SYMBOL =
      Pattern.compile("\\*\\*|[-+*/^(),;=°²³×·÷\\u2010-\\u2015\\u2212]");

  /** The kinds of token. */
  public enum Kind {
    NUMBER,
    NAME,
    BRACKETED_NAME,
    SYMBOL,
    END
  }

  /** Splits a formula into tokens, of which the last is {@link Kind#END}. */
  public static List<Token> scan(String formula) {
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = NUMBER.matcher(formula);
    int position = 0;
    while (position < formula.length()) {
      char next = formula.charAt(position);
      if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        position++;
      } else {
        Token token = next(matcher.region(position, formula.length()), formula);
        tokens.add(token);
        position = token.end;
      }
    }
    tokens.add(new Token(Kind.END, "", position, position));
    return tokens;
  }

  private static Token next(Matcher matcher, String formula) {
    int start = matcher.regionStart();
    if (matcher.usePattern(NUMBER).lookingAt()) {
      return new Token(Kind.NUMBER, matcher.group(), start, matcher.end());
    }
    if (matcher.usePattern(PLAIN_NAME).lookingAt()) {
      return new Token(Kind.NAME, matcher.group(), start, matcher.end());
    }
    if (matcher.usePattern(BRACKETED).lookingAt()) {
      String name = matcher.group(1).replace("]]", "]").strip();
      return new Token(Kind.BRACKETED_NAME, name, start, matcher.end());
    }
    if (matcher.usePattern(SYMBOL).lookingAt()) {
      return new Token(Kind.SYMBOL, plain(matcher.group()), start, matcher.end());
    }
    String character = Character.toString(formula.codePointAt(start));
    throw new Token(Kind.SYMBOL, character, start, start + 1)
        .error(
            Words.quote(character) + " has no meaning here.",
            "Put a name with spaces or signs in square brackets, like [front bearing].");
  }

  private static String plain(String symbol) {
    return switch (symbol) {
      case "**" -> "^";
      case "×", "·" -> "*";
      case "÷" -> "/";
      default -> Numbers.normalise(symbol);
    };
  }

  /** Whether this is the given operator or punctuation. */
  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** An error at this token. */
  public InputException error(String cause, String cure) {
    return new InputException(Location.of("character " + (start + 1)), cause, cure);
  }
}
