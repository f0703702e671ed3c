package org.folga.core.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.core.internal.notation.Vocabulary.Word;

/** A place in the plain form of a typed text. What looks for something skips spaces first. */
final class Cursor {

  /** What {@link #peek} gives at the end. */
  static final char END = '\uFFFF';

  private static final String SIZE_CURE =
      "Write it like 20 ±0.1, 20 +0.1/-0.05, 19.9..20.1 or 20 H7.";

  private final String typed;
  private final String text;
  private final Unit surroundings;
  private boolean trusting;
  private int position;
  private String otherUnit = "";
  private InputException unreadable;

  /** Many rules try the same word, so the last look-up is kept. */
  private List<Word> lookedUp = List.of();

  private int lookedUpAt = -1;

  Cursor(String typed, Unit surroundings) {
    this.typed = typed;
    this.text = DrawingText.plain(typed);
    this.surroundings = surroundings;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLatin(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
  }

  /** This cursor, which takes deviations as they stand, however large. */
  Cursor trusting() {
    trusting = true;
    return this;
  }

  boolean isTrusting() {
    return trusting;
  }

  Unit surroundings() {
    return surroundings;
  }

  /** The unit met so far that is neither a length nor an angle; empty if there was none. */
  String otherUnit() {
    return otherUnit;
  }

  int position() {
    return position;
  }

  void moveTo(int place) {
    position = place;
  }

  /** The character at a place, be it a space. */
  char at(int place) {
    return place >= 0 && place < text.length() ? text.charAt(place) : END;
  }

  /** The place after the digits that start at a place. */
  int afterDigits(int place) {
    int end = place;
    while (isDigit(at(end))) {
      end++;
    }
    return end;
  }

  /** The first place from this one on that holds no space. */
  int afterSpaces(int place) {
    int end = place;
    while (Character.isWhitespace(at(end))) {
      end++;
    }
    return end;
  }

  String between(int start, int end) {
    return text.substring(start, end);
  }

  /** What was passed since a place. */
  String since(int start) {
    return text.substring(start, position).strip();
  }

  char peek() {
    position = afterSpaces(position);
    return at(position);
  }

  boolean atEnd() {
    peek();
    return position >= text.length();
  }

  /** Whether a figure without a sign comes next. */
  boolean atFigure() {
    char next = peek();
    return isDigit(next) || (next == '.' || next == ',') && isDigit(at(position + 1));
  }

  boolean take(char symbol) {
    boolean found = peek() == symbol;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes one of some symbols. */
  boolean takeAny(String symbols) {
    return symbols.indexOf(peek()) >= 0 && take(peek());
  }

  Optional<Matcher> take(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  /** Takes the next word, if it has a meaning. */
  boolean take(Term term) {
    for (Word word : words()) {
      if (word.meaning() == term) {
        pass(word);
        return true;
      }
    }
    return false;
  }

  /** Takes the next word, if it has a meaning of some kind. */
  <T> Optional<T> take(Class<T> kind) {
    for (Word word : words()) {
      if (kind.isInstance(word.meaning())) {
        pass(word);
        return Optional.of(kind.cast(word.meaning()));
      }
    }
    return Optional.empty();
  }

  /** Takes the unit that comes next, if one does. A capital M is none, and neither is m6. */
  Scale scale() {
    peek();
    int start = position;
    Scale scale = take(Scale.class).orElse(Scale.NONE);
    boolean isClass = isLatin(at(position - 1)) && isDigit(at(position));
    if (scale == Scale.NONE
        || isClass && position - start <= 2 && at(start) != 'H'
        || at(start) == 'M' && since(start).length() == 1) {
      position = start;
      return Scale.NONE;
    }
    if (scale == Scale.OTHER_UNIT) {
      otherUnit = since(start);
    }
    return scale;
  }

  /** The meanings of the longest word that stands here. */
  private List<Word> words() {
    char next = peek();
    if (next == END || isDigit(next) || "+-±.,".indexOf(next) >= 0) {
      return List.of();
    }
    if (position != lookedUpAt) {
      lookedUpAt = position;
      lookedUp = new ArrayList<>(2);
      int longest = -1;
      for (Word word : Vocabulary.startingWith(next)) {
        int end = endOf(word);
        if (end > 0 && (longest < 0 || end == longest)) {
          longest = end;
          lookedUp.add(word);
        }
      }
    }
    return lookedUp;
  }

  /** Where a word ends if it stands here, or -1. Spaces and hyphens in it are free. */
  private int endOf(Word word) {
    int place = position;
    String spelling = word.spelling();
    for (int i = 0; i < spelling.length(); i++) {
      char c = spelling.charAt(i);
      if (c == ' ' || c == '-') {
        place = at(place) == '-' ? place + 1 : afterSpaces(place);
      } else if (Character.toLowerCase(c) != Character.toLowerCase(at(place++))) {
        return -1;
      }
    }
    char last = at(place - 1);
    boolean cut = isLatin(last) && isLatin(at(place)) || isDigit(last) && isDigit(at(place));
    return cut ? -1 : place;
  }

  /** Passes a word, and the full stop of an abbreviation; but in "min.5" the figure is 0.5. */
  private void pass(Word word) {
    position = endOf(word);
    if (at(position) == '.' && isLatin(at(position - 1)) && at(position + 1) != '.') {
      int end = afterDigits(position + 1);
      boolean ownMark = (at(end) == '.' || at(end) == ',') && isDigit(at(end + 1));
      position += end == position + 1 || ownMark ? 1 : 0;
    }
  }

  /** A refusal that starts with the typed text. */
  InputException refusal(String predicate, String cure) {
    return new InputException(Words.quote(typed.strip()) + " " + predicate, cure);
  }

  /** The refusal of a text that fits no rule. */
  InputException notASize() {
    unreadable =
        text.isEmpty()
            ? new InputException("The size is empty.", SIZE_CURE)
            : refusal("is not a size.", SIZE_CURE);
    return unreadable;
  }

  /** Whether a refusal came from {@link #notASize}, and so tells nothing more exact. */
  boolean isGeneral(InputException refusal) {
    return refusal == unreadable;
  }
}
