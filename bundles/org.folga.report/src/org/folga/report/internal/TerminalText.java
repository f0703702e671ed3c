package org.folga.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.folga.core.Words;
import org.folga.report.Block;
import org.folga.report.Report;
import org.folga.report.Section;

/** A report as aligned plain text. Users' text cannot send control characters to the terminal. */
final class TerminalText {

  private static final int WIDTH = 96;
  private static final String INDENT = "  ";

  private final List<String> lines = new ArrayList<>();

  private TerminalText() {}

  static String of(Report report) {
    var text = new TerminalText();
    report.sections().forEach(text::section);
    return String.join(System.lineSeparator(), text.lines);
  }

  private void section(Section section) {
    lines.add(Words.oneLine(section.title()));
    section
        .conclusion()
        .ifPresent(
            conclusion ->
                wrap(
                    conclusion.outcome().sign()
                        + " "
                        + conclusion.headline()
                        + ". "
                        + conclusion.explanation()));
    lines.add("");
    section.blocks().forEach(this::block);
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      lines.add(INDENT + Words.oneLine(heading.text()));
      return;
    }
    if (block instanceof Block.Paragraph paragraph) {
      wrap(paragraph.text());
    } else if (block instanceof Block.Facts facts) {
      align(
          facts.facts().stream().map(fact -> List.of(fact.label(), fact.value())).toList(),
          List.of(false, false));
    } else if (block instanceof Block.Table table) {
      List<List<String>> rows = new ArrayList<>(table.rows());
      rows.add(0, table.columns().stream().map(Block.Column::heading).toList());
      align(rows, table.columns().stream().map(Block.Column::numeric).toList());
    } else {
      return;
    }
    lines.add("");
  }

  private void align(List<List<String>> rows, List<Boolean> toTheRight) {
    List<List<String>> cells =
        rows.stream().map(row -> row.stream().map(Words::oneLine).toList()).toList();
    int[] widths =
        IntStream.range(0, toTheRight.size())
            .map(
                column ->
                    cells.stream().mapToInt(row -> TextColumns.of(row.get(column))).max().orElse(0))
            .toArray();
    for (List<String> row : cells) {
      String line =
          IntStream.range(0, widths.length)
              .mapToObj(i -> pad(row.get(i), widths[i], toTheRight.get(i)))
              .collect(Collectors.joining("   "));
      lines.add((INDENT + line).stripTrailing());
    }
  }

  private static String pad(String cell, int width, boolean toTheRight) {
    String space = " ".repeat(width - TextColumns.of(cell));
    return toTheRight ? space + cell : cell + space;
  }

  private void wrap(String text) {
    var line = new StringBuilder();
    for (String word : Words.oneLine(text).split(" ")) {
      if (!line.isEmpty() && TextColumns.of(line + word) > WIDTH) {
        lines.add((INDENT + line).stripTrailing());
        line.setLength(0);
      }
      line.append(word).append(' ');
    }
    lines.add((INDENT + line).stripTrailing());
  }
}
