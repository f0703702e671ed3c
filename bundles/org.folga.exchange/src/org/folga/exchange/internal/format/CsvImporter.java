package org.folga.exchange.internal.format;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.folga.core.Location;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.exchange.SourceFile;
import org.folga.exchange.internal.format.text.TextReader;
import org.osgi.service.component.annotations.Component;

/**
 * Text whose cells are separated by commas, semicolons, tabs, bars or spaces, in any usual
 * encoding.
 */
@Component
public final class CsvImporter implements Importer {

  @Override
  public String name() {
    return "Text table";
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv", ".txt", ".md");
  }

  @Override
  public boolean recognises(byte[] content) {
    return !XlsxImporter.isWorkbook(content);
  }

  @Override
  public List<Grid> read(byte[] content, Location origin) throws IOException {
    return List.of(TextReader.read(content, Optional.empty(), origin));
  }

  @Override
  public List<Grid> read(SourceFile file) throws IOException {
    return List.of(TextReader.read(file.content(), file.options().encoding(), file.origin()));
  }

  /** Reads text that is already decoded. */
  public static Grid read(String text, Location origin) {
    try {
      return TextReader.read(new StringReader(text), origin);
    } catch (IOException e) {
      throw new UncheckedIOException("A string cannot fail to be read", e);
    }
  }
}
