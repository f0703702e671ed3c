package org.folga.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WorkbenchFilesTest {
  @RegisterExtension final Screen screen = new Screen();

  @Test
  void aTableIsImportedOnceAColumnAndARowAreCorrectedAndNoFileIsEverLost() throws IOException {
    Path table =
        Files.writeString(
            screen.folder().resolve("pump.csv"),
            "name;nominal;Wobble;direction\nbore;20,5;0,1;1\nrotor;20;0,05;-1\nshim;0,2;0,01;-1\n");
    Window window = screen.launch();

    window.click("Start", "Import a table");
    window.chooseFile("Import Stack-up", table);
    window.awaitText("dialog", "verdict", "cannot be imported yet");
    screen.screenshot("unmapped");
    window.click("dialog", "Column C");
    window.choose("tolerance");
    window.awaitText("dialog", "explanation", "3 dimensions");
    window.click("dialog", "Row 4");
    window.choose("ignored");
    window.awaitText("dialog", "row evidence", "Row 4 is ignored, because you chose so.");
    window.awaitText("dialog", "explanation", "2 dimensions");
    screen.screenshot("corrected");
    window.click("dialog", "Import");
    window.awaitText("Result", "Worst case", "0.35..0.65");

    Path study = screen.folder().resolve("pump.folga");
    window.key("ctrl+s");
    window.chooseFile("Save Study", screen.folder().resolve("pump"));
    window.awaitText("window", "title", "pump.folga");
    String saved = Files.readString(study);

    window.enter("Dimensions", "rotor/Size", "20.1 +-0.05");
    window.awaitText("window", "title", "*pump.folga");
    Path damaged =
        Files.writeString(
            screen.folder().resolve("cut.folga"), saved.substring(0, saved.length() / 2));
    window.key("ctrl+o");
    window.chooseFile("Open Study", damaged);
    window.awaitText("dialog", "label", "Save the changes to \"pump.folga\"?");
    window.click("dialog", "Don't Save");
    window.awaitText("dialog", "label", "cut short");
    screen.screenshot("damaged");
    window.click("dialog", "OK");
    window.awaitText("Result", "Worst case", "0.25..0.55");
    window.awaitText("window", "title", "*pump.folga");

    String foreign = saved.replace("rotor", "impeller");
    Files.writeString(study, foreign);
    window.click("window", "tool Save the study");
    window.awaitText("dialog", "label", "changed by another program");
    window.click("dialog", "Cancel");
    window.awaitGone("dialog", "title");
    assertEquals(foreign, Files.readString(study));

    window.menu("File", "Quit");
    window.click("dialog", "Save");
    window.click("dialog", "Overwrite");
    window.awaitExit();
    var worstCase =
        Folga.run("stack", study.toString(), "--json")
            .json()
            .getAsJsonArray("chains")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("worstCase");
    assertEquals(0.25, worstCase.get("min").getAsDouble(), 1e-12);
    assertEquals(0.55, worstCase.get("max").getAsDouble(), 1e-12);
  }
}
