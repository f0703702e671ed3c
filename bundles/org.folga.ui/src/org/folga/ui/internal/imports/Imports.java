package org.folga.ui.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.custom.BusyIndicator;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Importer;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.ui.TableReader;
import org.folga.ui.internal.Desk;
import org.folga.ui.internal.Frame;
import org.folga.ui.internal.imports.model.Advice;
import org.folga.ui.internal.imports.model.Corrections;
import org.folga.ui.internal.imports.model.ImportInput;
import org.folga.ui.internal.imports.model.Paste;
import org.folga.ui.internal.imports.model.Preview;
import org.folga.ui.internal.study.Computations;

/** Brings tables into the open study, from files and from the clipboard. */
public final class Imports {
  /** So many characters are read at once, so that what is typed next goes to the new chain. */
  private static final int LONGEST_QUICK_PASTE = 10_000;

  private final Desk desk;
  private final Frame frame;
  private final List<Importer> formats;

  /** Reads files by the given formats. */
  public Imports(Desk desk, Frame frame, List<Importer> formats) {
    this.desk = desk;
    this.frame = frame;
    this.formats = Stream.concat(formats.stream(), Importer.standard().stream()).toList();
  }

  /** Asks for a file, and shows its preview. */
  public void fromFile(TableReader reader) {
    List<String> endings =
        formats.stream().flatMap(format -> format.extensions().stream()).distinct().toList();
    desk.askFileToOpen("Import " + reader.title(), endings)
        .map(file -> ImportInput.ofFile(file, formats))
        .ifPresent(
            input ->
                inBackground(
                    input,
                    () -> Preview.of(reader, input, Corrections.NONE),
                    first -> preview(reader, input, first)));
  }

  /** Reads text at once where nothing about it is in doubt, and otherwise shows its preview. */
  public void fromText(TableReader reader, String text) {
    if (text.isBlank()) {
      desk.complain(
          "There is nothing to paste",
          List.of(
              Problem.error(
                  Location.UNKNOWN,
                  "The clipboard holds no text.",
                  "In your spreadsheet, select the rows with their headings and copy them.")));
      return;
    }
    ImportInput input =
        ImportInput.ofText("Pasted " + reader.title().toLowerCase(Locale.ROOT), text);
    Study copy = Computations.twin(desk.study());
    Supplier<Paste> trial = () -> Paste.of(reader, input, copy);
    Consumer<Paste> taker =
        paste -> {
          if (paste.isPlain()) {
            apply(reader, paste.preview().source().orElseThrow());
          } else {
            preview(reader, input, paste.preview());
          }
        };
    if (text.length() <= LONGEST_QUICK_PASTE) {
      taker.accept(trial.get());
    } else {
      inBackground(input, trial, taker);
    }
  }

  private <R> void inBackground(ImportInput input, Supplier<R> work, Consumer<R> done) {
    desk.tasks()
        .start(
            "Reading " + input.name(),
            progress -> {
              R result = work.get();
              progress.checkCancelled();
              return result;
            },
            done,
            problems -> refuse(input, problems));
  }

  /** A text file that cannot be opened has a preview too, in which to choose its encoding. */
  private void preview(TableReader reader, ImportInput input, Preview first) {
    if (first.sheets().isEmpty() && first.source().isEmpty() && !input.isTextFile()) {
      refuse(input, first.problems());
      return;
    }
    var dialog = new ImportDialog(frame.shell(), desk, reader, input, first);
    if (dialog.open() == Window.OK) {
      BusyIndicator.showWhile(
          frame.shell().getDisplay(), () -> apply(dialog.reader(), dialog.source()));
    }
  }

  private void refuse(ImportInput input, List<Problem> problems) {
    desk.complain(
        Words.quote(input.name()) + " cannot be imported",
        problems.stream().map(Advice::withoutOptions).toList());
  }

  private void apply(TableReader reader, TableSource source) {
    List<TableReader.Imported> done = new ArrayList<>();
    if (desk.tryEdit(
        "import " + reader.title().toLowerCase(Locale.ROOT),
        () -> done.add(reader.read(source, desk.study())))) {
      desk.reveal(done.get(0).subject());
      desk.say("Imported " + done.get(0).summary() + ".");
      if (done.get(0).subject() instanceof Chain chain
          && chain.getMin() == null
          && chain.getMax() == null) {
        frame.activate(Frame.RESULT);
      }
    }
  }
}
