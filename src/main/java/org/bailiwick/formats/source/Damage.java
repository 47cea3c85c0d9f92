package org.bailiwick.formats.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.model.BadInputException;

/** Words the refusal of a file that cannot be read. */
public final class Damage {
    private Damage() {}

    public static BadInputException of(String source, String problem) {
        return new BadInputException(source + " is damaged: " + problem + ". Download or export it again.");
    }

    public static BadInputException of(String source, XMLStreamException failure) {
        String where = failure.getLocation() == null
                ? ""
                : " at line " + failure.getLocation().getLineNumber();
        return new BadInputException(
                source + " cannot be read as XML" + where + ": it is cut short or not well formed there, or uses"
                        + " entities. Download or export it again.",
                failure);
    }

    public static BadInputException of(String source, IOException failure) {
        if (failure instanceof StreamConstraintsException) {
            return new BadInputException(source + " nests more than " + Limits.NESTING
                    + " levels deep or has an overlong value, which is past the limit. Export it again from a GIS.");
        }
        if (failure instanceof EOFException || failure instanceof JsonEOFException) {
            return of(source, "it ends too early");
        }
        if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
            return of(
                    source,
                    "it is not valid JSON at line " + json.getLocation().getLineNr() + ", column "
                            + json.getLocation().getColumnNr()
                            + (TextFile.isGuessed(json.getLocation()
                                            .contentReference()
                                            .getRawContent())
                                    ? ", unless it needs its encoding named"
                                    : ""));
        }
        if (failure instanceof ZipException) {
            return of(source, "the archive is cut short or corrupt");
        }
        return new BadInputException(
                source + " cannot be read. Check its permissions, and that the disk has room.", failure);
    }
}
