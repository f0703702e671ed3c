package org.folga.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.folga.cli.internal.Components.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands on fits, turning and charts conclude. */
class ProcessVerdictsTest {
  @TempDir private Path folder;

  private static void says(Ending ending, int status, String... texts) {
    String all = (ending.out() + ending.err()).replaceAll("\\s+", " ");
    assertEquals(status, ending.status(), all);
    List.of(texts).forEach(text -> assertTrue(all.contains(text), text + " in " + all));
  }

  private Ending folga(String command, String name, String content, String option)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    return Components.folga(List.of(command, file.toString(), option));
  }

  private Ending turnShaftEnd(String text, String replacement, String option) throws IOException {
    String study = Files.readString(Path.of("../../examples/shaft-end.folga"));
    return folga("turn", "s.folga", study.replace(text, replacement), option);
  }

  /** The mean clearance is 2.5 µm and its sigma is hypot(25, 16) / 6, so z is -0.5054. */
  @Test
  void fitAdviceTellsHowManyPairsInterfereAtAssembly() {
    says(
        Components.folga(
            List.of(
                "fit 35 --clearance 0.005..0.06 --hole-expansion 23 --temperature 90".split(" "))),
        0,
        "H7/k6 is the widest",
        "30.7 % of pairs interfere",
        "-0.018..0.023 30.7 % 0.01016..0.05121 none");
  }

  @Test
  void aFitThatIsOnlyFreeAtWorkSaysSoInItsVerdict() {
    says(
        Components.folga(List.of("fit", "35 H7/p6", "--hole-temperature", "150")),
        0,
        "At assembly, at 20 °C, it has 0.001 to 0.042 mm of interference.");
  }

  @Test
  void fineSizesLeftByRoughingAreUndecided() throws IOException {
    says(
        turnShaftEnd("finishingDepth=\"1.0\"", "", "--check"), 1, "? Undecided", "finishing depth");
    says(turnShaftEnd("finishingDepth=\"1.0\"", "", "--json"), 0, "\"status\": \"undecided\"");
  }

  @Test
  void lathesThatAreTooCoarseHaveNoSolution() throws IOException {
    says(
        turnShaftEnd("labourRate=", "diameterUncertainty=\"0.01\" labourRate=", "--check"),
        1,
        "The sizes cannot be held",
        "±0.01 mm on \"D2\", which allows ±0.0065");
  }
}
