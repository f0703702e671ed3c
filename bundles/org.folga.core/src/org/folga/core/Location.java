package org.folga.core;

import java.util.Optional;

/**
 * Where a problem lies.
 *
 * @param text the place in the user's terms, such as {@code motor.csv, row 4, column "upper"}
 * @param elementId the element of the study that an editor should reveal, if there is one
 * @param cell the cell, row or column of a sheet, if the place is one
 */
public record Location(String text, Optional<String> elementId, Optional<CellAddress> cell) {

  /** For code that sees only a value; its caller adds the place with {@link Problem#at}. */
  public static final Location UNKNOWN = of("");

  /** A place that is in no sheet. */
  public Location(String text, Optional<String> elementId) {
    this(text, elementId, Optional.empty());
  }

  /** A place in a sheet. */
  public static Location cell(CellAddress address, String text) {
    return new Location(text, Optional.empty(), Optional.of(address));
  }

  /** A place outside a study: a file, an option, a field. */
  public static Location of(String text) {
    return new Location(text, Optional.empty());
  }

  /** An element of a study. */
  public static Location element(String id, String text) {
    return new Location(text, Optional.ofNullable(id));
  }

  /** A place within this one, such as a row of this file. */
  public Location then(String detail) {
    return then(of(detail));
  }

  /** A place within this one. Where both name an element, the inner one is kept. */
  public Location then(Location inner) {
    String separator = text.isEmpty() || inner.text.isEmpty() ? "" : ", ";
    return new Location(
        text + separator + inner.text,
        inner.elementId.or(() -> elementId),
        cell.map(outer -> inner.cell.map(outer::narrowedBy).orElse(outer)).or(() -> inner.cell));
  }
}
