package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.folga.core.InputException;
import org.folga.model.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes random known stack-ups in a random mix of forms, languages and files, and reads them back.
 */
class StackPropertyTest {
  private static final int TRIALS = Integer.getInteger("folga.trials", 400);
  private static final List<String> TITLES = List.of("Deckel", "Verrou", "前盖");

  @TempDir private Path folder;

  private enum Arrangement {
    ONE,
    TRANSPOSED,
    ONE_UNDER_ANOTHER,
    SIDE_BY_SIDE,
    ID_COLUMN,
    SHEETS
  }

  @Test
  void aStackUpIsReadRightOrRefusedAndNearlyAlwaysRight() throws IOException {
    List<String> refused = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      var random = new Random(7919L * trial + 13);
      random.nextLong();
      Arrangement arrangement = Arrangement.values()[random.nextInt(Arrangement.values().length)];
      var form = new StackForm(random);
      boolean required = arrangement != Arrangement.ID_COLUMN && random.nextInt(3) > 0;
      List<KnownStack> stacks =
          TITLES.stream()
              .limit(arrangement.ordinal() < 2 ? 1 : 2 + random.nextInt(2))
              .map(title -> KnownStack.random(random, title, form.needsSymmetry(), required))
              .toList();
      List<List<List<String>>> sheets = sheets(arrangement, form, stacks, random.nextBoolean());
      String shown =
          "trial "
              + trial
              + "\n"
              + sheets.stream()
                  .map(sheet -> text(sheet, ";", "."))
                  .collect(Collectors.joining("----\n"));
      try {
        Study study = new ChainReader().read(TableSource.open(write(sheets, random))).study();
        assertEquals(
            stacks.stream().map(KnownStack::result).toList(),
            study.getChains().stream().map(chain -> Stacks.result(study, chain)).toList(),
            shown);
      } catch (InputException e) {
        refused.add(e.getMessage() + "\n" + shown);
      }
    }
    assertTrue(
        refused.size() <= TRIALS / 20,
        () -> refused.size() + " were refused, such as: " + refused.get(0));
  }

  private static List<List<List<String>>> sheets(
      Arrangement arrangement, StackForm form, List<KnownStack> stacks, boolean titled) {
    List<List<List<String>>> blocks =
        stacks.stream().map(stack -> form.block(stack, titled)).toList();
    return switch (arrangement) {
      case ONE, SHEETS -> blocks;
      case TRANSPOSED -> List.of(transposed(blocks.get(0)));
      case ONE_UNDER_ANOTHER -> List.of(joined(blocks));
      case SIDE_BY_SIDE ->
          List.of(transposed(joined(blocks.stream().map(StackPropertyTest::transposed).toList())));
      case ID_COLUMN -> List.of(form.withIdColumn(stacks));
    };
  }

  private static List<List<String>> joined(List<List<List<String>>> blocks) {
    List<List<String>> rows = new ArrayList<>();
    for (List<List<String>> block : blocks) {
      rows.addAll(block);
      rows.add(List.of());
    }
    return rows;
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            column -> rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList())
        .toList();
  }

  private Path write(List<List<List<String>>> sheets, Random random) throws IOException {
    int format = sheets.size() > 1 ? 0 : random.nextInt(4);
    if (format == 0) {
      return Files.write(
          folder.resolve("stack.xlsx"),
          Samples.workbook(
              book ->
                  IntStream.range(0, sheets.size())
                      .forEach(i -> fill(book.newWorksheet("Sheet" + (i + 1)), sheets.get(i)))));
    }
    String text =
        text(sheets.get(0), List.of(",", ";", "\t").get(format - 1), format == 2 ? "," : ".");
    return Files.writeString(
        folder.resolve("stack.csv"),
        text,
        format == 3 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String cell = rows.get(row).get(column);
        if (cell.matches("-?\\d+(\\.\\d+)?")) {
          sheet.value(row, column, Double.parseDouble(cell));
        } else if (!cell.isEmpty()) {
          sheet.value(row, column, cell);
        }
      }
    }
  }

  private static String text(List<List<String>> rows, String separator, String decimalMark) {
    return rows.stream()
        .map(
            row -> String.join(separator, row).replaceAll("(?<=\\d)\\.(?=\\d)", decimalMark) + "\n")
        .collect(Collectors.joining());
  }
}
