package org.folga.exchange.internal.format.formula;

/** Carries a spreadsheet's error out of the operation that meets it, whose value it becomes. */
final class CellError extends RuntimeException {
  static final String DIVISION = "#DIV/0!";
  static final String NOT_FOUND = "#N/A";
  static final String NUMBER = "#NUM!";
  static final String REFERENCE = "#REF!";
  static final String VALUE = "#VALUE!";

  private static final long serialVersionUID = 1L;

  CellError(String code) {
    super(code, null, false, false);
  }

  static void unless(boolean sound, String code) {
    if (!sound) {
      throw new CellError(code);
    }
  }

  Value value() {
    return new Value.Failure(getMessage());
  }
}
