package org.folga.exchange.internal.qif;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Grid;

/** Sorts the measurements of a document by piece, and presents them as a long table. */
final class ResultRows {

  private final Document document;
  private final LongTable table = new LongTable();
  private final Remarks remarks = new Remarks();
  private final Names pieceNames = new Names();
  private final List<Node> runs;
  private final MeasurementRows rows;
  private final Verdicts verdicts;
  private final Map<Node, List<Piece>> piecesOfComponents = new LinkedHashMap<>();
  private int pieceCount;

  ResultRows(Document document) {
    this.document = document;
    var statistics = new Statistics(document, remarks.onFile());
    var names = new Names();
    runs = statistics.documents().stream().flatMap(each -> each.results().stream()).toList();
    rows = new MeasurementRows(table, names, remarks, statistics);
    verdicts = new Verdicts(table, names, remarks);
    document.items().forEach(rows::name);
  }

  /**
   * The table, with a note on all that is not in it.
   *
   * @throws InputException if nothing can be read, or the plan is not at hand
   */
  Grid.Builder grid(Location origin) {
    InputException.located(origin, this::read);
    if (table.size() == rows.unreadable()) {
      Problem refusal =
          Problem.error(
                  origin,
                  "The file holds no characteristic that Folga can read.",
                  "Export the results with their characteristics.")
              .coded("qif-no-characteristic");
      throw new InputException(
          Stream.concat(
                  Stream.of(refusal), remarks.problems().stream().map(each -> each.at(origin)))
              .toList());
    }
    var grid = new Grid.Builder(origin, "");
    remarks.problems().forEach(grid::note);
    table.writeTo(grid);
    return grid;
  }

  private LongTable read() {
    if (runs.isEmpty()) {
      remarks
          .onFile()
          .note("qif-plan", "The file holds no results, so only what is to be measured was read.");
      var plan = new Piece("plan");
      document.items().forEach(item -> rows.plan(plan, item));
      return table;
    }
    Map<Node, Collection<Piece>> piecesOfRuns = new LinkedHashMap<>();
    runs.forEach(run -> piecesOfRuns.put(run, readRun(run)));
    piecesOfComponents.forEach((component, own) -> verdicts.overall(Status.of(component), own));
    piecesOfRuns.forEach((run, own) -> verdicts.overall(Status.of(run), own));
    noteUnmeasured();
    runs.stream().map(Node::document).distinct().forEach(this::noteTraceability);
    return table;
  }

  /** A measurement that names no component is of all that its run names, which is mostly one. */
  private Collection<Piece> readRun(Node run) {
    List<Node> all = components(run.child("ActualComponentIds").stream().flatMap(Node::children));
    Map<List<Node>, Piece> pieces = new LinkedHashMap<>();
    for (Node measurement : Document.measurements(run)) {
      Optional<Node> reference = measurement.child("ActualComponentId");
      List<Node> own = components(reference.stream());
      rows.measurement(
          pieces.computeIfAbsent(reference.isEmpty() ? all : own, this::piece), measurement);
    }
    for (Node component : all) {
      if (pieces.keySet().stream().noneMatch(key -> key.contains(component))) {
        pieces.put(List.of(component), piece(List.of(component)));
      }
    }
    if (pieces.isEmpty()) {
      pieces.put(all, piece(all));
    }
    pieces.values().forEach(verdicts::ofCharacteristics);
    return pieces.values();
  }

  private static List<Node> components(Stream<Node> references) {
    return references.flatMap(id -> Document.find(id, Document.Target.COMPONENT).stream()).toList();
  }

  private Piece piece(List<Node> components) {
    String count = "piece " + ++pieceCount;
    List<String> serials =
        components.stream()
            .flatMap(component -> component.textOf("SerialNumber").stream())
            .toList();
    var piece =
        new Piece(pieceNames.of(count, serials.isEmpty() ? count : Words.list(serials), count));
    components.forEach(
        component ->
            piecesOfComponents.computeIfAbsent(component, key -> new ArrayList<>()).add(piece));
    return piece;
  }

  private void noteUnmeasured() {
    Stream.concat(Stream.of(document), rows.measured().stream().map(Node::document))
        .distinct()
        .flatMap(plan -> plan.items().stream())
        .filter(item -> !rows.measured().contains(item))
        .forEach(
            item ->
                remarks
                    .on(rows.name(item))
                    .warn(
                        "qif-no-measurement",
                        "It is planned, but the file has no measurement of it, so it is not"
                            + " judged.",
                        "Check that another inspection covers it."));
  }

  private void noteTraceability(Document results) {
    for (Node node : results.root().descendants().toList()) {
      switch (node.name()) {
        case "Errors" ->
            node.children()
                .forEach(
                    error ->
                        remarks
                            .onFile()
                            .warn(
                                "qif-error",
                                "The measuring software reports an error: "
                                    + Words.quote(error.text())
                                    + ".",
                                "Check whether it touches the results."));
        case "PartialInspection" ->
            remarks.onFile().note("qif-partial", "The file says that the inspection is partial.");
        case "ObjectTemperature" ->
            remarks
                .onFile()
                .note(
                    "qif-temperature",
                    "The file's ObjectTemperature is not used: the values are taken as those at"
                        + " 20 °C.");
        default -> {}
      }
    }
  }
}
