package org.nettailor.formats.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadLimits;
import org.nettailor.formats.internal.text.Characters;
import org.nettailor.formats.internal.text.Encoding;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.text.Words;

/** Walks the elements of an XML document by their local names, so that any namespace or none will do. */
public final class XmlCursor {
    /** What reads a document, starting on its root element. */
    public interface Walk {
        void from(XmlCursor xml);
    }

    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]{0,60}encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)");

    private final XMLStreamReader reader;
    private final Characters characters;
    private final ReadLimits limits;
    private int depth;

    private XmlCursor(XMLStreamReader reader, Characters characters, ReadLimits limits) {
        this.reader = reader;
        this.characters = characters;
        this.limits = limits;
    }

    /** Does the walk, and then reads to the document's end so that a cut-off file is noticed. */
    public static void read(Source source, ReadLimits limits, Consumer<String> warnings, Walk walk) throws IOException {
        String opening = Encoding.opening(source);
        int doctype = opening.indexOf("<!DOCTYPE");
        if (doctype >= 0 && opening.indexOf("<!ENTITY", doctype) >= 0) {
            throw new BadInputException(
                    "The XML declares an entity in a DTD. These are never loaded; write the text out in full.");
        }
        Charset charset = Encoding.isWide(source) ? UTF_8 : declaredIn(opening);
        try (Characters characters = new Characters(source, charset, limits.maxLineBytes(), warnings)) {
            for (int i = 0;
                    i < opening.length()
                            && opening.charAt(i) <= ' '
                            && opening.stripLeading().startsWith("<?xml");
                    i++) {
                characters.read();
            }
            XmlCursor xml = new XmlCursor(factory().createXMLStreamReader(characters), characters, limits);
            if (xml.nextWithin(0)) {
                walk.from(xml);
            }
            while (xml.advance() != XMLStreamConstants.END_DOCUMENT) {
                // Only the checks in advance() are wanted.
            }
        } catch (XMLStreamException fault) {
            throw malformed(fault);
        }
    }

    /** The depth of the current element; the root's is 1. */
    public int depth() {
        return depth;
    }

    /** Moves to the next element at any depth inside the one at depth {@code outer}; false at that one's end. */
    public boolean nextWithin(int outer) {
        while (depth >= outer) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    public String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** A trimmed attribute of the current element, or "". */
    public String attribute(String name) {
        return Words.trim(Objects.requireNonNullElse(reader.getAttributeValue(null, name), ""));
    }

    /** All the text inside the current element, trimmed. The cursor moves to the element's end. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                checkSize(text.length());
            }
        }
        return Words.trim(text.toString());
    }

    /** Moves to the current element's end. */
    public void skip() {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    public long line() {
        return reader.getLocation().getLineNumber();
    }

    /** Refuses a value, or a record of values, that has grown past the limit on a line. */
    public void checkSize(long characterCount) {
        if (characterCount > limits.maxLineBytes()) {
            throw Limit.LINE_BYTES.passedBy("The element at line " + line(), limits.maxLineBytes());
        }
    }

    private int advance() {
        try {
            int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
            characters.progressed();
            if (event == XMLStreamConstants.START_ELEMENT && ++depth > limits.maxDepth()) {
                throw Limit.DEPTH.passedBy("Line " + line(), limits.maxDepth());
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            return event;
        } catch (XMLStreamException fault) {
            throw malformed(fault);
        } catch (MissingResourceException fault) {
            // The JDK's parser lacks the text of some of its errors about DTDs.
            throw new BadInputException("Line " + line() + ": the XML is malformed (" + fault.getKey() + ").", fault);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // With no DTD these would count only &amp; and its like, of which a large release has many.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        return factory;
    }

    private static Charset declaredIn(String opening) {
        Matcher declared = DECLARED.matcher(opening.stripLeading());
        if (!declared.lookingAt() || Words.lower(declared.group(1)).startsWith("utf")) {
            return UTF_8;
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new BadInputException(
                    "The XML declares the unknown encoding " + Words.quoted(declared.group(1)) + ".");
        }
        return Charset.forName(declared.group(1));
    }

    private static BadInputException malformed(XMLStreamException fault) {
        String where =
                fault.getLocation() == null ? "" : "Line " + fault.getLocation().getLineNumber() + ": ";
        String cause = Objects.toString(fault.getMessage(), "").replaceFirst("(?s)^ParseError.*?Message: ", "");
        return new BadInputException(where + "the XML is cut off or malformed (" + Words.reason(cause) + ").", fault);
    }
}
