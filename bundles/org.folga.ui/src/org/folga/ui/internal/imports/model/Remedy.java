package org.folga.ui.internal.imports.model;

import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The advice of a message, as a correction that one button makes.
 *
 * @param verb what it does: {@code Read}
 * @param object to what: {@code row 7}
 * @param manner how: {@code as data}; may be empty
 */
public record Remedy(String verb, String object, String manner, UnaryOperator<Corrections> change) {
  /** The text of the button. */
  public String label() {
    return (verb + " " + object + " " + manner).strip();
  }

  /** This remedy and another, as one. */
  Remedy and(Remedy next) {
    UnaryOperator<Corrections> both = corrections -> next.change.apply(change.apply(corrections));
    return verb.equals(next.verb) && manner.equals(next.manner)
        ? new Remedy(verb, object + " and " + next.object, manner, both)
        : new Remedy(
            label() + "; " + next.verb.toLowerCase(Locale.ROOT), next.object, next.manner, both);
  }
}
