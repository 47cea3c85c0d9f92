package org.bailiwick.formats.network;

import org.apache.commons.text.StringEscapeUtils;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.model.BadInputException;

/** Splits Graphviz DOT into names and signs, passing over comments. It looks one token ahead. */
final class DotTokens {
    private enum Kind {
        WORD,
        STRING,
        SIGN,
        END
    }

    private final String text;
    private final String source;
    private int position;
    private Kind kind = Kind.END;
    private String token = "";

    DotTokens(String text, String source) {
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
            name.append(token);
            advance();
        } while (skip("+"));
        return name.toString();
    }

    private BadInputException unexpected(String expected) {
        if (atEnd()) {
            return damaged("it ends too early");
        }
        return new BadInputException("In " + source + ", line " + line() + " has \"" + token + "\" where DOT needs "
                + expected + ". Put quotation marks around names that hold signs such as - or /.");
    }

    private BadInputException damaged(String problem) {
        return Damage.of(source, "at line " + line() + " of the DOT, " + problem);
    }

    private long line() {
        return Math.max(1, text.substring(0, position).lines().count());
    }

    private void advance() {
        position = afterComments(text, position);
        int start = position;
        if (start == text.length()) {
            kind = Kind.END;
            token = "";
        } else if (text.charAt(start) == '"' || text.charAt(start) == '<') {
            kind = Kind.STRING;
            token = text.charAt(start) == '"' ? quoted() : html();
        } else {
            kind = scanWordOrSign();
            token = text.substring(start, position);
        }
    }

    private Kind scanWordOrSign() {
        if (text.startsWith("--", position) || text.startsWith("->", position)) {
            position += 2;
            return Kind.SIGN;
        }
        char first = text.charAt(position++);
        if (first != '-' && !isInWord(first)) {
            return Kind.SIGN;
        }
        while (position < text.length() && isInWord(text.charAt(position))) {
            position++;
        }
        // Graphviz would make the two nodes "sw" and "-1" of sw-1, which nobody means.
        boolean hyphenated =
                text.startsWith("-", position) && position + 1 < text.length() && isInWord(text.charAt(position + 1));
        if (hyphenated) {
            throw new BadInputException(
                    "In " + source + ", line " + line() + " has a name with a hyphen. Put quotation marks around it.");
        }
        return Kind.WORD;
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || (c > Byte.MAX_VALUE && !isBlank(c));
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The first position from this one that is neither blank nor in a comment. */
    static int afterComments(String text, int from) {
        int at = from;
        while (at < text.length()) {
            if (isBlank(text.charAt(at))) {
                at++;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 2;
            } else if (text.startsWith("//", at) || text.charAt(at) == '#') {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else {
                break;
            }
        }
        return at;
    }

    /** Only \" and a backslash that continues a line are escapes here; the others belong to labels. */
    private String quoted() {
        int start = ++position;
        while (position < text.length() && text.charAt(position) != '"') {
            position += text.charAt(position) == '\\' ? 2 : 1;
        }
        if (position >= text.length()) {
            position = start;
            throw damaged("a quotation mark is not closed");
        }
        String inner = text.substring(start, position++);
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\\\R", "").replace("\\\"", "\"");
    }

    /** The text of an HTML string, without its tags. */
    private String html() {
        StringBuilder plain = new StringBuilder();
        int start = position++;
        for (int depth = 1; depth > 0; position++) {
            if (position == text.length()) {
                position = start + 1;
                throw damaged("a < is not closed");
            }
            char c = text.charAt(position);
            if (c == '<' || c == '>') {
                depth += c == '<' ? 1 : -1;
                plain.append(' ');
            } else if (depth == 1) {
                plain.append(c);
            }
        }
        return StringEscapeUtils.unescapeHtml4(
                plain.toString().replaceAll("\\s+", " ").strip());
    }
}
