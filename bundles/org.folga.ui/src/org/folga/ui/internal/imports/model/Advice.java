package org.folga.ui.internal.imports.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.CellRange;
import org.folga.exchange.FileOptions;
import org.folga.exchange.Grid;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.RowRole;
import org.folga.exchange.TableOptions;
import org.folga.ui.TableReader;

/**
 * Turns the options of the command line that a message names in brackets, such as {@code (--row
 * 7=ignore)}, into remedies. Options that the preview does not have are dropped.
 */
public final class Advice {
  private static final Pattern BRACKETS =
      Pattern.compile(" ?\\((--[a-z](?:\"[^\"]*+\"|[^()\"])*+)\\)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[^\\s\",]++");

  /** What a message writes where the user must name the column. */
  private static final String ANY_HEADING = "HEADING";

  /** What a message writes where the user must name the meaning. */
  private static final String ANY_MEANING = "MEANING";

  private static final int MOST_REMEDIES = 4;

  private final Preview preview;
  private final Optional<CellAddress> place;

  private record Option(String name, String value) {}

  private Advice(Preview preview, Optional<CellAddress> place) {
    this.preview = preview;
    this.place = place;
  }

  /** A problem without the options that it names. */
  public static Problem withoutOptions(Problem problem) {
    return new Problem(
        problem.severity(),
        problem.location(),
        problem.cure().isEmpty()
            ? BRACKETS.matcher(problem.cause()).replaceAll("")
            : problem.cause(),
        BRACKETS.matcher(problem.cure()).replaceAll(""),
        problem.code());
  }

  /** What the preview can do of a problem's advice. */
  static List<Remedy> remedies(Problem problem, Preview preview) {
    var advice = new Advice(preview, problem.location().cell());
    return BRACKETS
        .matcher(problem.cure().isEmpty() ? problem.cause() : problem.cure())
        .results()
        .flatMap(brackets -> alternatives(brackets.group(1)).stream())
        .flatMap(options -> advice.follow(options).stream())
        .filter(
            remedy -> !remedy.change().apply(preview.corrections()).equals(preview.corrections()))
        .limit(MOST_REMEDIES)
        .toList();
  }

  /** The sets of options between which "or" stands. A bare value after it repeats the option. */
  private static List<List<Option>> alternatives(String text) {
    List<List<Option>> all = new ArrayList<>();
    List<Option> options = new ArrayList<>();
    String name = "";
    for (String word :
        WORD.matcher(text.replace("--min and --max", "--min"))
            .results()
            .map(MatchResult::group)
            .toList()) {
      if ("or".equals(word)) {
        all.add(options);
        options = new ArrayList<>();
      } else if (word.startsWith("--")) {
        name = word;
        options.add(new Option(name, ""));
      } else {
        options.remove(new Option(name, ""));
        options.add(new Option(name, word.replace("\"", "")));
      }
    }
    all.add(options);
    return all;
  }

  /** The ways to follow some options together; none if one of them cannot be followed. */
  private List<Remedy> follow(List<Option> options) {
    Optional<Option> selector =
        options.stream()
            .filter(option -> options.size() > 1 && "--sheet".equals(option.name))
            .findFirst();
    String sheet =
        selector
            .map(Option::value)
            .or(() -> place.map(CellAddress::sheet))
            .or(() -> preview.tables().stream().map(MarkedTable::sheet).findFirst())
            .orElse("");
    try {
      return options.stream()
          .filter(option -> selector.filter(option::equals).isEmpty())
          .map(option -> follow(option, sheet))
          .reduce(
              (firsts, seconds) ->
                  firsts.stream().flatMap(first -> seconds.stream().map(first::and)).toList())
          .orElse(List.of());
    } catch (InputException onlyAnExample) {
      return List.of();
    }
  }

  private List<Remedy> follow(Option option, String sheet) {
    return switch (option.name) {
      case "--column" -> column(option.value, sheet);
      case "--row" -> List.of(row(option.value, sheet));
      case "--range" -> List.of(range(CellRange.parse(option.value), sheet));
      case "--sheet" -> sheet(option.value);
      case "--decimal" -> List.of(decimalMark(option.value));
      case "--encoding" -> List.of(encoding(option.value));
      case "--min" -> withoutRequirement(sheet);
      case "--transposed" -> List.of(transposed(sheet));
      default -> variant(option.name);
    };
  }

  private List<Remedy> column(String assignment, String sheet) {
    Map.Entry<String, String> given =
        TableOptions.AUTOMATIC.withMeaning(assignment).meanings().entrySet().iterator().next();
    String name = given.getKey();
    String meaning = given.getValue();
    List<MarkedColumn> columns =
        preview.sheet(sheet).stream()
            .flatMap(marked -> marked.tables().stream())
            .flatMap(table -> table.columns().stream())
            .filter(column -> !column.meanings().isEmpty())
            .toList();
    if (ANY_MEANING.equals(meaning)) {
      return List.of();
    }
    if (ANY_HEADING.equals(name)) {
      Set<String> offered = new HashSet<>();
      return columns.stream()
          .filter(column -> column.reading().isUnknown() && !TableOptions.IGNORE.equals(meaning))
          .filter(column -> offered.add(column.key()))
          .map(column -> meaning(List.of(column), meaning))
          .toList();
    }
    return Stream.<Predicate<MarkedColumn>>of(
            column -> name.equalsIgnoreCase(column.heading().text()),
            column -> column.heading().reference().equals("$" + name.replace("$", "")),
            column -> name.equals(column.meaning()))
        .map(test -> columns.stream().filter(test).toList())
        .filter(named -> !named.isEmpty())
        .limit(1)
        .map(named -> meaning(named, meaning))
        .toList();
  }

  private Remedy meaning(List<MarkedColumn> columns, String meaning) {
    MarkedColumn first = columns.get(0);
    int index = first.heading().index();
    String letter =
        isTransposed(first.sheet()) ? "row " + (index + 1) : "column " + Grid.letters(index);
    String name = first.heading().text().isEmpty() ? letter : Words.quote(first.heading().text());
    String inUnit = first.meaning() + " (";
    String manner =
        meaning.startsWith(inUnit)
            ? "in " + meaning.substring(inUnit.length(), meaning.length() - 1)
            : "as " + meaning;
    return remedy(
        name,
        TableOptions.IGNORE.equals(meaning) ? "" : manner,
        corrections -> {
          Corrections next = corrections;
          for (MarkedColumn column : columns) {
            next = next.withMeaning(column, Optional.of(meaning));
          }
          return next;
        });
  }

  private Remedy row(String assignment, String sheet) {
    Map<Integer, RowRole> rows = LayoutOptions.AUTOMATIC.withRow(assignment).rows();
    RowRole role = rows.values().iterator().next();
    String name =
        (isTransposed(sheet) ? "column" : "row")
            + (rows.size() > 1 ? "s " : " ")
            + assignment.substring(0, assignment.indexOf('='));
    return remedy(
        name,
        role == RowRole.IGNORE ? "" : "as " + role.word(),
        corrections ->
            corrections.withRole(
                sheet, rows.keySet().stream().mapToInt(Integer::intValue), Optional.of(role)));
  }

  /** Limits are typed after the import, so the row that states them badly may be left out. */
  private List<Remedy> withoutRequirement(String sheet) {
    MarkedSheet marked = preview.sheet(sheet).orElse(null);
    return place.stream()
        .filter(
            at -> marked != null && (marked.isTransposed() ? at.column() : at.row()).isPresent())
        .map(at -> marked.cellOf(at))
        .filter(cell -> marked.roleOfLine(cell).equals(Optional.of(RowRole.REQUIREMENT)))
        .map(cell -> marked.isTransposed() ? Grid.letters(cell.column()) : "" + cell.row())
        .map(line -> row(line + "=" + RowRole.IGNORE.word(), sheet))
        .toList();
  }

  private Remedy range(CellRange range, String sheet) {
    return new Remedy(
        "Read only",
        range.toString(),
        "",
        corrections -> corrections.withRange(sheet, Optional.of(range), isTransposed(sheet)));
  }

  /** Where the message names no sheet, each is offered, unless there are too many. */
  private List<Remedy> sheet(String wanted) {
    List<Remedy> remedies =
        preview.sheets().stream()
            .filter(sheet -> wanted.isEmpty() ? sheet.rowCount() > 0 : sheet.name().equals(wanted))
            .map(MarkedSheet::name)
            .filter(name -> !name.isEmpty())
            .map(
                name ->
                    new Remedy(
                        "Read only",
                        "the sheet " + Words.quote(name),
                        "",
                        corrections -> corrections.withSheet(Optional.of(name))))
            .toList();
    return remedies.size() > MOST_REMEDIES ? List.of() : remedies;
  }

  private Remedy transposed(String sheet) {
    return remedy(
        "the table",
        "with its headings in a column",
        corrections -> corrections.withTransposed(sheet, Optional.of(true), isTransposed(sheet)));
  }

  private List<Remedy> variant(String option) {
    return preview.variants().stream()
        .filter(variant -> variant.option().equals(option))
        .map(TableReader.Variant::label)
        .map(label -> remedy("them", label, now -> now.withVariant(Optional.of(label))))
        .toList();
  }

  private static Remedy decimalMark(String word) {
    Optional<Character> mark = TableOptions.AUTOMATIC.withDecimalMark(word).decimalMark();
    return remedy(
        "numbers", "with a decimal " + word, corrections -> corrections.withDecimalMark(mark));
  }

  private static Remedy encoding(String name) {
    FileOptions options = FileOptions.AUTOMATIC.withEncoding(name);
    return remedy(
        "the file", "as " + name, corrections -> corrections.withEncoding(options.encoding()));
  }

  /** Reads something in some manner, or ignores it if there is none. */
  private static Remedy remedy(String object, String manner, UnaryOperator<Corrections> change) {
    return new Remedy(manner.isEmpty() ? "Ignore" : "Read", object, manner, change);
  }

  private boolean isTransposed(String sheet) {
    return preview.sheet(sheet).filter(MarkedSheet::isTransposed).isPresent();
  }
}
