package org.folga.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.manufacturing.LifeTrial;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ToolLife;
import org.folga.model.manufacturing.TurningTool;

/** Reads tool-life trials: a row for each edge that was run until it was worn. */
public final class TrialReader {
  private static final Column SPEED =
      Column.number(
              "speed",
              "cutting speed",
              "v",
              "vc",
              "velocidade",
              "velocidade de corte",
              "velocidad",
              "velocidad de corte",
              "Schnittgeschwindigkeit")
          .in("m/min", "mpm")
          .required();
  private static final Column LIFE =
      Column.number(
              "life",
              "tool life",
              "t",
              "vida",
              "vida da ferramenta",
              "vida de la herramienta",
              "Standzeit")
          .orElse("time", "tempo", "tiempo")
          .in("min", "minutes", "minutos", "Minuten")
          .required();
  private static final Column FEED =
      Column.number("feed", "f", "fn", "avanço", "avance", "Vorschub")
          .in("mm/rev", "mm/r", "mm", "mm/volta", "mm/rot", "mm/vuelta", "mm/U")
          .hintedBy("feed", "avan", "vorsch");
  private static final Column DEPTH =
      Column.measure(
              "depth",
              "depth of cut",
              "ap",
              "doc",
              "profundidade",
              "profundidade de corte",
              "profundidad",
              "profundidad de corte",
              "Schnitttiefe")
          .hintedBy("dep", "prof");
  private static final Column WEAR =
      Column.measure("wear", "flank wear", "vb", "desgaste", "desgaste de flanco", "Verschleiß")
          .hintedBy("wear", "desg");
  private static final Column TOOL =
      Column.text("tool", "insert", "ferramenta", "herramienta", "Werkzeug");
  private static final Column MATERIAL = Column.text("material", "Werkstoff");

  private TrialReader() {}

  /**
   * What a table held.
   *
   * @param life the trials, in an element that belongs to no tool yet
   * @param tool the name of the tool, if the table gives it
   * @param notes what was skipped or assumed
   */
  public record Trials(ToolLife life, Optional<String> tool, List<Problem> notes) {
    /** Keeps its own copy of the notes. */
    public Trials {
      notes = List.copyOf(notes);
    }

    /** Adds the trials to a study: to the tool that the table names, or else to a new one. */
    public ToolLife addTo(Study study) {
      TurningTool owner =
          study.getTools().stream()
              .filter(known -> tool.isPresent() && tool.get().equals(known.getName()))
              .findFirst()
              .orElse(null);
      if (owner == null) {
        owner = ManufacturingFactory.eINSTANCE.createInsertTool();
        owner.setName(tool.orElseGet(() -> Studies.freshName(study, "Tool ")));
        study.getTools().add(owner);
      }
      study.getMaterials().stream()
          .filter(known -> life.getName().equals(known.getName()))
          .findFirst()
          .ifPresent(life::setMaterial);
      owner.getLives().add(life);
      return life;
    }
  }

  /** How the table is found and interpreted. */
  public static TableKind kind() {
    return TableKind.of(columns());
  }

  /** The meanings that a column can have. */
  public static List<Column> columns() {
    return List.of(SPEED, FEED, DEPTH, WEAR, LIFE, TOOL, MATERIAL);
  }

  /**
   * Reads the trials of one tool in one material. They are named after the material, or else after
   * the table.
   *
   * @throws InputException with row and column of each bad cell
   */
  public static Trials read(TableSource source) {
    Table table = source.tables(kind()).get(0);
    Set<Column> used = new HashSet<>();
    for (Row row : table.rows()) {
      columns().stream().filter(row::has).forEach(used::add);
    }
    Map<Column, String> names = new HashMap<>();
    ToolLife life = ManufacturingFactory.eINSTANCE.createToolLife();
    table.forEach(
        row -> {
          sameName(row, TOOL, names);
          sameName(row, MATERIAL, names);
          LifeTrial trial = ManufacturingFactory.eINSTANCE.createLifeTrial();
          trial.setSpeed(positive(row, SPEED));
          trial.setFeed(used.contains(FEED) ? positive(row, FEED) : null);
          trial.setDepth(used.contains(DEPTH) ? positive(row, DEPTH) : null);
          trial.setWear(used.contains(WEAR) ? positive(row, WEAR) : null);
          trial.setLife(positive(row, LIFE));
          life.getTrials().add(trial);
        });
    life.setName(names.getOrDefault(MATERIAL, source.name()));
    life.setSource("Trials in " + source.name());
    return new Trials(life, Optional.ofNullable(names.get(TOOL)), table.notes());
  }

  private static void sameName(Row row, Column column, Map<Column, String> names) {
    if (row.has(column)) {
      String first = names.computeIfAbsent(column, key -> row.text(column));
      if (!Words.key(first).equals(Words.key(row.text(column)))) {
        throw row.error(
            column,
            "%s is not the %s of the rows above, %s."
                .formatted(Words.quote(row.text(column)), column.name(), Words.quote(first)),
            "A law holds for one tool in one material: split the table.");
      }
    }
  }

  private static double positive(Row row, Column column) {
    double value =
        column.content() == Column.Content.MEASURE
            ? row.number(column, Unit.MILLIMETRE)
            : row.number(column);
    if (value <= 0) {
      throw row.error(
          column,
          "The %s is %s.".formatted(column.name(), Numbers.plain(value)),
          "Give a value above 0, or delete the row.");
    }
    return value;
  }
}
