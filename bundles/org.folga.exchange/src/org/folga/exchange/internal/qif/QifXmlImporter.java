package org.folga.exchange.internal.qif;

import java.io.IOException;
import java.util.List;
import org.folga.core.Location;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.exchange.SourceFile;
import org.osgi.service.component.annotations.Component;

/** QIF in a file that is named like any XML. Other XML is left to other importers. */
@Component
public final class QifXmlImporter implements Importer {

  private final Importer qif = new QifImporter();

  @Override
  public String name() {
    return "QIF results as XML";
  }

  @Override
  public List<String> extensions() {
    return List.of(".xml");
  }

  @Override
  public boolean recognises(byte[] content) {
    return Companions.isQif(content);
  }

  @Override
  public List<Grid> read(byte[] content, Location origin) throws IOException {
    return qif.read(content, origin);
  }

  @Override
  public List<Grid> read(SourceFile file) throws IOException {
    return qif.read(file);
  }
}
