package org.bailiwick.formats.layer;

import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Limits;

/**
 * XML events, without DTDs or entities. The parser holds an attribute, a comment or a CDATA section whole, so the input that
 * it takes between two tags is limited.
 */
@Internal
public final class XmlStream extends StreamReaderDelegate {
    private final String source;
    private long sinceTag;
    private int line = 1;
    private int depth;

    private XmlStream(String source) {
        this.source = source;
    }

    public static XmlStream of(Reader text, String source) throws XMLStreamException {
        XmlStream stream = new XmlStream(source);
        stream.setParent(factory().createXMLStreamReader(new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return stream.count(super.read(buffer, offset, length));
            }
        }));
        return stream;
    }

    static XmlStream of(InputStream bytes, String source) throws XMLStreamException {
        XmlStream stream = new XmlStream(source);
        stream.setParent(factory().createXMLStreamReader(new FilterInputStream(bytes) {
            @Override
            public int read() throws IOException {
                stream.count(1);
                return super.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return stream.count(super.read(buffer, offset, length));
            }
        }));
        return stream;
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Many writers use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Without a DTD only escapes such as &lt; count towards these, and large files have millions of them.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    private int count(int characters) {
        sinceTag += Math.max(0, characters);
        if (sinceTag > Limits.SHAPE_CHARACTERS) {
            throw Limits.endlessValue(source, place());
        }
        return characters;
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        if (event == START_ELEMENT || event == END_ELEMENT) {
            sinceTag = 0;
            depth += event == START_ELEMENT ? 1 : -1;
            if (depth > Limits.NESTING) {
                throw Limits.passed(Limits.NESTING, source, "levels of nesting", place(), "Export it again.");
            }
            line = getLocation().getLineNumber();
        }
        return event;
    }

    /** Appends the present text to that of its element, which may come in many pieces. */
    public void appendTo(StringBuilder text) {
        text.append(getTextCharacters(), getTextStart(), getTextLength());
        requireShort(text);
    }

    public void requireShort(CharSequence text) {
        if (text.length() > Limits.SHAPE_CHARACTERS) {
            throw Limits.endlessValue(source, place());
        }
    }

    /** The line of the last tag. */
    public long line() {
        return line;
    }

    private String place() {
        return "line " + line;
    }
}
