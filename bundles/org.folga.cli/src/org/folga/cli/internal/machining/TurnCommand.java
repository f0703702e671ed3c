package org.folga.cli.internal.machining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.OpenedStudy;
import org.folga.cli.internal.TableFlags;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.exchange.Importer;
import org.folga.exchange.TableSource;
import org.folga.exchange.TrialReader;
import org.folga.machining.Turning;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.manufacturing.Lathe;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.model.manufacturing.TurningJob;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.report.TurningChapters;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga turn}. */
@Component(property = CliCommand.NAME + "=turn")
@Command(
    description = "Find cutting data, time and cost on each lathe, or fit tool life to trials.",
    footer = {
      "",
      "A table holds tool-life trials. Columns: speed (m/min), life (min); and optionally feed,",
      "depth, wear, tool, material.",
      "",
      "Examples:",
      "  folga turn examples/shaft-end.folga --report shaft-end.html",
      "  folga turn examples/shaft-end.folga --batch 200 --deadline 280 --machine CNC",
      "  folga turn examples/tool-life.csv"
    })
public final class TurnCommand implements CliCommand {

  @Reference private Turning turning;
  @Reference private List<Importer> importers;

  @Parameters(paramLabel = "STUDY", description = "A study, or a CSV or XLSX table of trials.")
  private Path file;

  @Option(names = "--objective", paramLabel = "cost|time", description = "What to minimise.")
  private SelectionGoal goal;

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "Plan on this lathe only. May be repeated.")
  private List<String> machines = new ArrayList<>();

  @Option(names = "--batch", paramLabel = "PIECES", description = "How many share the set-up.")
  private Long batch;

  @Option(
      names = "--deadline",
      paramLabel = "MINUTES",
      description = "The time for the whole batch, set-up included.")
  private Double deadline;

  @Mixin private TableFlags table;

  @Override
  public Report run(Progress progress) {
    Study study;
    List<Problem> notes;
    if (StudyFiles.isStudy(file)) {
      OpenedStudy opened = table.load(file);
      study = opened.study();
      notes = opened.notes();
    } else {
      TableSource source = table.open(file, importers);
      study = Studies.create(source.name());
      notes = TrialReader.studyReader().read(source, study).notes();
    }
    boolean asksForPlan = goal != null || batch != null || deadline != null || !machines.isEmpty();
    if (!TurningChapters.concerns(study) || asksForPlan && study.getTurningJobs().isEmpty()) {
      throw new InputException(
          Location.of(file.toString()),
          "It holds no turning job.",
          "Add one in the workbench, or start from examples/shaft-end.folga.");
    }
    checkOptions();
    List<Lathe> lathes = machines.stream().map(name -> lathe(study, name)).distinct().toList();
    study.getTurningJobs().forEach(job -> override(job, lathes));
    Chapter chapter = TurningChapters.of(study, turning, progress);
    table.save(study);
    return Report.of(study, notes, List.of(chapter)).from(file);
  }

  private void checkOptions() {
    if (batch != null && (batch < 1 || batch > Integer.MAX_VALUE)) {
      throw new InputException(
          Location.of("--batch " + batch), "This is not a number of pieces.", "Give 1 or more.");
    }
    if (deadline != null && deadline <= 0) {
      throw new InputException(
          Location.of("--deadline " + Numbers.plain(deadline)),
          "This leaves no time.",
          "Give the minutes for the whole batch.");
    }
  }

  private void override(TurningJob job, List<Lathe> lathes) {
    Optional.ofNullable(goal).ifPresent(job::setGoal);
    Optional.ofNullable(batch).map(Long::intValue).ifPresent(job::setBatch);
    Optional.ofNullable(deadline).ifPresent(job::setDeadline);
    if (!lathes.isEmpty()) {
      job.getLathes().clear();
      job.getLathes().addAll(lathes);
    }
  }

  /** The lathe of exactly that name, or else the only one whose name holds those letters. */
  private static Lathe lathe(Study study, String name) {
    List<Lathe> all = Studies.all(study, Lathe.class);
    List<Lathe> found = all.stream().filter(lathe -> Elements.name(lathe).equals(name)).toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(lathe -> Words.key(Elements.name(lathe)).contains(Words.key(name)))
              .toList();
    }
    if (found.size() != 1) {
      throw new InputException(
          Location.of("--machine " + name),
          found.isEmpty() ? "The study has no such lathe." : "Several lathes are called so.",
          all.isEmpty()
              ? "Add one in the workbench."
              : "Choose among "
                  + Words.quotedList(all.stream().map(Elements::name).toList())
                  + ".");
    }
    return found.get(0);
  }
}
