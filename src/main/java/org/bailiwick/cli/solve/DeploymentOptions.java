package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.AnsibleInventory;
import org.bailiwick.formats.export.PlacementTable;
import org.bailiwick.formats.export.TransferList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Client;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.files.FileParameters;
import org.bailiwick.problem.replicas.HostParameters;
import org.bailiwick.problem.replicas.RouteLength;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that deploy a placement of replicas. */
final class DeploymentOptions {
    @Option(
            names = "--placement-table",
            paramLabel = "FILE",
            description =
                    "Save as CSV each computer's replica, bandwidth and fallbacks; for a catalogue, each file's hosts.")
    private @Nullable Path table;

    @Option(names = "--inventory", paramLabel = "FILE", description = "Save an Ansible inventory, in YAML.")
    private @Nullable Path inventory;

    @Mixin
    private final TransferOptions transfers = new TransferOptions();

    static boolean appliesTo(Problem<?> problem) {
        return HostParameters.class.isAssignableFrom(problem.parameterType()) || placesCatalogue(problem);
    }

    static boolean placesCatalogue(Problem<?> problem) {
        return problem.parameterType() == FileParameters.class;
    }

    boolean saves() {
        return files().findAny().isPresent();
    }

    /** @param plan where the plan itself is saved */
    void requireWritable(Problem<?> problem, Optional<Path> plan) {
        transfers.requireWritable(placesCatalogue(problem));
        files().forEach(file -> new OutputFile(file).requireFolder());
        if (table != null && table.toString().matches("(?i).*\\.(xlsx?|ods|json)")) {
            throw new BadInputException("The placement table is CSV. End the name " + table + " in .csv.");
        }
        Set<Path> taken = new HashSet<>();
        Stream.concat(plan.stream(), files()).forEach(file -> {
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw new BadInputException("Two results would be saved as " + file + ". Give each a name of its own.");
            }
        });
    }

    <P extends Record> void save(Problem<P> problem, Request<P> request, Result result, long seed, Terminal terminal) {
        Dataset dataset = request.dataset();
        if (request.parameters() instanceof FileParameters catalogue) {
            saveCopies(dataset, catalogue, result.copies().orElseThrow(), terminal);
            return;
        }
        if (table != null || inventory != null) {
            // The search may have used up its time, and a table with gaps would mislead.
            List<Client> clients = problem.clients(
                    new Request<>(dataset, request.parameters(), result.territories()),
                    Budget.ofSeconds(Double.POSITIVE_INFINITY, seed));
            if (clients.isEmpty() && !result.territories().isEmpty()) {
                throw new IllegalStateException(
                        problem.description().name() + " does not say how its computers are served");
            }
            save(table, out -> PlacementTable.write(dataset, clients, out), terminal);
            save(inventory, out -> AnsibleInventory.write(dataset, clients, out), terminal);
        }
        if (transfers.file().isPresent()) {
            int[] added = result.sites().stream()
                    .flatMapToInt(
                            site -> site instanceof Site.AtVertex at ? IntStream.of(at.vertex()) : IntStream.empty())
                    .sorted()
                    .toArray();
            int[] hosts = Comparison.occupied(result.territories(), IntStream.of(added));
            transfers.save(
                    TransferList.between(
                            dataset, transfers.oneFile(Comparison.onlyIn(hosts, added)), transfers.oneFile(hosts)),
                    terminal);
        }
    }

    private void saveCopies(Dataset dataset, FileParameters catalogue, FileCopies copies, Terminal terminal) {
        save(table, out -> PlacementTable.write(dataset, copies, out), terminal);
        save(inventory, out -> AnsibleInventory.write(dataset, copies, out), terminal);
        if (transfers.file().isPresent()) {
            transfers.save(
                    TransferList.between(
                            dataset,
                            TransferList.today(dataset, catalogue.files()),
                            copies.files(),
                            storage(dataset, catalogue.storage()),
                            catalogue.distance() == RouteLength.HOPS),
                    terminal);
        }
    }

    private static double[] storage(Dataset dataset, @Nullable PerVertex given) {
        if (given instanceof PerVertex.Constant constant) {
            double[] bytes = new double[dataset.size()];
            Arrays.fill(bytes, constant.value());
            return bytes;
        }
        return TransferList.storage(dataset, given instanceof PerVertex.FromColumn named ? named.column() : "storage");
    }

    private static void save(@Nullable Path file, OutputFile.Writer content, Terminal terminal) {
        if (file != null) {
            new OutputFile(file).save(content, terminal);
        }
    }

    private Stream<Path> files() {
        return Stream.of(Optional.ofNullable(table), Optional.ofNullable(inventory), transfers.file())
                .flatMap(Optional::stream);
    }
}
