package org.folga.report.internal.metrology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.folga.core.Doubt;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.metrology.Conformity.Decision;
import org.folga.metrology.Measurement;
import org.folga.metrology.Metrology;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;

/** The inspection report of one piece. */
public final class InspectionAccount {

  /** So many results of a piece are set out with their budgets; the table has all. */
  private static final int MOST_DETAILED = 40;

  private static final String RULE =
      "A result conforms if it lies within the limits narrowed by its expanded uncertainty U, and"
          + " does not conform if it lies outside the limits widened by U (ISO 14253-1:1998). U"
          + " follows the GUM (JCGM 100), with Student's k for the effective degrees of freedom.";

  private final Inspection piece;
  private final List<InspectionLine> lines = new ArrayList<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private boolean faulty;

  /** Evaluates each series of a piece. */
  public InspectionAccount(Inspection piece, Metrology metrology) {
    this.piece = piece;
    for (MeasurementSeries series : piece.getSeries()) {
      try {
        Optional<Measurement> result =
            Optional.of(series).filter(Specification::hasReadings).map(metrology::measure);
        lines.add(new InspectionLine(series, Specification.of(series), result));
        result.ifPresent(known -> problems.addAll(known.warnings()));
      } catch (InputException e) {
        problems.addAll(e.problems());
        faulty = true;
      }
    }
  }

  String name() {
    return Elements.name(piece);
  }

  Location location() {
    return Elements.location(piece);
  }

  List<InspectionLine> lines() {
    return lines;
  }

  /**
   * The account for people.
   *
   * @param brief whether even a single result keeps its budget from the terminal
   */
  public Section section(boolean brief) {
    String title = "Inspection: " + Elements.name(piece);
    if (lines.isEmpty() && faulty) {
      return Section.failed(title, List.copyOf(problems));
    }
    List<Measurement> results = lines.stream().flatMap(line -> line.result().stream()).toList();
    List<Block> blocks = new ArrayList<>();
    Optional.ofNullable(piece.getNote())
        .filter(note -> !note.isBlank())
        .ifPresent(note -> blocks.add(new Block.Paragraph(note)));
    boolean single = piece.getSeries().size() == 1 && results.size() == 1;
    if (single && !brief) {
      blocks.addAll(new MeasurementAccount(results.get(0)).blocks());
    } else if (!lines.isEmpty()) {
      blocks.add(table());
      results.stream()
          .filter(result -> result.uncertainty().isPresent())
          .filter(result -> !brief || isInDoubt(result))
          .limit(MOST_DETAILED)
          .forEach(
              result -> {
                blocks.add(
                    Pieces.details(
                        new Block.Heading(
                            result.specification().name() + ": " + result.statement())));
                blocks.add(
                    new Block.Details(
                        brief
                            ? new MeasurementAccount(result).blocks().subList(0, 1)
                            : new MeasurementAccount(result).blocks()));
              });
    }
    if (results.stream().anyMatch(result -> result.uncertainty().isPresent())) {
      blocks.add(
          Pieces.details(new Block.Heading("Conditions"), conditions(), new Block.Paragraph(RULE)));
    }
    return new Section(
        title,
        Optional.of(single ? singleConclusion(lines.get(0)) : conclusion()),
        List.copyOf(problems),
        blocks);
  }

  /** That of the only characteristic, with its name unless the title gives that. */
  private Conclusion singleConclusion(InspectionLine line) {
    Conclusion plain = new MeasurementAccount(line.result().orElseThrow()).conclusion();
    String characteristic = line.specification().name();
    String note = line.note().map(text -> " (" + text + ")").orElse("");
    return characteristic.equals(name())
        ? plain
        : new Conclusion(
            plain.outcome(), plain.headline(), characteristic + note + ": " + plain.explanation());
  }

  private static boolean isInDoubt(Measurement result) {
    return result
        .conformity()
        .filter(conformity -> conformity.decision() == Decision.UNDECIDED)
        .isPresent();
  }

  private List<String> named(Predicate<InspectionLine> test) {
    return lines.stream().filter(test).map(line -> line.specification().name()).toList();
  }

  private Conclusion conclusion() {
    List<String> good = named(line -> line.is(Decision.CONFORMS));
    List<String> bad = named(line -> line.is(Decision.NONCONFORMING));
    List<String> open = named(line -> line.is(Decision.UNDECIDED));
    List<String> missing = named(line -> line.result().isEmpty());
    int judged = good.size() + bad.size() + open.size();
    String explanation =
        ((judged == 0 ? "" : "Within tolerance: " + good.size() + " of " + judged + ".")
                + sentence("Outside", bad)
                + sentence(
                    "Too near a limit to tell",
                    named(line -> line.is(Decision.UNDECIDED) && line.doubt().isEmpty()))
                + sentence("Not measured", missing)
                + sentence("Without limits", named(InspectionLine::isUnjudged))
                + doubts()
                + (faulty ? " Some readings could not be evaluated." : ""))
            .strip();
    if (!bad.isEmpty()) {
      return new Conclusion(Outcome.FAILED, "Does not conform", explanation);
    }
    if (!open.isEmpty() || !missing.isEmpty() || faulty) {
      return new Conclusion(
          Outcome.UNDECIDED, open.isEmpty() ? "Incomplete" : "Undecided", explanation);
    }
    if (judged == 0) {
      return new Conclusion(
          Outcome.NEUTRAL,
          lines.isEmpty() ? "Nothing measured yet" : "Measured",
          lines.isEmpty() ? "" : "No limits are given.");
    }
    boolean proved =
        lines.stream()
            .flatMap(line -> line.conformity().stream())
            .allMatch(conformity -> conformity.probability().isPresent());
    return new Conclusion(Outcome.GOOD, proved ? "Conforms" : "Within limits", explanation);
  }

  /** Why results are undecided that the zones would decide, each kind of doubt once. */
  private String doubts() {
    Map<List<String>, List<InspectionLine>> kinds = new LinkedHashMap<>();
    for (InspectionLine line : lines) {
      if (line.doubt().isPresent()) {
        List<String> codes =
            line.conformity().orElseThrow().doubts().stream().map(Doubt::code).toList();
        kinds.computeIfAbsent(codes, any -> new ArrayList<>()).add(line);
      }
    }
    var text = new StringBuilder();
    for (List<InspectionLine> alike : kinds.values()) {
      List<String> names = alike.stream().map(line -> line.specification().name()).toList();
      text.append(" " + names.get(0) + ": " + alike.get(0).doubt().orElseThrow())
          .append(sentence("Likewise", names.subList(1, names.size())));
    }
    return text.toString();
  }

  static String sentence(String lead, List<String> names) {
    return names.isEmpty() ? "" : " " + lead + ": " + Words.list(names) + ".";
  }

  /** The table of results, without the columns that say nothing. */
  private Block table() {
    Map<Block.Column, Function<InspectionLine, Optional<String>>> cells = new LinkedHashMap<>();
    cells.put(
        Block.Column.text("Characteristic"), line -> Optional.of(line.specification().name()));
    cells.put(Block.Column.text("Note"), InspectionLine::note);
    cells.put(Block.Column.text("Limits"), InspectionLine::limits);
    cells.put(Block.Column.number("Result"), line -> line.result().map(Measurement::statement));
    cells.put(
        Block.Column.number("k"),
        line ->
            line.result()
                .flatMap(Measurement::uncertainty)
                .map(known -> Numbers.fixed(known.coverageFactor(), 2)));
    cells.put(
        Block.Column.text("Rejected"),
        line ->
            line.result()
                .map(Measurement::rejected)
                .filter(values -> !values.isEmpty())
                .map(values -> Words.list(values.stream().map(Numbers::plain).toList())));
    cells.put(
        Block.Column.number("P(conforms)"),
        line ->
            line.conformity()
                .filter(each -> each.probability().isPresent())
                .map(each -> Pieces.probability(each.probability().getAsDouble())));
    cells.put(Block.Column.text("Decision"), InspectionLine::decision);
    cells.put(Block.Column.text("Outside by"), InspectionLine::excess);
    cells.values().removeIf(cell -> lines.stream().map(cell).allMatch(Optional::isEmpty));
    return new Block.Table(
        List.copyOf(cells.keySet()),
        lines.stream()
            .map(
                line ->
                    cells.values().stream()
                        .map(cell -> cell.apply(line).orElse(Pieces.ABSENT))
                        .toList())
            .toList());
  }

  private Block conditions() {
    List<Block.Fact> facts = new ArrayList<>();
    Optional.ofNullable(piece.getMachine())
        .ifPresent(machine -> facts.add(new Block.Fact("Made on", Elements.name(machine))));
    facts.add(
        new Block.Fact(
            "Temperature",
            Numbers.plain(piece.getTemperature())
                + " °C, with piece and instrument within "
                + Numbers.plain(piece.getTemperatureDifference())
                + " K"));
    facts.add(new Block.Fact("Coverage", Numbers.plain(piece.getCoverage()) + " %"));
    facts.add(
        new Block.Fact(
            "Outliers", piece.isKeepOutliers() ? "kept" : "rejected by Chauvenet's criterion"));
    List<String> used =
        piece.getSeries().stream()
            .flatMap(series -> Specification.instrumentOf(series).stream())
            .distinct()
            .map(Elements::name)
            .toList();
    if (!used.isEmpty()) {
      facts.add(new Block.Fact("Instruments", Words.list(used)));
    }
    return new Block.Facts(facts);
  }

  /** An object for each characteristic. */
  public List<Data> data() {
    return lines.stream()
        .map(
            line ->
                line.result()
                    .map(result -> new MeasurementAccount(result).data())
                    .orElseGet(
                        () ->
                            Pieces.data(line.specification())
                                .put("count", 0)
                                .put("mean", null)
                                .put("rejected", List.of())
                                .putAll(Pieces.data(Optional.empty(), Optional.empty())))
                    .put("piece", Elements.name(piece)))
        .toList();
  }
}
