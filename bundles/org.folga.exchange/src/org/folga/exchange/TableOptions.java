package org.folga.exchange;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Words;

/**
 * What the user has decided about a table, in place of what would be found.
 *
 * @param sheet the name of a sheet, or its number from 1
 * @param meanings for a heading, or a column's letter such as {@code C} or {@code $C}, the name of
 *     a {@link Column}, which a unit in brackets may follow, or {@link #IGNORE}
 * @param decimalMark a point or a comma; the other one then groups thousands
 * @param layout where the table lies, and what its rows are
 * @param file how the file becomes cells
 */
public record TableOptions(
    Optional<String> sheet,
    Map<String, String> meanings,
    Optional<Character> decimalMark,
    LayoutOptions layout,
    FileOptions file) {

  /** The meaning of a column that is not to be read. */
  public static final String IGNORE = "ignore";

  /** Nothing is decided. */
  public static final TableOptions AUTOMATIC =
      new TableOptions(Optional.empty(), Map.of(), Optional.empty());

  /** Keeps its own copy of the meanings, in their order. */
  public TableOptions {
    meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
  }

  /** Options that leave the layout and the encoding to be found. */
  public TableOptions(
      Optional<String> sheet, Map<String, String> meanings, Optional<Character> decimalMark) {
    this(sheet, meanings, decimalMark, LayoutOptions.AUTOMATIC, FileOptions.AUTOMATIC);
  }

  /** These options with other decisions on the layout. */
  public TableOptions with(LayoutOptions decisions) {
    return new TableOptions(sheet, meanings, decimalMark, decisions, file);
  }

  /** These options with other decisions on the file. */
  public TableOptions with(FileOptions decisions) {
    return new TableOptions(sheet, meanings, decimalMark, layout, decisions);
  }

  /** These options with a sheet chosen by name or number. */
  public TableOptions withSheet(String nameOrNumber) {
    return new TableOptions(Optional.of(nameOrNumber), meanings, decimalMark, layout, file);
  }

  /** These options with the meaning of one more column. */
  public TableOptions withMeaning(String heading, String meaning) {
    Map<String, String> more = new LinkedHashMap<>(meanings);
    more.put(heading, meaning);
    return new TableOptions(sheet, more, decimalMark, layout, file);
  }

  /**
   * These options with a meaning written as {@code HEADING=MEANING}.
   *
   * @throws InputException if it has another form
   */
  public TableOptions withMeaning(String assignment) {
    int equals = assignment.lastIndexOf('=');
    if (equals < 1 || equals == assignment.length() - 1) {
      throw new InputException(
          Words.quote(assignment) + " does not give a column a meaning.",
          "Write it like \"Play=tolerance\" or \"Weight=ignore\".");
    }
    return withMeaning(
        assignment.substring(0, equals).strip(), assignment.substring(equals + 1).strip());
  }

  /**
   * These options with a decimal mark: {@code point} or {@code comma}, in words or as the sign.
   *
   * @throws InputException for anything else
   */
  public TableOptions withDecimalMark(String mark) {
    char chosen =
        switch (mark.strip().toLowerCase(Locale.ROOT)) {
          case ".", "point", "dot" -> '.';
          case ",", "comma" -> ',';
          default ->
              throw new InputException(
                  Words.quote(mark) + " is not a decimal mark.", "Write point or comma.");
        };
    return new TableOptions(sheet, meanings, Optional.of(chosen), layout, file);
  }
}
