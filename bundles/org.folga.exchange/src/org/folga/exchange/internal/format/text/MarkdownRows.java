package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.folga.core.CellAddress;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.display.Remarks;
import org.folga.exchange.internal.format.display.RichText;
import org.folga.exchange.internal.format.display.RichText.Run;
import org.folga.exchange.internal.format.display.StackedDeviations;

/**
 * Reads tables that are drawn with bars and rules, as in Markdown, in a wiki or by a database's
 * console. A line of prose becomes a row of one cell.
 */
final class MarkdownRows {

  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[|│┃║]");
  private static final Pattern RULE = Pattern.compile("[-=:+|\\s\\u2500-\\u257F]++");
  private static final Pattern LONG_DASH = Pattern.compile("[-=─━═]{3}|:-|-:");
  private static final Pattern FENCE = Pattern.compile("```|~~~");
  private static final Pattern BEFORE_PROSE = Pattern.compile("^#++ ++");

  private final Lines lines;
  private final Remarks remarks = new Remarks();
  private int rowsOfTable;
  private boolean framed;

  MarkdownRows(Lines lines) {
    this.lines = lines;
  }

  /** Whether a text has a rule under a line with bars, or only bars that frame their lines. */
  static boolean recognises(String sample) {
    if (!BAR.matcher(sample).find()) {
      return false;
    }
    List<String> all = sample.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    for (int i = 1; i < all.size(); i++) {
      if (hasBar(all.get(i - 1))
          && isRule(all.get(i), i == 1)
          && all.get(i).matches(".*[|+\\u2502-\\u257F].*")) {
        return true;
      }
    }
    List<String> barred = all.stream().filter(MarkdownRows::hasBar).toList();
    return 2 * barred.size() > all.size()
        && barred.stream().allMatch(line -> hasBar(line.substring(0, 1)))
        && barred.get(0).matches(".+[|│┃║]");
  }

  private static boolean hasBar(String line) {
    return BAR.matcher(line).find();
  }

  /** Single dashes are a rule only under the headings. Elsewhere they are minus signs. */
  private static boolean isRule(String line, boolean underHeadings) {
    return RULE.matcher(line).matches()
        && (LONG_DASH.matcher(line).find() || underHeadings && line.contains("-"));
  }

  void addTo(Grid.Builder grid) throws IOException {
    for (String next = lines.peek(0); next != null; next = lines.peek(0)) {
      String line = next.strip().replaceFirst("^> *+", "");
      if (!isRule(line, rowsOfTable == 1) && !FENCE.matcher(line).lookingAt()) {
        rowsOfTable = hasBar(line) ? rowsOfTable + 1 : 0;
        grid.add(
            lines.row(),
            false,
            cells(
                rowsOfTable > 0
                    ? fields(line)
                    : List.of(BEFORE_PROSE.matcher(line).replaceFirst(""))));
      }
      lines.endRow(1);
    }
    remarks.tell(grid.separatedBy('|'));
  }

  private List<String> fields(String line) {
    // A wiki doubles the bars of its headings.
    boolean doubled = rowsOfTable == 1 && line.matches("(?:\\|\\|[^|]++)++\\|\\|");
    List<String> fields =
        new ArrayList<>(List.of(BAR.split(doubled ? line.replace("||", "|") : line, -1)));
    framed = rowsOfTable == 1 ? fields.get(0).isEmpty() : framed;
    if (fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    if (framed && fields.get(0).isEmpty()) {
      fields.remove(0);
    }
    return fields;
  }

  private List<Cell> cells(List<String> fields) {
    List<List<Run>> texts = fields.stream().map(InlineMarks::runs).toList();
    if (RichText.isStruck(texts.stream().flatMap(List::stream).toList())) {
      remarks.add(
          Remarks.Kind.STRUCK_ROW,
          CellAddress.ofRow("", lines.row()),
          Integer.toString(lines.row()));
      return List.of();
    }
    List<Cell> cells = new ArrayList<>();
    for (List<Run> runs : texts) {
      if (RichText.isStruck(runs)) {
        CellAddress address = CellAddress.of("", lines.row(), cells.size());
        remarks.add(Remarks.Kind.STRUCK_CELL, address, address.reference());
        cells.add(Cell.struckOut(RichText.typed(runs)));
      } else {
        cells.add(Cell.of(StackedDeviations.joined(RichText.shown(runs))));
      }
    }
    return cells;
  }
}
