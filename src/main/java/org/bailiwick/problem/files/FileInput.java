package org.bailiwick.problem.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Dijkstra;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.replicas.DomainColumn;
import org.bailiwick.problem.replicas.RouteLength;
import org.bailiwick.solver.files.FileTask;

/**
 * A request to place files, found valid. Its files name hosts and readers by their numbers in the dataset.
 *
 * @param storage bytes, or {@link FileTask#NO_LIMIT}
 * @param lengths of the dataset's edges
 * @param reach the greatest distance from a reader to a copy
 */
record FileInput(
        Dataset dataset,
        List<String> names,
        List<FileTask.File> files,
        long[] storage,
        BitSet forbidden,
        int[] domains,
        double[] lengths,
        double reach,
        boolean minimizesMoves,
        double maxMoved,
        double maxTraffic) {
    /** Sums of sizes must fit a long. */
    private static final double MOST_BYTES = 4e18;

    private static final long MOST_DISTANCES = 30_000_000;

    static FileInput of(Dataset dataset, FileParameters given) {
        refuseIf(given.minCopies() < 0, "The least number of copies (minCopies) cannot be negative.");
        Set<String> seen = new HashSet<>();
        given.files()
                .forEach(file -> refuseIf(
                        !seen.add(file.id()),
                        "The catalogue lists the file " + file.id() + " twice. Give each file one entry."));
        refuseIf(
                given.files().stream().mapToDouble(file -> (double) file.size()).sum() > MOST_BYTES,
                "The files add up to more than " + ByteSize.format(MOST_BYTES) + ". Check the unit of their sizes.");
        refuseIf(
                given.maxMoved() instanceof PerVertex.FromColumn,
                "The most bytes to move (maxMoved) must be one size, such as 5TB.");
        double maxMoved =
                given.maxMoved() instanceof PerVertex.Constant limit ? limit.value() : Double.POSITIVE_INFINITY;
        double maxTraffic = Objects.requireNonNullElse(given.maxTraffic(), Double.POSITIVE_INFINITY);
        refuseIf(maxMoved < 0 || maxTraffic < 0, "The limits on bytes moved and on traffic cannot be negative.");
        List<FileTask.File> files = given.files().stream()
                .map(file -> resolved(file, dataset, given.minCopies()))
                .toList();
        boolean read = files.stream().anyMatch(file -> file.readers().length > 0);
        FileInput input = new FileInput(
                dataset,
                given.files().stream().map(DataFile::id).toList(),
                files,
                storage(dataset, given),
                PerVertex.marked(given.forbidden(), "forbidden", dataset),
                DomainColumn.of(dataset, given.domain()).numbers(),
                (read ? given.distance() : RouteLength.HOPS).ofEdges(dataset),
                RouteLength.reach(Objects.requireNonNullElse(given.maxDistance(), Double.POSITIVE_INFINITY)),
                given.objective() == FileParameters.Goal.MOVED,
                maxMoved,
                maxTraffic);
        refuseIf(
                (long) input.readers().length * input.hosts().length > MOST_DISTANCES,
                "The readers times the possible hosts are more than " + Words.number(MOST_DISTANCES)
                        + ". Give the computers without a disk a storage of 0.");
        return input;
    }

    private static FileTask.File resolved(DataFile file, Dataset dataset, int minCopies) {
        List<Map.Entry<String, Double>> reads = file.reads().entrySet().stream()
                .filter(entry -> computer(entry.getKey(), "reader", file, dataset) >= 0 && entry.getValue() > 0)
                .toList();
        refuseIf(
                !file.current().containsAll(file.pinned()),
                "The file " + file.id()
                        + " is pinned to a host that does not hold it. List every pinned host among its current ones.");
        return new FileTask.File(
                file.size(),
                reads.stream()
                        .mapToInt(entry -> computer(entry.getKey(), "reader", file, dataset))
                        .toArray(),
                reads.stream().mapToDouble(Map.Entry::getValue).toArray(),
                hosts(file.current(), file, dataset),
                hosts(file.pinned(), file, dataset),
                Objects.requireNonNullElse(file.minCopies(), minCopies),
                Objects.requireNonNullElse(file.maxCopies(), Integer.MAX_VALUE));
    }

    private static int[] hosts(List<String> ids, DataFile file, Dataset dataset) {
        return ids.stream()
                .mapToInt(id -> computer(id, "host", file, dataset))
                .sorted()
                .distinct()
                .toArray();
    }

    private static int computer(String id, String role, DataFile file, Dataset dataset) {
        return dataset.find(id).orElseGet(() -> dataset.require(id, "file " + file.id() + "'s " + role));
    }

    private static long[] storage(Dataset dataset, FileParameters given) {
        double[] bytes =
                PerVertex.amounts(given.storage(), "storage", dataset, Double.POSITIVE_INFINITY, ByteSize::parse);
        int[] faulty =
                IntStream.range(0, bytes.length).filter(v -> !(bytes[v] >= 0)).toArray();
        refuseIf(
                faulty.length > 0,
                "The storage is negative or unreadable for " + dataset.labels(faulty)
                        + ". Give a size such as 20TB, or 0 for no disk.");
        return Arrays.stream(bytes).mapToLong(size -> (long) size).toArray();
    }

    private static void refuseIf(boolean faulty, String message) {
        if (faulty) {
            throw new BadInputException(message);
        }
    }

    /** The computers that hold some file or could get one, ascending. */
    int[] hosts() {
        long smallest = files.stream().mapToLong(FileTask.File::size).min().orElse(0);
        BitSet hosts = new BitSet();
        IntStream.range(0, storage.length)
                .filter(v -> storage[v] >= smallest && !forbidden.get(v))
                .forEach(hosts::set);
        files.forEach(file -> IntStream.of(file.current()).forEach(hosts::set));
        return hosts.stream().toArray();
    }

    /** The computers that read some file, ascending. */
    int[] readers() {
        BitSet readers = new BitSet();
        files.forEach(file -> IntStream.of(file.readers()).forEach(readers::set));
        return readers.stream().toArray();
    }

    /** With the {@link #hosts} and the {@link #readers} numbered by their places among them; empty if the budget ends first. */
    Optional<FileTask> task(Budget budget) {
        int[] hosts = hosts();
        int[] readers = readers();
        Dijkstra dijkstra = new Dijkstra(dataset.graph(), lengths);
        double[][] distances = new double[readers.length][];
        double[] distance = new double[dataset.size()];
        int[] sources = new int[dataset.size()];
        for (int i = 0; i < readers.length; i++) {
            if (budget.interrupted()) {
                return Optional.empty();
            }
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            Dijkstra.Search search = dijkstra.search(reach, distance, sources);
            search.reach(readers[i], 0, readers[i]);
            search.run();
            distances[i] = IntStream.of(hosts).mapToDouble(v -> distance[v]).toArray();
        }
        boolean[] closed = new boolean[hosts.length];
        IntStream.range(0, hosts.length).forEach(host -> closed[host] = forbidden.get(hosts[host]));
        int[] ofHosts = IntStream.of(hosts).map(v -> domains[v]).toArray();
        return Optional.of(new FileTask(
                files.stream()
                        .map(file -> new FileTask.File(
                                file.size(),
                                among(file.readers(), readers),
                                file.reads(),
                                among(file.current(), hosts),
                                among(file.pinned(), hosts),
                                file.minDomains(),
                                file.maxCopies()))
                        .toList(),
                distances,
                IntStream.of(hosts).mapToLong(v -> storage[v]).toArray(),
                closed,
                among(ofHosts, IntStream.of(ofHosts).sorted().distinct().toArray()),
                minimizesMoves,
                maxMoved,
                maxTraffic));
    }

    private static int[] among(int[] some, int[] all) {
        return IntStream.of(some).map(v -> Arrays.binarySearch(all, v)).toArray();
    }
}
