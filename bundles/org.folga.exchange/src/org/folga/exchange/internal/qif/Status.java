package org.folga.exchange.internal.qif;

import java.util.Locale;
import java.util.Set;

/**
 * The file's own word on a measurement, a run or a piece.
 *
 * @param word as the file spells it; empty if it says nothing
 */
record Status(String word) {

  private static final Set<String> FAILING = Set.of("FAIL", "REWORK");
  private static final Set<String> VOID =
      Set.of("SYSERROR", "INDETERMINATE", "NOT_ANALYZED", "NOT_MEASURED");
  private static final Set<String> BASIC = Set.of("BASIC", "BASIC_OR_TED");
  private static final Set<String> SILENT = Set.of("", "UNDEFINED", "UNKNOWN", "NOT_CALCULATED");

  static Status of(Node owner) {
    return new Status(
        owner
            .child("Status")
            .or(() -> owner.child("InspectionStatus"))
            .map(status -> status.children().findFirst().orElse(status).text())
            .orElse(""));
  }

  boolean passes() {
    return "PASS".equals(key());
  }

  boolean fails() {
    return FAILING.contains(key());
  }

  /** Whether the measurement gave no result that can be used. */
  boolean isVoid() {
    return VOID.contains(key());
  }

  /** Whether the software only made no comparison, as it need not where there is no tolerance. */
  boolean isNotAnalysed() {
    return "NOT_ANALYZED".equals(key());
  }

  boolean isBasic() {
    return BASIC.contains(key());
  }

  /** Whether it is a word of the measuring software's own. */
  boolean isUnknown() {
    return !passes() && !fails() && !isVoid() && !isBasic() && !SILENT.contains(key());
  }

  private String key() {
    return word.toUpperCase(Locale.ROOT);
  }
}
