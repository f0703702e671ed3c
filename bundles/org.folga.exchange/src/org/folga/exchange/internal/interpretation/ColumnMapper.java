package org.folga.exchange.internal.interpretation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.table.HeadingMatcher;
import org.folga.exchange.internal.table.Keys;
import org.folga.exchange.internal.table.Label;

/**
 * Gives the columns of a region their meanings by their headings: first those that the user chose,
 * then those that a synonym names, then those of a vaguer heading.
 */
final class ColumnMapper {
  static final String NO_SUCH_COLUMN = "no-such-column";

  private static final Evidence BY_HEADING = Evidence.label("its heading says so");

  private final InterpretationDraft draft;
  private final HeadingMatcher matcher;
  private final List<Heading> headings;

  ColumnMapper(InterpretationDraft draft, HeadingMatcher matcher) {
    this.draft = draft;
    this.matcher = matcher;
    headings = draft.region().headings();
  }

  void map(TableOptions options) {
    options.meanings().forEach(this::choose);
    List<Column> chosen =
        draft.columns().stream().flatMap(column -> column.heading().column().stream()).toList();
    // A heading with one meaning goes first, so that "UT" beside "OT" is the lower deviation.
    headings.stream()
        .sorted(
            Comparator.comparing((Heading heading) -> !match(heading).exact())
                .thenComparing(heading -> match(heading).called().size()))
        .forEach(heading -> mapSynonym(heading, chosen));
    matcher.columns().forEach(column -> mapVague(column, true));
    matcher.columns().stream()
        .filter(column -> !column.isNumeric() || column.isRequired())
        .forEach(column -> mapVague(column, false));
    draft.columns().forEach(column -> dropRemark(column.heading()));
  }

  private void choose(String heading, String meaning) {
    List<Heading> places = places(heading);
    Label wanted = Label.of(meaning);
    Optional<Column> column =
        Stream.concat(
                matcher.columns().stream()
                    .filter(
                        candidate ->
                            candidate.name().equalsIgnoreCase(meaning)
                                || candidate.name().equalsIgnoreCase(wanted.name())),
                matcher.match(wanted).called().stream())
            .findFirst();
    boolean ignored = TableOptions.IGNORE.equalsIgnoreCase(meaning);
    if (places.isEmpty()) {
      draft.note(
          Problem.error(
                  draft.region().grid().location(),
                  "There is no column " + Words.quote(heading) + " to give a meaning to.",
                  "Name it by its heading or its letter. " + MappingCheck.describe(headings))
              .coded(NO_SUCH_COLUMN));
    } else if (column.isEmpty() && !ignored) {
      draft.note(
          Problem.error(
                  draft.region().grid().location(),
                  Words.quote(meaning) + " is not a meaning that a column can have here.",
                  "Choose among "
                      + matcher.columns().stream()
                          .map(Column::name)
                          .collect(Collectors.joining(", "))
                      + " and ignore.")
              .coded("no-such-meaning"));
    }
    for (Heading place : places) {
      if (ignored || column.isEmpty()) {
        draft.passOver(place, Evidence.CHOSEN);
      } else {
        draft.assign(place, column.get(), Evidence.CHOSEN);
        if (!wanted.remark().isEmpty() && !column.get().name().equalsIgnoreCase(meaning)) {
          draft.assignUnit(place, wanted.remark(), Evidence.CHOSEN);
        }
      }
    }
  }

  private List<Heading> places(String name) {
    String key = Label.key(name);
    boolean transposed = draft.region().grid().isTransposed();
    return Stream.<Predicate<Heading>>of(
            heading -> name.equals(heading.reference()),
            heading -> heading.text().equalsIgnoreCase(name),
            heading -> !key.isEmpty() && Label.of(heading.text()).keys().contains(key),
            heading -> name.equalsIgnoreCase(Grid.letters(heading.index())),
            heading -> transposed && name.equals(Integer.toString(heading.index() + 1)))
        .map(test -> headings.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void mapSynonym(Heading heading, List<Column> chosen) {
    HeadingMatcher.Match match = match(heading);
    Predicate<Column> free = column -> column.isRepeated() || !draft.has(column);
    Predicate<Column> fitting = column -> fits(column, heading);
    Stream.<Predicate<Column>>of(
            free.and(fitting),
            match.called().size() > 1 ? free.and(column -> !column.isNumeric()) : free,
            fitting,
            column -> true)
        .flatMap(test -> match.called().stream().filter(test))
        .findFirst()
        .filter(column -> column.isRepeated() || !chosen.contains(column))
        .ifPresent(column -> draft.assign(heading, column, BY_HEADING));
  }

  private void mapVague(Column column, boolean mustFit) {
    if (column.fallbacks().isEmpty() || draft.has(column)) {
      return;
    }
    draft.columns().stream()
        .filter(reading -> !reading.isChosen())
        .map(ColumnReading::heading)
        .filter(
            heading ->
                match(heading).vague().containsKey(column)
                    && (!mustFit || fits(column, heading))
                    && canTake(heading))
        .min(Comparator.comparing(heading -> match(heading).vague().get(column)))
        .ifPresent(
            heading ->
                draft.assign(
                    heading,
                    column,
                    Evidence.label("its heading may mean that, and no other does")));
  }

  private boolean canTake(Heading heading) {
    return heading
        .column()
        .map(holder -> !holder.isRequired() && match(heading).called().contains(holder))
        .orElse(true);
  }

  private boolean fits(Column column, Heading heading) {
    return column.isNumeric() == draft.holdsNumbers(heading);
  }

  /** The brackets of "Tolerance (total)" and of "Nominal (标称)" hold a part of the name. */
  private void dropRemark(Heading heading) {
    if (heading.unit().isEmpty() || heading.column().isEmpty() || Label.isUnit(heading.unit())) {
      return;
    }
    Column column = heading.column().get();
    Label label = Label.of(heading.text());
    boolean completes =
        column.isCalled(Label.key(label.text())) && !column.isCalled(Label.key(label.name()));
    HeadingMatcher.Match remark = matcher.match(Label.of(heading.unit()));
    boolean translated = Keys.isNonLatin(heading.unit()) && remark.isKnown();
    if (completes
        || translated
        || remark.called().contains(column)
        || remark.vague().containsKey(column)
        || Keys.isNonLatin(label.name()) && !match(heading).exact()) {
      draft.assignUnit(heading, "", BY_HEADING);
    }
  }

  private HeadingMatcher.Match match(Heading heading) {
    return matcher.match(Label.of(heading.text()));
  }
}
