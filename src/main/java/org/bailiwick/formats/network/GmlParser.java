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
import org.bailiwick.model.BadInputException;

/** Reads the Graph Modelling Language (Himsolt, "GML: A portable Graph File Format"). Edges may repeat. */
final class GmlParser {
    private static final Pattern ENTITY =
            Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[a-zA-Z][a-zA-Z\\d]{1,7});");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*");

    private final String text;
    private final GraphFile.Builder graph;
    private int position;
    private int depth;
    private int graphCount;

    private GmlParser(String text, GraphFile.Builder graph) {
        this.text = text;
        this.graph = graph;
    }

    static void parse(String text, GraphFile.Builder graph) {
        GmlParser parser = new GmlParser(text, graph);
        parser.readPairs(key -> {
            if (key.equalsIgnoreCase("graph")) {
                parser.readGraph();
            } else {
                parser.readItem();
            }
        });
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
                pairs.put(
                        key.matches("(?i)id|source|target|directed") ? key.toLowerCase(Locale.ROOT) : key,
                        unquoted(value));
            }
        }
        depth--;
        return pairs;
    }

    /** A bracket, a word or a string with its quotation marks; empty at the end. */
    private String token() {
        skipBlanks();
        int start = position;
        if (start == text.length()) {
            return "";
        }
        char first = text.charAt(position++);
        if (first == '"') {
            int end = text.indexOf('"', position);
            if (end < 0) {
                throw damaged("a quotation mark is not closed");
            }
            position = end + 1;
        } else if (first != '[' && first != ']') {
            while (position < text.length()
                    && !isBlank(text.charAt(position))
                    && "[]\"".indexOf(text.charAt(position)) < 0) {
                position++;
            }
        }
        return text.substring(start, position);
    }

    private void skipBlanks() {
        boolean comment = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && !isBlank(c)) {
                return;
            }
        }
    }

    private static boolean isBlank(char c) {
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
        long line = Math.max(1, text.substring(0, position).lines().count());
        return Damage.of(graph.source(), "at line " + line + " of the GML, " + problem);
    }
}
