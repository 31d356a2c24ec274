package dev.taut.engine.milp.solution;

import dev.taut.check.Rejection;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** CPLEX's XML solution. Of a pool of solutions, the first is read, which is the incumbent. */
final class CplexFormat implements SolutionFormat {
  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).startsWith("<")
        && lines.stream().anyMatch(line -> line.text().contains("<CPLEXSolution"));
  }

  @Override
  public Listing read(List<Line> lines) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // A document type could make the parser open other files.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      return firstSolution(factory.createXMLStreamReader(new StringReader(Line.joined(lines))));
    } catch (XMLStreamException broken) {
      throw new Rejection(
          "its XML is broken: " + String.valueOf(broken.getMessage()).replace('\n', ' '));
    }
  }

  private static Listing firstSolution(XMLStreamReader xml) throws XMLStreamException {
    List<Listing.Entry> entries = new ArrayList<>();
    OptionalDouble objective = OptionalDouble.empty();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("CPLEXSolution")) {
        break;
      }
      String element = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("variable")) {
        entries.add(
            new Listing.Entry(attribute(xml, "name").word(0), attribute(xml, "value").value(0)));
      } else if (element.equals("header")) {
        // An intermediate incumbent has status 127, and is marked infeasible all the same.
        if (attribute(xml, "primalFeasible").text().equals("0")
            && !attribute(xml, "solutionStatusValue").text().equals("127")) {
          throw SolutionFormat.none("CPLEX", attribute(xml, "solutionStatusString").text());
        }
        Line stated = attribute(xml, "objectiveValue");
        objective = stated.text().isEmpty() ? objective : OptionalDouble.of(stated.value(0));
      }
    }
    return new Listing("cplex", entries, OptionalInt.empty(), objective);
  }

  private static Line attribute(XMLStreamReader xml, String name) {
    return new Line(
        xml.getLocation().getLineNumber(),
        Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip());
  }
}
