package org.folga.exchange;

import java.util.function.BiFunction;
import org.folga.model.Study;

/** A reader that is made of its three parts. */
record SimpleStudyReader(
    String title, TableKind kind, BiFunction<TableSource, Study, Added> reading)
    implements StudyReader {
  @Override
  public Added read(TableSource source, Study study) {
    return reading.apply(source, study);
  }
}
