package org.folga.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages for measurement, used as an inspector would. */
class MeasureEditorTest {

  @RegisterExtension final Screen screen = new Screen();

  @Test
  void readingsAreJudgedChartedAndBudgeted() throws IOException {
    for (String name : List.of("shaft-end.folga", "shop-library.folga")) {
      Files.copy(Folga.root().resolve("examples").resolve(name), screen.folder().resolve(name));
    }
    Window window = screen.launch(screen.folder().resolve("shaft-end.folga").toString());
    window.click("window", "tab Measure");
    inspect(window);
    chooseAnInstrument(window);
    chart(window);
    budget(window);
  }

  private void inspect(Window window) throws IOException {
    window.awaitText("Measure", "D3/Result", "18.9172 ± 0.0027");
    window.click("Measure", "L1/Result");
    window.awaitText("Result", "verdict", "Undecided");
    screen.screenshot("inspection");
    window.enter("Measure", "L1/Readings", "12.01 12.0x");
    window.awaitText("Measure", "reason", "Reading 2");
    window.key("ctrl+a");
    window.type("12,01 12,02 12,03\n");
    window.awaitText("Measure", "L1/Decision", "Conforms");
    window.key("ctrl+z");
    window.awaitText("Measure", "L1/Decision", "Undecided");
  }

  private void chooseAnInstrument(Window window) throws IOException {
    window.click("Measure", "tab Instruments");
    window.awaitText("Result", "verdict", "Fit for 3 of 6");
    screen.screenshot("instruments");
    window.enter("Measure", "CMM/Error", "1.5 + L/300");
    window.click("Measure", "CMM/Kind");
    window.awaitText("Result", "verdict", "Fit for 6 of 6");
  }

  private void chart(Window window) throws IOException {
    window.click("Measure", "tab Processes");
    window.click("Measure", "Import a file…");
    window.chooseFile(
        "Import Readings of a Process", Folga.root().resolve("examples/pin-process.csv"));
    window.awaitText("dialog", "verdict", "Ready to import");
    window.click("dialog", "Import");
    window.awaitText("Result", "verdict", "Out of control");
    window.enter("Properties", "Limits", "11.957..12");
    window.awaitText("Result", "explanation", "Cpk is 1.91");
    screen.screenshot("process");
  }

  private void budget(Window window) throws IOException {
    window.click("Measure", "tab Budgets");
    screen.setClipboard("name\tvalue\tu\nwidth\t4\t0.03\nheight\t10\t0.1\n");
    window.click("Measure", "Paste rows");
    window.awaitText("Result", "verdict", "14.00 ± 0.21");
    // The contributions are 10 × 0.03 and 4 × 0.1, so u is 0.5.
    window.enter("Measure", "Formula", "width * height");
    window.awaitText("Result", "verdict", "40.0 ± 1.0");
    window.awaitText("Measure", "height/Share", "64.0");
    screen.screenshot("budget");
  }
}
