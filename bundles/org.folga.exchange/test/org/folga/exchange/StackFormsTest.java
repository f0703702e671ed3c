package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Reads the tables of {@code stack-forms.txt}, and follows the advice of their messages. */
class StackFormsTest {
  @TestFactory
  Stream<DynamicTest> eachFormGivesItsResultOrItsRefusal() throws IOException {
    String all =
        Files.readString(Path.of("test/org/folga/exchange/stack-forms.txt")).replace("\r", "");
    return Stream.of(all.split("\n== "))
        .skip(1)
        .map(
            form ->
                DynamicTest.dynamicTest(form.lines().findFirst().orElseThrow(), () -> check(form)));
  }

  private static void check(String form) {
    List<String> lines = form.lines().skip(1).toList();
    TableSource source =
        Samples.csv(lines.stream().filter(line -> !line.startsWith("-> ")).toArray(String[]::new));
    List<String> expected =
        lines.stream()
            .filter(line -> line.startsWith("-> "))
            .map(line -> line.substring(3))
            .toList();
    assertEquals(expected.get(0), outcome(source), () -> form + problems(source));
    for (int alternative = 1; alternative < expected.size(); alternative++) {
      TableSource advised = advised(source, alternative - 1);
      assertEquals(expected.get(alternative), outcome(advised), () -> form + problems(advised));
    }
  }

  /** Follows the first message, and the others of its kind. */
  private static TableSource advised(TableSource source, int alternative) {
    List<Problem> problems = problems(source);
    TableSource advised = source;
    for (Problem problem : problems) {
      if (problem.code().equals(problems.get(0).code())) {
        advised = Stacks.following(advised, problem, alternative);
      }
    }
    return advised;
  }

  private static String outcome(TableSource source) {
    String codes =
        problems(source).stream().map(Problem::code).distinct().collect(Collectors.joining(" "));
    try {
      return Stacks.results(new ChainReader().read(source).study())
          + (codes.isEmpty() ? "" : ", warning " + codes);
    } catch (InputException e) {
      return "refused " + codes;
    }
  }

  /** The errors, or else the warnings. */
  private static List<Problem> problems(TableSource source) {
    try {
      return new ChainReader()
          .read(source).notes().stream()
              .filter(note -> note.severity() == Problem.Severity.WARNING)
              .toList();
    } catch (InputException e) {
      return e.problems();
    }
  }
}
