package org.bailiwick.formats.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.Client;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.ProviderNetworks;
import org.bailiwick.model.Territory;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes a placement as an Ansible inventory in YAML. The stream stays open. */
@Internal
public final class AnsibleInventory {
    private static final Pattern TEMPLATE = Pattern.compile("\\{[{%#]|^#jinja2:");
    /** However it is quoted, Ansible takes a host's name apart at a range, a template or a port. */
    private static final Pattern HOST_SYNTAX = Pattern.compile("[\\[\\]{}]|(?<=^[^:]{0,255}):(?=\\d+$)");

    private static final Tag UNSAFE = new Tag("!unsafe");

    private final Dataset dataset;
    private final List<String> names;

    private AnsibleInventory(Dataset dataset) {
        this.dataset = dataset;
        names = withoutSyntax(HostNames.of(dataset));
    }

    /** The groups are replicas, clients, and unserved where a computer with a demand has no replica. */
    public static void write(Dataset dataset, List<Client> clients, OutputStream out) throws IOException {
        AnsibleInventory inventory = new AnsibleInventory(dataset);
        BitSet hosts = new BitSet();
        List<NodeTuple> served = new ArrayList<>();
        List<NodeTuple> unserved = new ArrayList<>();
        BitSet providers = ProviderNetworks.of(dataset);
        for (Client client : clients) {
            Arrays.stream(client.fallbacks()).forEach(hosts::set);
            if (client.replica() != Territory.NO_CENTER) {
                hosts.set(client.replica());
                if (client.replica() != client.computer() && !providers.get(client.computer())) {
                    served.add(inventory.client(client));
                }
            } else if (client.demand() > 0) {
                unserved.add(inventory.host(client.computer()));
            }
        }
        List<NodeTuple> groups = new ArrayList<>(List.of(
                group("replicas", hosts.stream().mapToObj(inventory::host).toList()), group("clients", served)));
        if (!unserved.isEmpty()) {
            groups.add(group("unserved", unserved));
        }
        emit(groups, out);
    }

    /** The group replicas, in which each host lists its files. */
    public static void write(Dataset dataset, FileCopies copies, OutputStream out) throws IOException {
        AnsibleInventory inventory = new AnsibleInventory(dataset);
        Map<Integer, List<String>> held = new TreeMap<>();
        for (FileCopies.Placed file : copies.files()) {
            Arrays.stream(file.hosts())
                    .forEach(host -> held.computeIfAbsent(host, unused -> new ArrayList<>())
                            .add(file.file()));
        }
        List<NodeTuple> hosts = held.entrySet().stream()
                .map(host -> inventory.host(host.getKey(), entry("replica_files", list(host.getValue().stream()))))
                .toList();
        emit(List.of(group("replicas", hosts)), out);
    }

    private static List<String> withoutSyntax(List<String> wanted) {
        Set<String> taken = new HashSet<>(wanted);
        List<String> names = new ArrayList<>();
        for (String name : wanted) {
            String plain = HOST_SYNTAX.matcher(name).replaceAll("_");
            if (!plain.equals(name)) {
                while (!taken.add(plain)) {
                    plain += "_";
                }
            }
            names.add(plain);
        }
        return names;
    }

    private NodeTuple client(Client client) {
        return host(
                client.computer(),
                entry("replica", text(names.get(client.replica()))),
                entry(
                        "fallback_replicas",
                        list(Arrays.stream(client.fallbacks()).mapToObj(names::get))));
    }

    private NodeTuple host(int computer, NodeTuple... more) {
        List<NodeTuple> variables = new ArrayList<>(List.of(
                entry("computer_id", text(dataset.id(computer))),
                entry("computer_name", text(dataset.name(computer)))));
        variables.addAll(List.of(more));
        return new NodeTuple(scalar(Tag.STR, names.get(computer), ScalarStyle.DOUBLE_QUOTED), mapping(variables));
    }

    private static NodeTuple group(String name, List<NodeTuple> hosts) {
        return entry(name, mapping(List.of(entry("hosts", mapping(hosts)))));
    }

    private static NodeTuple entry(String key, Node value) {
        return new NodeTuple(scalar(Tag.STR, key, ScalarStyle.PLAIN), value);
    }

    private static Node mapping(List<NodeTuple> entries) {
        return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
    }

    private static Node list(Stream<String> texts) {
        return new SequenceNode(Tag.SEQ, texts.map(AnsibleInventory::text).toList(), FlowStyle.BLOCK);
    }

    private static Node text(String value) {
        return scalar(TEMPLATE.matcher(value).find() ? UNSAFE : Tag.STR, value, ScalarStyle.DOUBLE_QUOTED);
    }

    private static Node scalar(Tag tag, String value, ScalarStyle style) {
        return new ScalarNode(tag, value, null, null, style);
    }

    private static void emit(List<NodeTuple> groups, OutputStream out) throws IOException {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            new Yaml(options)
                    .serialize(
                            mapping(List.of(entry("all", mapping(List.of(entry("children", mapping(groups))))))), text);
        } catch (YAMLException e) {
            throw new IOException("The inventory could not be written", e);
        }
        text.flush();
    }
}
