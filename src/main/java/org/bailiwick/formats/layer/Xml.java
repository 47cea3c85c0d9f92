package org.bailiwick.formats.layer;

import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.Internal;

/** Streams XML without reading DTDs or entities. Names are compared without their prefixes. */
@Internal
public final class Xml {
    private final XmlStream xml;

    /** Reads the element at the cursor, to its end. */
    @FunctionalInterface
    public interface Child {
        void read(String name) throws XMLStreamException;
    }

    private Xml(XmlStream xml) throws XMLStreamException {
        this.xml = xml;
        while (!xml.isStartElement()) {
            xml.next();
        }
    }

    /** A cursor at the root element. */
    public static Xml open(InputStream bytes) throws XMLStreamException {
        return open(bytes, "The file");
    }

    /** The same, with the file's name for refusals. */
    public static Xml open(InputStream bytes, String source) throws XMLStreamException {
        return new Xml(XmlStream.of(bytes, source));
    }

    static Xml open(Reader text, String source) throws XMLStreamException {
        return new Xml(XmlStream.of(text, source));
    }

    /** Holds text that is put together from several elements to the limit of one value. */
    public void requireShort(CharSequence text) {
        xml.requireShort(text);
    }

    public String name() {
        return local(xml.getLocalName());
    }

    /** Empty when the element has no such attribute. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (local(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    public void children(Child child) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                child.read(name());
            }
        }
    }

    /** Reads every element of this name inside the one at the cursor, however deep. */
    public void each(String wanted, Child child) throws XMLStreamException {
        children(name -> {
            if (name.equals(wanted)) {
                child.read(name);
            } else {
                each(wanted, child);
            }
        });
    }

    /** Appends the element's own text, and leaves its children to {@code child}. */
    public void mixed(StringBuilder text, Child child) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                child.read(name());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                xml.appendTo(text);
            }
        }
    }

    /** The element's own text. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        mixed(text, name -> skip());
        return text.toString();
    }

    public void skip() throws XMLStreamException {
        children(name -> skip());
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
