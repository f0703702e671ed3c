package org.folga.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.folga.core.Formula;

/** Enough of a spreadsheet program to work out the arithmetic on the first stack-up sheet. */
final class Recalculation {

  private static final Pattern SUM =
      Pattern.compile("SUM(?:PRODUCT)?\\((\\w)(\\d+):\\w(\\d+)(?:,(\\w)\\d+:\\w\\d+)?\\)");

  private final Map<String, Cell> cells = new HashMap<>();
  private final Map<String, Double> typed = new HashMap<>();
  private final Map<String, Double> known = new HashMap<>();

  Recalculation(Path file) throws IOException {
    try (var book = new ReadableWorkbook(file.toFile())) {
      book.findSheet("1 Stack-up")
          .orElseThrow()
          .read()
          .forEach(
              row ->
                  row.stream()
                      .filter(cell -> cell != null)
                      .forEach(cell -> cells.put(cell.getAddress().toString(), cell)));
    }
  }

  String text(String address) {
    return cells.get(address).asString();
  }

  void type(String address, double value) {
    typed.put(address, value);
    known.clear();
  }

  /** The value that is saved in a cell. */
  String raw(String address) {
    return cells.get(address).getRawValue();
  }

  /** The saved value of the live figure beside a label. */
  double saved(String label) {
    return Double.parseDouble(raw(beside(label)));
  }

  /** The live figure beside a label. */
  double result(String label) {
    return value(beside(label));
  }

  private String beside(String label) {
    Cell found =
        cells.values().stream()
            .filter(cell -> label.equals(cell.getText()) && cell.getColumnIndex() == 0)
            .findFirst()
            .orElseThrow();
    return "B" + (found.getAddress().getRow() + 1);
  }

  private double value(String address) {
    Cell cell = cells.get(address);
    if (cell.getFormula() == null) {
      return typed.getOrDefault(address, cell.asNumber().doubleValue());
    }
    if (!known.containsKey(address)) {
      String text = SUM.matcher(cell.getFormula()).replaceAll(Recalculation::spelledOut);
      Formula formula = Formula.parse(withoutSign(text));
      double[] point = formula.variables().stream().mapToDouble(this::value).toArray();
      known.put(address, formula.evaluate(point));
    }
    return known.get(address);
  }

  /** Folga's language has no sign function, but a steep tanh gives the same values. */
  private static String withoutSign(String formula) {
    var text = new StringBuilder(formula);
    for (int start = text.indexOf("SIGN("); start >= 0; start = text.indexOf("SIGN(")) {
      int end = start + "SIGN(".length();
      for (int open = 1; open > 0; end++) {
        open += text.charAt(end) == '(' ? 1 : 0;
        open -= text.charAt(end) == ')' ? 1 : 0;
      }
      text.insert(end, ')').replace(start, start + "SIGN".length(), "tanh(1e300*");
    }
    return text.toString();
  }

  private static String spelledOut(MatchResult sum) {
    IntFunction<String> term =
        row -> sum.group(1) + row + (sum.group(4) == null ? "" : "*" + sum.group(4) + row);
    return IntStream.rangeClosed(Integer.parseInt(sum.group(2)), Integer.parseInt(sum.group(3)))
        .mapToObj(term)
        .collect(Collectors.joining("+", "(", ")"));
  }
}
