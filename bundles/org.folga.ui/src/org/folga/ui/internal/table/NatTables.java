package org.folga.ui.internal.table;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.IDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.folga.ui.Look;

/** Makes NatTables in the look of the workbench. */
public final class NatTables {
  private NatTables() {}

  /** A table over a grid of layers, in which one painter paints all cells and headers. */
  public static NatTable create(Composite parent, ILayer grid, ICellPainter painter) {
    var table = new NatTable(parent, grid, false);
    table.setBackground(Look.PAPER);
    table.setScrollbarsMode(SWT.NONE);
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    table.configure();
    IConfigRegistry registry = table.getConfigRegistry();
    for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
      registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter, mode);
      for (String region :
          List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter, mode, region);
      }
    }
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Look.LINE);
    // SWT scales coordinates already, and NatTable would scale them a second time.
    IDpiConverter unscaled = new NoScalingDpiConverter();
    table.doCommand(new ConfigureScalingCommand(unscaled, unscaled));
    return table;
  }
}
