package org.folga.exchange;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the user has decided about one sheet alone.
 *
 * @param meanings as in {@link TableOptions#meanings()}, to which they are added
 * @param layout holds in place of {@link TableOptions#layout()}
 */
public record SheetOptions(Map<String, String> meanings, LayoutOptions layout) {
  /** Nothing is decided. */
  public static final SheetOptions AUTOMATIC = new SheetOptions(Map.of(), LayoutOptions.AUTOMATIC);

  /** Keeps its own copy of the meanings, in their order. */
  public SheetOptions {
    meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
  }

  /** The options for the whole file, as they hold on this sheet. */
  public TableOptions over(TableOptions file) {
    Map<String, String> all = new LinkedHashMap<>(file.meanings());
    all.putAll(meanings);
    return new TableOptions(file.sheet(), all, file.decimalMark(), layout, file.file());
  }
}
