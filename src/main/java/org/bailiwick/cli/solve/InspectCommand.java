package org.bailiwick.cli.solve;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.cli.output.AnswerFlag;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.bailiwick.problem.ParameterSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Show what a map or network file holds, and what was assumed or repaired.")
public final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final CommandSpec spec;
    private final InputOptions input;

    @Option(names = "--json", description = "Print every unit and neighbor pair, or computer and link, as JSON.")
    private boolean json;

    record MapJson(List<UnitJson> units, List<List<String>> neighbors, List<String> notices, List<FilledRole> roles) {}

    /** Area and perimeter are in square metres and metres. */
    record UnitJson(
            String id,
            String name,
            @Nullable Double population,
            @Nullable Double area,
            @Nullable Double perimeter) {}

    record NetworkJson(
            List<ComputerJson> computers, List<LinkJson> links, List<String> notices, List<FilledRole> roles) {}

    record ComputerJson(String id, String name) {}

    record LinkJson(
            String from,
            String to,
            @Nullable Long capacity,
            @Nullable Double length) {}

    public InspectCommand(Terminal terminal) {
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this);
        input = new InputOptions(spec, "FILE");
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        Imported read = input.read(terminal);
        Dataset dataset = read.dataset();
        List<String> notices = read.notices().stream().map(Notice::text).toList();
        if (!json) {
            summarize(read);
        } else if (dataset.kind() == Dataset.Kind.MAP) {
            terminal.printJson(new MapJson(
                    units(dataset),
                    ResultJson.pairs(dataset, IntStream.range(0, dataset.graph().edgeCount())),
                    notices,
                    read.roles()));
        } else {
            List<ComputerJson> computers = IntStream.range(0, dataset.size())
                    .mapToObj(v -> new ComputerJson(dataset.id(v), dataset.name(v)))
                    .toList();
            terminal.printJson(new NetworkJson(computers, links(dataset), notices, read.roles()));
        }
        return ExitStatus.DONE;
    }

    private void summarize(Imported read) {
        Dataset dataset = read.dataset();
        boolean map = dataset.kind() == Dataset.Kind.MAP;
        terminal.print((map ? "A map of " : "A network of ") + Words.count(dataset.size(), dataset.noun())
                + " with " + Words.count(dataset.graph().edgeCount(), map ? "neighbor pair" : "link")
                + ", in " + Words.count(Components.of(dataset.graph()).count(), "connected piece") + ".");
        if (dataset.vertices().population() != null) {
            terminal.print("Population: "
                    + Words.number(Arrays.stream(dataset.populations(null)).sum()));
        }
        if (dataset.footprints().hasAreas()) {
            terminal.print("Area: "
                    + Words.number(Arrays.stream(dataset.footprints().area()).sum() / 1e6) + " km²");
        }
        LongSummaryStatistics capacities = Arrays.stream(dataset.edges().capacities())
                .filter(bits -> bits >= 0)
                .summaryStatistics();
        if (capacities.getCount() > 0) {
            terminal.print("Capacities: " + Bandwidth.format((double) capacities.getMin()) + " to "
                    + Bandwidth.format((double) capacities.getMax()));
        }
        if (!read.fields().isEmpty()) {
            terminal.print("Fields: " + Words.list(read.fields()));
        }
        String applied = Stream.of(ReadOption.values())
                .flatMap(option -> read.options().get(option).map(value -> typed(option, value)).stream())
                .collect(Collectors.joining(" "));
        if (!applied.isEmpty()) {
            terminal.print("Read with: " + applied);
        }
        printRoles(read.roles());
    }

    private static String typed(ReadOption option, String value) {
        String flag = ParameterSpec.flagFor(option.key());
        return option.isSwitch() ? flag : AnswerFlag.typed(flag, value);
    }

    private void printRoles(List<FilledRole> roles) {
        TextTable table = new TextTable(List.of("Role", "Column", "Values", "Change with", "Why"));
        for (FilledRole role : roles) {
            boolean isGiven = role.evidence().isEmpty() && !role.field().isEmpty();
            table.add(List.of(
                    role.role(),
                    role.field().isEmpty() ? "(none)" : role.field(),
                    String.join("; ", role.samples()),
                    ParameterSpec.flagFor(role.option()),
                    isGiven ? "you named it" : role.evidence()));
        }
        table.print(terminal);
    }

    private static List<UnitJson> units(Dataset map) {
        double[] people = map.vertices().population() == null ? null : map.populations(null);
        Footprints footprints = map.footprints();
        return IntStream.range(0, map.size())
                .mapToObj(v -> new UnitJson(
                        map.id(v),
                        map.name(v),
                        people == null ? null : known(people[v]),
                        known(footprints.area()[v]),
                        known(footprints.perimeter()[v])))
                .toList();
    }

    private static List<LinkJson> links(Dataset network) {
        Edges edges = network.edges();
        Graph graph = network.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> new LinkJson(
                        network.id(graph.from(e)),
                        network.id(graph.to(e)),
                        edges.capacities()[e] < 0 ? null : edges.capacities()[e],
                        known(edges.lengths()[e])))
                .toList();
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
