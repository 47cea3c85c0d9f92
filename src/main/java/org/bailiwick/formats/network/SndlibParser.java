package org.bailiwick.formats.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Reads a network in the native format of SNDlib, which has one entry on each line. A link has its installed capacity, or
 * else that of its first module. A computer's demand is the sum of the demands that end at it. A link that is
 * listed in both directions is one link.
 */
final class SndlibParser {
    private static final Pattern START = Pattern.compile("(?m)\\A\\?SNDlib native format|^\\h*NODES\\h*\\(\\h*$");
    private static final Pattern TYPE = Pattern.compile("\\?SNDlib native format;\\h*type:\\h*(\\w+)");
    private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\h*\\(\\h*(\\))?");
    private static final Pattern UNIT = Pattern.compile("unit\\h*=\\h*(\\S+)");
    private static final Pattern RATE = Pattern.compile("([KMGT]?)BITS?PERSEC");
    private static final Pattern NUMBER =
            Pattern.compile("\\+?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d\\d?)?");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final String WORD = "([^\\h()]++)\\h*+";
    private static final String PAIR = "\\(\\h*+" + WORD + WORD + "\\)\\h*+";
    private static final Pattern NODE = Pattern.compile(WORD + "(?:" + PAIR + ")?");
    private static final Pattern LINK = Pattern.compile(WORD + PAIR + WORD.repeat(4) + "\\(([^()]*+)\\)");
    private static final Pattern DEMAND = Pattern.compile(WORD + PAIR + WORD.repeat(3));
    private static final Set<String> LISTS = Set.of("NODES", "LINKS", "DEMANDS");
    private static final int MEGA = 6;

    private record Node(String x, String y) {}

    private record Listed(String id, String from, String to, BigDecimal capacity) {}

    private final GraphFile.Builder graph;
    private final TextTally text;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Listed> links = new ArrayList<>();
    private final Map<String, BigDecimal> demands = new HashMap<>();
    private String section = "";
    private String unit = "";
    private int depth;
    private int line;
    private int planned;
    private int nodeLines;
    private int linkLines;

    private SndlibParser(GraphFile.Builder graph) {
        this.graph = graph;
        text = new TextTally(graph.source());
    }

    static boolean accepts(String start) {
        return START.matcher(start).find();
    }

    /** For a builder that only counts, it counts the entries and looks into none. */
    static void parse(InputText text, Reading reading, GraphFile.Builder graph) {
        SndlibParser parser = new SndlibParser(graph);
        text.forEachLine(parser::readLine);
        if (parser.depth > 0) {
            throw Damage.of(graph.source(), "it ends within the section " + parser.section);
        }
        if (graph.keeps()) {
            parser.build(reading);
        }
    }

    private void readLine(String whole) {
        if (++line == 1) {
            Matcher type = TYPE.matcher(whole);
            if (type.lookingAt() && !type.group(1).equals("network")) {
                throw new BadInputException(
                        graph.source() + " is an SNDlib " + type.group(1) + " file. Give the network's own file.");
            }
        }
        int comment = whole.indexOf('#');
        String entry = (comment < 0 ? whole : whole.substring(0, comment)).strip();
        if (entry.isEmpty() || entry.startsWith("?")) {
            return;
        }
        if (depth == 0) {
            Matcher opening = match(SECTION, entry, "NODES (");
            section = opening.group(1);
            depth = opening.group(2) == null ? 1 : 0;
        } else if (entry.equals(")")) {
            depth--;
        } else {
            tally(entry);
            if (graph.keeps() || !LISTS.contains(section)) {
                readEntry(entry);
            }
        }
    }

    private void tally(String entry) {
        if (section.equals("NODES") || section.equals("LINKS")) {
            boolean isNode = section.equals("NODES");
            int limit = isNode ? Limits.UNITS : Limits.LINKS;
            if ((isNode ? ++nodeLines : ++linkLines) > limit) {
                throw Limits.passed(limit, graph.source(), isNode ? "nodes" : "links", "line " + line, Limits.CUT_DOWN);
            }
            text.add(entry, () -> "line " + line);
        }
    }

    private void readEntry(String entry) {
        switch (section) {
            case "META" -> {
                Matcher stated = UNIT.matcher(entry);
                unit = stated.matches() ? stated.group(1) : unit;
            }
            case "NODES" -> readNode(match(NODE, entry, "id ( longitude latitude )"));
            case "LINKS" -> readLink(match(LINK, entry, "id ( a b ) capacity cost cost cost ( capacity cost ... )"));
            case "DEMANDS" -> readDemand(match(DEMAND, entry, "id ( a b ) unit value hops"));
            default -> depth += count(entry, '(') - count(entry, ')');
        }
    }

    private static int count(String entry, char bracket) {
        return (int) entry.chars().filter(c -> c == bracket).count();
    }

    private void readNode(Matcher entry) {
        Node node = entry.group(2) == null ? new Node("", "") : new Node(entry.group(2), entry.group(3));
        if (nodes.put(entry.group(1), node) != null) {
            throw refusal("repeats the node " + entry.group(1) + ". Give each node an id of its own.");
        }
    }

    private void readLink(Matcher entry) {
        BigDecimal capacity = number(entry.group(4));
        String modules = entry.group(8).strip();
        if (capacity.signum() == 0 && !modules.isEmpty()) {
            capacity = number(BLANKS.split(modules, 2)[0]);
            planned++;
        }
        links.add(new Listed(entry.group(1), requireNode(entry.group(2)), requireNode(entry.group(3)), capacity));
    }

    private void readDemand(Matcher entry) {
        BigDecimal value = number(entry.group(5));
        requireNode(entry.group(2));
        demands.merge(requireNode(entry.group(3)), value, BigDecimal::add);
    }

    private String requireNode(String id) {
        if (!nodes.containsKey(id)) {
            throw refusal("names " + id + ", which is not under NODES. Add the node, or remove the line.");
        }
        return id;
    }

    private BigDecimal number(String word) {
        if (!NUMBER.matcher(word).matches()) {
            throw refusal("has \"" + word + "\" where a rate belongs. Write a number of 0 or more, such as 40.00.");
        }
        return new BigDecimal(word);
    }

    private Matcher match(Pattern layout, String entry, String example) {
        Matcher matcher = layout.matcher(entry);
        if (!matcher.matches()) {
            throw refusal("is not laid out as SNDlib has it there. Write it as: " + example);
        }
        return matcher;
    }

    private BadInputException refusal(String complaint) {
        return new BadInputException("In " + graph.source() + ", line " + line + " " + complaint);
    }

    private void build(Reading reading) {
        int zeros = zeros(reading);
        // Some networks are drawn on a page, under the same heading as those on the globe.
        boolean onGlobe = nodes.values().stream().allMatch(node -> isWithin(node.x, 180) && isWithin(node.y, 90));
        nodes.forEach((id, node) -> {
            Map<String, String> item = new LinkedHashMap<>(Map.of("id", id));
            if (!node.x.isEmpty()) {
                item.put(onGlobe ? "lon" : "x", node.x);
                item.put(onGlobe ? "lat" : "y", node.y);
            }
            if (!demands.isEmpty()) {
                item.put("demand", bits(demands.getOrDefault(id, BigDecimal.ZERO), zeros, RoundingMode.CEILING));
            }
            graph.addNode(item);
        });
        for (Listed link : links) {
            Map<String, String> data = Map.of("capacity", bits(link.capacity, zeros, RoundingMode.FLOOR));
            graph.addEdge(
                    GraphFile.Builder.item(Map.of("id", link.id, "source", link.from, "target", link.to), data), true);
        }
        if (planned > 0) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Nothing is installed on " + Words.count(planned, "link") + " of " + graph.source()
                            + ", so the capacity of the first module was taken.");
        }
        if (!demands.isEmpty()) {
            reading.notice(Notice.Kind.ASSUMED, "A computer's demand is the sum of the demands that end at it.");
        }
    }

    /** The power of ten that makes bit/s of the file's rates. */
    private int zeros(Reading reading) {
        Matcher rate = RATE.matcher(unit.toUpperCase(Locale.ROOT));
        if (rate.matches()) {
            return rate.group(1).isEmpty() ? 0 : 3 * (1 + "KMGT".indexOf(rate.group(1)));
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                graph.source() + " states no unit of bits per second, so its capacities and demands count as Mbit/s.");
        return MEGA;
    }

    private static String bits(BigDecimal rate, int zeros, RoundingMode rounding) {
        return rate.movePointRight(zeros).setScale(0, rounding).toPlainString();
    }

    private static boolean isWithin(String coordinate, int degrees) {
        String size = coordinate.startsWith("-") ? coordinate.substring(1) : coordinate;
        return !NUMBER.matcher(size).matches() || Double.parseDouble(size) <= degrees;
    }
}
