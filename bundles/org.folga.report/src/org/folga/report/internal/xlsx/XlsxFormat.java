package org.folga.report.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.drawing.Colour;
import org.folga.report.Block;
import org.folga.report.Report;
import org.folga.report.Section;
import org.folga.report.internal.ReportFormat;
import org.folga.report.internal.Summary;

/** A summary, a sheet for each section, and a sheet of live formulas for each chain. */
public final class XlsxFormat implements ReportFormat {

  private static final Pattern NUMBER =
      Pattern.compile("([+-]?\\d{1,15}(?:\\.(\\d{1,15}))?)( %| ppm)?");

  @Override
  public String extension() {
    return ".xlsx";
  }

  @Override
  public List<Problem> write(Report report, OutputStream out) throws IOException {
    var book = new Workbook();
    var summary = new Sheet(book, "Summary");
    summary.title(report.title(), 16);
    summary.paragraph(0, report.description(), Colour.MUTED);
    int number = 0;
    for (Section section : report.sections()) {
      number++;
      summary.next().title(number + " " + section.title(), 11);
      conclude(section, summary);
      section(section, book, number);
    }
    summary.next();
    report.generalProblems().forEach(problem -> problem(problem, summary));
    book.write(out);
    return List.of();
  }

  private static void section(Section section, Workbook book, int number) {
    var sheet = new Sheet(book, number + " " + section.title());
    sheet.title(section.title(), 14);
    conclude(section, sheet);
    Problems.once(section.problems()).forEach(problem -> problem(problem, sheet));
    sheet.next();
    for (Block block : withoutFigures(section.allBlocks())) {
      if (block instanceof Block.Calculation calculation) {
        new StackSheet(calculation.chain(), new Sheet(book, number + " Stack-up")).write();
      } else if (block instanceof Block.Heading heading) {
        sheet.title(heading.text(), 12);
      } else if (block instanceof Block.Paragraph paragraph) {
        sheet.paragraph(0, paragraph.text(), Colour.INK);
        sheet.next();
      } else if (block instanceof Block.Facts facts) {
        facts.facts().forEach(fact -> sheet.fact(fact.label(), fact.value()));
        sheet.next();
      } else if (block instanceof Block.Table table) {
        table(table, sheet);
      }
    }
  }

  /** A heading that had only figures under it goes with them. */
  private static List<Block> withoutFigures(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (!(blocks.get(i) instanceof Block.Figure || headsOnlyFigures(blocks, i))) {
        kept.add(blocks.get(i));
      }
    }
    return kept;
  }

  private static boolean headsOnlyFigures(List<Block> blocks, int index) {
    int next = index + 1;
    while (next < blocks.size() && blocks.get(next) instanceof Block.Figure) {
      next++;
    }
    return blocks.get(index) instanceof Block.Heading
        && next > index + 1
        && (next == blocks.size() || blocks.get(next) instanceof Block.Heading);
  }

  private static void conclude(Section section, Sheet sheet) {
    section
        .conclusion()
        .ifPresent(
            conclusion ->
                sheet.paragraph(
                    0,
                    conclusion.signed() + ". " + conclusion.explanation(),
                    conclusion.outcome().colour()));
  }

  private static void problem(Problem problem, Sheet sheet) {
    sheet.paragraph(0, Summary.sentence(problem), problem.isError() ? Colour.BAD : Colour.MUTED);
  }

  /** A table that is wider than a sheet goes on below, with its first column again. */
  private static void table(Block.Table table, Sheet sheet) {
    int count = table.columns().size();
    int step = Worksheet.MOST_COLUMNS - 1;
    for (int first = 1; first == 1 || first < count; first += step) {
      List<Block.Column> columns = band(table.columns(), first, step);
      List<Boolean> numeric = columns.stream().map(Block.Column::numeric).toList();
      sheet.headings(columns.stream().map(Block.Column::heading).toList(), numeric);
      for (List<String> row : table.rows()) {
        row(band(row, first, step), numeric, sheet);
      }
      sheet.next();
    }
  }

  private static <T> List<T> band(List<T> row, int first, int count) {
    return Stream.concat(row.stream().limit(1), row.stream().skip(first).limit(count)).toList();
  }

  private static void row(List<String> cells, List<Boolean> numeric, Sheet sheet) {
    for (int column = 0; column < cells.size(); column++) {
      if (numeric.get(column)) {
        figure(cells.get(column), column, sheet);
      } else {
        sheet.text(column, cells.get(column));
      }
    }
    sheet.next();
  }

  /** A plain figure becomes a number that shows the same digits. */
  private static void figure(String text, int column, Sheet sheet) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      String digits = number.group(2) == null ? "0" : "0." + "0".repeat(number.group(2).length());
      sheet.number(
          column,
          Double.parseDouble(number.group(1)),
          number.group(3) == null ? digits : digits + '"' + number.group(3) + '"');
    } else {
      sheet.textToTheRight(column, text);
    }
  }
}
