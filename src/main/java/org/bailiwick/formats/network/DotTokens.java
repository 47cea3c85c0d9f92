package org.bailiwick.formats.network;

import java.io.StringReader;
import org.apache.commons.text.StringEscapeUtils;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.TextCursor;
import org.bailiwick.model.BadInputException;

/** Splits Graphviz DOT into names and signs, passing over comments. It looks one token ahead. */
final class DotTokens {
    private enum Kind {
        WORD,
        STRING,
        SIGN,
        END
    }

    private final TextCursor text;
    private final String source;
    private Kind kind = Kind.END;
    private String token = "";

    DotTokens(TextCursor text, String source) {
        this.text = text;
        this.source = source;
        advance();
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    /** Whether this sign or keyword comes next. A keyword in quotation marks is a name. */
    boolean at(String expected) {
        return kind != Kind.STRING && token.equalsIgnoreCase(expected);
    }

    boolean atName() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    /** Passes over this sign or keyword, if it comes next. */
    boolean skip(String expected) {
        boolean found = at(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String expected) {
        if (!skip(expected)) {
            throw unexpected("\"" + expected + "\"");
        }
    }

    /** The next name, with the strings that + adds to it. */
    String name() {
        StringBuilder name = new StringBuilder();
        do {
            if (!atName()) {
                throw unexpected("a name");
            }
            text.requireShort(name.append(token));
            advance();
        } while (skip("+"));
        return name.toString();
    }

    private BadInputException unexpected(String expected) {
        if (atEnd()) {
            return damaged(line(), "it ends too early");
        }
        return new BadInputException("In " + source + ", line " + line() + " has \"" + token + "\" where DOT needs "
                + expected + ". Put quotation marks around names that hold signs such as - or /.");
    }

    private BadInputException damaged(long line, String problem) {
        return Damage.of(source, "at line " + line + " of the DOT, " + problem);
    }

    long line() {
        return text.line();
    }

    private void advance() {
        skipComments(text);
        StringBuilder next = new StringBuilder();
        if (text.peek() == TextCursor.END) {
            kind = Kind.END;
            token = "";
        } else if (text.peek() == '"' || text.peek() == '<') {
            kind = Kind.STRING;
            token = text.next() == '"' ? quoted() : html();
        } else {
            kind = scanWordOrSign(next);
            token = next.toString();
        }
    }

    private Kind scanWordOrSign(StringBuilder word) {
        boolean isEdge = text.at("--") || text.at("->");
        text.moveTo(word);
        if (isEdge) {
            text.moveTo(word);
            return Kind.SIGN;
        }
        if (word.charAt(0) != '-' && !isInWord(word.charAt(0))) {
            return Kind.SIGN;
        }
        while (isInWord(text.peek())) {
            text.moveTo(word);
        }
        // Graphviz would make the two nodes "sw" and "-1" of sw-1, which nobody means.
        if (text.peek() == '-' && isInWord(text.peek(1))) {
            throw new BadInputException(
                    "In " + source + ", line " + line() + " has a name with a hyphen. Put quotation marks around it.");
        }
        return Kind.WORD;
    }

    private static boolean isInWord(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || (c > Byte.MAX_VALUE && !isBlank(c));
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The text from its first character that is neither blank nor in a comment. */
    static String afterComments(String start) {
        TextCursor text = new TextCursor(new StringReader(start), "");
        skipComments(text);
        StringBuilder rest = new StringBuilder();
        while (text.peek() != TextCursor.END) {
            text.moveTo(rest);
        }
        return rest.toString();
    }

    private static void skipComments(TextCursor text) {
        while (true) {
            if (isBlank(text.peek())) {
                text.next();
            } else if (text.at("/*")) {
                text.next();
                do {
                    text.next();
                } while (text.peek() != TextCursor.END && !text.at("*/"));
                text.next();
                text.next();
            } else if (text.at("//") || text.peek() == '#') {
                while (!text.atLineEnd()) {
                    text.next();
                }
            } else {
                return;
            }
        }
    }

    /** Only \" and a backslash that continues a line are escapes here; the others belong to labels. */
    private String quoted() {
        long line = line();
        StringBuilder whole = new StringBuilder();
        while (text.peek() != '"') {
            if (text.peek() == '\\') {
                text.moveTo(whole);
            }
            if (text.peek() == TextCursor.END) {
                throw damaged(line, "a quotation mark is not closed");
            }
            text.moveTo(whole);
        }
        text.next();
        String inner = whole.toString();
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\\\R", "").replace("\\\"", "\"");
    }

    /** The text of an HTML string, without its tags. */
    private String html() {
        long line = line();
        StringBuilder plain = new StringBuilder();
        for (int depth = 1; depth > 0; text.requireShort(plain)) {
            int c = text.next();
            if (c == TextCursor.END) {
                throw damaged(line, "a < is not closed");
            }
            if (c == '<' || c == '>') {
                depth += c == '<' ? 1 : -1;
                plain.append(' ');
            } else if (depth == 1) {
                plain.append((char) c);
            }
        }
        return StringEscapeUtils.unescapeHtml4(
                plain.toString().replaceAll("\\s+", " ").strip());
    }
}
