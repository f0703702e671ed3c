package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.metrology.Conformity.Decision;
import org.folga.metrology.Metrology;
import org.folga.metrology.Specification;
import org.folga.model.Studies;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;

/** Reads tables of readings whose rows are given between bars, and says the result in one line. */
final class Lots {
  private Lots() {}

  static TableSource source(String rows) {
    return TableSource.ofText("t", rows.replace('|', '\n'));
  }

  static ReadingsReader.Result<Inspection> inspect(TableSource source) {
    return ReadingsReader.inspections(source, Studies.create("test"), Repeats.AS_STATED);
  }

  static ReadingsReader.Result<ProcessSample> sample(TableSource source) {
    return ReadingsReader.samples(source, Studies.create("test"));
  }

  /** Each piece, with each characteristic as {@code name min..max = readings}. */
  static String pieces(String rows) {
    return pieces(inspect(source(rows)).added());
  }

  static String pieces(List<Inspection> pieces) {
    return pieces.stream()
        .map(piece -> "<" + piece.getName() + "> " + describe(piece.getSeries()))
        .collect(Collectors.joining(" "));
  }

  static String processes(String rows) {
    return describe(sample(source(rows)).added());
  }

  static String describe(List<? extends ReadingSet> sets) {
    return sets.stream()
        .map(set -> set.getName() + limits(set) + " = " + set.getReadings())
        .collect(Collectors.joining(", "));
  }

  private static String limits(ReadingSet set) {
    return set.getMin() == null && set.getMax() == null
        ? ""
        : " " + plain(set.getMin()) + ".." + plain(set.getMax());
  }

  private static String plain(Double limit) {
    return limit == null ? "" : Numbers.plain(limit);
  }

  /** The pieces and characteristics that Folga finds not to conform. */
  static String failures(String rows) {
    return failures(inspect(source(rows)).added());
  }

  static String failures(List<Inspection> pieces) {
    List<String> failed = new ArrayList<>();
    for (Inspection piece : pieces) {
      for (MeasurementSeries series : piece.getSeries()) {
        if (Specification.hasReadings(series)
            && Metrology.standard()
                .measure(series)
                .conformity()
                .filter(each -> each.decision() == Decision.NONCONFORMING)
                .isPresent()) {
          failed.add(piece.getName() + "/" + series.getName());
        }
      }
    }
    return String.join(", ", failed);
  }

  /** The codes of the notes and warnings of an inspection. */
  static List<String> codes(String rows) {
    return inspect(source(rows)).notes().stream().map(Problem::code).toList();
  }

  /** The first problem for which an inspection is refused. */
  static Problem refusal(String rows) {
    return assertThrows(InputException.class, () -> inspect(source(rows))).problems().get(0);
  }
}
