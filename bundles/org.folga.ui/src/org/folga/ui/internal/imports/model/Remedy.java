package org.folga.ui.internal.imports.model;

import java.util.function.UnaryOperator;

/**
 * The advice of a message, as a correction that one button makes.
 *
 * @param label what it does: {@code Ignore row 7}
 */
public record Remedy(String label, UnaryOperator<Corrections> change) {
  /** This remedy and another, as one. */
  Remedy and(Remedy next) {
    return new Remedy(
        label + "; " + Character.toLowerCase(next.label.charAt(0)) + next.label.substring(1),
        corrections -> next.change.apply(change.apply(corrections)));
  }
}
