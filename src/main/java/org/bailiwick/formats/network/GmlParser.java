package org.bailiwick.formats.network;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextCursor;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.model.BadInputException;

/** Reads the Graph Modelling Language (Himsolt, "GML: A portable Graph File Format"). Edges may repeat. */
final class GmlParser {
    private static final Pattern ENTITY =
            Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[a-zA-Z][a-zA-Z\\d]{1,7});");
    private static final Pattern OWN_KEY = Pattern.compile("(?i)id|source|target|directed");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*");

    private final TextCursor text;
    private final ItemTally tally;
    private final GraphFile.Builder graph;
    private int depth;
    private int graphCount;

    private GmlParser(TextCursor text, GraphFile.Builder graph) {
        this.text = text;
        this.graph = graph;
        tally = new ItemTally(graph.source(), text::line);
    }

    static void parse(InputText input, GraphFile.Builder graph) {
        try (TextCursor text = input.cursor()) {
            GmlParser parser = new GmlParser(text, graph);
            parser.readPairs(key -> {
                if (key.equalsIgnoreCase("graph")) {
                    parser.readGraph();
                } else {
                    parser.readItem();
                }
            });
        }
    }

    private void readGraph() {
        if (++graphCount > 1) {
            throw graph.severalGraphs();
        }
        Map<String, String> attributes = readPairs(key -> {
            Map<String, String> item = readItem();
            if (key.equalsIgnoreCase("node")) {
                graph.addNode(item, "1".equals(item.remove("isGroup")));
            } else if (key.equalsIgnoreCase("edge")) {
                graph.addEdge(item, false);
            }
        });
        attributes.forEach(graph::describe);
        if (attributes.getOrDefault("directed", "0").equals("1")) {
            graph.directAll();
        }
    }

    /** The pairs of a list. Of the lists inside it, only the position in {@code graphics} is kept. */
    private Map<String, String> readItem() {
        Map<String, String> drawn = new LinkedHashMap<>();
        Map<String, String> item = readPairs(key -> {
            Map<String, String> inner = readItem();
            inner.keySet().retainAll(key.equals("graphics") ? Set.of("x", "y") : Set.<String>of());
            drawn.putAll(inner);
        });
        drawn.forEach(item::putIfAbsent);
        return item;
    }

    /** Reads to the end of the current list. {@code listReader} gets the key of each inner list, and must read it. */
    private Map<String, String> readPairs(Consumer<String> listReader) {
        Limits.require(++depth, Limits.NESTING, graph.source(), "levels of nesting");
        Map<String, String> pairs = new LinkedHashMap<>();
        String closing = depth == 1 ? "" : "]";
        for (String key = token(); !key.equals(closing); key = token()) {
            if (!KEY.matcher(key).matches()) {
                throw damaged(key.isEmpty() ? "it ends too early" : "a key is expected");
            }
            String value = token();
            if (value.equals("[")) {
                listReader.accept(key);
            } else if (value.isEmpty() || value.equals("]")) {
                throw damaged("\"" + key + "\" has no value");
            } else if (pairs.containsKey(key) && LinkRisks.isHeader(key)) {
                // GML writes a list by repeating its key.
                pairs.put(key, pairs.get(key) + ";" + unquoted(value));
            } else {
                pairs.put(OWN_KEY.matcher(key).matches() ? key.toLowerCase(Locale.ROOT) : key, unquoted(value));
            }
            tally.count(pairs, key, pairs.getOrDefault(key, value));
        }
        depth--;
        return pairs;
    }

    /** A bracket, a word or a string with its quotation marks; empty at the end. */
    private String token() {
        skipBlanks();
        int first = text.next();
        if (first == TextCursor.END) {
            return "";
        }
        StringBuilder token = new StringBuilder().append((char) first);
        if (first == '"') {
            long line = text.line();
            do {
                if (text.peek() == TextCursor.END) {
                    throw damaged(line, "a quotation mark is not closed");
                }
                text.moveTo(token);
            } while (token.charAt(token.length() - 1) != '"');
        } else if (first != '[' && first != ']') {
            while (text.peek() != TextCursor.END && !isBlank(text.peek()) && "[]\"".indexOf(text.peek()) < 0) {
                text.moveTo(token);
            }
        }
        return token.toString();
    }

    private void skipBlanks() {
        boolean comment = false;
        for (int c = text.peek(); c != TextCursor.END; c = text.peek()) {
            comment = c == '#' || (comment && !text.atLineEnd());
            if (!comment && !isBlank(c)) {
                return;
            }
            text.next();
        }
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static String unquoted(String value) {
        if (!value.startsWith("\"")) {
            return value;
        }
        return ENTITY.matcher(value.substring(1, value.length() - 1))
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }

    private static String character(String entity) {
        if (!entity.startsWith("#")) {
            return entity.equals("apos") ? "'" : StringEscapeUtils.unescapeHtml4("&" + entity + ";");
        }
        int code = Character.isLetter(entity.charAt(1))
                ? Integer.parseInt(entity.substring(2), 16)
                : Integer.parseInt(entity.substring(1));
        return code == 0 || Character.getType(code) == Character.SURROGATE ? "\uFFFD" : Character.toString(code);
    }

    private BadInputException damaged(String problem) {
        return damaged(text.line(), problem);
    }

    private BadInputException damaged(long line, String problem) {
        return Damage.of(graph.source(), "at line " + line + " of the GML, " + problem);
    }
}
