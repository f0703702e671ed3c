package org.folga.exchange.internal.interpretation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableOptions;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.HeadingMatcher;
import org.folga.exchange.internal.table.Keys;
import org.folga.exchange.internal.table.Label;

/** Finds what is missing, doubled or doubtful among the meanings of a table's columns. */
public final class MappingCheck {
  /** Shorter words are too often one letter apart by chance. */
  private static final int SHORTEST_MISSPELT = 6;

  private static final int MOST_WORDS = 12;

  private final InterpretationDraft draft;
  private final HeadingMatcher matcher;
  private final Location location;

  MappingCheck(InterpretationDraft draft, HeadingMatcher matcher) {
    this.draft = draft;
    this.matcher = matcher;
    location = draft.region().grid().location();
  }

  /** A sentence that tells the user which headings were found. */
  public static String describe(List<Heading> headings) {
    List<String> texts =
        headings.stream().map(Heading::text).filter(text -> !text.isEmpty()).toList();
    return texts.isEmpty()
        ? "No row of headings was found."
        : "The headings found are " + Words.quotedList(texts) + ".";
  }

  /** Whether a heading is that of figures which a spreadsheet derives from the inputs. */
  public static boolean isDerived(Heading heading) {
    String text = heading.text();
    return text.contains("²")
        || text.replace(" ", "").contains("^2")
        || text.contains("% of")
        || Vocabulary.common().mentions("derived", text);
  }

  void check() {
    matcher.columns().forEach(this::checkSingle);
    for (ColumnReading column : draft.columns()) {
      column.heading().column().ifPresent(meaning -> checkUnit(column.heading(), meaning));
    }
    draft.unknown().forEach(this::checkUnknown);
    List<String> missing =
        matcher.columns().stream()
            .filter(column -> column.isRequired() && !draft.has(column))
            .map(Column::name)
            .toList();
    if (!missing.isEmpty()) {
      draft.note(
          Problem.error(
                  location,
                  "The table lacks the "
                      + (missing.size() == 1 ? "column " : "columns ")
                      + Words.quotedList(missing)
                      + ". "
                      + describe(draft.region().headings()),
                  "Add what is missing, or say which column holds it (--column \"HEADING="
                      + missing.get(0)
                      + "\").")
              .coded("missing-column"));
    }
  }

  private void checkSingle(Column column) {
    List<Heading> headings = draft.headings(column);
    if (headings.size() > 1 && !column.isRepeated()) {
      List<String> names =
          headings.stream()
              .map(
                  heading ->
                      Summary.place(heading, draft.region().grid())
                          + " ("
                          + Words.quote(heading.text())
                          + ")")
              .toList();
      draft.note(
          Problem.error(
                  draft.location(headings.get(1)),
                  (draft.region().grid().isTransposed() ? "The rows " : "The columns ")
                      + Words.list(names)
                      + " have the same meaning, "
                      + Words.quote(column.name())
                      + ".",
                  "Say what each holds, or ignore one that repeats the other (--column"
                      + " \"HEADING=MEANING\").")
              .coded("doubled-column"));
    }
  }

  private void checkUnit(Heading heading, Column column) {
    String unit = heading.unit();
    boolean measure = column.content() == Column.Content.MEASURE;
    if (unit.isEmpty()
        || column.hasUnit(unit)
        || (measure ? Label.unit(unit).isPresent() : column.units().isEmpty())) {
      return;
    }
    if (Label.isUnit(unit) || !draft.isChosen(heading) || draft.hasChosenUnit(heading)) {
      String known = measure ? "mm, µm, cm, m, in, ° or rad" : column.units().get(0);
      draft.note(
          Problem.error(
                  draft.location(heading),
                  Words.quote(unit) + " is not a unit that this column can have.",
                  "Give the values in "
                      + known
                      + (Label.isUnit(unit)
                          ? "."
                          : ". If the remark changes nothing, say so ("
                              + draft.option(heading, column.name())
                              + ")."))
              .coded("unknown-unit"));
    }
  }

  private void checkUnknown(Heading heading) {
    Label label = Label.of(heading.text());
    if (heading.text().isEmpty()
        || isDerived(heading)
        || draft.sample(heading).isEmpty()
        || !matcher.match(label).called().isEmpty()) {
      return;
    }
    List<Column> missing =
        matcher.columns().stream()
            .filter(column -> !draft.has(column) && !TableKind.SELECTORS.contains(column))
            .toList();
    Optional<Column> misspelt =
        missing.stream()
            .filter(
                column -> !column.hints().isEmpty() || column.isNumeric() && !column.isRepeated())
            .filter(column -> isMisspelt(label, column))
            .findFirst();
    Optional<Column> hinted =
        missing.stream().filter(column -> isHinted(label, column)).findFirst();
    if (misspelt.isEmpty() && hinted.isEmpty()) {
      return;
    }
    String meaning =
        misspelt.or(() -> namedWithin(label, missing)).or(() -> hinted).orElseThrow().name();
    boolean sure =
        misspelt.isPresent()
            || draft.unknown().stream()
                    .filter(other -> isHinted(Label.of(other.text()), hinted.get()))
                    .count()
                == 1
            || namedWithin(label, missing).filter(named -> !named.equals(hinted.get())).isPresent();
    draft.note(
        Problem.error(
                draft.location(heading),
                "This heading is not known, but the column looks as if it matters.",
                "Say what it holds, or that it does not count (%s or %s)."
                    .formatted(
                        draft.option(heading, sure ? meaning : "MEANING"),
                        draft.option(heading, TableOptions.IGNORE)))
            .coded("unknown-column"));
  }

  private static boolean isHinted(Label label, Column column) {
    return label.words().stream()
        .anyMatch(
            word ->
                column.hints().stream()
                    .anyMatch(
                        hint ->
                            Keys.isIdeographic(hint)
                                ? word.contains(hint)
                                : word.startsWith(hint)));
  }

  /** The meaning with the longest name among the words of a heading, its sign included. */
  private static Optional<Column> namedWithin(Label label, List<Column> columns) {
    List<String> words = label.words().stream().limit(MOST_WORDS).toList();
    String sign =
        Keys.SIGNS.stream().filter(Label.key(label.text())::startsWith).findFirst().orElse("");
    Stream.Builder<String> runs = Stream.builder();
    for (int first = 0; first < words.size(); first++) {
      for (int last = first; last < words.size(); last++) {
        runs.add(sign + String.join("", words.subList(first, last + 1)));
        runs.add(sign + words.get(first) + words.get(last));
      }
    }
    return runs.build()
        .sorted(Comparator.comparing(String::length).reversed())
        .flatMap(run -> columns.stream().filter(column -> column.isCalled(run)))
        .findFirst();
  }

  private static boolean isMisspelt(Label label, Column column) {
    String typed = Label.key(label.name());
    return column.keys().stream()
        .anyMatch(key -> key.length() >= SHORTEST_MISSPELT && isOneSlipApart(typed, key));
  }

  /** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
  private static boolean isOneSlipApart(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    int head = 0;
    while (head < shorter && first.charAt(head) == second.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && first.charAt(first.length() - 1 - tail) == second.charAt(second.length() - 1 - tail)) {
      tail++;
    }
    String one = first.substring(head, first.length() - tail);
    String other = second.substring(head, second.length() - tail);
    return one.length() <= 1 && other.length() <= 1
        || one.length() == 2 && new StringBuilder(one).reverse().toString().equals(other);
  }
}
