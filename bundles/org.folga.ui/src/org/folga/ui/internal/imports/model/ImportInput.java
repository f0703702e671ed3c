package org.folga.ui.internal.imports.model;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.folga.core.Location;
import org.folga.exchange.FileOptions;
import org.folga.exchange.Importer;
import org.folga.exchange.TableOptions;
import org.folga.exchange.TableSource;

/** A file or pasted text. It is read when first needed, and again only under another encoding. */
public final class ImportInput {
  private final String name;
  private final Location location;
  private final boolean textFile;
  private final Function<FileOptions, TableSource> opener;
  private TableSource last;

  private ImportInput(
      String name, Location location, boolean textFile, Function<FileOptions, TableSource> opener) {
    this.name = name;
    this.location = location;
    this.textFile = textFile;
    this.opener = opener;
  }

  /** A file in one of some formats. */
  public static ImportInput ofFile(Path file, List<Importer> formats) {
    String name = String.valueOf(file.getFileName());
    boolean text =
        Importer.standard().stream()
            .filter(format -> format.recognises("a,b".getBytes(StandardCharsets.UTF_8)))
            .flatMap(format -> format.extensions().stream())
            .anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    return new ImportInput(
        name,
        Location.of(file.toString()),
        text,
        options -> TableSource.open(file, formats, TableOptions.AUTOMATIC.with(options)));
  }

  /** Text, under the name that messages give it. */
  public static ImportInput ofText(String name, String text) {
    return new ImportInput(name, Location.of(name), false, any -> TableSource.ofText(name, text));
  }

  /** The name of the file, or that of the text. */
  public String name() {
    return name;
  }

  /** The place that stands for all of it. */
  public Location location() {
    return location;
  }

  /** Whether its extension is that of a text file, which has an encoding. */
  public boolean isTextFile() {
    return textFile;
  }

  /**
   * Its cells. Any thread may ask.
   *
   * @throws org.folga.core.InputException if it cannot be read
   */
  public synchronized TableSource open(FileOptions options) {
    if (last == null || !last.options().file().equals(options)) {
      last = opener.apply(options);
    }
    return last;
  }
}
