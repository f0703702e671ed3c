package org.folga.report.internal;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.drawing.Drawing;
import org.folga.drawing.TextDirection;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Report;
import org.folga.report.Section;

/** One self-contained page. The template escapes all but the style sheet and Folga's own SVG. */
final class HtmlFormat implements ReportFormat {

  @Override
  public String extension() {
    return ".html";
  }

  @Override
  public List<Problem> write(Report report, OutputStream out) throws IOException {
    List<Section> sections = report.sections();
    List<Map<String, Object>> views =
        IntStream.range(0, sections.size()).mapToObj(i -> section(sections.get(i), i + 1)).toList();
    List<Map<String, Object>> judged =
        views.stream().filter(view -> !List.of().equals(view.get("conclusion"))).toList();
    Map<String, Object> page =
        Map.of(
            "title", report.title(),
            "description", report.description(),
            "style", resource("report.css"),
            "hasSummary", judged.size() > 1,
            "summary", judged,
            "problems", report.generalProblems().stream().map(HtmlFormat::problem).toList(),
            "sections", views);
    String html =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withEscaper(text -> Escapers.HTML.escape(TextDirection.marked(text)))
            .compile(resource("report.mustache"))
            .execute(page);
    out.write(html.getBytes(StandardCharsets.UTF_8));
    return List.of();
  }

  private static Map<String, Object> section(Section section, int number) {
    return Map.of(
        "number", number,
        "title", section.title(),
        "conclusion", section.conclusion().stream().map(HtmlFormat::conclusion).toList(),
        "problems", Problems.once(section.problems()).stream().map(HtmlFormat::problem).toList(),
        "blocks", section.allBlocks().stream().flatMap(HtmlFormat::blocks).toList());
  }

  private static Map<String, Object> conclusion(Conclusion conclusion) {
    return Map.of(
        "kind",
        cssClass(conclusion.outcome()),
        "sign",
        conclusion.outcome().sign(),
        "headline",
        conclusion.headline(),
        "explanation",
        conclusion.explanation());
  }

  private static Map<String, Object> problem(Problem problem) {
    return Map.of("kind", cssClass(problem.severity()), "message", problem.message());
  }

  /** Each view has one key, which selects its part of the template. */
  private static Stream<Map<String, Object>> blocks(Block block) {
    if (block instanceof Block.Heading heading) {
      return Stream.of(Map.of("heading", Map.of("text", heading.text())));
    }
    if (block instanceof Block.Paragraph paragraph) {
      return Stream.of(Map.of("paragraph", Map.of("text", paragraph.text())));
    }
    if (block instanceof Block.Facts facts) {
      var items =
          facts.facts().stream()
              .map(fact -> Map.of("label", fact.label(), "value", fact.value()))
              .toList();
      return Stream.of(Map.of("facts", Map.of("items", items)));
    }
    if (block instanceof Block.Table table) {
      var head = cells(table, table.columns().stream().map(Block.Column::heading).toList());
      var rows = table.rows().stream().map(row -> Map.of("cells", cells(table, row))).toList();
      return Stream.of(Map.of("table", Map.of("head", head, "rows", rows)));
    }
    if (block instanceof Block.Figure figure) {
      Drawing drawing = figure.drawing().get();
      return Stream.of(
          Map.of("figure", Map.of("caption", figure.caption(), "svg", drawing.toSvg())));
    }
    return Stream.empty();
  }

  private static List<Map<String, Object>> cells(Block.Table table, List<String> row) {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      cells.add(Map.of("text", row.get(i), "numeric", table.columns().get(i).numeric()));
    }
    return cells;
  }

  private static String cssClass(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlFormat.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
