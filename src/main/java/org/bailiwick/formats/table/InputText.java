package org.bailiwick.formats.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextCursor;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;

/** The text of a table or a network file. Its encoding is settled once, and it can be streamed several times. */
@Internal
public final class InputText {
    private final Path file;
    private final Reading reading;
    private final long bytes;
    private final Charset charset;

    /** A guessed encoding leaves a notice. */
    public InputText(Path file, Reading reading) {
        this(file, reading, reading);
    }

    /** @param decoding names the encoding, in place of {@code reading}, which gets the notices */
    public InputText(Path file, Reading reading, Reading decoding) {
        this.file = file;
        this.reading = reading;
        try {
            bytes = Files.size(file);
            InputFiles.requireSize(file, bytes);
            charset = TextFile.charset(file, decoding);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        reading.addAll(decoding.notices());
    }

    public String source() {
        return String.valueOf(file.getFileName());
    }

    public long bytes() {
        return bytes;
    }

    /** Whether it is to be measured against the limits in a pass of its own, before anything is kept. */
    public boolean needsSurvey() {
        return bytes > Limits.UNSURVEYED_BYTES;
    }

    public Reader open() {
        try {
            return new Cleaned(new InputStreamReader(Files.newInputStream(file), charset));
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    public TextCursor cursor() {
        return new TextCursor(open(), source());
    }

    public void forEachLine(Consumer<String> lines) {
        try (TextCursor text = cursor()) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                lines.accept(line);
            }
        }
    }

    /** Without byte-order marks, which also turn up inside files that were joined, and the Ctrl-Z that ends DOS files. */
    private final class Cleaned extends Reader {
        private final Reader decoded;
        private boolean warned;

        Cleaned(Reader decoded) {
            this.decoded = decoded;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int kept = 0;
            while (kept == 0 && length > 0) {
                reading.monitor().at("Reading " + source(), Double.NaN);
                int count = decoded.read(buffer, offset, length);
                if (count < 0) {
                    return count;
                }
                for (int i = offset; i < offset + count; i++) {
                    char c = buffer[i];
                    if ((c >= ' ' && c < '\uFEFF') || isKept(c)) {
                        buffer[offset + kept++] = c;
                    }
                }
            }
            return kept;
        }

        private boolean isKept(char c) {
            if (c == '\0') {
                throw new BadInputException(source() + " is not text, nor in any format that Bailiwick knows."
                        + " Export a map as a GeoPackage, and a table as CSV.");
            }
            if (c == '\uFFFD' && !warned) {
                warned = true;
                reading.notice(
                        Notice.Kind.WARNING,
                        "Some letters of " + source() + " cannot be read and appear as \uFFFD. Check its encoding.");
            }
            return c != '\uFEFF' && c != '\u001A';
        }

        @Override
        public void close() throws IOException {
            decoded.close();
        }
    }
}
