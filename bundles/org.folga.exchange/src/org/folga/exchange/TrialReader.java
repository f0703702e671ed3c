package org.folga.exchange;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.trial.TrialKind;
import org.folga.exchange.internal.trial.TrialRows;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ToolLife;
import org.folga.model.manufacturing.TurningTool;

/** Reads tool-life trials: a row for each edge that was run until it was worn. */
public final class TrialReader {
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
    return new TrialKind();
  }

  /** The meanings that a column can have. */
  public static List<Column> columns() {
    return kind().columns();
  }

  /**
   * Reads the trials of one tool in one material. They are named after the material, or else after
   * the table.
   *
   * @throws InputException with row and column of each bad cell
   */
  public static Trials read(TableSource source) {
    List<RowGroup> groups = TrialRows.groups(source.tables(kind()));
    return trials(RowGroup.single(groups, "tool or material"), groups, source);
  }

  /** The reader that adds to a study a law for each tool and material of a file. */
  public static StudyReader studyReader() {
    return new SimpleStudyReader("Tool-life Trials", kind(), TrialReader::addAll);
  }

  private static StudyReader.Added addAll(TableSource source, Study study) {
    List<RowGroup> groups = TrialRows.groups(source.tables(kind()));
    List<Trials> all = groups.stream().map(group -> trials(group, groups, source)).toList();
    all.forEach(trials -> trials.addTo(study));
    int count = groups.stream().mapToInt(group -> group.rows().size()).sum();
    return new StudyReader.Added(
        all.get(0).life(),
        Words.count(count, "trial")
            + (all.size() > 1 ? " of " + Words.count(all.size(), "law") : ""),
        RowGroup.notes(groups));
  }

  private static Trials trials(RowGroup group, List<RowGroup> all, TableSource source) {
    var rows = new TrialRows(group);
    ToolLife life = rows.read();
    life.setName(
        rows.material()
            .orElse(rows.tool().isEmpty() ? group.name(all, source.name()) : source.name()));
    life.setSource("Trials in " + source.name());
    return new Trials(life, rows.tool(), group.table().notes());
  }
}
