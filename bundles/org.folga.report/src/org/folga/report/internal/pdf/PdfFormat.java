package org.folga.report.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.folga.core.Problem;
import org.folga.report.Block;
import org.folga.report.Report;
import org.folga.report.Section;
import org.folga.report.internal.ReportFormat;

/** Paints the pages that the {@link Typesetter} lays out. */
public final class PdfFormat implements ReportFormat {

  private final Supplier<List<Path>> fontFiles;

  /** A format that takes what its own font lacks from those of this computer. */
  public PdfFormat() {
    this(SystemFonts::installed);
  }

  PdfFormat(Supplier<List<Path>> fontFiles) {
    this.fontFiles = fontFiles;
  }

  @Override
  public String extension() {
    return ".pdf";
  }

  @Override
  public List<Problem> write(Report report, OutputStream out) throws IOException {
    try (var document = new PDDocument()) {
      document.getDocumentInformation().setTitle(report.title());
      document.getDocumentInformation().setCreator("Folga");
      var fonts = new PdfFonts(document, new SystemFonts(fontFiles, () -> names(report)));
      List<List<Pages.Placed>> pages = Typesetter.set(report, fonts);
      List<Problem> warnings = GlyphWarnings.of(pages, fonts);
      if (!warnings.isEmpty()) {
        // Whoever is sent the file should learn what the boxes are too.
        pages = Typesetter.set(report.noting(warnings), fonts);
      }
      for (List<Pages.Placed> content : pages) {
        var page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        try (var stream = new PDPageContentStream(document, page)) {
          paint(content, stream, fonts);
        }
      }
      fonts.embed();
      document.save(out);
      return warnings;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The titles and tables of a report, which hold all its names. */
  private static String names(Report report) {
    var text = new StringBuilder(report.title()).append(report.description());
    for (Section section : report.sections()) {
      text.append(section.title());
      for (Block block : section.allBlocks()) {
        if (block instanceof Block.Table table) {
          table.rows().forEach(row -> row.forEach(text::append));
        }
      }
    }
    return text.toString();
  }

  private static void paint(List<Pages.Placed> content, PDPageContentStream stream, PdfFonts fonts)
      throws IOException {
    float points = PDRectangle.A4.getWidth() / Pages.PAPER_WIDTH;
    stream.transform(new Matrix(points, 0, 0, -points, 0, PDRectangle.A4.getHeight()));
    stream.setLineJoinStyle(1);
    var painter = new PdfPainter(stream, fonts);
    for (Pages.Placed placed : content) {
      stream.saveGraphicsState();
      float scale = (float) placed.scale();
      stream.transform(
          new Matrix(scale, 0, 0, scale, (float) placed.corner().x(), (float) placed.corner().y()));
      placed.drawing().paint(painter);
      stream.restoreGraphicsState();
    }
  }
}
