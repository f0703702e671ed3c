package org.folga.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.Components.Ending;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.report.Chapter;
import org.folga.report.Data;
import org.folga.report.Report;
import org.folga.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** With {@code --json}, a script reads one object on standard output however a command ends. */
class JsonRefusalTest {

  @Command
  private static final class Echo implements CliCommand {
    @Option(names = "--text")
    private String text = "";

    @Option(names = "--maybe", arity = "0..1")
    private String maybe = "";

    @Option(names = "--value")
    private double value;

    @Override
    public Report run(Progress progress) {
      return switch (text) {
        case "memory" -> throw new OutOfMemoryError();
        case "fault" -> throw new IllegalStateException();
        case "cells" ->
            throw new InputException(
                List.of(
                    at(CellAddress.of("Lid", 4, 27)).coded("not-a-number"),
                    at(CellAddress.ofRow("", 7)),
                    at(CellAddress.ofColumn("", 2)),
                    Problem.error(Location.of("a.csv"), "Cause.", "Cure.")));
        default -> {
          var data = new Data().put("text", text + maybe).put("value", value);
          yield new Report("", "", List.of(), List.of(new Chapter(List.of(), data)));
        }
      };
    }

    private static Problem at(CellAddress address) {
      return Problem.error(Location.cell(address, "here"), "Cause.", "Cure.");
    }
  }

  private static Ending folga(String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        new Dispatcher(
                Map.of("echo", Echo::new),
                Reports.standard(),
                "1.0.0",
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8))
            .run(List.of(arguments));
    return new Ending(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The parser refuses anything after the first object. */
  private static JsonObject json(Ending ending) {
    return JsonParser.parseString(ending.out()).getAsJsonObject();
  }

  private static List<JsonObject> problems(Ending ending) {
    return json(ending).getAsJsonArray("problems").asList().stream()
        .map(JsonObject.class::cast)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "echo --text cells --json, 2, not-a-number",
    "echo --text memory --json, 2, out-of-memory",
    "echo --text fault --json, 70, internal-fault",
    "echo --valeu 1 --json, 2, bad-option",
    "echo --value x --json, 2, bad-option",
    "echo --text --json, 2, bad-option",
    "echo --json --text, 2, bad-option",
    "shout --json, 2, unknown-command",
    "a.csv --json, 2, unknown-command"
  })
  void aRefusalPrintsItsProblems(String line, int status, String code) {
    Ending ending = folga(line.split(" "));
    assertEquals(status, ending.status());
    JsonObject problem = problems(ending).get(0);
    assertEquals(code, problem.get("code").getAsString());
    assertFalse(problem.get("cure").getAsString().isEmpty());
    assertTrue(ending.err().contains(problem.get("cause").getAsString()), ending.err());
    assertEquals("", folga(line.replace(" --json", "").split(" ")).out());
  }

  @Test
  void aProblemHasAsMuchOfACellAsApplies() {
    assertEquals(
        List.of(
            "[\"not-a-number\", \"Lid\", 4, \"AB\", \"AB4\"]",
            "[null, null, 7, null, null]",
            "[null, null, null, \"C\", null]",
            "[null, null, null, null, null]"),
        problems(folga("echo", "--text", "cells", "--json")).stream()
            .map(each -> Stream.of("code", "sheet", "row", "column", "cell").map(each::get))
            .map(values -> values.toList().toString())
            .toList());
  }

  @Test
  void aReportThatCannotBeWrittenJoinsTheResults(@TempDir Path folder) throws IOException {
    Path taken = Files.createDirectory(folder.resolve("a.html"));
    Ending ending = folga("echo", "--value", "3", "--json", "--report", taken.toString());
    assertEquals(ExitStatus.BAD_INPUT, ending.status());
    assertEquals(3, json(ending).get("value").getAsDouble());
    assertEquals("This is a folder.", problems(ending).get(0).get("cause").getAsString());
  }

  /** No font is asked for a character for private use. */
  @Test
  void whatAReportCannotShowIsAWarning(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "name,size\na\uE123,1 ±0.1");
    String pdf = folder.resolve("a.pdf").toString();
    Ending ending =
        Components.folga(
            List.of("stack", table.toString(), "--samples", "0", "--json", "--report", pdf));
    assertEquals(ExitStatus.DONE, ending.status());
    assertEquals("missing-glyphs", problems(ending).get(0).get("code").getAsString());
    assertTrue(ending.err().contains("warning: " + pdf + ": No font"), ending.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-housing+shaft", "-h", "-help", "-h*2", "-a", "- b", "-", "--a+b"})
  void aValueMayBeginWithAMinusSign(String value) {
    assertEquals(value, json(folga("echo", "--text", value, "--json")).get("text").getAsString());
    assertEquals(value, json(folga("echo", "--text=" + value, "--json")).get("text").getAsString());
  }

  @Test
  void anOptionalValueTakesAMinusSignButNoOption() {
    assertEquals(
        "-hot", json(folga("echo", "--maybe", "-hot", "--json")).get("text").getAsString());
    assertEquals("", json(folga("echo", "--maybe", "--json")).get("text").getAsString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo -h", "echo --text a -h", "echo --maybe -h", "echo --json -h"})
  void theShortFormOfHelpStillHelps(String line) {
    assertTrue(folga(line.split(" ")).out().startsWith("Usage: folga echo"));
  }
}
