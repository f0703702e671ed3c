package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.table.HeadingMatcher;
import org.folga.exchange.internal.table.Keys;
import org.folga.exchange.internal.table.Label;

/**
 * All that the search for tables knows of headings: those of a kind, and those that the user named.
 */
public final class KnownHeadings {
  private final TableKind kind;
  private final HeadingMatcher matcher;
  private final TableOptions options;
  private final List<KnownHeadings> companions = new ArrayList<>();

  /** The headings of a kind of table, and of its companions. */
  public KnownHeadings(TableKind kind, TableOptions options) {
    this.kind = kind;
    this.options = options;
    matcher = new HeadingMatcher(kind.meanings());
    for (TableKind companion : kind.companions()) {
      companions.add(new KnownHeadings(companion, TableOptions.AUTOMATIC));
    }
  }

  /** The kind of table. */
  public TableKind kind() {
    return kind;
  }

  /** What matches the kind's headings. */
  public HeadingMatcher matcher() {
    return matcher;
  }

  /** The headings of the kinds that may stand in the same file. */
  public List<KnownHeadings> companions() {
    return companions;
  }

  boolean isKnown(Label label) {
    return !label.text().isEmpty() && (matcher.match(label).isKnown() || isChosen(label.text()));
  }

  /** A quick test, by its first and last word, of whether a text may be a known heading. */
  boolean mayBeKnown(String text) {
    List<String> words = Keys.words(text);
    return matcher.isName(Keys.of(text))
        || !words.isEmpty()
            && (matcher.isName(words.get(0)) || matcher.isName(words.get(words.size() - 1)));
  }

  /** Whether a column is known by its heading, or has been given a meaning by its letter. */
  boolean isKnown(Label label, int column) {
    return isKnown(label) || isChosen(Grid.letters(column)) || isChosen("$" + Grid.letters(column));
  }

  /** The meanings that a heading may have, however vaguely. */
  Set<Column> meanings(Label label) {
    HeadingMatcher.Match match = matcher.match(label);
    Set<Column> meanings = new HashSet<>(match.called());
    meanings.addAll(match.vague().keySet());
    return meanings;
  }

  /** Whether a heading may be that of the rows' names. */
  boolean mayName(Label label) {
    return meanings(label).stream().anyMatch(column -> column.name().equals("name"));
  }

  /** Whether these may be the headings of a table of the kind. */
  public boolean suit(List<Heading> headings) {
    return suitKind(headings.stream().map(heading -> Label.of(heading.text())).toList());
  }

  /** Whether these may be the headings of a table of the kind, or of a companion. */
  boolean suitAny(Collection<Label> labels) {
    return suitKind(labels) || companions.stream().anyMatch(other -> other.suitKind(labels));
  }

  /** How many different ones among some headings are known, to the kind that knows most. */
  long count(Collection<Label> labels) {
    long own = labels.stream().filter(this::isKnown).map(Label::text).distinct().count();
    return companions.stream()
        .filter(other -> other.suitKind(labels))
        .mapToLong(other -> other.count(labels))
        .reduce(own, Math::max);
  }

  private boolean suitKind(Collection<Label> labels) {
    Set<Column> named = new HashSet<>();
    List<String> unknown = new ArrayList<>();
    for (Label label : labels) {
      Set<Column> meanings = meanings(label);
      named.addAll(meanings);
      if (meanings.isEmpty() && !label.text().isEmpty()) {
        unknown.add(label.text());
      }
      options
          .meanings()
          .forEach(
              (heading, meaning) -> {
                if (heading.equalsIgnoreCase(label.text())) {
                  named.addAll(meanings(Label.of(meaning)));
                }
              });
    }
    return kind.suits(named, unknown);
  }

  private boolean isChosen(String heading) {
    return options.meanings().keySet().stream().anyMatch(heading::equalsIgnoreCase);
  }
}
