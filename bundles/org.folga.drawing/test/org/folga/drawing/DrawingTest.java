package org.folga.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final List<Point> CHANNEL =
      List.of(
          new Point(0, 0),
          new Point(90, 0),
          new Point(90, 60),
          new Point(60, 60),
          new Point(60, 20),
          new Point(30, 20),
          new Point(30, 60),
          new Point(0, 60));

  @Test
  void markupAndControlCharactersInATextStayText() throws Exception {
    String hostile = "</text><script>a & b</script>\u0000\n\ud800\"";
    String svg =
        new Draft()
            .of("\"><g")
            .text(5, 9, hostile, Lettering.NORMAL, Align.START)
            .finish(hostile, 300, 20)
            .toSvg();

    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));

    String expected = "</text><script>a & b</script>   \"";
    assertEquals(expected, document.getElementsByTagName("text").item(0).getTextContent());
    assertEquals(expected, document.getElementsByTagName("title").item(0).getTextContent());
    assertEquals(0, document.getElementsByTagName("script").getLength());
    assertEquals("0 0 300 20", document.getDocumentElement().getAttribute("viewBox"));
  }

  @Test
  void anSvgHasNothingThatCouldClashWithAnotherOnThePage() {
    String svg = Assemblies.diagram(Assemblies.housing(0.0, null)).drawing().toSvg();
    for (String shared : List.of(" id=", " class=", "<style", "url(", "href")) {
      assertFalse(svg.contains(shared), shared);
    }
  }

  @Test
  void hatchingCoversAConcavePolygonAndNothingElse() {
    var area = new Shape.Area(CHANNEL, Colour.SHADE);
    for (boolean rising : new boolean[] {true, false}) {
      double length = 0;
      for (Shape.Line line : new Shape.Hatching(CHANNEL, rising, 1, Pen.THIN).lines()) {
        Point from = line.points().get(0);
        Point to = line.points().get(1);
        assertTrue(area.touches(from.towards(to, 0.5), 1e-9));
        assertEquals(rising ? -1 : 1, (to.y() - from.y()) / (to.x() - from.x()), 1e-9);
        length += from.distance(to);
      }
      assertEquals(90 * 60 - 30 * 40, length / Math.sqrt(2), 20);
    }
  }

  @Test
  void theMouseMeansTheLastZoneAndElseTheForemostShapeWithinReach() {
    var draft = new Draft();
    draft.of("channel").section(CHANNEL, true).zone("name", new Box(0, 0, 20, 20), "");
    draft.of("line").line(10, 50, 80, 50, Pen.THIN).zone("end", new Box(10, 10, 20, 20), "");
    Drawing drawing = draft.finish("", 100, 100);

    assertEquals("end", drawing.at(new Point(15, 15), 3).orElseThrow().role());
    assertEquals("name", drawing.at(new Point(5, 5), 3).orElseThrow().role());
    assertEquals(Optional.of("line"), drawing.at(new Point(20, 52), 3).map(Zone::element));
    assertEquals(Optional.of("channel"), drawing.at(new Point(20, 40), 3).map(Zone::element));
    assertEquals(Optional.empty(), drawing.at(new Point(45, 40), 3));
  }

  @Test
  void aTextTurnedByARightAngleRunsUpwardsFromItsAnchor() {
    Box bounds =
        new Shape.Text(new Point(50, 100), "Cost", Lettering.NORMAL, Align.START, 90).bounds();
    assertEquals(100, bounds.bottom(), 1e-9);
    assertEquals(Lettering.NORMAL.width("Cost"), bounds.height(), 1e-9);
    assertEquals(50, bounds.centre().x(), 1e-9);
  }

  @Test
  void widthsAreJustAboveThoseOfTheWiderFont() {
    // FreeType gives these for DejaVu Sans at 100 pixels; Arial is narrower in both.
    String text = "Bearing 25 H7 ±0.1";
    double regular = new Lettering(100, false, Colour.INK).width(text);
    double bold = new Lettering(100, true, Colour.INK).width(text);
    assertTrue(regular >= 991.4 && regular < 1.03 * 991.4, "regular " + regular);
    assertTrue(bold >= 1095.7 && bold < 1.03 * 1095.7, "bold " + bold);
  }

  @Test
  void ideographsGetAnEmEachAndBreakBetweenAnyTwo() {
    assertEquals(7 * 12, Lettering.NORMAL.width("轴承座内孔深度"), 1e-9);
    assertEquals(List.of("A 轴承座", "内孔深度"), Lettering.NORMAL.wrap("A 轴承座内孔深度", 4.5 * 12));
  }

  @Test
  void inSvgASizeDoesNotJoinTheHebrewNameBeforeIt() {
    String name = "ציר";
    Draft draft = new Draft().text(0, 0, name + " 20 ±0.1", Lettering.NORMAL, Align.START);
    assertTrue(draft.finish("", 5).toSvg().contains(name + "\u200E 20 ±0.1"));
  }

  @Test
  void wrappedAndShortenedTextFitsAndWrappingLosesNoLetter() {
    String text = "the rear bearing's Zwischenringaußendurchmesser 😀 x";
    for (int width = 20; width < 400; width += 7) {
      List<String> lines = Lettering.NORMAL.wrap(text, width);
      assertEquals(text.replace(" ", ""), String.join("", lines).replace(" ", ""));
      for (String line : lines) {
        assertTrue(Lettering.NORMAL.width(line) <= width + 1e-3, line);
      }
      assertTrue(Lettering.NORMAL.width(Lettering.NORMAL.shorten(text, width)) <= width + 1e-3);
    }
    assertEquals("the rear…", Lettering.NORMAL.shorten(text, Lettering.NORMAL.width("the rear …")));
  }

  @Test
  void eachStrongColourReadsOnItsTintByTheContrastRuleOfWcag() {
    for (Colour colour :
        List.of(
            Colour.INK,
            Colour.MUTED,
            Colour.ACCENT,
            Colour.GOOD,
            Colour.BAD,
            Colour.CAUTION,
            Colour.VIOLET,
            Colour.TEAL)) {
      assertTrue(
          (luminance(colour.tint()) + 0.05) / (luminance(colour) + 0.05) >= 4.5, colour.name());
    }
  }

  private static double luminance(Colour colour) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double channel = (colour.rgb() >> 8 * i & 0xff) / 255.0;
      sum +=
          weights[i]
              * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
    }
    return sum;
  }
}
