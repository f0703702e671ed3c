package org.folga.ui.internal.imports.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.LinkChain;
import org.folga.ui.TableReader;
import org.folga.ui.internal.design.StackReader;

/** The preview of a stack-up without its window: each correction is interpreted at once. */
final class PreviewSession {
  static final TableReader STACKS =
      new StackReader(DistributionFamily.standard(), Optional.empty());

  final Corrector corrector = new Corrector(this::interpret);
  private final TableReader reader;
  private final ImportInput input;

  /** A workbook written as text, in which a line like {@code #Lid} starts a sheet. */
  private static final class Sheets implements Importer {
    @Override
    public String name() {
      return "Sheets";
    }

    @Override
    public List<String> extensions() {
      return List.of(".sheets");
    }

    @Override
    public List<Grid> read(byte[] content, Location origin) {
      List<Grid> grids = new ArrayList<>();
      for (String text : new String(content, StandardCharsets.UTF_8).substring(1).split("#")) {
        List<String> lines = text.lines().toList();
        var sheet = new Grid.Builder(origin, lines.get(0));
        for (int row = 1; row < lines.size(); row++) {
          sheet.add(row, false, Stream.of(lines.get(row).split(",")).map(Cell::of).toList());
        }
        grids.add(sheet.build());
      }
      return grids;
    }
  }

  PreviewSession(TableReader reader, ImportInput input) {
    this.reader = reader;
    this.input = input;
    interpret(Corrections.NONE);
  }

  static PreviewSession of(String text) {
    return new PreviewSession(STACKS, ImportInput.ofText("rows", text));
  }

  static PreviewSession ofWorkbook(Path folder, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("book.sheets"), text);
    return new PreviewSession(STACKS, ImportInput.ofFile(file, List.of(new Sheets())));
  }

  static SheetCell cell(String reference) {
    CellRange range = CellRange.parse(reference);
    return new SheetCell(range.firstRow(), range.firstColumn());
  }

  MarkedSheet sheet() {
    return corrector.sheet().orElseThrow();
  }

  /** Selects cells, and blocks such as {@code A2:C4}. */
  Corrector at(String... blocks) {
    corrector.select(
        cell(blocks[0]),
        Stream.of(blocks)
            .map(block -> block.contains(":") ? CellRange.parse(block) : cell(block).asRange())
            .toList());
    return corrector;
  }

  List<String> margins(int lines) {
    return IntStream.rangeClosed(1, lines).mapToObj(sheet()::margin).toList();
  }

  String meaningAt(String reference) {
    return sheet().columnAt(cell(reference)).map(MarkedColumn::label).orElse("");
  }

  Study study() {
    Study study = Studies.create("target");
    corrector.corrections().choose(reader).read(corrector.preview().source().orElseThrow(), study);
    return study;
  }

  /** Each imported chain, like {@code +1 pocket -1 insert}. */
  List<String> sums() {
    return study().getChains().stream()
        .map(
            chain ->
                ((LinkChain) chain)
                    .getLinks().stream()
                        .map(
                            link ->
                                Numbers.signed(link.getSensitivity())
                                    + " "
                                    + link.getQuantity().getName())
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  List<ShownProblem> problems() {
    Preview preview = corrector.preview();
    try {
      return shown(
          preview
              .source()
              .map(
                  source ->
                      corrector
                          .corrections()
                          .choose(reader)
                          .read(source, Studies.create("target"))
                          .notes())
              .orElse(preview.problems()));
    } catch (InputException refusal) {
      return shown(preview.problemsWith(refusal.problems()));
    }
  }

  List<ShownProblem> shown(List<Problem> problems) {
    return ShownProblem.of(problems, input.location(), corrector.preview());
  }

  /** Presses the button of a remedy. */
  void press(String label) {
    List<Remedy> all = problems().stream().flatMap(problem -> problem.remedies().stream()).toList();
    corrector.change(
        all.stream()
            .filter(remedy -> remedy.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No " + label + " in " + problems()))
            .change());
  }

  private void interpret(Corrections corrections) {
    corrector.show(Preview.of(reader, input, corrections));
  }
}
