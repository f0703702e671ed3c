package org.folga.ui.standards.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.folga.core.Numbers;
import org.folga.standards.FitClasses;
import org.folga.standards.FitQuestion.Answer;
import org.folga.standards.Mating;
import org.folga.ui.Inspection;

/** The fits that answer the calculator's question, to choose among. */
final class AnswerList {

  private final Table table;
  private final TableColumn atAssembly;
  private List<Answer> answers = List.of();

  AnswerList(Composite parent, Consumer<Answer> chosen) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("Fit");
    var clearance = new TableColumn(table, SWT.RIGHT);
    clearance.setText("Gap, µm");
    clearance.setToolTipText(
        "The least and the greatest clearance at work, in µm. Interference is negative.");
    atAssembly = new TableColumn(table, SWT.RIGHT);
    atAssembly.setToolTipText("The same at 20 °C, where the parts are assembled.");
    table.addListener(
        SWT.Selection, event -> chosen.accept(answers.get(table.indexOf((TableItem) event.item))));
    Inspection.name(table, "Fits that answer");
    Inspection.describe(
        table,
        () ->
            Arrays.stream(table.getItems())
                .map(
                    item ->
                        new Inspection.Item(item.getText(0), item.getText(1), item.getBounds(0)))
                .toList());
  }

  Control control() {
    return table;
  }

  boolean showsTwoStates() {
    return !atAssembly.getText().isEmpty();
  }

  void show(List<Answer> newAnswers, Optional<FitClasses> current) {
    if (!answers.equals(newAnswers)) {
      answers = newAnswers;
      table.removeAll();
      for (Answer answer : answers) {
        Mating mating = answer.mating();
        new TableItem(table, SWT.NONE)
            .setText(
                new String[] {
                  answer.classes().toString(),
                  range(mating),
                  mating.isAtReference() ? "" : range(mating.atReference())
                });
      }
      boolean warm = answers.stream().anyMatch(answer -> !answer.mating().isAtReference());
      table.getColumn(1).setText(warm ? "At work" : "Gap, µm");
      atAssembly.setText(warm ? "20 °C" : "");
      Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
      if (!warm) {
        atAssembly.setWidth(0);
      }
      table.setTopIndex(0);
    }
    int index =
        answers.stream().map(answer -> Optional.of(answer.classes())).toList().indexOf(current);
    if (index < 0) {
      table.deselectAll();
    } else if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
  }

  /** The width of its columns and its scroll bar. */
  int width() {
    return Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
        + table.computeTrim(0, 0, 0, 0).width;
  }

  /** At work, whole micrometres are fine enough. They are rounded outwards. */
  private static String range(Mating mating) {
    if (!mating.isAtReference()) {
      return Math.round(Math.floor(1000 * mating.clearance().min() + 1e-6))
          + ".."
          + Math.round(Math.ceil(1000 * mating.clearance().max() - 1e-6));
    }
    return micrometres(mating.clearance().min()) + ".." + micrometres(mating.clearance().max());
  }

  private static String micrometres(double millimetres) {
    return Numbers.plain(Numbers.parse(Numbers.fixed(1000 * millimetres, 1)));
  }
}
