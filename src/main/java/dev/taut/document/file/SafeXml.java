package dev.taut.document.file;

import dev.taut.api.InvalidInputException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with no document type, and so with no entity from outside or inside. */
public final class SafeXml {
  private static final int MOST_DEPTH = 200;

  /** What is done with each element. */
  public interface Visitor {
    /** Is called at the element's start, and may read its text to its end. */
    void open(XMLStreamReader element) throws XMLStreamException;

    default void close(String name) {}

    /** Returns true when the rest is not needed. */
    default boolean isDone() {
      return false;
    }
  }

  private SafeXml() {}

  public static void read(String file, InputStream in, Visitor visitor) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    for (int depth = 0; xml.hasNext() && !visitor.isDone(); ) {
      if (xml.next() == XMLStreamConstants.DTD) {
        throw new InvalidInputException(
            file + ": the XML declares a document type, which is not read; remove its DOCTYPE");
      }
      if (xml.isStartElement()) {
        if (++depth > MOST_DEPTH) {
          throw InputLimits.exceeded(file, MOST_DEPTH, "levels of nesting");
        }
        visitor.open(xml);
      }
      if (xml.isEndElement()) {
        depth--;
        visitor.close(xml.getLocalName());
      }
    }
  }

  /** Returns an attribute in any namespace, or an empty text. */
  public static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
