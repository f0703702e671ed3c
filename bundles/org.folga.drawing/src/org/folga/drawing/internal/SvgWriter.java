package org.folga.drawing.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.folga.drawing.Align;
import org.folga.drawing.Colour;
import org.folga.drawing.Drawing;
import org.folga.drawing.Lettering;
import org.folga.drawing.Painter;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.drawing.Shape;
import org.folga.drawing.TextDirection;

/** Writes a drawing as SVG 1.1. Lines that follow each other with one pen share a path. */
public final class SvgWriter implements Painter {
  private final StringBuilder svg = new StringBuilder();
  private Pen openPath;

  private SvgWriter() {}

  /** The {@code svg} element of a drawing. */
  public static String write(Drawing drawing) {
    var writer = new SvgWriter();
    String width = number(drawing.width());
    String height = number(drawing.height());
    writer
        .open("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("role", "img")
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + width + " " + height)
        .set("font-family", String.join(", ", Lettering.FAMILIES) + ", sans-serif")
        .set("stroke-linejoin", "round")
        .set("fill-rule", "evenodd")
        .write(">\n<title>" + escape(TextMetrics.printable(drawing.title())) + "</title>\n");
    writer.open("rect").set("width", width).set("height", height).fill(Colour.PAPER).close();
    drawing.paint(writer);
    writer.closePath();
    return writer.svg.append("</svg>\n").toString();
  }

  @Override
  public void line(Shape.Line line) {
    if (!line.pen().equals(openPath)) {
      open("path").set("fill", "none").stroke(line.pen()).write(" d=\"");
      openPath = line.pen();
    }
    trace(line.points(), line.closed());
  }

  @Override
  public void area(Shape.Area area) {
    open("path").fill(area.fill()).write(" d=\"");
    trace(area.corners(), true);
    write("\"").close();
  }

  @Override
  public void ellipse(Shape.Ellipse ellipse) {
    open("ellipse")
        .set("cx", number(ellipse.box().centre().x()))
        .set("cy", number(ellipse.box().centre().y()))
        .set("rx", number(ellipse.box().width() / 2))
        .set("ry", number(ellipse.box().height() / 2))
        .fill(ellipse.fill())
        .stroke(ellipse.pen())
        .close();
  }

  @Override
  public void text(Shape.Text text) {
    Point anchor = text.anchor();
    open("text")
        .set("x", number(anchor.x()))
        .set("y", number(anchor.y() + text.baselineDrop()))
        .set("font-size", number(text.lettering().size()))
        .fill(text.lettering().colour());
    if (text.lettering().bold()) {
      set("font-weight", "bold");
    }
    if (text.align() != Align.START) {
      set("text-anchor", text.align() == Align.MIDDLE ? "middle" : "end");
    }
    if (text.degrees() != 0) {
      set(
          "transform",
          "rotate(%s %s %s)"
              .formatted(number(-text.degrees()), number(anchor.x()), number(anchor.y())));
    }
    write(">" + escape(TextDirection.marked(text.text())) + "</text>\n");
  }

  private void trace(List<Point> points, boolean closed) {
    char command = 'M';
    for (Point point : points) {
      svg.append(command).append(number(point.x())).append(' ').append(number(point.y()));
      command = 'L';
    }
    write(closed ? "Z" : "");
  }

  private SvgWriter open(String tag) {
    closePath();
    return write("<" + tag);
  }

  private void close() {
    write("/>\n");
  }

  private void closePath() {
    if (openPath != null) {
      openPath = null;
      write("\"").close();
    }
  }

  private SvgWriter fill(Colour colour) {
    return set("fill", hex(colour));
  }

  private SvgWriter stroke(Pen pen) {
    set("stroke", hex(pen.colour())).set("stroke-width", number(pen.width()));
    return pen.dashes().isEmpty()
        ? this
        : set(
            "stroke-dasharray",
            pen.dashes().stream().map(SvgWriter::number).collect(Collectors.joining(" ")));
  }

  private SvgWriter set(String attribute, String value) {
    return write(" " + attribute + "=\"" + value + "\"");
  }

  private SvgWriter write(String markup) {
    svg.append(markup);
    return this;
  }

  private static String hex(Colour colour) {
    return "#" + HexFormat.of().toHexDigits(colour.rgb()).substring(2);
  }

  /** A length to the hundredth of a pixel. */
  private static String number(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
