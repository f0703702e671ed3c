package org.folga.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.InputException;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.report.Report;
import org.folga.report.Reports;
import org.folga.ui.internal.Desk;
import org.folga.ui.internal.Frame;
import org.folga.ui.internal.design.StackUps;
import org.folga.ui.internal.files.Documents;
import org.folga.ui.internal.study.Computations;
import org.folga.ui.internal.widgets.Entry;

/** The File menu. */
public final class FileCommands {
  private FileCommands() {}

  /** Starts an empty study. */
  public static final class New {
    @Execute
    void execute(Documents documents) {
      documents.create();
    }
  }

  /** Opens a study. */
  public static final class Open {
    @Execute
    void execute(Documents documents) {
      documents.open();
    }
  }

  /** Lists the recent files. */
  public static final class Recent {
    @AboutToShow
    void fill(List<MMenuElement> items, EModelService models, Documents documents) {
      documents
          .recent()
          .forEach(
              file ->
                  items.add(
                      DynamicMenus.item(
                          models, file.toString(), true, () -> documents.open(file))));
      if (items.isEmpty()) {
        items.add(DynamicMenus.item(models, "No recent files", false, () -> {}));
      }
    }
  }

  /** Saves the study. */
  public static final class Save {
    @Execute
    void execute(Documents documents) {
      documents.save();
    }
  }

  /** Saves the study under another name. */
  public static final class SaveAs {
    @Execute
    void execute(Documents documents) {
      documents.saveAs();
    }
  }

  /** Imports a table of dimensions. */
  public static final class Import {
    @Execute
    void execute(StackUps stackUps) {
      stackUps.importFile();
    }
  }

  /** Lists the contributed imports. */
  public static final class OtherImports {
    @AboutToShow
    void fill(List<MMenuElement> items, EModelService models, Desk desk) {
      desk.registry()
          .readers()
          .forEach(
              reader ->
                  items.add(
                      DynamicMenus.item(
                          models,
                          "Import " + reader.title() + "…",
                          true,
                          () -> desk.importFile(reader))));
    }
  }

  /** Writes the report, in the background, of the study as it is now. */
  public static final class ExportReport {
    @Execute
    void execute(Desk desk, Reports reports) {
      if (Entry.commitFocused()) {
        desk.askFileToSave("Export Report", reports.extensions())
            .ifPresent(file -> export(desk, reports, file));
      }
    }

    private static void export(Desk desk, Reports reports, Path file) {
      Study copy = Computations.twin(desk.study());
      desk.tasks()
          .start(
              "Writing the report",
              progress -> {
                Report report = reports.compile(copy, AnalysisOptions.DEFAULT, progress);
                progress.checkCancelled();
                return reports.export(report, file);
              },
              warnings -> {
                desk.say("Wrote the report " + file + ".");
                if (!warnings.isEmpty()) {
                  desk.warn("The report was written, but cannot show everything", warnings);
                }
              },
              problems -> desk.complain("The report was not written", problems));
    }
  }

  /** Writes a copy of the study for other EMF tools. */
  public static final class ExportXmi {
    @Execute
    void execute(Desk desk) {
      if (Entry.commitFocused()) {
        desk.askFileToSave("Export XMI", List.of(".xmi"))
            .ifPresent(
                file -> {
                  try {
                    StudyFiles.save(desk.study(), file);
                    desk.say("Wrote " + file + ".");
                  } catch (InputException e) {
                    desk.complain("The XMI was not written", e.problems());
                  }
                });
      }
    }
  }

  /** Leaves Folga. */
  public static final class Quit {
    @Execute
    void execute(Frame frame) {
      frame.shell().close();
    }
  }
}
