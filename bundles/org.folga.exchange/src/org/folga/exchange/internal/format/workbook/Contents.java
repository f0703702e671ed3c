package org.folga.exchange.internal.format.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** What a workbook says of itself: its sheets and other parts, its names, and its settings. */
final class Contents {

  private static final int ALL_SHEETS = -1;

  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Integer> sheetsByName = new HashMap<>();
  private final Map<ScopedName, String> definitions = new HashMap<>();
  private final Map<String, Relation> relations;
  private boolean from1904;
  private boolean asksForCalculation;
  private boolean namesItsProgram;

  /**
   * A tab of the workbook.
   *
   * @param part where its cells are; nothing for a chart
   */
  record Sheet(String name, boolean hidden, Optional<String> part) {}

  private record Relation(String type, String part) {}

  private record ScopedName(String name, int sheet) {}

  Contents(Archive archive) throws IOException, XMLStreamException {
    String main = part(relations(archive, ""), "officeDocument").orElse("xl/workbook.xml");
    relations = relations(archive, main);
    try (XmlPart xml = archive.open(main)) {
      while (xml.nextIn(1)) {
        switch (xml.name()) {
          case "fileVersion" -> namesItsProgram = true;
          case "workbookPr" -> from1904 = xml.flag("date1904");
          case "calcPr" -> asksForCalculation = xml.flag("fullCalcOnLoad");
          case "sheets" -> readSheets(xml);
          case "definedNames" -> readNames(xml);
          default -> {
            // The rest is about windows, printing and protection.
          }
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new IOException("The workbook has no sheet");
    }
  }

  private void readSheets(XmlPart xml) throws XMLStreamException, IOException {
    while (xml.nextIn(2, "sheet")) {
      Relation relation = relations.get(xml.attribute("id"));
      if (relation == null) {
        throw new IOException("A sheet has no part");
      }
      String name = Texts.unescaped(xml.attribute("name"));
      sheetsByName.put(name.toUpperCase(Locale.ROOT), sheets.size());
      sheets.add(
          new Sheet(
              name,
              !xml.attribute("state").matches("(?:visible)?"),
              Optional.of(relation.part())
                  .filter(
                      part ->
                          relation.type().isEmpty() || relation.type().endsWith("/worksheet"))));
    }
  }

  private void readNames(XmlPart xml) throws XMLStreamException {
    while (xml.nextIn(2, "definedName")) {
      String name = xml.attribute("name").toUpperCase(Locale.ROOT);
      definitions.put(new ScopedName(name, xml.number("localSheetId", ALL_SHEETS)), xml.text());
    }
  }

  /** The parts to which one refers, by the id of each reference. None lies outside the archive. */
  private static Map<String, Relation> relations(Archive archive, String source)
      throws IOException, XMLStreamException {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + source.substring(folder.length()) + ".rels";
    Map<String, Relation> relations = new LinkedHashMap<>();
    if (archive.has(list)) {
      try (XmlPart xml = archive.open(list)) {
        while (xml.nextIn(1, "Relationship")) {
          String part = resolve(folder, xml.attribute("Target"));
          relations.put(xml.attribute("Id"), new Relation(xml.attribute("Type"), part));
        }
      }
    }
    return relations;
  }

  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
      if ("..".equals(step)) {
        steps.pollLast();
      } else if (!step.isEmpty() && !".".equals(step)) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static Optional<String> part(Map<String, Relation> relations, String type) {
    return relations.values().stream()
        .filter(relation -> relation.type().endsWith("/" + type))
        .map(Relation::part)
        .findFirst();
  }

  /** The part of a type, such as {@code styles}. */
  Optional<String> part(String type) {
    return part(relations, type);
  }

  List<Sheet> sheets() {
    return sheets;
  }

  Optional<Integer> sheet(String name) {
    return Optional.ofNullable(sheetsByName.get(name.toUpperCase(Locale.ROOT)));
  }

  /** What a name in capitals stands for. A sheet's own name hides that of the workbook. */
  Optional<String> definition(String name, int sheet) {
    return Optional.ofNullable(definitions.get(new ScopedName(name, sheet)))
        .or(() -> Optional.ofNullable(definitions.get(new ScopedName(name, ALL_SHEETS))));
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether a spreadsheet is to calculate every formula as it opens the workbook. */
  boolean asksForCalculation() {
    return asksForCalculation;
  }

  /** Excel and LibreOffice say who they are. Scripts, which calculate nothing, often do not. */
  boolean namesItsProgram() {
    return namesItsProgram;
  }
}
