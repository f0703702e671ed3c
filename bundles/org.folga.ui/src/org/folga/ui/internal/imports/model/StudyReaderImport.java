package org.folga.ui.internal.imports.model;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.StudyReader;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.ui.TableReader;

/** A capability's reader as the workbench imports with it. */
public record StudyReaderImport(StudyReader reader, List<Variant> variants) implements TableReader {
  @Override
  public String title() {
    return reader.title();
  }

  @Override
  public TableKind kind() {
    return reader.kind();
  }

  @Override
  public List<Column> columns() {
    return kind().columns();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    StudyReader.Added added = reader.read(source, study);
    return new Imported(added.subject(), added.summary(), added.notes());
  }
}
