package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.junit.jupiter.api.function.Executable;

/** Tables typed on one line, with a bar after each row, and the advice that is given on them. */
final class TypedRows {
  private static final Pattern OPTION =
      Pattern.compile("--column \"([^=]+)=([^\"]+)\"|--row (\\d+)=(\\w+)");

  private TypedRows() {}

  static TableSource of(String rows) {
    return TableSource.ofText("table", rows.replace('|', '\n'));
  }

  /** The first error, which must have a code. */
  static Problem refusal(String code, Executable reading) {
    Problem first = assertThrows(InputException.class, reading).problems().get(0);
    assertEquals(code, first.code(), first.message());
    return first;
  }

  static List<String> warnings(List<Problem> notes) {
    return notes.stream()
        .filter(note -> note.severity() == Problem.Severity.WARNING)
        .map(Problem::code)
        .toList();
  }

  /** The table under one of the options that a problem advises, counted from 0. */
  static TableSource following(String rows, Problem problem, int choice) {
    Matcher option = OPTION.matcher(problem.cure());
    var found = option.results().toList().get(choice);
    TableOptions none = TableOptions.AUTOMATIC;
    return of(rows)
        .with(
            found.group(1) != null
                ? none.withMeaning(found.group(1), found.group(2))
                : none.with(
                    LayoutOptions.AUTOMATIC.withRow(found.group(3) + "=" + found.group(4))));
  }
}
