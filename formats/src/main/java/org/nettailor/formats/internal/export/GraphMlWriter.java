package org.nettailor.formats.internal.export;

import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.nettailor.core.graph.Graph;

/** Writes GraphML. A node's name is its id, which networkx uses, and its "name" attribute, which igraph uses. */
public final class GraphMlWriter {
    private GraphMlWriter() {}

    public static void write(Graph graph, Writer out) throws IOException {
        WritableNames.check(graph, "GraphML", c -> c < ' ' || c == 0xFFFE || c == 0xFFFF);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            open(xml, "graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
            open(xml, "key", "id", "name", "for", "node", "attr.name", "name", "attr.type", "string");
            xml.writeEndElement();
            open(xml, "graph", "edgedefault", "undirected");
            for (int node = 0; node < graph.nodes(); node++) {
                open(xml, "node", "id", graph.name(node));
                xml.writeStartElement("data");
                xml.writeAttribute("key", "name");
                xml.writeCharacters(graph.name(node));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            for (int edge = 0; edge < graph.edges(); edge++) {
                open(xml, "edge", "source", graph.name(graph.source(edge)), "target", graph.name(graph.target(edge)));
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException fault) {
            throw new IOException(fault.getMessage(), fault);
        }
        out.write('\n');
    }

    private static void open(XMLStreamWriter xml, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }
}
