package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.metrology.BudgetInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What sheets, merged cells and number formats mean for budgets, plans, options and trials. */
class ReaderWorkbooksTest {
  @TempDir Path folder;

  private TableSource open(Consumer<Workbook> content) throws IOException {
    return TableSource.open(Files.write(folder.resolve("book.xlsx"), Samples.workbook(content)));
  }

  @Test
  void eachSheetIsABudgetAndAPageOfNotesIsNone() throws IOException {
    Study study = Studies.create("study");
    TableSource source =
        open(
            book -> {
              Samples.sheet(book, "Read me", "Name,Date", "Ana,May");
              Samples.sheet(book, "Length", "name,u", "a,0.3");
              Samples.sheet(book, "Width", "name,u", "a,0.4");
            });
    BudgetReader.studyReader().read(source, study);
    assertEquals(
        List.of("Length", "Width"), study.getBudgets().stream().map(Elements::name).toList());
  }

  @Test
  void formatsOfABudgetGiveSharesUnitsAndLevels() throws IOException {
    TableSource source =
        open(
            book -> {
              Worksheet sheet =
                  Samples.sheet(
                      book,
                      "B",
                      "name,value (mm),expanded,confidence",
                      "a,250,0.004,0.9545",
                      "b,10,3,0.9545");
              sheet.style(1, 2).format("0.0%").set();
              sheet.style(2, 2).format("0\" µm\"").set();
              sheet.style(1, 3).format("0%").set();
            });
    List<BudgetInput> inputs = BudgetReader.read(source, Optional.empty()).budget().getInputs();
    assertEquals(
        List.of(1.0, 0.003), inputs.stream().map(BudgetInput::getExpandedUncertainty).toList());
    inputs.forEach(input -> assertEquals(2, input.getCoverageFactor(), 1e-4));
  }

  @Test
  void mergedDimensionAndFormattedCostsAreRead() throws IOException {
    TableSource source =
        open(
            book -> {
              Worksheet sheet =
                  Samples.sheet(
                      book, "S", "dimension,limit,machine,holds,cost", "d,5,A,2,20", ",,B,4,15");
              sheet.range(1, 0, 2, 0).merge();
              sheet.range(1, 1, 2, 1).merge();
              sheet.range(1, 4, 2, 4).style().format("[$€-407] #,##0.00").set();
            });
    assertEquals(
        List.of("d 20.0", "d 15.0"),
        new SelectionReader()
            .read(source).study().getProcessOptions().stream()
                .map(option -> option.getDimension().getName() + " " + option.getCost())
                .toList());
  }

  @Test
  void mergedOperationAndToleranceHoldForEachCut() throws IOException {
    TableSource source =
        open(
            book -> {
              Worksheet sheet = Samples.sheet(book, "P", "op,from,to,tol", "10,1,2,0.05", ",,3,");
              List.of(0, 1, 3).forEach(column -> sheet.range(1, column, 2, column).merge());
            });
    assertEquals(
        List.of("2 0.1", "3 0.1"),
        PlanReader.read(source).study().getPlans().get(0).getOperations().get(0).getCuts().stream()
            .map(cut -> cut.getSurface().getName() + " " + cut.getWidth())
            .toList());
  }

  @Test
  void unitInTheFormatOfASpeedIsConverted() throws IOException {
    TableSource source =
        open(
            book ->
                Samples.sheet(book, "T", "speed,life", "500,30")
                    .style(1, 0)
                    .format("0\" ft/min\"")
                    .set());
    assertEquals(152.4, TrialReader.read(source).life().getTrials().get(0).getSpeed(), 1e-9);
  }
}
