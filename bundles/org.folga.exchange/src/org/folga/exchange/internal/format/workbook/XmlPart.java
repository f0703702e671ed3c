package org.folga.exchange.internal.format.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through the elements of a part, from its root on. Names count without their namespace,
 * which is all that sets a strict workbook apart. A document type is refused.
 */
final class XmlPart implements Closeable {

  private static final int DEEPEST = 100;

  private final Archive.Counted bytes;
  private final XMLStreamReader reader;
  private int depth;

  XmlPart(Archive.Counted bytes) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    this.bytes = bytes;
    reader = factory.createXMLStreamReader(bytes);
    while (depth == 0) {
      next();
    }
  }

  /** How deep the current element lies, for {@link #nextIn}. */
  int depth() {
    return depth;
  }

  /** Moves to the next child of the element at a depth, and says whether there is one. */
  boolean nextIn(int parent) throws XMLStreamException {
    while (depth >= parent) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #nextIn(int)}, but passes over children of other names. */
  boolean nextIn(int parent, String name) throws XMLStreamException {
    while (nextIn(parent)) {
      if (name.equals(name())) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  /** An attribute of the current element; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (name.equals(reader.getAttributeLocalName(i))) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String name, int otherwise) {
    String digits = attribute(name);
    return digits.isEmpty() ? otherwise : Integer.parseInt(digits.strip());
  }

  boolean flag(String name) {
    String value = attribute(name);
    return "1".equals(value) || "true".equals(value);
  }

  /** The text within the current element, which is then left. */
  String text() throws XMLStreamException {
    String first = "";
    StringBuilder more = null;
    for (int element = depth; depth >= element; ) {
      int event = next();
      if (event != XMLStreamConstants.CHARACTERS && event != XMLStreamConstants.CDATA) {
        continue;
      }
      if (first.isEmpty()) {
        first = reader.getText();
      } else {
        more = (more == null ? new StringBuilder(first) : more).append(reader.getText());
        Allowance.requireShort(more.length());
      }
    }
    return more == null ? first : more.toString();
  }

  private int next() throws XMLStreamException {
    bytes.startToken();
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    if (event == XMLStreamConstants.DTD
        || event == XMLStreamConstants.END_DOCUMENT
        || depth > DEEPEST) {
      throw new XMLStreamException("This is not the XML of a workbook");
    }
    return event;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
