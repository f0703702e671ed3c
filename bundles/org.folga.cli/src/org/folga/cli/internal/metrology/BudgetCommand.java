package org.folga.cli.internal.metrology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.OpenedStudy;
import org.folga.cli.internal.SimulationOptions;
import org.folga.cli.internal.TableFlags;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.exchange.BudgetReader;
import org.folga.exchange.Importer;
import org.folga.exchange.TableSource;
import org.folga.metrology.Metrology;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.report.Chapter;
import org.folga.report.MetrologyChapters;
import org.folga.report.Report;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga budget}. */
@Component(property = CliCommand.NAME + "=budget")
@Command(
    description = "Find the uncertainty of a formula of measured quantities, after the GUM.",
    footer = {
      "",
      "Columns: name, value; one of u, halfwidth, min and max, expanded (with k or confidence),",
      "uncertainty (with divisor) and readings; and optionally distribution (normal, uniform,",
      "triangular, arcsine, student), dof, sensitivity, unit.",
      "",
      "Example:",
      "  folga budget examples/end-gauge.csv --coverage 99 --unit nm \\",
      "      --formula \"ls + d0 + d1 + d2 - ls*(da*(theta + swing) + alpha*dt)\""
    })
public final class BudgetCommand implements CliCommand {

  @Reference private Metrology metrology;
  @Reference private List<Importer> importers;

  @Parameters(paramLabel = "TABLE", description = "A CSV or XLSX table of inputs, or a study.")
  private Path file;

  @Option(
      names = "--formula",
      paramLabel = "F",
      description =
          "The measurement function. Default: the sum of the rows times their sensitivities.")
  private String formula;

  @Option(
      names = "--correlations",
      paramLabel = "TABLE",
      description = "Inputs whose errors go together: first, second and coefficient.")
  private Path correlations;

  @Option(
      names = "--coverage",
      paramLabel = "PERCENT",
      description = "The coverage probability. Default: 95.45.")
  private Double coverage;

  @Option(names = "--min", paramLabel = "L", description = "The lower limit of the result.")
  private Double min;

  @Option(names = "--max", paramLabel = "U", description = "The upper limit of the result.")
  private Double max;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of the result and of its limits. Default: what the inputs give.")
  private String unit;

  @Option(
      names = "--paired",
      negatable = true,
      description =
          "Whether the readings of the inputs were taken together, one of each at a time.")
  private Boolean paired;

  @Mixin private SimulationOptions simulation;
  @Mixin private TableFlags table;

  @Override
  public Report run(Progress progress) {
    OpenedStudy opened = StudyFiles.isStudy(file) ? table.load(file) : readTable();
    Study study = opened.study();
    List<Problem> notes = new ArrayList<>(opened.notes());
    int count = study.getBudgets().size();
    if (count == 0
        || count > 1
            && Stream.of(formula, correlations, min, max, unit).anyMatch(Objects::nonNull)) {
      throw new InputException(
          Location.of(file.toString()),
          "The study has " + Words.count(count, "budget") + ".",
          count == 0
              ? "Give a table of inputs, or add a budget in the workbench."
              : "Leave out the options that are for one of them.");
    }
    for (UncertaintyBudget budget : study.getBudgets()) {
      Optional.ofNullable(formula).ifPresent(budget::setFormula);
      Optional.ofNullable(coverage).ifPresent(budget::setCoverage);
      Optional.ofNullable(min).ifPresent(budget::setMin);
      Optional.ofNullable(max).ifPresent(budget::setMax);
      Optional.ofNullable(unit).ifPresent(budget::setUnitLabel);
      Optional.ofNullable(paired).ifPresent(budget::setPaired);
      if (correlations != null) {
        notes.addAll(BudgetReader.correlate(budget, table.openOther(correlations, importers)));
      }
    }
    Chapter chapter = MetrologyChapters.budgets(study, metrology, simulation.options(), progress);
    table.save(study);
    return Report.of(study, notes, List.of(chapter)).from(file);
  }

  private OpenedStudy readTable() {
    TableSource source = table.open(file, importers);
    Study study = Studies.create(source.name());
    return new OpenedStudy(
        study, BudgetReader.readAll(source, Optional.ofNullable(formula), study).notes());
  }
}
