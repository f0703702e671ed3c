package org.folga.exchange.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;

/**
 * Finds the meanings that a heading may have, by its words alone. A heading may say the same in two
 * languages, and may have a word that adds nothing, such as "value".
 */
public final class HeadingMatcher {
  private static final int MOST_REMEMBERED = 10_000;
  private static final int SHORTEST_PLURAL = 3;
  private static final int LONGEST_SPLIT = 60;

  private final List<Column> columns;
  private final Map<List<String>, Match> remembered = new HashMap<>();

  /**
   * The meanings of a heading.
   *
   * @param called those of which it is a name
   * @param exact whether it is just that name, and not one beside other words
   * @param vague those for which it stands where nothing better does, each with its rank from 0
   */
  public record Match(List<Column> called, boolean exact, Map<Column, Integer> vague) {
    /** Whether it has any. */
    public boolean isKnown() {
      return !called.isEmpty() || !vague.isEmpty();
    }
  }

  /** Matches headings against these meanings. */
  public HeadingMatcher(List<Column> columns) {
    this.columns = columns.stream().distinct().toList();
  }

  /** The meanings against which headings are matched. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether a key is that of a synonym or of a vague heading, as it stands. */
  public boolean isName(String key) {
    return part("", key).isKnown();
  }

  /** The meanings of a heading, in its most exact reading. */
  public Match match(Label label) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(label.keys(), this::match);
  }

  private Match match(List<String> keys) {
    Map<Column, Integer> vague = new HashMap<>();
    keys.forEach(key -> addVague(key, vague));
    for (String key : keys) {
      List<Column> called = all(column -> column.isCalled(key));
      if (!called.isEmpty()) {
        return new Match(called, true, vague);
      }
    }
    List<Column> numbered =
        all(
            column ->
                column.isRepeated()
                    && keys.stream().map(Keys::unnumbered).anyMatch(column::isCalled));
    if (!numbered.isEmpty() || !vague.isEmpty()) {
      return new Match(numbered, true, vague);
    }
    for (String key : keys) {
      Match singular =
          key.length() > SHORTEST_PLURAL && key.endsWith("s")
              ? part("", key.substring(0, key.length() - 1))
              : null;
      if (singular != null && singular.isKnown()) {
        return singular;
      }
      Match parts = byParts(key);
      if (parts.isKnown()) {
        return parts;
      }
    }
    return new Match(List.of(), true, Map.of());
  }

  private Match byParts(String key) {
    String sign = Keys.SIGNS.stream().filter(key::startsWith).findFirst().orElse("");
    String words = key.substring(sign.length());
    for (int split = 1; split < words.length() && words.length() <= LONGEST_SPLIT; split++) {
      Match both = together(sign, words.substring(0, split), words.substring(split));
      if (both.isKnown()) {
        return both;
      }
    }
    int change = Keys.changeOfScript(words);
    if (change > 0) {
      Match left = part(sign, words.substring(0, change));
      Match right = part(sign, words.substring(change));
      if (left.isKnown() != right.isKnown()) {
        return left.isKnown() ? left : right;
      }
    }
    return new Match(List.of(), false, Map.of());
  }

  /**
   * The meanings that two halves of a heading share, or those of one beside a word that adds
   * nothing.
   */
  private Match together(String sign, String leftKey, String rightKey) {
    Match left = part(sign, leftKey);
    if (left.isKnown() && isFiller(rightKey)) {
      return left;
    }
    if (!left.isKnown() && !isFiller(leftKey)) {
      return left;
    }
    Match right = part(sign, rightKey);
    if (isFiller(leftKey)) {
      return right;
    }
    List<Column> shared = all(column -> has(left, column) && has(right, column));
    List<Column> called =
        shared.stream()
            .filter(column -> left.called.contains(column) || right.called.contains(column))
            .toList();
    Map<Column, Integer> vague = new HashMap<>(left.vague);
    vague.keySet().retainAll(right.vague.keySet());
    return new Match(called, false, vague);
  }

  private Match part(String sign, String key) {
    List<Column> called = all(column -> column.isCalled(sign + key));
    Map<Column, Integer> vague = new HashMap<>();
    addVague(sign + key, vague);
    return new Match(called, false, vague);
  }

  private static boolean has(Match match, Column column) {
    return match.called.contains(column) || match.vague.containsKey(column);
  }

  private static boolean isFiller(String key) {
    return Vocabulary.common().has("filler", key);
  }

  private void addVague(String key, Map<Column, Integer> ranks) {
    for (Column column : columns) {
      int rank = column.fallbacks().indexOf(key);
      if (rank >= 0) {
        ranks.merge(column, rank, Math::min);
      }
    }
  }

  private List<Column> all(Predicate<Column> test) {
    List<Column> found = new ArrayList<>(1);
    for (Column column : columns) {
      if (test.test(column)) {
        found.add(column);
      }
    }
    return found;
  }
}
