package org.bailiwick.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Client;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.FileCopies.Placed;
import org.bailiwick.model.Footprints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The scripts run against stand-ins for ssh, rsync and rucio, which only write down what they were asked. */
class DeploymentExportsTest {
    private static final String AWKWARD = "-it's \"a:b\" $HOME `x` *\\\nend\n";

    @TempDir
    Path folder;

    private record Run(int status, List<String> calls) {}

    /** Computers in a row. */
    private static Dataset row(String... ids) {
        return row(List.of(ids), List.of(ids));
    }

    private static Dataset row(List<String> ids, List<String> names) {
        int count = ids.size();
        Graph graph = new Graph(
                count,
                IntStream.range(0, count - 1).toArray(),
                IntStream.range(1, count).toArray());
        return new Dataset(
                Dataset.Kind.NETWORK,
                new Dataset.Vertices(ids, names, List.of(), null, Footprints.unknown(count)),
                Edges.of(graph));
    }

    private static List<Placed> one(String file, int... hosts) {
        return List.of(new Placed(file, 40, hosts));
    }

    private static String text(TransferFormat format, TransferList list) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(list, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String inventory(Dataset dataset) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AnsibleInventory.write(
                dataset,
                List.of(new Client(0, 0, 5, Double.POSITIVE_INFINITY, new int[0]), new Client(1, 0, 5, 9, new int[] {2
                })),
                out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static ScalarNode at(String yaml, String... keys) {
        Node node = new Yaml().compose(new StringReader(yaml));
        for (String key : keys) {
            node = ((MappingNode) node)
                    .getValue().stream()
                            .filter(entry -> entry.getKeyNode() instanceof ScalarNode name
                                    && name.getTag().equals(Tag.STR)
                                    && name.getValue().equals(key))
                            .findFirst()
                            .orElseThrow()
                            .getValueNode();
        }
        return (ScalarNode) node;
    }

    private Run run(String script, Map<String, String> environment) throws IOException, InterruptedException {
        String record = "printf '%s|' \"$AT\" \"${0##*/}\" \"$@\" >> calls; printf '~' >> calls\n";
        Map<String, String> tools = Map.of(
                "ssh",
                "AT=$3 exec sh -c \"$4\"",
                "rsync",
                record + "exit ${COPY_STATUS-0}",
                "rm",
                record,
                "rucio",
                record + "case $2 in add) echo abc; exit ${COPY_STATUS-0} ;; show) echo \"State:   $STATE\" ;; esac");
        for (Map.Entry<String, String> tool : tools.entrySet()) {
            assertThat(Files.writeString(folder.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue())
                            .toFile()
                            .setExecutable(true))
                    .isTrue();
        }
        Path calls = Files.writeString(folder.resolve("calls"), "");
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        Files.writeString(folder.resolve("script"), script).toString())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        shell.environment().clear();
        shell.environment().putAll(environment);
        shell.environment().put("PATH", folder + ":" + System.getenv("PATH"));
        int status = shell.start().waitFor();
        List<String> made = new ArrayList<>(List.of(Files.readString(calls).split("~", -1)));
        made.remove("");
        return new Run(status, made);
    }

    @Test
    void thePlacementTableIsSafeForSpreadsheets() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlacementTable.write(
                row(List.of("a", "b", "c"), List.of("=1+1", "B", "C")),
                List.of(
                        new Client(0, 0, 5, Double.POSITIVE_INFINITY, new int[0]),
                        new Client(1, 0, 5, 1e10, new int[] {2, 0}),
                        new Client(2, -1, 0, 0, new int[0])),
                out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1))
                .containsExactly("a,'=1+1,a,'=1+1,1,5,,,", "b,B,a,'=1+1,0,5,10000000000,c;a,C;=1+1", "c,C,,,0,0,0,,");
    }

    @Test
    void aFileWithoutCopiesKeepsItsRow() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlacementTable.write(
                row("a", "b"),
                new FileCopies(List.of(new Placed("f", 7, new int[] {0, 1}), new Placed("g", 8, new int[0])), 0, 0),
                out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("file,size,host", "f,7,a", "f,7,b", "g,8,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "1.10", "a: b", "~", "007", "*x", "<<", "Zürich\u0085\t", AWKWARD})
    void namesStayTextInYaml(String name) throws IOException {
        String yaml = inventory(row(name, "b", "c"));
        ScalarNode replica = at(yaml, "all", "children", "clients", "hosts", "b", "replica");
        assertThat(replica.getValue()).isEqualTo(name);
        assertThat(replica.getTag()).isEqualTo(Tag.STR);
        assertThat(at(yaml, "all", "children", "replicas", "hosts", name, "computer_id")
                        .getValue())
                .isEqualTo(name);
    }

    @Test
    void ansibleExpandsNoTemplateRangeOrPort() throws IOException {
        assertThat(inventory(row("{{ x }}", "db:22", "web[1:3]")))
                .contains(
                        "\"__ x __\":",
                        "computer_id: !unsafe \"{{ x }}\"",
                        "\"db_22\":",
                        "\"web_1:3_\":",
                        "replica: \"__ x __\"");
    }

    @Test
    void aNumberGivesWayToANameThatIsUnique() {
        assertThat(HostNames.of(
                        row(List.of("1", "2", "3", "4", "hub"), List.of("NL", "sw", "sw", "hub", "Head office"))))
                .containsExactly("NL", "2", "3", "4", "hub");
    }

    @Test
    void copiesComeFirstAndFromTheNearestHolder() throws IOException {
        Dataset hops = row("a", "b", "c", "d");
        assertThat(text(TransferFormat.CSV, TransferList.between(hops, one("f", 0, 3), one("f", 1, 2, 3)))
                        .lines())
                .containsExactly(
                        "step,action,file,source,target,bytes",
                        "1,copy,f,a,b,40",
                        "2,copy,f,d,c,40",
                        "3,delete,f,,a,40");
        Dataset measured = hops.withEdges(hops.edges().withLengths(new double[] {9, 1, 1}));
        assertThat(TransferList.between(measured, one("f", 0, 3), one("f", 1)).copies())
                .containsExactly(new TransferList.Copy("f", 40, 3, 1));
    }

    @Test
    void warnsOfOverflowsMissingSourcesAndLastCopies() {
        Dataset disks = row("a", "b").withColumns(List.of(new Column.Texts("storage", List.of("1 kB", "2 kB"))), null);
        TransferList list = TransferList.between(
                disks,
                List.of(
                        new Placed("f", 900, new int[] {0}),
                        new Placed("g", 800, new int[] {1}),
                        new Placed("old", 1, new int[] {1}),
                        new Placed("spent", 1, new int[] {1})),
                List.of(
                        new Placed("f", 900, new int[] {1}),
                        new Placed("g", 800, new int[] {0}),
                        new Placed("new", 1, new int[] {1}),
                        new Placed("spent", 1, new int[0])));
        assertThat(list.deletions()).extracting(TransferList.Deletion::file).containsExactly("f", "g", "spent");
        assertThat(list.warnings())
                .satisfiesExactly(
                        text -> assertThat(text).contains("no source").endsWith(": new."),
                        text -> assertThat(text).contains("no copy at all").endsWith(": spent."),
                        text -> assertThat(text).contains("left alone").endsWith(": old."),
                        text -> assertThat(text).startsWith("a overflows").contains("1.7 kB", "700 B"));
    }

    @Test
    void aHolderWithoutARouteIsNoSource() {
        Dataset apart = row("a", "b").withEdges(Edges.of(new Graph(2, new int[0], new int[0])));
        TransferList list = TransferList.between(apart, one("f", 0), one("f", 1));
        assertThat(list.copies()).extracting(TransferList.Copy::source).containsExactly(TransferList.NO_SOURCE);
        assertThat(list.warnings()).singleElement().asString().contains("no route", "f to b");
    }

    @Test
    void namesPassThroughBothShellsUnchanged() throws IOException, InterruptedException {
        String script =
                text(TransferFormat.RSYNC, TransferList.between(row("a", "b"), one(AWKWARD, 0), one(AWKWARD, 1)));
        assertThat(run(script, Map.of("DATA_DIR", "/my data")))
                .isEqualTo(new Run(
                        0,
                        List.of(
                                "a|rsync|-a|--relative|--protect-args|--|/my data/./" + AWKWARD + "|b:/my data/|",
                                "a|rm|-f|--|/my data/" + AWKWARD + "|")));
        Run failed = run(script, Map.of("DATA_DIR", "/d", "COPY_STATUS", "23"));
        assertThat(failed.status()).isEqualTo(23);
        assertThat(failed.calls()).singleElement().asString().contains("rsync");
        assertThat(run(script, Map.of())).isEqualTo(new Run(2, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-v", "a:b", "New York", "0", "1.10", "root@x", AWKWARD})
    void aNameThatIsNoHostNameIsAskedFor(String host) throws IOException, InterruptedException {
        String script = text(TransferFormat.RSYNC, TransferList.between(row("a", host), one("f", 0), one("f", 0, 1)));
        assertThat(run(script, Map.of("DATA_DIR", "/d"))).isEqualTo(new Run(2, List.of()));
        assertThat(run(script, Map.of("DATA_DIR", "/d", "HOST_1", "ny")).calls())
                .singleElement()
                .asString()
                .endsWith("|ny:/d/|");
    }

    @Test
    void aFileWithoutASourceComesFromALocalFolder() throws IOException, InterruptedException {
        String script = text(TransferFormat.RSYNC, TransferList.between(row("a", "b"), List.of(), one("x\nrm y", 1)));
        assertThat(run(script, Map.of("DATA_DIR", "/d"))).isEqualTo(new Run(2, List.of()));
        assertThat(run(script, Map.of("DATA_DIR", "/d", "ORIGIN_DIR", "/o")).calls())
                .singleElement()
                .asString()
                .endsWith("|/o/./x\nrm y|b:/d/|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", ".", "/", ""})
    void aPathMustStayInItsFolder(String file) {
        assertThatThrownBy(() ->
                        text(TransferFormat.RSYNC, TransferList.between(row("a", "b"), one(file, 0), one(file, 1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no plain path");
    }

    @Test
    void rucioRemovesRulesOnlyWhenTheNewOnesAreOk() throws IOException, InterruptedException {
        String script =
                text(TransferFormat.RUCIO, TransferList.between(row("A", "B|C"), one(AWKWARD, 0), one(AWKWARD, 1)));
        assertThat(run(script, Map.of("SCOPE", "s", "HOST_1", "B", "STATE", "OK")))
                .isEqualTo(new Run(
                        0,
                        List.of(
                                "|rucio|rule|add|s:" + AWKWARD + "|--copies|1|--rses|B|",
                                "|rucio|rule|show|abc|",
                                "|rucio|rule|remove|s:" + AWKWARD + "|--rses|A|")));
        for (Map.Entry<String, String> fault :
                Map.of("STATE", "STUCK", "COPY_STATUS", "1").entrySet()) {
            Run failed = run(script, Map.of("SCOPE", "s", "HOST_1", "B", fault.getKey(), fault.getValue()));
            assertThat(failed.status()).isEqualTo(1);
            assertThat(failed.calls()).isNotEmpty().noneMatch(call -> call.contains("remove"));
        }
    }
}
