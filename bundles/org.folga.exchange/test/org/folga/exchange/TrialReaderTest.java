package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.manufacturing.LifeTrial;
import org.folga.model.manufacturing.ToolLife;
import org.junit.jupiter.api.Test;

class TrialReaderTest {

  private static TrialReader.Trials read(String text) {
    return TrialReader.read(TableSource.ofText("trials", text));
  }

  private static void refuses(String text, String... words) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    Stream.of(words).forEach(word -> assertTrue(message.contains(word), message));
  }

  @Test
  void portugueseHeadingsUnitsAndDecimalCommasAreRead() {
    LifeTrial trial =
        read("Velocidade de corte (m/min);Avanço (mm/volta);ap (in);VB (µm);Vida (min)\n"
                + "180;0,25;0,1;300;42,5\n")
            .life()
            .getTrials()
            .get(0);
    assertEquals(180, trial.getSpeed());
    assertEquals(0.25, trial.getFeed());
    assertEquals(2.54, trial.getDepth(), 1e-12);
    assertEquals(0.3, trial.getWear(), 1e-12);
    assertEquals(42.5, trial.getLife());
  }

  @Test
  void speedAndLifeAreEnough() {
    LifeTrial trial = read("V,f,T\n100,,16\n200,,1\n").life().getTrials().get(1);
    assertEquals(1, trial.getLife());
    assertNull(trial.getFeed());
  }

  @Test
  void trialsJoinTheToolAndMaterialThatTheyName() {
    Study study = StudyFiles.load(Path.of("../../examples/shop-library.folga"));
    ToolLife life =
        read("tool,material,speed,life\nSNGN 120408,Steel ABNT 1020,100,16\n,,200,1\n")
            .addTo(study);
    assertSame(study.getTools().get(2), life.eContainer());
    assertSame(study.getMaterials().get(0), life.getMaterial());
  }

  @Test
  void badCellsNameRowAndColumn() {
    refuses(
        "speed,feed,life\n100,0.2,16\n200,,1\n300,0.2,-1\n",
        "row 3, column \"feed\"",
        "row 4, column \"life\"");
    refuses("speed (rpm),life\n100,16\n", "rpm");
    refuses("speed rpm,life\n100,16\n", "rpm");
    refuses("speed,life (pieces)\n100,16\n", "life (pieces)");
    refuses("tool,speed,life\nA,100,16\nB,200,1\n", "split the table");
  }
}
