package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Reads a topology of containerlab. A node's labels become its attributes, and a link's variables and labels become the
 * link's.
 */
final class ContainerlabParser {
    private static final Pattern START = Pattern.compile("(?m)^[\"']?topology[\"']?\\h*:\\h*(#.*|\\{.*)?$");
    /** Ends that lie on the machine that runs the lab. */
    private static final Set<String> OUTSIDE = Set.of("host", "mgmt-net", "macvlan", "vxlan", "vxlan-stitch", "dummy");

    private final YamlValue topology;
    private final GraphFile.Builder graph;
    private final Map<String, YamlValue> nodes;
    private final List<String> skipped = new ArrayList<>();

    /** Of a node, or of what it inherits from. */
    private record Settings(String kind, String group, Map<String, String> labels) {
        static Settings of(YamlValue level) {
            Map<String, String> labels = new LinkedHashMap<>();
            addAll(level.get("labels"), labels);
            return new Settings(level.get("kind").text(), level.get("group").text(), labels);
        }
    }

    private record End(String node, String port) {
        String label() {
            return port.isEmpty() ? node : node + ":" + port;
        }
    }

    private ContainerlabParser(YamlValue topology, GraphFile.Builder graph) {
        this.topology = topology;
        this.graph = graph;
        nodes = topology.get("nodes").members();
    }

    static boolean accepts(Path file, String start) {
        return START.matcher(start).find() || (InputFiles.hasExtension(file, "yml", "yaml") && !start.startsWith("{"));
    }

    static void parse(Path file, Reading reading, GraphFile.Builder graph) {
        ContainerlabParser parser =
                new ContainerlabParser(YamlValue.read(file, reading).get("topology"), graph);
        if (parser.nodes.isEmpty()) {
            throw new BadInputException(graph.source() + " has no nodes under \"topology\". Of YAML, only the"
                    + " topologies of containerlab are read. Give another network as GraphML or as a list of links.");
        }
        parser.readNodes();
        parser.topology.get("links").elements().forEach(parser::readLink);
        if (!parser.skipped.isEmpty()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Links that lead out of the lab were left out: " + Words.list(parser.skipped) + ".");
        }
    }

    /** A node inherits from its group, from its kind and from the defaults, in that order. */
    private void readNodes() {
        Settings defaults = Settings.of(topology.get("defaults"));
        Map<String, Settings> groups = named(topology.get("groups"));
        Map<String, Settings> kinds = named(topology.get("kinds"));
        nodes.forEach((id, node) -> {
            List<Settings> levels = new ArrayList<>(List.of(Settings.of(node), defaults));
            String group = inherited(levels, Settings::group);
            Optional.ofNullable(groups.get(group)).ifPresent(level -> levels.add(levels.size() - 1, level));
            String kind = inherited(levels, Settings::kind);
            Optional.ofNullable(kinds.get(kind)).ifPresent(level -> levels.add(levels.size() - 1, level));
            Map<String, String> data = new LinkedHashMap<>();
            levels.forEach(level -> level.labels.forEach(data::putIfAbsent));
            if (!kind.isEmpty()) {
                data.putIfAbsent("kind", kind);
            }
            if (!group.isEmpty()) {
                data.putIfAbsent("group", group);
            }
            if (kind.matches("(ovs-)?bridge")) {
                data.putIfAbsent("forbidden", "1");
            }
            graph.addNode(GraphFile.Builder.item(Map.of("id", id), data));
        });
    }

    private static Map<String, Settings> named(YamlValue levels) {
        Map<String, Settings> named = new LinkedHashMap<>();
        levels.members().forEach((name, level) -> named.put(name, Settings.of(level)));
        return named;
    }

    private static String inherited(List<Settings> levels, Function<Settings, String> setting) {
        return levels.stream()
                .map(setting)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static void addAll(YamlValue settings, Map<String, String> data) {
        settings.members().forEach((name, value) -> {
            String text = value.isList() && LinkRisks.isHeader(name)
                    ? LinkRisks.union(value.elements().stream().map(YamlValue::text))
                    : value.text();
            if (!text.isEmpty()) {
                data.putIfAbsent(name, text);
            }
        });
    }

    private void readLink(YamlValue link) {
        if (!link.get("endpoint").isEmpty()) {
            skipped.add(end(link.get("endpoint")).label());
            return;
        }
        List<End> ends =
                link.get("endpoints").elements().stream().map(this::end).toList();
        if (ends.size() != 2) {
            throw link.refusal("has a link with " + Words.count(ends.size(), "end")
                    + ". Write two, as in endpoints: [\"leaf1:e1-1\", \"spine1:e1-1\"].");
        }
        String name = ends.get(0).label() + "--" + ends.get(1).label();
        if (!ends.stream().map(End::node).allMatch(nodes::containsKey)) {
            skipped.add(name);
            return;
        }
        Map<String, String> data = new LinkedHashMap<>();
        addAll(link.get("vars"), data);
        addAll(link.get("labels"), data);
        graph.addEdge(
                GraphFile.Builder.item(
                        Map.of("id", name, "source", ends.get(0).node, "target", ends.get(1).node), data),
                false);
    }

    private End end(YamlValue value) {
        String[] parts = value.text().split(":", 2);
        End end = value.isMapping()
                ? new End(value.get("node").text(), value.get("interface").text())
                : new End(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        if (!nodes.containsKey(end.node) && !OUTSIDE.contains(end.node)) {
            throw value.refusal("has a link to \"" + end.node
                    + "\", which is not under \"nodes\". Add the node, or write the end as \"node:interface\".");
        }
        return end;
    }
}
