package org.bailiwick.formats.source;

import java.io.IOException;
import java.io.Reader;
import org.bailiwick.Internal;
import org.jspecify.annotations.Nullable;

/** Streams characters or lines to a parser, which may look a few characters ahead. It counts the lines. */
@Internal
public final class TextCursor implements AutoCloseable {
    public static final int END = -1;

    private final Reader text;
    private final String source;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int filled;
    private long line = 1;
    private int last = END;

    public TextCursor(Reader text, String source) {
        this.text = text;
        this.source = source;
    }

    /** The next character, or {@link #END}. */
    public int peek() {
        return peek(0);
    }

    /** The character that many places after the next. */
    public int peek(int ahead) {
        return position + ahead < filled || fill(ahead) ? buffer[position + ahead] : END;
    }

    public boolean at(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (peek(i) != expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean atLineEnd() {
        int next = peek();
        return next == '\n' || next == '\r' || next == END;
    }

    /** Passes over the next character, and gives it. */
    public int next() {
        int next = peek();
        if (next != END) {
            line += last == '\n' || (last == '\r' && next != '\n') ? 1 : 0;
            last = next;
            position++;
        }
        return next;
    }

    /** The line of the last character that was passed. */
    public long line() {
        return line;
    }

    /** Moves the next character to the end of a token, which is held to the limit of any value. */
    public void moveTo(StringBuilder token) {
        token.append((char) next());
        requireShort(token);
    }

    public void requireShort(CharSequence token) {
        if (token.length() > Limits.SHAPE_CHARACTERS) {
            throw Limits.endlessValue(source, "line " + line);
        }
    }

    /** The next line without its ending, or null after the last. */
    public @Nullable String nextLine() {
        if (peek() == END) {
            return null;
        }
        StringBuilder whole = new StringBuilder();
        while (!atLineEnd()) {
            whole.append((char) next());
            if (whole.length() > Limits.VALUE_CHARACTERS) {
                throw Limits.passed(
                        Limits.VALUE_CHARACTERS,
                        source,
                        "characters in one line",
                        "line " + line,
                        "Give each entry a line of its own.");
            }
        }
        if (next() == '\r' && peek() == '\n') {
            next();
        }
        return whole.toString();
    }

    private boolean fill(int ahead) {
        filled -= position;
        System.arraycopy(buffer, position, buffer, 0, filled);
        position = 0;
        try {
            while (filled <= ahead) {
                int count = text.read(buffer, filled, buffer.length - filled);
                if (count < 0) {
                    return false;
                }
                filled += count;
            }
            return true;
        } catch (IOException e) {
            throw Damage.of(source, e);
        }
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw Damage.of(source, e);
        }
    }
}
