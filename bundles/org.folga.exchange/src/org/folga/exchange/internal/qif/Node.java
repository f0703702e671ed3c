package org.folga.exchange.internal.qif;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a QIF document, known by its local name whatever its prefix. */
final class Node {

  private static final int DEEPEST = 100;
  private static final int MOST_NODES = 2_000_000;

  /** Geometry, which is most of a large file and says nothing of characteristics. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "Product",
          "Features",
          "MeasuredFeatures",
          "MeasuredPointSets",
          "Transforms",
          "Plan",
          "Rules");

  private final Document document;
  private final String name;
  private final Map<String, String> attributes;
  private final List<Node> children = new ArrayList<>(0);
  private String text = "";

  private Node(Document document, String name, Map<String, String> attributes) {
    this.document = document;
    this.name = name;
    this.attributes = attributes;
  }

  /**
   * Reads a document. A DOCTYPE is refused, so no entity is expanded and nothing is fetched.
   *
   * @throws InputException if it is not well formed, nested too deeply or too large
   */
  static Node parse(byte[] content, Location origin, Document document) throws IOException {
    var handler = new Handler(origin, document);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(content), handler);
    } catch (SAXParseException e) {
      throw new InputException(
          origin.then("line " + Math.max(1, e.getLineNumber())),
          "This is not whole, well-formed XML without a DOCTYPE.",
          "Export the QIF file again.");
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    }
    return handler.open.getFirst().children.get(0);
  }

  /** The document that holds this element, whose units and ids apply to it. */
  Document document() {
    return document;
  }

  String name() {
    return name;
  }

  String text() {
    return text;
  }

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  /** The attribute that names a unit of any kind, such as {@code linearUnit}. */
  Optional<String> unitName() {
    return attributes.keySet().stream()
        .filter(key -> key.endsWith("Unit") || "unitName".equals(key))
        .findFirst()
        .map(attributes::get);
  }

  Stream<Node> children() {
    return children.stream();
  }

  Optional<Node> child(String wanted) {
    for (Node child : children) {
      if (child.name.equals(wanted)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** The children whose names start so: version 2 ends some names in another way. */
  Stream<Node> childrenStarting(String start) {
    return children().filter(child -> child.name.startsWith(start));
  }

  /** Whether a child says yes, in either spelling of XML. */
  boolean isTrue(String child) {
    return textOf(child).filter(flag -> "true".equals(flag) || "1".equals(flag)).isPresent();
  }

  /**
   * The text as a number.
   *
   * @throws InputException if it is none
   */
  double number() {
    return Numbers.tryParse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "Its " + name + ", " + Words.quote(text) + ", is not a number.",
                    "Export the QIF file again."));
  }

  /** The text of a child, unless that is absent or empty. */
  Optional<String> textOf(String child) {
    return child(child).map(Node::text).filter(value -> !value.isEmpty());
  }

  /** All elements under this one, at any depth, in the order of the file. */
  Stream<Node> descendants() {
    List<Node> found = new ArrayList<>();
    collect(found);
    return found.stream();
  }

  /** Those of a name. */
  Stream<Node> descendants(String wanted) {
    return descendants().filter(node -> node.name.equals(wanted));
  }

  private void collect(List<Node> found) {
    for (Node child : children) {
      found.add(child);
      child.collect(found);
    }
  }

  private static final class Handler extends DefaultHandler {

    private final Location origin;
    private final Document document;
    private final Deque<Node> open = new ArrayDeque<>();
    private final StringBuilder characters = new StringBuilder();
    private int hidden;
    private int count;

    Handler(Location origin, Document document) {
      this.origin = origin;
      this.document = document;
      open.add(new Node(document, "", Map.of()));
    }

    @Override
    public void startElement(String uri, String localName, String qualified, Attributes given) {
      if (open.size() + hidden > DEEPEST) {
        throw new InputException(
            origin,
            "Elements are nested more than " + DEEPEST + " deep.",
            "Export the QIF file again.");
      }
      if (hidden > 0 || open.size() > 1 && PASSED_OVER.contains(localName)) {
        hidden++;
        return;
      }
      if (++count > MOST_NODES) {
        throw new InputException(
            origin,
            "The results have more than " + MOST_NODES + " elements.",
            "Export fewer pieces, or export a CSV table.");
      }
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getLocalName(i), given.getValue(i).strip());
      }
      var node = new Node(document, localName, Map.copyOf(attributes));
      open.getLast().children.add(node);
      open.addLast(node);
      characters.setLength(0);
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
      if (hidden == 0) {
        characters.append(buffer, start, length);
      }
    }

    @Override
    public void endElement(String uri, String localName, String qualified) {
      if (hidden > 0) {
        hidden--;
      } else {
        open.removeLast().text = characters.toString().strip();
        characters.setLength(0);
      }
    }
  }
}
