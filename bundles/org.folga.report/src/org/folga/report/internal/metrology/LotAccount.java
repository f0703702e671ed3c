package org.folga.report.internal.metrology;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.metrology.Conformity.Decision;
import org.folga.metrology.Measurement;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Section;

/**
 * The inspection of several pieces that have one reading of each characteristic, as a measuring
 * machine or an inspection sheet gives it: first what is wrong, then all values in one table.
 */
public final class LotAccount {

  /** So many pieces fit side by side. Of more, the table gives the lowest and highest values. */
  private static final int MOST_ACROSS = 6;

  private static final int MOST_FINDINGS = 200;

  private final List<InspectionAccount> pieces;
  private final List<Section> sections;

  /** For each characteristic, its line on each piece that has one. */
  private final Map<Key, Map<InspectionAccount, InspectionLine>> characteristics =
      new LinkedHashMap<>();

  /** A characteristic. One piece may have a name twice, so the occurrences are counted. */
  private record Key(String name, Unit unit, int occurrence) {}

  private LotAccount(List<InspectionAccount> pieces) {
    this.pieces = pieces;
    sections = pieces.stream().map(piece -> piece.section(true)).toList();
    for (InspectionAccount piece : pieces) {
      Map<String, Integer> counts = new HashMap<>();
      for (InspectionLine line : piece.lines()) {
        String name = line.specification().name();
        var key = new Key(name, line.specification().unit(), counts.merge(name, 1, Integer::sum));
        characteristics.computeIfAbsent(key, any -> new LinkedHashMap<>()).put(piece, line);
      }
    }
  }

  /** The sections for some pieces: their own, after an overview where that can hold the values. */
  public static List<Section> sections(List<InspectionAccount> pieces) {
    List<Measurement> results =
        pieces.stream()
            .flatMap(piece -> piece.lines().stream())
            .flatMap(line -> line.result().stream())
            .toList();
    boolean several = pieces.size() > 1;
    return several
            && !results.isEmpty()
            && results.stream().allMatch(result -> result.readings().size() == 1)
        ? new LotAccount(pieces).withOverview()
        : pieces.stream().map(piece -> piece.section(several)).toList();
  }

  /** Among many pieces, those that pass go into the overview's details, to crowd no terminal. */
  private List<Section> withOverview() {
    Set<Problem> shared = sharedProblems();
    List<Block> blocks = new ArrayList<>(findings());
    blocks.add(pieces.size() <= MOST_ACROSS ? values() : extremes());
    Set<Problem> problems = new LinkedHashSet<>(shared);
    List<Section> all = new ArrayList<>();
    for (Section section : sections) {
      List<Problem> own =
          section.problems().stream()
              .filter(problem -> !shared.contains(unplaced(problem)))
              .toList();
      if (pieces.size() > MOST_ACROSS && passes(section)) {
        problems.addAll(own);
        blocks.add(
            Pieces.details(
                new Block.Heading(section.title()), new Block.Details(section.blocks())));
      } else {
        all.add(
            new Section(
                section.title(),
                section.conclusion(),
                own,
                List.of(new Block.Details(section.blocks()))));
      }
    }
    all.add(
        0,
        new Section(
            "Inspection of " + pieces.size() + " pieces",
            Optional.of(conclusion()),
            List.copyOf(problems),
            blocks));
    return all;
  }

  /** The warnings that each piece repeats, of the piece as a whole. They are given once. */
  private Set<Problem> sharedProblems() {
    Map<Problem, Long> counts = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Location place = pieces.get(i).location();
      sections.get(i).problems().stream()
          .filter(problem -> !problem.isError() && problem.location().equals(place))
          .forEach(problem -> counts.merge(unplaced(problem), 1L, Long::sum));
    }
    counts.values().removeIf(count -> count < 2);
    return counts.keySet();
  }

  private static Problem unplaced(Problem problem) {
    return new Problem(
        problem.severity(), Location.UNKNOWN, problem.cause(), problem.cure(), problem.code());
  }

  private static Outcome outcome(Section section) {
    return section.conclusion().orElseThrow().outcome();
  }

  private static boolean passes(Section section) {
    return outcome(section) == Outcome.GOOD || outcome(section) == Outcome.NEUTRAL;
  }

  private List<String> named(Outcome outcome) {
    return IntStream.range(0, pieces.size())
        .filter(i -> outcome(sections.get(i)) == outcome)
        .mapToObj(i -> pieces.get(i).name())
        .toList();
  }

  private Conclusion conclusion() {
    List<String> bad = named(Outcome.FAILED);
    List<String> open = named(Outcome.UNDECIDED);
    List<String> good = named(Outcome.GOOD);
    String explanation =
        "Within tolerance: "
            + good.size()
            + " of "
            + pieces.size()
            + " pieces."
            + InspectionAccount.sentence("Outside", bad)
            + InspectionAccount.sentence("Undecided or incomplete", open)
            + InspectionAccount.sentence("Without limits", named(Outcome.NEUTRAL));
    if (!bad.isEmpty()) {
      return new Conclusion(
          Outcome.FAILED,
          bad.size() == 1 ? "1 piece does not conform" : bad.size() + " pieces do not conform",
          explanation);
    }
    if (!open.isEmpty()) {
      return new Conclusion(Outcome.UNDECIDED, "Undecided", explanation);
    }
    return good.isEmpty()
        ? new Conclusion(Outcome.NEUTRAL, "Measured", "No limits are given.")
        : new Conclusion(Outcome.GOOD, "No piece is outside its limits", explanation);
  }

  /** A row for each value that keeps its piece from passing, those outside the limits first. */
  private List<Block> findings() {
    List<List<String>> rows = new ArrayList<>();
    for (boolean outside : List.of(true, false)) {
      for (InspectionAccount piece : pieces) {
        piece.lines().stream()
            .filter(line -> line.needsAttention() && line.is(Decision.NONCONFORMING) == outside)
            .forEach(line -> rows.add(finding(piece, line)));
      }
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    var table =
        new Block.Table(
            List.of(
                Block.Column.text("Piece"),
                Block.Column.text("Characteristic"),
                Block.Column.text("Limits"),
                Block.Column.number("Result"),
                Block.Column.text("Decision"),
                Block.Column.text("Outside by")),
            rows.subList(0, Math.min(rows.size(), MOST_FINDINGS)));
    return rows.size() <= MOST_FINDINGS
        ? List.of(table)
        : List.of(
            table,
            new Block.Paragraph(
                (rows.size() - MOST_FINDINGS) + " more are named under their pieces."));
  }

  private static List<String> finding(InspectionAccount piece, InspectionLine line) {
    return List.of(
        piece.name(),
        line.specification().name(),
        line.limits().orElse(Pieces.ABSENT),
        line.result().map(Measurement::statement).orElse(Pieces.ABSENT),
        line.decision().orElse(Pieces.ABSENT),
        line.excess().orElse(Pieces.ABSENT));
  }

  /** A row for each characteristic, and a column for each piece. */
  private Block values() {
    return table(
        pieces.stream().map(InspectionAccount::name).toList(),
        lines -> {
          int decimals = decimals(lines.values());
          return pieces.stream()
              .map(piece -> lines.containsKey(piece) ? cell(lines.get(piece), decimals) : "")
              .toList();
        });
  }

  private static String cell(InspectionLine line, int decimals) {
    Outcome outcome = line.is(Decision.NONCONFORMING) ? Outcome.FAILED : Outcome.UNDECIDED;
    return (line.needsAttention() ? outcome.sign() + " " : "")
        + line.result().map(result -> Numbers.fixed(result.mean(), decimals)).orElse(Pieces.ABSENT);
  }

  private Block extremes() {
    return table(
        List.of("Pieces", "Lowest", "Highest", "Outside"),
        lines -> {
          int decimals = decimals(lines.values());
          DoubleSummaryStatistics span = means(lines.values()).summaryStatistics();
          long outside =
              lines.values().stream().filter(line -> line.is(Decision.NONCONFORMING)).count();
          return List.of(
              Long.toString(span.getCount()),
              span.getCount() == 0 ? Pieces.ABSENT : Numbers.fixed(span.getMin(), decimals),
              span.getCount() == 0 ? Pieces.ABSENT : Numbers.fixed(span.getMax(), decimals),
              outside == 0 ? "0" : Outcome.FAILED.sign() + " " + outside);
        });
  }

  private Block table(
      List<String> headings, Function<Map<InspectionAccount, InspectionLine>, List<String>> cells) {
    boolean noted = characteristics.values().stream().anyMatch(lines -> !note(lines).isEmpty());
    List<Block.Column> columns = new ArrayList<>(List.of(Block.Column.text("Characteristic")));
    if (noted) {
      columns.add(Block.Column.text("Note"));
    }
    columns.add(Block.Column.text("Limits"));
    headings.forEach(heading -> columns.add(Block.Column.number(heading)));
    List<List<String>> rows = new ArrayList<>();
    characteristics.forEach(
        (key, lines) -> {
          List<String> row = new ArrayList<>(List.of(Pieces.heading(key.name(), key.unit())));
          if (noted) {
            row.add(note(lines));
          }
          row.add(limits(lines.values()));
          row.addAll(cells.apply(lines));
          rows.add(row);
        });
    return new Block.Table(columns, rows);
  }

  /** The note of a characteristic, where all pieces have the same. */
  private static String note(Map<InspectionAccount, InspectionLine> lines) {
    List<String> notes =
        lines.values().stream().map(line -> line.note().orElse("")).distinct().toList();
    return notes.size() == 1 ? notes.get(0) : "";
  }

  /** The limits of a characteristic, which a bonus makes differ from piece to piece. */
  private static String limits(Collection<InspectionLine> lines) {
    List<String> stated =
        lines.stream().map(line -> line.limits().orElse("none")).distinct().toList();
    return stated.size() == 1 ? stated.get(0) : "by piece";
  }

  private static DoubleStream means(Collection<InspectionLine> lines) {
    return lines.stream().flatMap(line -> line.result().stream()).mapToDouble(Measurement::mean);
  }

  /** As many decimals as the finest value has, within seven digits of the largest. */
  private static int decimals(Collection<InspectionLine> lines) {
    double largest = means(lines).map(Math::abs).max().orElse(0);
    int most = largest == 0 ? 0 : Math.max(0, 6 - (int) Math.floor(Math.log10(largest)));
    return means(lines)
        .mapToInt(value -> new BigDecimal(Numbers.fixed(value, most)).stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }
}
