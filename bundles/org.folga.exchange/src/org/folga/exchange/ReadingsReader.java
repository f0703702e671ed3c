package org.folga.exchange;

import java.util.List;
import java.util.function.BiFunction;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.StudyReader.Added;
import org.folga.exchange.internal.qif.QifImporter;
import org.folga.exchange.internal.readings.Lot;
import org.folga.exchange.internal.readings.ReadingColumns;
import org.folga.exchange.internal.readings.ReadingsKind;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.model.Study;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;

/**
 * Adds a table of readings to a study. A long table names the characteristic in each row; a wide
 * one has a column for each. docs/readings.md describes the layouts. Readings are tied to the
 * dimensions, instruments and machines of the study that have their names.
 */
public final class ReadingsReader {

  /** What was added to the study, and what was skipped or assumed in reading it. */
  public record Result<T>(List<T> added, List<Problem> notes) {

    /** Keeps its own copies of the lists. */
    public Result {
      added = List.copyOf(added);
      notes = List.copyOf(notes);
    }
  }

  /** Whether several readings of a characteristic are repeats on one piece. */
  public enum Repeats {
    /** Only where the table says so: by a heading such as "trial", or by naming a piece twice. */
    AS_STATED,
    /** Wherever no column gives them different pieces. */
    ASSUMED,
    /** Never: each is judged by itself. */
    NONE
  }

  /** A reader for the workbench, or for any other front. */
  private record Reader(String title, TableKind kind, BiFunction<TableSource, Study, Added> reading)
      implements StudyReader {
    @Override
    public Added read(TableSource source, Study study) {
      return reading.apply(source, study);
    }
  }

  private ReadingsReader() {}

  /** The meanings that a column of the table can have. */
  public static List<Column> columns() {
    return ReadingColumns.ALL;
  }

  /** The format that presents QIF results as such a table, for use without a framework. */
  public static Importer qif() {
    return new QifImporter();
  }

  /** The reader of {@link #inspections(TableSource, Study)}. */
  public static StudyReader inspectionReader() {
    return inspectionReader(Repeats.AS_STATED);
  }

  /** The reader of {@link #inspections(TableSource, Study, Repeats)}. */
  public static StudyReader inspectionReader(Repeats repeats) {
    return new Reader(
        "Readings of Pieces",
        new ReadingsKind(true, repeats),
        (source, study) -> {
          Result<Inspection> read = inspections(source, study, repeats);
          long names =
              read.added().stream()
                  .flatMap(piece -> piece.getSeries().stream())
                  .map(ReadingSet::getName)
                  .distinct()
                  .count();
          return new Added(
              read.added().get(0),
              Words.count(names, "characteristic")
                  + " of "
                  + Words.count(read.added().size(), "piece"),
              read.notes());
        });
  }

  /** The reader of {@link #samples}. */
  public static StudyReader sampleReader() {
    return new Reader(
        "Readings of a Process",
        new ReadingsKind(false, Repeats.AS_STATED),
        (source, study) -> {
          Result<ProcessSample> read = samples(source, study);
          long readings =
              read.added().stream()
                  .mapToLong(sample -> Readings.parse(sample.getReadings()).size())
                  .sum();
          return new Added(
              read.added().get(0),
              Words.count(readings, "reading")
                  + " of "
                  + Words.count(read.added().size(), "characteristic"),
              read.notes());
        });
  }

  /**
   * The first table as it would be understood, even if that is faulty. The characteristics of a
   * wide one are its {@link Table#others()}.
   */
  public static Table preview(TableSource source) {
    Table table = source.preview(inspectionReader().kind()).get(0);
    if (!table.has(ReadingColumns.CHARACTERISTIC)) {
      return table;
    }
    InterpretationDraft draft = InterpretationDraft.from(table.interpretation());
    draft.headings(ReadingColumns.CHARACTERISTIC).forEach(draft::forget);
    return new Table(draft.build(), table.kind()).withOthers();
  }

  /**
   * Reads an inspection for each piece. Readings are repeats only where the table says so.
   *
   * @throws InputException with the errors of the rows, before the study is changed
   */
  public static Result<Inspection> inspections(TableSource source, Study study) {
    return inspections(source, study, Repeats.AS_STATED);
  }

  /** Like {@link #inspections(TableSource, Study)}, with what the user says of repeats. */
  public static Result<Inspection> inspections(TableSource source, Study study, Repeats repeats) {
    Lot lot = read(source, new ReadingsKind(true, repeats));
    return new Result<>(lot.inspections(study), lot.notes());
  }

  /**
   * Reads a process sample for each characteristic, in which each reading is of another piece.
   *
   * @throws InputException with the errors of the rows, before the study is changed
   */
  public static Result<ProcessSample> samples(TableSource source, Study study) {
    Lot lot = read(source, new ReadingsKind(false, Repeats.AS_STATED));
    return new Result<>(lot.samples(study), lot.notes());
  }

  /**
   * Whether readings count the defects of an attribute, such as a thread that a gauge has judged.
   * No instrument and no other limit applies to them.
   */
  public static boolean isAttribute(ReadingSet set) {
    return Specification.isAttribute(set);
  }

  private static Lot read(TableSource source, ReadingsKind kind) {
    return new Lot(source.tables(kind), source.name(), kind);
  }
}
