package org.folga.exchange.internal.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Unit;

/** A line without separators, and the ways in which its spaces may divide it into cells. */
final class SpacedLine {

  private static final Pattern WORD = Pattern.compile("\"[^\"\\s][^\"]{0,200}+\"(?!\\S)|\\S++");
  private static final Pattern NUMBER = Pattern.compile("[-+−±Øø⌀(\\[\" ]*+[.,]?+\\d");

  /** What goes on with the number before it: a deviation, a class, a fraction, or a time of day. */
  private static final Pattern CONTINUATION =
      Pattern.compile(
          "±.*+|\\+/?+-.*+|[-+−]?+[\\d.,]*+/.*+|\\.\\..*+|[A-HJKMNPR-Za-hjkmnpr-z][sS]?+\\d{1,2}|\\d\\d?+:\\d\\d.*+");

  private static final Pattern SIGNED = Pattern.compile("[-+−][\\d.,]++");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");

  private final String text;
  private final List<Piece> words = new ArrayList<>();

  /** Some words of the line, from a position up to another. */
  record Piece(int start, int end) {
    boolean overlaps(Piece other) {
      return start < other.end && other.start < end;
    }
  }

  SpacedLine(String text) {
    this.text = text;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(new Piece(word.start(), word.end()));
    }
  }

  static boolean startsWithNumber(String text) {
    return NUMBER.matcher(text).lookingAt();
  }

  String text() {
    return text;
  }

  /** The text of a piece, without the quotes around it. */
  String text(Piece piece) {
    String part = text.substring(piece.start(), piece.end());
    return part.length() > 2 && part.startsWith("\"") && part.indexOf('"', 1) == part.length() - 1
        ? part.substring(1, part.length() - 1)
        : part;
  }

  List<String> texts(List<Piece> pieces) {
    return pieces.stream().map(this::text).toList();
  }

  List<Piece> words() {
    return words;
  }

  boolean isNumber(Piece piece) {
    return startsWithNumber(text(piece));
  }

  long numbers() {
    return words.stream().filter(this::isNumber).count();
  }

  /** The parts between gaps of two spaces or more. */
  List<Piece> betweenGaps() {
    return joined(words, (left, right) -> right.start() - left.end() < 2);
  }

  /** The words, each with a unit in brackets after it, as headings have. */
  List<Piece> headings() {
    return joined(words, (left, right) -> BRACKETED.matcher(text(right)).matches());
  }

  /** The words, with those of one size kept together: {@code 20 ±0.1 mm}. */
  List<Piece> sizes() {
    return joined(words, (left, right) -> isNumber(left) && continues(left, text(right)));
  }

  /** Like {@link #sizes}, with deviations that stand apart too: {@code 20 +0.1 -0.05}. */
  List<Piece> sizesWithDeviations() {
    return joined(
        sizes(), (left, right) -> isNumber(left) && SIGNED.matcher(text(right)).matches());
  }

  /** Some pieces, with the words of a name kept together. */
  List<Piece> withNames(List<Piece> pieces) {
    return joined(pieces, (left, right) -> isWord(left) && isWord(right));
  }

  private boolean continues(Piece size, String word) {
    return CONTINUATION.matcher(word).matches()
        || Unit.find(word).isPresent() && !"\"".equals(word)
        || "±/".indexOf(text.charAt(size.end() - 1)) >= 0
        || text.startsWith("..", size.end() - 2)
        || text.startsWith("+/-", size.end() - 3);
  }

  private boolean isWord(Piece piece) {
    return Character.isLetter(text.charAt(piece.start())) && !isNumber(piece);
  }

  /** Joins each piece to those before it, if it belongs to them. */
  private static List<Piece> joined(List<Piece> pieces, BiPredicate<Piece, Piece> belongs) {
    List<Piece> joined = new ArrayList<>();
    for (Piece piece : pieces) {
      int last = joined.size() - 1;
      if (last >= 0 && belongs.test(joined.get(last), piece)) {
        joined.set(last, new Piece(joined.get(last).start(), piece.end()));
      } else {
        joined.add(piece);
      }
    }
    return joined;
  }
}
