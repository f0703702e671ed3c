package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.ALL;
import static org.folga.exchange.internal.budget.BudgetColumns.AMOUNTS;
import static org.folga.exchange.internal.budget.BudgetColumns.BUDGET;
import static org.folga.exchange.internal.budget.BudgetColumns.CONFIDENCE;
import static org.folga.exchange.internal.budget.BudgetColumns.CONTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DISTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DIVISOR;
import static org.folga.exchange.internal.budget.BudgetColumns.EXPANDED;
import static org.folga.exchange.internal.budget.BudgetColumns.FACTOR;
import static org.folga.exchange.internal.budget.BudgetColumns.HALF_WIDTH;
import static org.folga.exchange.internal.budget.BudgetColumns.MIN;
import static org.folga.exchange.internal.budget.BudgetColumns.NAME;
import static org.folga.exchange.internal.budget.BudgetColumns.NOTE;
import static org.folga.exchange.internal.budget.BudgetColumns.QUOTED;
import static org.folga.exchange.internal.budget.BudgetColumns.READINGS;
import static org.folga.exchange.internal.budget.BudgetColumns.SENSITIVITY;
import static org.folga.exchange.internal.budget.BudgetColumns.SIZE;
import static org.folga.exchange.internal.budget.BudgetColumns.SPREADS;
import static org.folga.exchange.internal.budget.BudgetColumns.STANDARD;
import static org.folga.exchange.internal.budget.BudgetColumns.UNIT;
import static org.folga.exchange.internal.budget.BudgetColumns.VALUE;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.GroupRules;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Row;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableRules;

/** How the table of a budget is found and interpreted. */
public record BudgetKind() implements TableKind {
  @Override
  public List<Column> columns() {
    return ALL;
  }

  @Override
  public boolean readsSeveralTables() {
    return true;
  }

  @Override
  public boolean suits(Set<Column> named, List<String> unknown) {
    return named.contains(NAME)
        && (named.contains(VALUE) || SPREADS.stream().anyMatch(named::contains));
  }

  @Override
  public void interpret(InterpretationDraft draft) {
    AMOUNTS.forEach(column -> TableRules.findTrailingUnit(draft, column, UnitLabels::isUnit));
    findHalfWidth(draft);
    findExpanded(draft);
    readUnits(draft);
    if (!draft.has(NAME)) {
      return;
    }
    List<Column> essential = new ArrayList<>(AMOUNTS);
    essential.add(NAME);

    GroupRules.splitAtCaptions(draft, caption -> WORDS.mentions("budget-caption", caption));
    new ResultRows(draft).mark();
    TableRules.leaveOutSpareRows(draft, essential);
    GroupRules.fillDown(draft, BUDGET);
    for (Heading heading : draft.unknown()) {
      if (WORDS.has("name.vague", heading.text())) {
        draft.assign(heading, NOTE, Evidence.label("another column gives the names"));
      }
    }
    findDividedFigure(draft);
    checkQuoted(draft);
    checkUpright(draft);
    SPREADS.forEach(
        column -> draft.headings(column).forEach(heading -> checkRelative(draft, heading)));
    TableRules.warnOfUnknownColumns(draft, BUDGET, heading -> WORDS.has("sorting", heading));
    if (SPREADS.stream().noneMatch(draft::has)) {
      draft.note(
          Problem.error(
                  draft.region().grid().location(),
                  "No column gives an uncertainty.",
                  "Add a column \"u\", \"halfwidth\", \"expanded\" or \"readings\".")
              .coded("missing-column"));
    }
  }

  /** Whether a table says by what its figures are divided. */
  private static boolean dividesFigures(InterpretationDraft draft) {
    return Stream.of(DIVISOR, FACTOR, CONFIDENCE).anyMatch(draft::has);
  }

  /**
   * Headings match in any letter case, but a capital U is the symbol of an expanded uncertainty.
   */
  private static void findExpanded(InterpretationDraft draft) {
    boolean divided = dividesFigures(draft);
    List<Heading> headings = draft.headings(STANDARD);
    for (Heading heading : headings) {
      Coverage stated = Coverage.in(heading.text());
      boolean capital = heading.text().matches("U(?:[ _(\\[].*)?") && !draft.isChosen(heading);
      if (stated.isStated() && !Double.valueOf(1).equals(stated.factor())) {
        draft.assign(heading, EXPANDED, Evidence.label("its heading states a coverage"));
      } else if (capital && (divided || headings.size() > 1)) {
        draft.assign(
            heading,
            draft.has(DIVISOR) ? QUOTED : EXPANDED,
            Evidence.label("its heading is a capital U"));
      } else if (capital && !stated.isStated() && hasSmallLetters(draft)) {
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This was read as a standard uncertainty, though a capital U stands for an"
                        + " expanded one.",
                    "Say which it is (%s or %s)."
                        .formatted(
                            draft.option(heading, STANDARD.name()),
                            draft.option(heading, EXPANDED.name())))
                .coded("doubtful-column"));
      }
    }
  }

  /** As an ordinary heading, "a" would make the names of a transposed table pass for headings. */
  private static void findHalfWidth(InterpretationDraft draft) {
    for (Heading heading : draft.unknown()) {
      if (WORDS.has("halfwidth-symbol", heading.text().replaceFirst("[(\\[_ ].*", ""))
          && !draft.has(HALF_WIDTH)
          && draft.holdsNumbers(heading)) {
        draft.assign(heading, HALF_WIDTH, Evidence.label("its heading is the symbol of that"));
      }
    }
  }

  private static void checkRelative(InterpretationDraft draft, Heading heading) {
    if (WORDS.mentions("relative", heading.text())
        && UnitLabels.share(heading.unit()).isEmpty()
        && draft.sample(heading).stream().anyMatch(cell -> cell.text().matches(".*\\d"))) {
      draft.note(
          Problem.error(
                  draft.location(heading),
                  "These relative uncertainties may be fractions or per cent.",
                  "Give them in per cent or ppm, and say so in the heading, like \"u (%)\".")
              .coded("doubtful-unit"));
    }
  }

  private static void checkUpright(InterpretationDraft draft) {
    List<String> names =
        draft.sample(draft.heading(NAME).orElseThrow()).stream()
            .map(cell -> Words.key(cell.text()))
            .toList();
    if (!draft.has(VALUE)
        && names.stream().anyMatch(VALUE::isCalled)
        && SPREADS.stream().anyMatch(column -> names.stream().anyMatch(column::isCalled))) {
      draft.note(
          Problem.error(
                  draft.region().grid().location(),
                  "The names of the inputs look like headings.",
                  "Rename them, or say that each input has a column (--transposed).")
              .coded("doubtful-layout"));
    }
  }

  private static boolean hasSmallLetters(InterpretationDraft draft) {
    return draft.heading(NAME).filter(name -> name.text().matches(".*\\p{Ll}.*")).isPresent();
  }

  /** A remark in a heading is its unit, unless it is a symbol or a coverage. */
  private static void readUnits(InterpretationDraft draft) {
    Unit ofSheet = draft.has(UNIT) ? Unit.NONE : draft.build().unit();
    for (Column column : AMOUNTS) {
      for (Heading heading : draft.headings(column)) {
        String unit = Coverage.without(heading.unit().replace("±", ""));
        if (unit.matches("(?i)[xy]_?i?|u|ui|u\\(x_?i?|-")
            || column.isCalled(unit)
            || WORDS.has(column.name(), unit)) {
          unit = "";
        }
        if (unit.isEmpty() && ofSheet != Unit.NONE) {
          draft.assignUnit(heading, ofSheet.symbol(), Evidence.label("the title block says so"));
        } else if (!unit.equals(heading.unit())) {
          draft.assignUnit(heading, unit, Evidence.label("its heading says so"));
        }
      }
    }
  }

  /**
   * In the layout of UKAS M3003, the "Value" is the figure that the divisor divides. And what a
   * sheet calls the standard uncertainty may have the sensitivity in it already.
   */
  private static void findDividedFigure(InterpretationDraft draft) {
    Optional<Column> figure =
        Stream.of(QUOTED, HALF_WIDTH, EXPANDED, VALUE).filter(draft::has).findFirst();
    if (figure.isEmpty() || !draft.has(DIVISOR)) {
      return;
    }
    boolean divided = !draft.has(STANDARD) || givesU(draft.table(), figure.get(), false);
    if (!divided && givesU(draft.table(), figure.get(), true)) {
      divided = true;
      draft.assign(
          draft.heading(STANDARD).orElseThrow(),
          CONTRIBUTION,
          Evidence.content("it has the sensitivities in it"));
    }
    if (divided
        && figure.get().equals(VALUE)
        && Stream.of(READINGS, SIZE, MIN).noneMatch(draft::has)) {
      draft.assign(
          draft.heading(VALUE).orElseThrow(),
          QUOTED,
          Evidence.content("it is what the divisors divide"));
    }
  }

  private static boolean givesU(Table table, Column figure, boolean withSensitivity) {
    try {
      for (Row row : table.rows()) {
        double value = StatedNumber.spread(row, figure, UnitLabels::isUnit).value();
        double standard = StatedNumber.spread(row, STANDARD, UnitLabels::isUnit).value();
        double factor =
            withSensitivity && row.has(SENSITIVITY)
                ? StatedNumber.of(row, SENSITIVITY, any -> true).value()
                : 1;
        if (!Amounts.agree(
            standard, Math.abs(factor) * value / row.parse(DIVISOR, Coverage::divisor))) {
          return false;
        }
      }
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static void checkQuoted(InterpretationDraft draft) {
    Optional<Heading> quoted = draft.heading(QUOTED);
    boolean remarks =
        draft.heading(DISTRIBUTION).stream()
            .flatMap(heading -> draft.sample(heading).stream())
            .anyMatch(cell -> Coverage.in(cell.text()).isStated());
    if (quoted.isPresent()
        && !dividesFigures(draft)
        && !remarks
        && !Coverage.in(quoted.get().text()).isStated()) {
      draft.note(
          Problem.error(
                  draft.location(quoted.get()),
                  "Nothing says whether these are standard uncertainties, expanded ones or half"
                      + " widths.",
                  "Add a column \"divisor\", or say which they all are (%s, %s or %s)."
                      .formatted(
                          draft.option(quoted.get(), STANDARD.name()),
                          draft.option(quoted.get(), EXPANDED.name()),
                          draft.option(quoted.get(), HALF_WIDTH.name())))
              .coded("missing-divisor"));
    }
  }
}
