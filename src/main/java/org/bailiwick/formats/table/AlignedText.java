package org.bailiwick.formats.table;

import java.io.Reader;
import org.bailiwick.formats.source.TextCursor;

/** Text whose columns are parted by blanks, with a tab for each run of them, and without indentation or comments. */
final class AlignedText extends Reader {
    private final TextCursor text;
    private boolean atLineStart = true;

    AlignedText(TextCursor text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        int count = 0;
        while (count < length) {
            if (atLineStart && text.at("# ")) {
                while (!text.atLineEnd()) {
                    text.next();
                }
            }
            int next = text.next();
            if (next == TextCursor.END) {
                return count == 0 ? next : count;
            }
            while (next == ' ' && text.peek() == ' ') {
                text.next();
            }
            if (next != ' ' || !atLineStart) {
                buffer[offset + count++] = next == ' ' ? '\t' : (char) next;
            }
            atLineStart = next == '\n' || next == '\r';
        }
        return count;
    }

    @Override
    public void close() {
        text.close();
    }
}
