package org.folga.exchange.internal.trial;

import static org.folga.exchange.internal.trial.TrialColumns.ALL;
import static org.folga.exchange.internal.trial.TrialColumns.DEPTH;
import static org.folga.exchange.internal.trial.TrialColumns.FEED;
import static org.folga.exchange.internal.trial.TrialColumns.LIFE;
import static org.folga.exchange.internal.trial.TrialColumns.MATERIAL;
import static org.folga.exchange.internal.trial.TrialColumns.SPEED;
import static org.folga.exchange.internal.trial.TrialColumns.TOOL;
import static org.folga.exchange.internal.trial.TrialColumns.WEAR;
import static org.folga.exchange.internal.trial.TrialColumns.WORDS;

import java.util.List;
import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.RowGroup;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;
import org.folga.model.manufacturing.LifeTrial;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ToolLife;

/** The trials of one tool in one material, which is what a law holds for. */
public record TrialRows(RowGroup group) {

  /** The rows of each tool and material in some tables. */
  public static List<RowGroup> groups(List<Table> tables) {
    return RowGroup.of(tables, TOOL, MATERIAL);
  }

  /** The name of the tool, if the table gives it. */
  public Optional<String> tool() {
    return Optional.ofNullable(group.names().get(TOOL));
  }

  /** The name of the material, if the table gives it. */
  public Optional<String> material() {
    return Optional.ofNullable(group.names().get(MATERIAL));
  }

  /** The trials, in m/min, mm/rev, mm and minutes. */
  public ToolLife read() {
    List<Column> used =
        ALL.stream()
            .filter(column -> group.rows().stream().anyMatch(row -> row.has(column)))
            .toList();
    ToolLife life = ManufacturingFactory.eINSTANCE.createToolLife();
    group.forEach(
        row -> {
          LifeTrial trial = ManufacturingFactory.eINSTANCE.createLifeTrial();
          trial.setSpeed(positive(row, SPEED));
          trial.setFeed(used.contains(FEED) ? positive(row, FEED) : null);
          trial.setDepth(used.contains(DEPTH) ? positive(row, DEPTH) : null);
          trial.setWear(used.contains(WEAR) ? positive(row, WEAR) : null);
          trial.setLife(positive(row, LIFE));
          life.getTrials().add(trial);
        });
    return life;
  }

  private static double positive(Row row, Column column) {
    double value =
        column.content() == Column.Content.MEASURE
            ? row.number(column, Unit.MILLIMETRE)
            : converted(row, column);
    if (value <= 0) {
      throw row.error(
          column,
          "The %s is %s.".formatted(column.name(), Numbers.plain(value)),
          "Give a value above 0, or delete the row.");
    }
    return value;
  }

  private static double converted(Row row, Column column) {
    return StatedNumber.of(row, column, column::hasUnit).inBaseUnit(WORDS, column.name() + "-unit");
  }
}
