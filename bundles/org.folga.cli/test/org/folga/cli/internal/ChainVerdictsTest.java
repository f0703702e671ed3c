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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainVerdictsTest {

  private static final String STUDY =
      """
      <folga:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:design="urn:folga:design:1" xmlns:folga="urn:folga:study:1" id="s" name="s">
      %s
      </folga:Study>
      """;
  private static final String MEASURED =
      """
      <dimensions id="d" name="body" distribution="measured" nominal="%s" upper="0.015" lower="-0.015">
        <parameters>60.008</parameters><parameters>60.012</parameters>
      </dimensions>
      <chains xsi:type="design:FormulaChain" id="c" name="gap" min="59.995" max="60.03" formula="body"/>
      """;
  private static final String SEAT =
      """
      <dimensions id="hole" name="hole" nominal="16" toleranceClass="H7"/>
      <dimensions id="shaft" name="shaft" nominal="16" toleranceClass="h6"/>
      """;
  private static final String FIT =
      "<fits id='%s' name='%s' hole='hole' shaft='shaft' minClearance='0' maxClearance='%s'/>";

  @TempDir private Path folder;

  private static String says(Ending ending, int status, String text) {
    String all = (ending.out() + ending.err()).replaceAll("\\s+", " ");
    assertEquals(status, ending.status(), all);
    assertTrue(all.contains(text), all);
    return all;
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private Ending stack(String table) throws IOException {
    return Components.folga(List.of("stack", file("t.csv", table), "--samples", "0"));
  }

  private Ending diff(String before, String after) throws IOException {
    return Components.folga(
        List.of(
            "diff",
            file("a.folga", STUDY.formatted(before)),
            file("b.folga", STUDY.formatted(after)),
            "--check",
            "--samples",
            "0"));
  }

  /** 0.1 % of 400, 2 % of 250 and 0.5 % of 140 add up to 6.1. */
  @ParameterizedTest
  @ValueSource(strings = {"% tol", "%Tolerance", "Tol (%)"})
  void aHeadingMayGiveTolerancesInPerCent(String heading) throws IOException {
    says(
        stack(
            "name,nominal,"
                + heading
                + ",direction\npocket,400,0.1,+\nfoam,250,2,-\nboard,140,0.5,-"),
        0,
        "3.9..16.1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plus (%),minus (%)\na,200,1,2",
        "plus,minus\na,200,1%,-2 %",
        "lower (%),upper (%)\na,200,-2,+1",
        "+Tol %,-Tol %\na,200,1,2"
      })
  void eachSideMayBeInPerCent(String rest) throws IOException {
    says(stack("name,nominal," + rest), 0, "196..202");
  }

  @Test
  void oneSideInPerCentDoesNotStandForBoth() throws IOException {
    says(stack("name,nominal,plus (%),minus (%)\na,200,1,"), 2, "one side of the tolerance");
  }

  /** The sample is capable by either limits, but says nothing of parts made to the new ones. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProcessSampleDoesNotStandForARevisedSize(boolean adopted) throws IOException {
    String study =
        """
        <dimensions id="d" name="pin" nominal="%s" upper="0.1" lower="-0.1" %s</dimensions>
        <processSamples id="p" name="pin" dimension="d" readings="%s"/>
        """;
    String values =
        adopted
            ? "distribution='measured'><parameters>7.995</parameters><parameters>8.004</parameters>"
            : ">";
    String readings = "8.001 7.995 8.004 7.999 8.007 7.992 8.002 7.998 8.000 8.003";
    String before = study.formatted("8", values, readings);
    says(
        diff(before, study.formatted("8.02", values, readings)),
        1,
        "The readings were taken against 7.9..8.1");
    String anew = readings.replace("8.00", "8.02").replace("7.99", "8.01");
    says(diff(before, study.formatted("8.02", values, anew)), 0, "Nothing is broken");
  }

  /** Over 180 °F the case grows by 0.01404 in, and the rod by 0.00701. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CTE (ppm/°F),temperature (°F)\ncase,6,0.002,+,13,248\nrod,5.99,0.001,-,6.5,248",
        "CTE (1/°F),temperature\ncase,6,0.002,+,13e-6,248 °F\nrod,5.99,0.001,-,6.5e-6,120",
        "CTE,temperature (°F)\ncase,6,0.002,+,23.4,120 °C\nrod,5.99,0.001,-,11.7,248"
      })
  void degreesFahrenheitAreConverted(String rest) throws IOException {
    says(stack("name,nominal (in),tolerance,direction," + rest), 0, "0.01403..0.02004 in");
  }

  @Test
  void theTemperatureShownIsThatOfTheRows() throws IOException {
    String table = "name,nominal,tolerance,direction,CTE,temperature (°F)\ncase,6,0.002,+,23,248\n";
    says(stack(table + "rod,5.9,0.001,-,12,248"), 0, "Temperature 120 °C Nominal");
    says(
        stack(table + "rod,5.9,0.001,-,12,68"), 0, "Temperature 20 °C; \"case\" at 120 °C Nominal");
  }

  /** 16 % of all values of x lie below 0.9. */
  @Test
  void aFormulaWithoutAValueIsNamedAsTheCause() throws IOException {
    String study =
        """
        <dimensions id="d" name="x" nominal="1" upper="0.3" lower="-0.3"/>
        <chains xsi:type="design:FormulaChain" id="c" name="root" min="-1" max="2" formula="sqrt(x - 0.9)"/>
        """;
    says(
        Components.folga(
            List.of("run", file("u.folga", STUDY.formatted(study)), "--samples", "2000")),
        0,
        "are allowed. The formula has no value for 1");
  }

  @Test
  void aNoteThatRowsShareIsSaidOnce() throws IOException {
    String all =
        says(
            stack(
                "name,size\na,12 ±0"
                    + "\nb,P\nc,P\nd,P\ne,P\nf,P".replace("P", "profile 0.4 U 0.1 A")),
            0,
            "\"b\", \"c\", \"d\" and 2 more");
    assertEquals(all.indexOf("unequally"), all.lastIndexOf("unequally"));
  }

  /** The old readings lie within the new limits too, but a third of the new parts would fail. */
  @Test
  void readingsOfTheEarlierRevisionDoNotStandForTheLater() throws IOException {
    says(
        diff(MEASURED.formatted("60.01"), MEASURED.formatted("59.998")),
        1,
        "taken against 59.995..60.025");
    says(diff(MEASURED.formatted("60.01"), MEASURED.formatted("60.01")), 0, "1 unchanged");
  }

  @Test
  void aSampleOfTheEarlierRevisionDoesNotStandForTheLater() throws IOException {
    String study =
        """
        <dimensions id="d" name="pin" nominal="10" upper="%s" lower="-0.1"/>
        <processSamples id="p" name="lot" dimension="d" mean="10" meanRange="0.02" subgroups="25" subgroupSize="5"/>
        """;
    says(diff(study.formatted("0.1"), study.formatted("0.2")), 1, "taken against 9.9..10.1");
    says(diff(study.formatted("0.1"), study.formatted("0.1")), 0, "1 unchanged");
  }

  /** 16 H7/h6 has up to 0.029 of clearance. */
  @Test
  void equalNamesHideNoBrokenRequirement() throws IOException {
    String failing = FIT.formatted("f2", "seat", "0.01");
    String before = SEAT + FIT.formatted("f1", "seat", "0.05") + failing;
    says(diff(before, SEAT + FIT.formatted("f1", "seat", "0.02") + failing), 1, "1 broken");
    says(
        diff(
            before,
            SEAT + FIT.formatted("f2", "seat", "0.05") + FIT.formatted("f1", "seat", "0.01")),
        1,
        "1 broken and 1 mended");
    says(diff(SEAT + failing, SEAT + FIT.formatted("f2", "renamed", "0.01")), 0, "1 unchanged");
  }
}
