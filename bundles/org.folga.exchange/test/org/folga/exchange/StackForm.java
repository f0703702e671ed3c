package org.folga.exchange;

import static org.folga.exchange.KnownStack.mm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.folga.exchange.KnownStack.Link;
import org.folga.exchange.StackWords.Word;

/** One engineer's way to write stack-ups: a random mix of the forms that Folga reads. */
final class StackForm {
  private enum Sizes {
    SYMMETRIC,
    DEVIATIONS,
    MICROMETRES,
    PLUS_MINUS,
    LIMITS,
    NOTATION,
    TWO_COLUMNS
  }

  private enum Requirement {
    ROWS_ABOVE,
    ROWS_BELOW,
    ONE_CELL,
    UNDER_LABELS
  }

  private final Random random;
  private final StackWords words;
  private final StackWords second;
  private final Sizes sizes;
  private final Requirement requirement;
  private final int directions;
  private final int notation;
  private final boolean selector;
  private final boolean numbered;
  private final boolean totals;
  private final boolean titleBlock;
  private final boolean emptyRow;
  private final int spareRows;
  private final long order;

  StackForm(Random random) {
    this.random = random;
    words = pick(StackWords.LANGUAGES);
    second = random.nextInt(5) == 0 ? StackWords.LANGUAGES.get(0) : words;
    sizes = pick(List.of(Sizes.values()));
    requirement = pick(List.of(Requirement.values()));
    directions = random.nextInt(3);
    notation = random.nextInt(4);
    selector = random.nextInt(4) == 0;
    numbered = random.nextInt(3) == 0;
    totals = random.nextInt(3) == 0;
    titleBlock = random.nextInt(3) == 0;
    emptyRow = random.nextInt(6) == 0;
    spareRows = random.nextInt(4) == 0 ? 3 : 0;
    order = random.nextInt(3) == 0 ? random.nextLong() : 0;
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  boolean needsSymmetry() {
    return sizes == Sizes.SYMMETRIC || sizes == Sizes.TWO_COLUMNS;
  }

  /** The rows of one stack-up with all that stands around it. */
  List<List<String>> block(KnownStack stack, boolean titled) {
    List<List<String>> rows = new ArrayList<>();
    if (titled) {
      rows.add(List.of(stack.title()));
    }
    if (titleBlock) {
      rows.add(List.of("Rev", "3", "", "Date", "2024-03-01"));
      rows.add(List.of(words.get(Word.UNIT), "mm"));
    }
    if (requirement == Requirement.ROWS_ABOVE || requirement == Requirement.UNDER_LABELS) {
      rows.addAll(requirementRows(stack));
    }
    List<Map<String, String>> records = records(stack, false);
    List<String> headings = headings(records);
    for (int i = 0; i < spareRows; i++) {
      records.add(
          Map.of(
              heading(Word.NUMBER),
              Integer.toString(records.size() + 1),
              heading(Word.DIRECTION),
              words.get(Word.CHOOSE)));
    }
    if (totals) {
      records.add(total(stack));
    }
    List<List<String>> table = table(headings, records);
    if (emptyRow) {
      table.add(2, List.of());
    }
    rows.addAll(table);
    if (requirement == Requirement.ROWS_BELOW || requirement == Requirement.ONE_CELL) {
      rows.addAll(Collections.nCopies(notation % 2, List.of()));
      rows.addAll(requirementRows(stack));
    }
    return rows;
  }

  /** All stack-ups in one table, with a column that tells them apart. */
  List<List<String>> withIdColumn(List<KnownStack> stacks) {
    List<Map<String, String>> records = new ArrayList<>();
    stacks.forEach(stack -> records.addAll(records(stack, true)));
    return table(headings(records), records);
  }

  private List<String> headings(List<Map<String, String>> records) {
    List<String> headings = new ArrayList<>(records.get(0).keySet());
    if (order != 0) {
      Collections.shuffle(headings.subList(numbered ? 2 : 1, headings.size()), new Random(order));
    }
    return headings;
  }

  private static List<List<String>> table(
      List<String> headings, List<Map<String, String>> records) {
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    records.forEach(
        cells ->
            rows.add(headings.stream().map(heading -> cells.getOrDefault(heading, "")).toList()));
    return rows;
  }

  private List<List<String>> requirementRows(KnownStack stack) {
    String least = words.get(Word.LEAST_ALLOWED);
    String greatest = words.get(Word.GREATEST_ALLOWED);
    if (!stack.required()) {
      return List.of();
    }
    return switch (requirement) {
      case ROWS_ABOVE, ROWS_BELOW ->
          List.of(List.of(least, mm(stack.min())), List.of(greatest, mm(stack.max())));
      case UNDER_LABELS ->
          List.of(List.of(least, greatest), List.of(mm(stack.min()), mm(stack.max())));
      case ONE_CELL ->
          List.of(
              List.of(
                  words.get(Word.REQUIREMENT),
                  notation < 2
                      ? mm(stack.min()) + " ~ " + mm(stack.max())
                      : mm(stack.nominal()) + " ±" + mm(stack.max() - stack.nominal())));
    };
  }

  private List<Map<String, String>> records(KnownStack stack, boolean withId) {
    List<Link> links = new ArrayList<>(stack.links());
    var unused = new Link("option", 1500, 20, -20, -1);
    if (selector) {
      links.add(random.nextInt(links.size() + 1), unused);
    }
    List<Map<String, String>> records = new ArrayList<>();
    for (Link link : links) {
      Map<String, String> cells = new LinkedHashMap<>();
      if (numbered) {
        cells.put(heading(Word.NUMBER), Integer.toString(records.size() + 1));
      }
      cells.put(heading(Word.NAME), link.name());
      if (withId) {
        cells.put(heading(Word.STACK), stack.title());
      }
      addSize(link, cells);
      if (sizes != Sizes.TWO_COLUMNS) {
        cells.put(heading(Word.DIRECTION), direction(link.sign()));
      }
      if (selector) {
        cells.put(heading(Word.INCLUDE), words.get(link == unused ? Word.NO : Word.YES));
      }
      cells.put(heading(Word.NOTE), random.nextInt(4) == 0 ? "see drawing" : "");
      records.add(cells);
    }
    return records;
  }

  private void addSize(Link link, Map<String, String> cells) {
    String tolerance = words.get(Word.TOLERANCE);
    Map<String, String> own =
        switch (sizes) {
          case SYMMETRIC ->
              Map.of(
                  heading(Word.NOMINAL),
                  mm(link.nominal()),
                  heading(Word.TOLERANCE),
                  (notation == 0 ? "±" : "") + mm(link.upper()));
          case DEVIATIONS ->
              Map.of(
                  heading(Word.NOMINAL),
                  mm(link.nominal()),
                  heading(Word.UPPER),
                  mm(link.upper()),
                  heading(Word.LOWER),
                  mm(link.lower()));
          case MICROMETRES ->
              Map.of(
                  heading(Word.NOMINAL) + " [mm]",
                  mm(link.nominal()),
                  heading(Word.UPPER) + " [µm]",
                  "" + link.upper(),
                  heading(Word.LOWER) + " [µm]",
                  "" + link.lower());
          case PLUS_MINUS ->
              Map.of(
                  heading(Word.NOMINAL),
                  mm(link.nominal()),
                  "+" + tolerance,
                  mm(link.upper()),
                  "-" + tolerance,
                  mm(-link.lower()));
          case LIMITS ->
              Map.of(
                  heading(Word.MIN),
                  mm(link.nominal() + link.lower()),
                  heading(Word.MAX),
                  mm(link.nominal() + link.upper()));
          case NOTATION -> Map.of(heading(Word.NOMINAL), asOnADrawing(link));
          case TWO_COLUMNS ->
              Map.of(
                  words.get(Word.ADDS),
                  link.sign() > 0 ? mm(link.nominal()) : "",
                  words.get(Word.SUBTRACTS),
                  link.sign() < 0 ? mm(link.nominal()) : "",
                  heading(Word.TOLERANCE),
                  mm(link.upper()));
        };
    cells.putAll(new TreeMap<>(own));
  }

  private String asOnADrawing(Link link) {
    String least = mm(link.nominal() + link.lower());
    String greatest = mm(link.nominal() + link.upper());
    String deviations = (link.upper() > 0 ? "+" : "") + mm(link.upper()) + "/" + mm(link.lower());
    return List.of(
            mm(link.nominal()) + " " + deviations,
            "Ø" + mm(link.nominal()) + " (" + deviations + ")",
            greatest + "-" + least,
            least + "~" + greatest)
        .get(notation);
  }

  private String direction(int sign) {
    return List.of(
            sign > 0 ? "+" : "-",
            Integer.toString(sign),
            words.get(sign > 0 ? Word.ADDS : Word.SUBTRACTS))
        .get(directions);
  }

  private Map<String, String> total(KnownStack stack) {
    return Map.of(
        heading(Word.NAME), words.get(Word.TOTAL),
        heading(Word.NOMINAL), mm(stack.nominal()),
        heading(Word.TOLERANCE), mm(stack.greatest() - stack.nominal()),
        heading(Word.MIN), mm(stack.least()),
        heading(Word.MAX), mm(stack.greatest()));
  }

  private String heading(Word word) {
    return second == words || word == Word.NUMBER
        ? words.get(word)
        : words.get(word) + " / " + second.get(word);
  }
}
