package org.folga.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.CellRange;
import org.folga.exchange.Importer;
import org.folga.exchange.Interpretation;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.TableOptions;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import picocli.CommandLine.Option;

/** The options of every command that takes a table. */
public final class TableFlags implements StudySaver.Owner {

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "The sheet of a workbook, by name or by number from 1.")
  private String sheet;

  @Option(
      names = "--column",
      paramLabel = "HEADING=MEANING",
      description = "What a column means, or 'ignore'. May be repeated.")
  private List<String> meanings = new ArrayList<>();

  @Option(
      names = "--row",
      paramLabel = "ROW=ROLE",
      description =
          "What a row is: data, headings, title, requirement, total or ignore. May be repeated.")
  private List<String> roles = new ArrayList<>();

  @Option(names = "--range", paramLabel = "A13:H30", description = "The only cells to read.")
  private String range;

  @Option(
      names = "--transposed",
      negatable = true,
      description = "Whether the headings run down a column. Default: as the table shows.")
  private Boolean transposed;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set of a text file, such as GBK. Default: as detected.")
  private String encoding;

  @Option(
      names = "--companion",
      paramLabel = "FILE",
      description = "A file to which the input refers, such as the plan of QIF results.")
  private List<Path> companions = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the table leaves it in doubt.")
  private String decimalMark;

  @Option(names = "--save", paramLabel = "FILE.folga", description = "Keep the input as a study.")
  private Path saved;

  private BiConsumer<Path, Interpretation> listener = (file, interpretation) -> {};
  private final StudySaver saver = new StudySaver();

  /** Opens a study that is given in place of the table. */
  public OpenedStudy load(Path file) {
    if (!options().equals(TableOptions.AUTOMATIC)) {
      throw new InputException(
          Location.of(file.toString()),
          "Options such as --sheet, --column and --decimal go with a table, and this is a study.",
          "Leave them out.");
    }
    return saver.load(file);
  }

  /** Opens the command's main table as the options say. */
  public TableSource open(Path file, Collection<Importer> importers) {
    return reporting(file, TableSource.open(file, importers, options()));
  }

  /** Opens a further table, to which the chosen sheet and columns do not apply. */
  public TableSource openOther(Path file, Collection<Importer> importers) {
    return reporting(file, TableSource.open(file, importers, common()));
  }

  /** Tells a listener how each table is understood, with the name of its file. */
  void reportTo(BiConsumer<Path, Interpretation> newListener) {
    listener = newListener;
  }

  private TableSource reporting(Path file, TableSource source) {
    return source.reportingTo(interpretation -> listener.accept(file, interpretation));
  }

  /** Saves a study, if that was asked for. */
  public void save(Study study) {
    if (saved != null) {
      save(study, saved);
    }
  }

  /** Saves a study that came from the input, but not over changes made to that meanwhile. */
  public void save(Study study, Path file) {
    saver.save(study, file);
  }

  @Override
  public StudySaver saver() {
    return saver;
  }

  private TableOptions options() {
    TableOptions options = sheet == null ? common() : common().withSheet(sheet);
    for (String meaning : meanings) {
      options = options.withMeaning(meaning);
    }
    for (Path companion : companions) {
      options = options.with(options.file().withCompanion(companion));
    }
    LayoutOptions layout =
        options
            .layout()
            .withRange(
                InputException.located(
                    Location.of("--range"), () -> Optional.ofNullable(range).map(CellRange::parse)))
            .withTransposed(Optional.ofNullable(transposed));
    for (String role : roles) {
      layout = layout.withRow(role);
    }
    return options.with(layout);
  }

  private TableOptions common() {
    TableOptions options =
        decimalMark == null
            ? TableOptions.AUTOMATIC
            : TableOptions.AUTOMATIC.withDecimalMark(decimalMark);
    return encoding == null
        ? options
        : options.with(
            InputException.located(
                Location.of("--encoding"), () -> options.file().withEncoding(encoding)));
  }
}
