package org.folga.exchange.internal.qif;

import java.io.IOException;
import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.exchange.SourceFile;
import org.osgi.service.component.annotations.Component;

/** The format of the Quality Information Framework (ISO 23952). */
@Component
public final class QifImporter implements Importer {

  @Override
  public String name() {
    return "QIF results";
  }

  @Override
  public List<String> extensions() {
    return List.of(".qif");
  }

  @Override
  public List<Grid> read(byte[] content, Location origin) throws IOException {
    return read(content, origin, new Companions());
  }

  @Override
  public List<Grid> read(SourceFile file) throws IOException {
    return read(file.content(), file.origin(), new Companions(file));
  }

  private static List<Grid> read(byte[] content, Location origin, Companions companions)
      throws IOException {
    var document = new Document(content, origin, companions);
    Grid.Builder grid = InputException.located(origin, () -> new ResultRows(document)).grid(origin);
    companions.remarks().forEach(grid::note);
    return List.of(grid.build());
  }
}
