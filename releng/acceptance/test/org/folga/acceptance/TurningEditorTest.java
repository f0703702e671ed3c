package org.folga.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TurningEditorTest {
  @RegisterExtension final Screen screen = new Screen();

  @Test
  void planFollowsThePartAndTheLibrary() throws IOException {
    Path study =
        Files.copy(
            Folga.root().resolve("examples/shaft-end.folga"),
            screen.folder().resolve("shaft.folga"));
    Path library =
        Files.copy(
            Folga.root().resolve("examples/shop-library.folga"),
            screen.folder().resolve("shop-library.folga"));
    Window window = screen.launch(study.toString());
    window.click("window", "tab Turning");
    window.awaitText("Turning", "Rough 51.7 to 42/Speed", "152.5");
    screen.screenshot("plan");

    window.click("Turning", "Finish 42 to 40/Speed");
    window.awaitText("Turning", "Operation", "Finish 42 to 40");
    window.click("Turning", "Lathe");
    window.choose("Manual: 9.23 and 11.01 min a piece");
    window.awaitText("Turning", "Rough 51.7 to 42/rpm", "1250");
    window.click("Turning", "tab Steps");
    window.enter("Turning", "Collar/Ra (µm)", "0.2");
    window.click("Turning", "tab Lathes");
    window.awaitText("Turning", "CNC/Result", "Forbidden by finish");
    screen.screenshot("forbidden");
    window.key("ctrl+z");
    window.awaitText("Result", "verdict", "Cheapest on CNC");

    window.click("window", "tab Shop");
    window.awaitText("Shop", "Romi/State", "In the library only");
    window.click("Shop", "Romi/Linked");
    window.awaitText("Shop", "Steel ABNT 1038/State", "Same in study and library");

    window.click("Study", "CNC");
    window.enter("Properties", "Power", "11");
    window.awaitText("Shop", "CNC/State", "power from 11 to 15");
    screen.screenshot("library");
    window.click("Shop", "Save changes to library");
    window.awaitText("Shop", "CNC/State", "Same in study and library");
    assertTrue(Files.readString(library).contains("power=\"11.0\""));

    window.menu("File", "Import Tool-life Trials…");
    window.chooseFile("Import Tool-life Trials", Folga.root().resolve("examples/tool-life.csv"));
    window.awaitText("dialog", "verdict", "Ready to import");
    window.click("dialog", "Import");
    window.awaitText("Result", "explanation", "R² 0.9936");
    window.awaitText("Shop", "Fitted law", "Fitted law");
    screen.screenshot("trials");
  }

  @Test
  void jobIsBuiltFromAnEmptyStudyAndTheStarterLibrary() throws IOException {
    Path library =
        Files.copy(
            Folga.root().resolve("examples/shop-library.folga"),
            screen.folder().resolve("shop.folga"));
    Path study =
        Files.writeString(
            screen.folder().resolve("pin.folga"),
            "<folga:Study xmlns:folga=\"urn:folga:study:1\" id=\"study1\" name=\"Pin\"/>");
    Window window = screen.launch(study.toString());
    window.click("window", "tab Shop");
    window.click("Shop", "Use a library…");
    window.chooseFile("Use a Library", library);
    window.click("Shop", "CNC/Linked");
    window.awaitText("Shop", "Steel ABNT 1020/State", "Same");

    window.click("window", "tab Turning");
    window.click("Turning", "Add a turning job");
    window.enter("Properties", "Bar diameter", "30");
    window.enter("Turning", "+/Name", "Journal");
    window.enter("Turning", "Journal/Diameter", "26 h9");
    window.enter("Turning", "Journal/Length", "40");
    window.enter("Turning", "Journal/Ra (µm)", "2");
    screen.screenshot("steps");
    window.click("Turning", "tab Operations");
    // One pass 1 mm deep at 0.22 mm/rev: 660 · 0.22^-0.15 · 1^-0.1 · 80.10^-0.35.
    window.awaitText("Turning", "Finish 28 to 26/Speed", "178.6");
  }
}
