package org.folga.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.folga.cli.internal.Components.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands on fits, turning and charts conclude. */
class ProcessVerdictsTest {
  private static final String PLATED =
      """
      operation,name,datum,surface,width (mm),least stock (mm),greatest stock (mm),size (mm),material,kind
      cylinder,,,od,,,,,shaft,
      blank,bar,,od,0.2,,,,,
      10,turn,,od,0.05,0.5,,,,roughing
      20,grind,,od,0.004,0.1,,,,grinding
      30,plate,,od,0.01,-0.04,-0.02,,,
      drawing,dia,,od,,,,30 h7,,
      """;
  private static final String GROUND =
      """
      operation,name,datum,surface,width (mm),least stock (mm),size (mm),min,max,kind,after
      face,,,L
      face,,,R
      blank,bar,L,R,1
      10,A,L,R,0.2,0.5,,,,roughing
      30,B,L,R,0.02,0.1,,,,grinding
      drawing,len,L,R,,,50 ±0.05
      method,ground off,R,R,,,,0.1,0.3
      """;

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
  void aWholeStudyTellsATurningDoubtOnce() throws IOException {
    String study =
        Files.readString(Path.of("../../examples/shaft-end.folga"))
            .replace("finishingDepth=\"1.0\"", "");
    Ending ending = folga("run", "s.folga", study, "--samples=0");
    String all = (ending.out() + ending.err()).replaceAll("\\s+", " ");
    assertEquals(2, all.split("the last pass is a roughing cut", -1).length, all);
  }

  @Test
  void lathesThatAreTooCoarseHaveNoSolution() throws IOException {
    says(
        turnShaftEnd("labourRate=", "diameterUncertainty=\"0.01\" labourRate=", "--check"),
        1,
        "The sizes cannot be held",
        "±0.01 mm on \"D2\", which allows ±0.0065");
  }

  @Test
  void trialsInFeetAMinuteGiveTheLawInMetresAndBlameNoTrial() throws IOException {
    String trials = "speed (ft/min),life (min)\n450,52\n600,19\n750,8.5\n900,4.6";
    Ending ending = folga("turn", "t.csv", trials, "--check");
    says(ending, 0, "C 422.5", "G -0.2848");
    assertFalse(ending.err().contains("does not agree"), ending.err());
  }

  /** The middle of 30 h7 is 29.9895, less twice 0.03. Grinding and plating both vary. */
  @Test
  void aShaftIsGroundUnderItsSizeByTwiceItsPlating() throws IOException {
    says(
        folga("chart", "p.csv", PLATED, "--check"),
        1,
        "grind od 29.92950 ±0.00400",
        "grind + plate varies by 0.014 mm where 0.0105 is allowed");
  }

  /** The middle of 30 H7 is 30.0105, plus twice 0.03. */
  @Test
  void aBoreIsGroundOverItsSizeAndIsUndecidedWithoutEccentricities() throws IOException {
    String bore =
        PLATED
            .replace("shaft", "bore")
            .replace("h7", "H7")
            .replace("0.01,-0.04,-0.02,,,", "0.006,0.02,0.04,,,Verchromen");
    says(
        folga("chart", "p.csv", bore, "--check"),
        1,
        "30.07050 ±",
        "? Undecided",
        "No eccentricity");
    String centred = bore.replace(",kind", ",kind,eccentricity").replace("ing\n", "ing,0.01\n");
    says(folga("chart", "p.csv", centred, "--check"), 0, "30.07050 ±", "The plan holds");
  }

  @Test
  void aLayerThatIsGroundOffVariesByBothCuts() throws IOException {
    says(
        folga("chart", "p.csv", GROUND, "--check"),
        1,
        "A − B varies by 0.22 mm where 0.2 is allowed");
    says(
        folga("chart", "p.csv", GROUND.replace("R,0.2,", "R,0.18,"), "--check"),
        0,
        "0.10..0.30 0.10..0.30");
  }

  @Test
  void aSurfaceThatIsGroundTwiceNeedsTheOperationAfterWhichItsLayerStarts() throws IOException {
    String twice = GROUND.replace("drawing,", "40,C,L,R,0.01,0.01,,,,grinding\ndrawing,");
    says(folga("chart", "p.csv", twice, "--check"), 2, "ground more than once");
    says(
        folga("chart", "p.csv", twice.replace("0.1,0.3", "0.1,0.3,,10"), "--check"),
        1,
        "A − C varies by 0.21 mm");
  }

  /** Grinding takes off 0.1 to 0.32, so 0.21 on average, and 0.7 must be left on average. */
  @Test
  void aCaseIsMadeDeeperByWhatIsGroundOff() throws IOException {
    String hardened =
        GROUND
            .replace("kind,after", "kind,greatest stock")
            .replace("30,B", "20,case,,R,0.1,0.5,,,,nitriding,0.9\n30,B")
            .replaceAll("method.*", "");
    says(
        folga("chart", "p.csv", hardened, "--check"),
        0,
        "0.86..0.96 deep",
        "0.50..0.90 0.54..0.86");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.01,-0.04,0.02,,,     | only one of its limits is negative
          0.01,,-0.02,,,         | only one of its limits is negative
          0.01,,,,,plating       | The layer has no thickness
          ,0.5,0.8,,,carburising | The layer has no tolerance
          """)
  void aLayerThatIsNotFullyStatedIsRefused(String cells, String cause) throws IOException {
    says(
        folga("chart", "p.csv", PLATED.replace("0.01,-0.04,-0.02,,,", cells), "--check"), 2, cause);
  }

  @Test
  void aToleranceThatNoMachineHoldsLeavesThePlanUndecided() throws IOException {
    String tight =
        GROUND
            .replaceAll("method.*", "")
            .replace("kind,after", "kind,minwidth")
            .replace("grinding", "grinding,0.05");
    says(folga("chart", "p.csv", tight, "--check"), 1, "? Undecided", "narrower than the 0.05 mm");
  }
}
