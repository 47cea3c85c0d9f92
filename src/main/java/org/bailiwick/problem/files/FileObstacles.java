package org.bailiwick.problem.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Words;
import org.bailiwick.solver.files.FileTask;

/** The short arguments that no placement exists, each with what would help. */
final class FileObstacles {
    private final FileInput input;
    private final FileTask task;
    private final Dataset dataset;
    private final int[] hosts;
    private final int[] readers;
    private final long[] pinned;

    FileObstacles(FileInput input, FileTask task) {
        this.input = input;
        this.task = task;
        dataset = input.dataset();
        hosts = input.hosts();
        readers = input.readers();
        pinned = new long[hosts.length];
        task.files().forEach(file -> Arrays.stream(file.pinned()).forEach(host -> pinned[host] += file.size()));
    }

    /** It looks at no further file once the budget is spent. */
    Optional<Finding> first(Budget budget) {
        return overfull()
                .or(() -> IntStream.range(0, task.files().size())
                        .takeWhile(file -> !budget.interrupted())
                        .mapToObj(this::ofFile)
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(this::inTotal);
    }

    private Optional<Finding> overfull() {
        return IntStream.range(0, hosts.length)
                .filter(host -> pinned[host] > task.storage()[host])
                .boxed()
                .findFirst()
                .map(host -> Finding.about(
                        "overfull",
                        dataset.label(hosts[host]) + " has " + ByteSize.format((double) pinned[host])
                                + " of pinned copies, and room for " + ByteSize.format((double) task.storage()[host])
                                + ". Unpin some, or give it more storage.",
                        hosts[host]));
    }

    private Optional<Finding> ofFile(int index) {
        FileTask.File file = task.files().get(index);
        int[] able = IntStream.range(0, hosts.length)
                .filter(host -> file.isPinnedTo(host)
                        || (task.allows(file, host) && file.size() <= task.storage()[host] - pinned[host]))
                .toArray();
        if (domains(able) < file.minDomains()) {
            return about(
                    index,
                    " needs a copy in " + Words.count(file.minDomains(), "domain") + ", but only " + domains(able)
                            + " can take its " + ByteSize.format((double) file.size())
                            + ". Add storage, allow more hosts"
                            + (Double.isFinite(task.maxMoved()) ? " or more bytes to move" : "")
                            + ", or ask for fewer copies.",
                    IntStream.of(able).map(host -> hosts[host]).toArray());
        }
        if (leastCopies(file) > file.maxCopies()) {
            return about(
                    index,
                    " needs " + leastCopies(file) + " copies for its pins and domains, but may have " + file.maxCopies()
                            + ". Raise its maxCopies.");
        }
        return IntStream.of(file.readers())
                .filter(reader ->
                        IntStream.of(able).allMatch(host -> Double.isInfinite(task.distances()[reader][host])))
                .boxed()
                .findFirst()
                .flatMap(reader -> about(
                        index,
                        " is read by " + dataset.label(readers[reader])
                                + ", which has no host in reach that can take it. Add a link or storage there"
                                + (Double.isFinite(input.reach()) ? ", or allow a greater distance." : "."),
                        readers[reader]));
    }

    private Optional<Finding> about(int file, String fault, int... computers) {
        return Optional.of(
                Finding.about("unplaceable", "The file " + input.names().get(file) + fault, computers));
    }

    private int domains(int[] some) {
        BitSet domains = new BitSet();
        for (int host : some) {
            domains.set(task.domains()[host]);
        }
        return domains.cardinality();
    }

    private int leastCopies(FileTask.File file) {
        return file.pinned().length + Math.max(0, file.minDomains() - domains(file.pinned()));
    }

    private Optional<Finding> inTotal() {
        double needed = task.files().stream()
                .mapToDouble(file -> (double) file.size() * leastCopies(file))
                .sum();
        double room = Arrays.stream(task.storage()).asDoubleStream().sum();
        return needed <= room * (1 + 1e-12)
                ? Optional.empty()
                : Optional.of(Finding.about(
                        "too-little-storage",
                        "The least copies of all files take " + ByteSize.format(needed)
                                + ", and the disks that can be used hold " + ByteSize.format(room) + ". Add at least "
                                + ByteSize.format(needed - room) + ", or ask for fewer copies."));
    }
}
