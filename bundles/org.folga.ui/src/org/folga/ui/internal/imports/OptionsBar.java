package org.folga.ui.internal.imports;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.folga.exchange.CellRange;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.TableOptions;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Inspection;
import org.folga.ui.Look;
import org.folga.ui.TableReader;
import org.folga.ui.internal.imports.model.Corrections;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.widgets.Entry;
import org.folga.ui.internal.widgets.FormRow;
import org.folga.ui.internal.widgets.Texts;

/** The decisions on the whole file and on the sheet in view, side by side over the preview. */
final class OptionsBar {
  private static final int COLUMNS = 12;
  private static final String IN_A_ROW = "in a row";
  private static final String IN_A_COLUMN = "in a column";

  /** Each is a character set and, after a space, what it is for. */
  private static final List<String> ENCODINGS =
      List.of(
          "",
          "UTF-8",
          "UTF-16LE",
          "UTF-16BE",
          "windows-1252 (Western European)",
          "windows-1250 (Central European)",
          "windows-1251 (Cyrillic)",
          "windows-1253 (Greek)",
          "windows-1254 (Turkish)",
          "IBM850 (DOS)",
          "x-MacRoman (old Mac)",
          "GB18030 (simplified Chinese, GBK)",
          "Big5 (traditional Chinese)",
          "windows-31j (Japanese, Shift JIS)",
          "EUC-JP (Japanese)",
          "EUC-KR (Korean)");

  private final Corrector corrector;
  private final Composite bar;
  private final List<Entry<Corrector>> entries = new ArrayList<>();
  private final Control reset;
  private final Label reason;

  /** Offers the sheets where there are several, and else the encoding of a text file. */
  OptionsBar(
      Composite parent, Corrector corrector, List<String> sheets, boolean text, boolean readsAll) {
    this.corrector = corrector;
    bar = Look.grid(parent, COLUMNS, 0);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar);
    if (sheets.size() > 1) {
      add(sheet(sheets).withPlaceholder(readsAll ? "all sheets" : CorrectionMenus.AUTOMATIC), 16);
    } else if (text) {
      add(encoding(), 15);
    }
    add(range(), 13);
    GridDataFactory.swtDefaults()
        .applyTo(Look.button(bar, "Use selection", corrector::readSelection));
    add(direction(), 13);
    add(decimalMark(), 12);
    if (!corrector.preview().variants().isEmpty()) {
      add(variant(), 13);
    }
    reset = Look.button(bar, "Back to automatic", () -> corrector.change(any -> Corrections.NONE));
    GridDataFactory.swtDefaults()
        .span(COLUMNS + 1 - bar.getChildren().length, 1)
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .applyTo(reset);
    reason = Look.label(bar, "", Look.BAD);
    Inspection.name(reason, "reason");
    GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(1, SWT.DEFAULT).applyTo(reason);
    FormRow.include(reason, false);
  }

  /** Shows the present decisions. */
  void refresh() {
    entries.forEach(entry -> entry.show(List.of(corrector)));
    reset.setEnabled(!corrector.corrections().equals(Corrections.NONE));
  }

  /** Enters what has been typed, and tells whether nothing bad is left standing. */
  boolean commit() {
    return entries.stream().allMatch(Entry::commit);
  }

  private void add(Field<Corrector> field, int characters) {
    int indent = bar.getChildren().length == 0 ? 0 : 10;
    GridDataFactory.swtDefaults()
        .indent(indent, 0)
        .applyTo(Look.label(bar, field.label(), Look.MUTED));
    Entry<Corrector> entry = new Entry<>(bar, field, (all, text) -> field.write(corrector, text));
    GridDataFactory.swtDefaults().hint(characters * Texts.width("0"), SWT.DEFAULT).applyTo(entry);
    entry.onFault(
        fault -> {
          reason.setText(LegacyActionTools.escapeMnemonics(fault.orElse("")));
          FormRow.include(reason, fault.isPresent());
          bar.getParent().layout(true, true);
        });
    entries.add(entry);
  }

  private static Field<Corrector> sheet(List<String> names) {
    return Fields.<Corrector, String>choice(
        "Sheet",
        state -> Stream.concat(Stream.of(""), names.stream()).toList(),
        name -> name,
        state -> state.corrections().sheet().orElse(""),
        (state, name) -> state.change(now -> now.withSheet(given(name))));
  }

  private static Field<Corrector> encoding() {
    List<String> known =
        ENCODINGS.stream()
            .filter(label -> label.isEmpty() || Charset.isSupported(label.split(" ")[0]))
            .toList();
    return Fields.<Corrector, String>choice(
            "Encoding",
            state -> known,
            label -> label,
            state -> state.corrections().encoding().map(Charset::name).orElse(""),
            (state, label) ->
                state.change(
                    now -> now.withEncoding(given(label.split(" ")[0]).map(Charset::forName))))
        .withPlaceholder(CorrectionMenus.AUTOMATIC);
  }

  private static Field<Corrector> range() {
    return Fields.<Corrector>text(
            "Range",
            state -> layout(state).range().map(CellRange::toString).orElse(""),
            Corrector::chooseRange)
        .withPlaceholder("whole sheet")
        .withHint("The only cells of this sheet to read, such as A13:H30, 13:30 or B:F.");
  }

  private static Field<Corrector> direction() {
    return Fields.<Corrector, String>choice(
            "Headings",
            state -> List.of("", IN_A_ROW, IN_A_COLUMN),
            way -> way,
            state ->
                layout(state)
                    .transposed()
                    .map(turned -> turned ? IN_A_COLUMN : IN_A_ROW)
                    .orElse(""),
            (state, way) -> state.chooseTransposed(given(way).map(IN_A_COLUMN::equals)))
        .withPlaceholder(CorrectionMenus.AUTOMATIC)
        .withHint("A transposed table has its headings in a column.");
  }

  private static Field<Corrector> decimalMark() {
    return Fields.<Corrector, String>choice(
            "Decimal mark",
            state -> List.of("", "point", "comma"),
            word -> word,
            state ->
                state
                    .corrections()
                    .decimalMark()
                    .map(mark -> mark == '.' ? "point" : "comma")
                    .orElse(""),
            (state, word) ->
                state.change(
                    now ->
                        now.withDecimalMark(
                            given(word)
                                .map(TableOptions.AUTOMATIC::withDecimalMark)
                                .flatMap(TableOptions::decimalMark))))
        .withPlaceholder(CorrectionMenus.AUTOMATIC);
  }

  private static Field<Corrector> variant() {
    return Fields.<Corrector, String>choice(
            "Read",
            state ->
                Stream.concat(
                        Stream.of(""),
                        state.preview().variants().stream().map(TableReader.Variant::label))
                    .toList(),
            label -> label,
            state -> state.corrections().variant().orElse(""),
            (state, label) -> state.change(now -> now.withVariant(given(label))))
        .withPlaceholder(CorrectionMenus.AUTOMATIC);
  }

  private static LayoutOptions layout(Corrector state) {
    return state.corrections().on(state.sheet().map(MarkedSheet::name).orElse("")).layout();
  }

  private static Optional<String> given(String choice) {
    return Optional.of(choice).filter(text -> !text.isEmpty());
  }
}
