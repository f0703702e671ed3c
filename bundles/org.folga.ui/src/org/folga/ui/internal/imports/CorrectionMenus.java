package org.folga.ui.internal.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.MarkedColumn;
import org.folga.ui.internal.widgets.Menus;
import org.folga.ui.internal.widgets.Picker;

/** The menus in which the selected cells of the preview are corrected. */
final class CorrectionMenus {
  /** What the empty choice means. */
  static final String AUTOMATIC = "automatic";

  private final Control grid;
  private final Corrector corrector;

  CorrectionMenus(Control grid, Corrector corrector) {
    this.grid = grid;
    this.corrector = corrector;
  }

  /** Offers the meanings of the cursor's column, under a box of the grid. */
  void offerMeanings(Rectangle box) {
    corrector
        .column()
        .filter(column -> !column.meaningChoices().isEmpty())
        .ifPresent(
            column ->
                Picker.open(
                    grid,
                    box,
                    "Meaning",
                    column.meaningChoices(),
                    column.meaning(),
                    AUTOMATIC,
                    corrector::chooseMeaning));
  }

  /** Offers the roles of the selected rows. */
  void offerRoles(Rectangle box) {
    Picker.open(
        grid, box, "Role", Corrector.ROLES, corrector.role(), AUTOMATIC, corrector::chooseRole);
  }

  /** Offers meanings, units, roles and the range. */
  void offerAll(Rectangle box) {
    Menu menu = Menus.popup(grid);
    Optional<MarkedColumn> column = corrector.column();
    column.ifPresent(
        shown -> {
          add(menu, "Meaning", shown.meaningChoices(), shown.meaning(), corrector::chooseMeaning);
          add(menu, "Unit", shown.unitChoices(), shown.unit(), corrector::chooseUnit);
        });
    add(menu, "Role", Corrector.ROLES, corrector.role(), corrector::chooseRole);
    Menus.separate(menu);
    Menus.item(menu, SWT.PUSH, "Read only the selected cells", corrector::readSelection);
    menu.setLocation(grid.toDisplay(box.x, box.y + box.height));
    menu.setVisible(true);
  }

  private static void add(
      Menu parent, String title, List<String> choices, String current, Consumer<String> taker) {
    if (choices.isEmpty()) {
      return;
    }
    Menu menu = Menus.submenu(parent, title);
    for (String choice : choices) {
      Menus.item(
              menu,
              choice.equals(current) ? SWT.CHECK : SWT.PUSH,
              choice.isEmpty() ? "(" + AUTOMATIC + ")" : choice,
              () -> taker.accept(choice))
          .setSelection(true);
    }
  }
}
