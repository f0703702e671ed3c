package org.folga.ui.internal.imports.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.folga.core.CellAddress;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Grid;

/**
 * A problem as the preview shows it: without the file, which is evident, and with buttons in place
 * of the options of the command line.
 *
 * @param place where it lies, such as {@code Cell C4}; empty if that is the whole file
 * @param text its cause and its cure
 */
public record ShownProblem(
    Problem.Severity severity,
    Optional<CellAddress> cell,
    String place,
    String text,
    List<Remedy> remedies) {

  /** Shows the problems of a file, gravest first, but for a note that the marks make needless. */
  public static List<ShownProblem> of(List<Problem> problems, Location file, Preview preview) {
    return problems.stream()
        .filter(problem -> !"title-block".equals(problem.code()))
        .sorted(Comparator.comparing(Problem::severity))
        .map(problem -> of(problem, file, preview))
        .toList();
  }

  private static ShownProblem of(Problem problem, Location file, Preview preview) {
    Location location = problem.location();
    return new ShownProblem(
        problem.severity(),
        location.cell(),
        location
            .cell()
            .map(cell -> place(cell, preview.sheets().size() > 1))
            .orElse(location.equals(file) ? "" : location.text()),
        Advice.withoutOptions(problem).advice(),
        Advice.remedies(problem, preview));
  }

  /** The gravest of some problems that lie at just this cell, row or column. */
  public static Optional<Problem.Severity> gravestAt(List<ShownProblem> all, CellAddress address) {
    return all.stream()
        .filter(problem -> problem.cell.filter(address::equals).isPresent())
        .map(ShownProblem::severity)
        .sorted()
        .findFirst();
  }

  private static String place(CellAddress cell, boolean namesSheet) {
    String within = "";
    if (cell.row().isPresent()) {
      within =
          cell.column().isPresent() ? "cell " + cell.reference() : "row " + cell.row().getAsInt();
    } else if (cell.column().isPresent()) {
      within = "column " + Grid.letters(cell.column().getAsInt());
    }
    String sheet = namesSheet ? "sheet " + Words.quote(cell.sheet()) : "";
    return Location.of(sheet).then(within).text();
  }
}
