package org.folga.core;

/**
 * Something that the user should know about an input.
 *
 * @param severity whether a result can still be given
 * @param location where it is
 * @param cause what is wrong, as a sentence that quotes the offending value
 * @param cure what to do about it, as a sentence; empty only for a note
 * @param code its kind, by which a script tells it from others whatever the wording: lower-case
 *     words joined by hyphens, such as {@code unknown-column}; empty if it has none
 */
public record Problem(
    Severity severity, Location location, String cause, String cure, String code) {

  /** How much a problem matters, gravest first. */
  public enum Severity {
    /** No result can be given. */
    ERROR,
    /** The result stands, but may not be what the user meant. */
    WARNING,
    /** Says how an input was understood. */
    NOTE
  }

  /** A problem without a code. */
  public Problem(Severity severity, Location location, String cause, String cure) {
    this(severity, location, cause, cure, "");
  }

  /** A problem that prevents a result. */
  public static Problem error(Location location, String cause, String cure) {
    return new Problem(Severity.ERROR, location, cause, cure);
  }

  /** A problem that casts doubt on a result. */
  public static Problem warning(Location location, String cause, String cure) {
    return new Problem(Severity.WARNING, location, cause, cure);
  }

  /** A remark on how an input was understood. */
  public static Problem note(Location location, String text) {
    return new Problem(Severity.NOTE, location, text, "");
  }

  /** Whether this problem prevents a result. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This problem, placed inside a wider location. */
  public Problem at(Location outer) {
    return new Problem(severity, outer.then(location), cause, cure, code);
  }

  /** This problem with a code. One that it has already is more exact, and is kept. */
  public Problem coded(String kind) {
    return code.isEmpty() ? new Problem(severity, location, cause, cure, kind) : this;
  }

  /** Cause and cure, for display where the place is evident. */
  public String advice() {
    return cure.isEmpty() ? cause : cause + " " + cure;
  }

  /** Place, cause and cure on one line. */
  public String message() {
    return location.text().isEmpty() ? advice() : location.text() + ": " + advice();
  }
}
