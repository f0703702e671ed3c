package org.folga.ui.internal.imports.model;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.exchange.CellRange;
import org.folga.exchange.FileOptions;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.RowRole;
import org.folga.exchange.SheetOptions;
import org.folga.exchange.TableOptions;
import org.folga.exchange.TableSource;
import org.folga.ui.TableReader;

/**
 * What the user has decided in the preview. A decision on columns, rows or layout holds for its own
 * sheet only.
 *
 * @param sheet the only sheet to read
 * @param variant the label of the reader's variant that is to read
 * @param bySheet the decisions on each sheet that has any, by its name
 */
public record Corrections(
    Optional<String> sheet,
    Optional<Charset> encoding,
    Optional<Character> decimalMark,
    Optional<String> variant,
    Map<String, SheetOptions> bySheet) {
  /** All is automatic. */
  public static final Corrections NONE =
      new Corrections(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of());

  /** Keeps its own copy of the decisions. */
  public Corrections {
    bySheet = Map.copyOf(bySheet);
  }

  /** These corrections with one sheet chosen, or none. */
  public Corrections withSheet(Optional<String> name) {
    return new Corrections(name, encoding, decimalMark, variant, bySheet);
  }

  /** These corrections with an encoding. Headings then read otherwise, so none stays a key. */
  public Corrections withEncoding(Optional<Charset> charset) {
    var next = new Corrections(sheet, charset, decimalMark, variant, bySheet);
    for (String name : bySheet.keySet()) {
      Map<String, String> meanings = new LinkedHashMap<>(on(name).meanings());
      meanings.keySet().removeIf(key -> !isReference(key));
      next = next.with(name, new SheetOptions(meanings, on(name).layout()));
    }
    return next;
  }

  /** These corrections with a decimal mark, or with none. */
  public Corrections withDecimalMark(Optional<Character> mark) {
    return new Corrections(sheet, encoding, mark, variant, bySheet);
  }

  /** These corrections with a variant of the reader, or with the reader itself. */
  public Corrections withVariant(Optional<String> label) {
    return new Corrections(sheet, encoding, decimalMark, label, bySheet);
  }

  /** A reader, or the variant of it that was chosen. */
  public TableReader choose(TableReader reader) {
    return reader.variants().stream()
        .filter(other -> variant.equals(Optional.of(other.label())))
        .map(TableReader.Variant::reader)
        .findFirst()
        .orElse(reader);
  }

  /** The decisions on a sheet. */
  public SheetOptions on(String name) {
    return bySheet.getOrDefault(name, SheetOptions.AUTOMATIC);
  }

  /** These corrections with a range. Meanings of columns that it may leave out are dropped. */
  public Corrections withRange(String name, Optional<CellRange> range, boolean transposed) {
    Map<String, String> meanings = new LinkedHashMap<>(on(name).meanings());
    range
        .map(cells -> transposed ? cells.transposed() : cells)
        .ifPresent(cells -> meanings.keySet().removeIf(key -> !liesIn(key, cells)));
    return with(name, new SheetOptions(meanings, on(name).layout().withRange(range)));
  }

  /**
   * These corrections with the way that a sheet's tables run.
   *
   * @param wasTransposed how they are read now. If that may change, meanings and roles are dropped,
   *     since they would fall on other cells
   */
  public Corrections withTransposed(
      String name, Optional<Boolean> decision, boolean wasTransposed) {
    LayoutOptions layout = on(name).layout();
    boolean same = decision.map(way -> way == wasTransposed).orElse(layout.transposed().isEmpty());
    return with(
        name,
        same
            ? new SheetOptions(on(name).meanings(), layout.withTransposed(decision))
            : new SheetOptions(Map.of(), new LayoutOptions(layout.range(), decision, Map.of())));
  }

  /** These corrections with a role for some rows, or with their roles automatic again. */
  public Corrections withRole(String name, IntStream numbers, Optional<RowRole> role) {
    LayoutOptions layout = on(name).layout();
    Map<Integer, RowRole> rows = new HashMap<>(layout.rows());
    numbers.forEach(number -> rows.compute(number, (key, before) -> role.orElse(null)));
    return with(
        name,
        new SheetOptions(
            on(name).meanings(), new LayoutOptions(layout.range(), layout.transposed(), rows)));
  }

  /** These corrections with the meaning of a column, or with its meaning automatic again. */
  public Corrections withMeaning(MarkedColumn column, Optional<String> meaning) {
    Map<String, String> meanings = new LinkedHashMap<>(on(column.sheet()).meanings());
    meanings.remove(column.key());
    meaning.ifPresent(chosen -> meanings.put(column.key(), chosen));
    return with(column.sheet(), new SheetOptions(meanings, on(column.sheet()).layout()));
  }

  /** How the file is to become cells. */
  public FileOptions fileOptions() {
    return new FileOptions(encoding, List.of());
  }

  /** A source under these corrections. Where it has one sheet to read, all are in its options. */
  public TableSource applyTo(TableSource source) {
    var options =
        new TableOptions(sheet, Map.of(), decimalMark, LayoutOptions.AUTOMATIC, fileOptions());
    Optional<String> only =
        source.sheets().size() == 1 ? Optional.of(source.sheets().get(0).name()) : sheet;
    return only.map(name -> source.with(on(name).over(options)))
        .orElseGet(() -> source.with(options).withSheetOptions(bySheet));
  }

  private Corrections with(String name, SheetOptions decisions) {
    Map<String, SheetOptions> all = new HashMap<>(bySheet);
    all.put(name, decisions);
    all.values().removeIf(SheetOptions.AUTOMATIC::equals);
    return new Corrections(sheet, encoding, decimalMark, variant, all);
  }

  private static boolean isReference(String key) {
    return key.matches("\\$[A-Z]{1,3}");
  }

  private static boolean liesIn(String key, CellRange cells) {
    return isReference(key) && cells.contains(cells.firstRow(), CellRange.parse(key).firstColumn());
  }
}
