package org.folga.exchange.internal.qif;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;

/** What the user should know of a document. Each remark is made once, with all that it concerns. */
final class Remarks {

  private static final int MOST_NAMED = 200;

  private final Map<Problem, Set<String>> subjects = new LinkedHashMap<>();

  /** Takes the remarks on one characteristic. */
  final class Subject {

    private final String label;

    private Subject(String label) {
      this.label = label;
    }

    void note(String code, String text) {
      add(Problem.note(Location.UNKNOWN, text).coded(code));
    }

    void warn(String code, String cause, String cure) {
      add(Problem.warning(Location.UNKNOWN, cause, cure).coded(code));
    }

    /** Warns of a requirement that the file has, and that Folga does not judge. */
    void unchecked(String requirement) {
      warn(
          "qif-not-checked",
          "Folga does not check " + requirement + ", and relies on the file's status for it.",
          "Check it in the measuring software's own report.");
    }

    private void add(Problem problem) {
      subjects.computeIfAbsent(problem, key -> new LinkedHashSet<>()).add(label);
    }
  }

  Subject on(String characteristic) {
    return new Subject(Words.quote(characteristic));
  }

  Subject on(String characteristic, String piece) {
    return new Subject(Words.quote(characteristic) + " of " + Words.quote(piece));
  }

  /** Takes the remarks on the file as a whole. */
  Subject onFile() {
    return new Subject("");
  }

  List<Problem> problems() {
    return subjects.entrySet().stream()
        .map(entry -> withSubjects(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Problem withSubjects(Problem problem, Set<String> labels) {
    if (labels.contains("")) {
      return problem;
    }
    String lead =
        (labels.size() == 1 ? "Characteristic " : "Characteristics ")
            + labels.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (labels.size() > MOST_NAMED ? " and " + (labels.size() - MOST_NAMED) + " more" : "");
    return new Problem(
        problem.severity(),
        problem.location(),
        lead + ": " + problem.cause(),
        problem.cure(),
        problem.code());
  }
}
