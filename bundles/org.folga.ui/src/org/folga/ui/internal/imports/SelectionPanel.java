package org.folga.ui.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Inspection;
import org.folga.ui.Look;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.Explanations;
import org.folga.ui.internal.imports.model.MarkedColumn;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.SheetCell;
import org.folga.ui.internal.widgets.Entry;
import org.folga.ui.internal.widgets.Texts;

/** The column and the row of the cursor: what each is taken for, why, and fields to change that. */
final class SelectionPanel {
  private final Corrector corrector;
  private final Composite panel;
  private final List<Runnable> refreshers = new ArrayList<>();

  SelectionPanel(Composite parent, Corrector corrector) {
    this.corrector = corrector;
    panel = Look.grid(parent, 4, 0);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(panel);
    addName(Explanations::columnName);
    addChoice(
        "Meaning",
        state -> state.column().map(MarkedColumn::meaningChoices).orElse(List.of()),
        state -> state.column().map(MarkedColumn::meaning).orElse(""),
        Corrector::chooseMeaning,
        17);
    addChoice(
        "Unit",
        state -> state.column().map(MarkedColumn::unitChoices).orElse(List.of()),
        state -> state.column().map(MarkedColumn::unit).orElse(""),
        Corrector::chooseUnit,
        11);
    addSentence("column evidence", Explanations::ofColumn);
    addName((sheet, cell) -> corrector.selectedRows());
    addChoice("Role", state -> Corrector.ROLES, Corrector::role, Corrector::chooseRole, 17);
    Look.label(panel, "", Look.INK);
    addSentence("row evidence", Explanations::ofRow);
  }

  /** Follows the cursor. */
  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  private void addName(BiFunction<MarkedSheet, SheetCell, String> text) {
    Label name = addLabel(panel, text);
    name.setFont(Look.bold());
    GridDataFactory.swtDefaults().hint(Texts.width("10000000 rows"), SWT.DEFAULT).applyTo(name);
  }

  private void addSentence(String name, BiFunction<MarkedSheet, SheetCell, String> text) {
    Composite room = Look.grid(panel, 1, 0);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 2 * Texts.lineHeight()).applyTo(room);
    Label sentence = addLabel(room, text);
    Inspection.name(sentence, name);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(sentence);
    refreshers.add(
        () -> {
          sentence.setToolTipText(sentence.getText());
          room.layout();
        });
  }

  private Label addLabel(Composite parent, BiFunction<MarkedSheet, SheetCell, String> text) {
    Label label = Look.label(parent, "", Look.INK);
    refreshers.add(
        () -> {
          Optional<String> shown =
              corrector.sheet().map(sheet -> text.apply(sheet, corrector.cursor()));
          label.setText(LegacyActionTools.escapeMnemonics(shown.orElse("")));
        });
    return label;
  }

  private void addChoice(
      String label,
      Function<Corrector, List<String>> choices,
      Function<Corrector, String> current,
      BiConsumer<Corrector, String> taker,
      int characters) {
    Field<Corrector> field =
        Fields.<Corrector, String>choice(label, choices, choice -> choice, current, taker)
            .withPlaceholder(CorrectionMenus.AUTOMATIC)
            .withHint(label);
    Entry<Corrector> entry = new Entry<>(panel, field, (all, text) -> field.write(corrector, text));
    GridDataFactory.swtDefaults().hint(characters * Texts.width("0"), SWT.DEFAULT).applyTo(entry);
    refreshers.add(
        () -> {
          entry.show(List.of(corrector));
          entry.setVisible(corrector.sheet().isPresent() && !choices.apply(corrector).isEmpty());
          if (field.read(corrector).isEmpty()) {
            entry.text().setMessage("no " + label.toLowerCase(Locale.ROOT));
          }
        });
  }
}
