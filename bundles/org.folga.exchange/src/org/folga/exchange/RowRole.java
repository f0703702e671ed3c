package org.folga.exchange;

import java.util.List;
import java.util.Locale;
import org.folga.core.InputException;
import org.folga.core.Words;

/** What a row of a sheet is there for. */
public enum RowRole {
  /** It names the columns, or gives their units. */
  HEADINGS,
  /** It is a record of the table. */
  DATA,
  /** It names what follows, or belongs to a title block. */
  TITLE,
  /** It states the limits that the result must keep. */
  REQUIREMENT,
  /** It holds figures that the sheet works out from the data. */
  TOTAL,
  /** It belongs to a form, and nobody has filled it in. */
  SPARE,
  /** It is a comment, or the sheet or the user has switched it off. */
  IGNORE;

  /** The word by which the user gives a row this role. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The role of a {@link #word()}.
   *
   * @throws InputException if there is none
   */
  public static RowRole named(String word) {
    List<RowRole> all = List.of(values());
    return all.stream()
        .filter(role -> role.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(word) + " is not a role that a row can have.",
                    "Choose among " + Words.list(all.stream().map(RowRole::word).toList()) + "."));
  }
}
