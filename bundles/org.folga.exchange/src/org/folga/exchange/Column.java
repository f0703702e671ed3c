package org.folga.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.folga.core.Words;
import org.folga.exchange.internal.table.Keys;

/**
 * A meaning that a column of a table can have, with the headings that stand for it. Headings match
 * whatever their letter case, accents, spaces and punctuation, and with or without a unit; a sign
 * at either end counts, so {@code +tol} and {@code -tol} differ. Columns are immutable, and equal
 * if their names are.
 */
public final class Column {

  /** What the cells of a column hold. */
  public enum Content {
    /** Names, words or formulas. */
    TEXT,
    /** Numbers. */
    NUMBER,
    /** Lengths or angles, whose unit may stand in the heading, under it, or in each cell. */
    MEASURE
  }

  private final String name;
  private final Content content;
  private final Set<String> keys;
  private List<String> fallbacks = List.of();
  private List<String> hints = List.of();
  private Set<String> qualifiers = Set.of();
  private Set<String> nouns = Set.of();
  private List<String> units = List.of();
  private boolean required;
  private boolean repeated;

  private Column(String name, Content content, List<String> synonyms) {
    this.name = name;
    this.content = content;
    keys = new HashSet<>(keys(synonyms));
    keys.addAll(keys(List.of(name)));
  }

  private Column(Column other) {
    name = other.name;
    content = other.content;
    keys = other.keys;
    fallbacks = other.fallbacks;
    hints = other.hints;
    qualifiers = other.qualifiers;
    nouns = other.nouns;
    units = other.units;
    required = other.required;
    repeated = other.repeated;
  }

  /** A column of any content. {@link Vocabulary#column} makes one from data files. */
  public static Column of(Content content, String name, List<String> synonyms) {
    return new Column(name, content, synonyms);
  }

  /** A column of {@link Content#TEXT}. */
  public static Column text(String name, String... synonyms) {
    return of(Content.TEXT, name, List.of(synonyms));
  }

  /** A column of {@link Content#NUMBER}. */
  public static Column number(String name, String... synonyms) {
    return of(Content.NUMBER, name, List.of(synonyms));
  }

  /** A column of {@link Content#MEASURE}. */
  public static Column measure(String name, String... synonyms) {
    return of(Content.MEASURE, name, List.of(synonyms));
  }

  /** This column, without which a table is refused. */
  public Column required() {
    var copy = new Column(this);
    copy.required = true;
    return copy;
  }

  /** This column, which may occur several times, numbered or not: {@code reading 1}, and so on. */
  public Column repeated() {
    var copy = new Column(this);
    copy.repeated = true;
    return copy;
  }

  /**
   * This column with vaguer headings, best first, which count only where no synonym is found. It
   * then takes them even from another column: {@code part} gives the names of a table without any.
   */
  public Column orElse(String... headings) {
    var copy = new Column(this);
    copy.fallbacks = keys(List.of(headings));
    return copy;
  }

  /**
   * This column with beginnings of words, such as {@code tol}. Where the column is missing, an
   * unknown heading with such a word is an error instead of being passed over.
   */
  public Column hintedBy(String... beginnings) {
    var copy = new Column(this);
    copy.hints = keys(List.of(beginnings));
    return copy;
  }

  /**
   * This column, also headed by any qualifier with any noun in either order: {@code upper} and
   * {@code tol} give "Upper tol" and "Tol. upper".
   */
  public Column compounding(List<String> anyQualifier, List<String> anyNoun) {
    var copy = new Column(this);
    copy.qualifiers = new HashSet<>(keys(anyQualifier));
    copy.nouns = new HashSet<>(keys(anyNoun));
    return copy;
  }

  /** This column of numbers in a fixed unit, given in all its spellings. Another is an error. */
  public Column in(String... spellings) {
    var copy = new Column(this);
    copy.units = List.of(spellings);
    return copy;
  }

  /** The plain heading, by which the user also names this meaning in a mapping. */
  public String name() {
    return name;
  }

  /** What the cells hold. */
  public Content content() {
    return content;
  }

  /** See {@link #required()}. */
  public boolean isRequired() {
    return required;
  }

  /** See {@link #repeated()}. */
  public boolean isRepeated() {
    return repeated;
  }

  /** Whether the cells hold numbers or measures. */
  public boolean isNumeric() {
    return content != Content.TEXT;
  }

  /** The synonyms, each reduced to its key: its lower-case letters and digits, without accents. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(keys);
  }

  /** The keys of {@link #orElse}. */
  public List<String> fallbacks() {
    return fallbacks;
  }

  /** The keys of {@link #hintedBy}. */
  public List<String> hints() {
    return hints;
  }

  /** The spellings of {@link #in}. */
  public List<String> units() {
    return units;
  }

  /** Whether a text is one of the spellings of {@link #in}. */
  public boolean hasUnit(String spelling) {
    return units.stream().anyMatch(unit -> Words.key(unit).equals(Words.key(spelling)));
  }

  /** Whether a key is that of a synonym, or of a compound. */
  public boolean isCalled(String key) {
    if (keys.contains(key)) {
      return true;
    }
    for (int split = 1; !nouns.isEmpty() && split < key.length(); split++) {
      String left = key.substring(0, split);
      if (qualifiers.contains(left) && nouns.contains(key.substring(split))
          || nouns.contains(left) && qualifiers.contains(key.substring(split))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> keys(List<String> headings) {
    List<String> keys = new ArrayList<>(headings.size());
    for (String heading : headings) {
      String key = Keys.of(heading);
      if (!key.isEmpty()) {
        keys.add(key);
      }
    }
    return Collections.unmodifiableList(keys);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Column column && name.equals(column.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
