package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Dijkstra;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Column;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies.Placed;
import org.bailiwick.model.Words;

/**
 * The way from one placement to another: all copies, and then all deletions. Each copy comes from the nearest host of
 * the earlier placement, so no copy waits for another. {@link TransferFormat} writes it.
 *
 * @param warnings what to know before starting, such as a disk that overflows meanwhile. The CSV has no place for them.
 */
@Internal
public record TransferList(Dataset dataset, List<Copy> copies, List<Deletion> deletions, List<String> warnings) {
    public static final int NO_SOURCE = -1;
    public static final long UNKNOWN_SIZE = -1;

    /** @param source {@link #NO_SOURCE} where no holder has a route to the target */
    public record Copy(String file, long size, int source, int target) {}

    public record Deletion(String file, long size, int host) {}

    /** With the disks of the column "storage", and with distances by the links' lengths where all have one. */
    public static TransferList between(Dataset dataset, List<Placed> before, List<Placed> after) {
        return between(dataset, before, after, storage(dataset, "storage"), false);
    }

    /**
     * A file that only the earlier placement lists is left alone. It takes one shortest-path search for each computer
     * that gains a copy.
     *
     * @param storage each computer's bytes; infinite for no limit
     * @param inHops whether nearness ignores the links' lengths
     */
    public static TransferList between(
            Dataset dataset, List<Placed> before, List<Placed> after, double[] storage, boolean inHops) {
        Map<String, int[]> holders = new HashMap<>();
        before.forEach(file -> holders.put(file.file(), ascending(file.hosts())));
        List<Copy> wanted = new ArrayList<>();
        List<Deletion> deletions = new ArrayList<>();
        for (Placed file : after) {
            int[] had = holders.getOrDefault(file.file(), new int[0]);
            int[] has = ascending(file.hosts());
            IntStream.of(Comparison.onlyIn(has, had))
                    .forEach(host -> wanted.add(new Copy(file.file(), file.size(), NO_SOURCE, host)));
            IntStream.of(Comparison.onlyIn(had, has))
                    .forEach(host -> deletions.add(new Deletion(file.file(), file.size(), host)));
        }
        List<Copy> copies = fromNearest(dataset, wanted, holders, inHops);
        return new TransferList(
                dataset,
                copies,
                List.copyOf(deletions),
                new TransferWarnings(dataset, before, after).of(copies, storage));
    }

    /** Where a catalogue says that its files are today. */
    public static List<Placed> today(Dataset dataset, List<DataFile> catalogue) {
        return catalogue.stream()
                .map(file -> new Placed(
                        file.id(),
                        file.size(),
                        ascending(file.current().stream()
                                .mapToInt(id -> dataset.require(id, "host"))
                                .toArray())))
                .toList();
    }

    /** The bytes in a column of disk sizes; infinite where a value or the whole column is missing. */
    public static double[] storage(Dataset dataset, String column) {
        double[] bytes = new double[dataset.size()];
        Arrays.fill(bytes, Double.POSITIVE_INFINITY);
        dataset.column(column).ifPresent(disks -> Arrays.setAll(bytes, v -> bytes(dataset, disks, v)));
        return bytes;
    }

    private static double bytes(Dataset dataset, Column disks, int computer) {
        String text = disks.text(computer);
        return text.isBlank()
                ? Double.POSITIVE_INFINITY
                : (double) ByteSize.parse(text)
                        .orElseThrow(() -> new BadInputException("The column \"" + disks.name() + "\" says \"" + text
                                + "\" for " + dataset.label(computer)
                                + ". Write a size such as 20 TB, or leave it empty."));
    }

    /** "3 copies of 120 GB in all, then 1 deletion." */
    public String summary() {
        boolean sized = !copies.isEmpty() && copies.stream().allMatch(copy -> copy.size >= 0);
        return Words.count(copies.size(), "copy")
                + (sized
                        ? " of "
                                + ByteSize.format(copies.stream()
                                        .mapToDouble(copy -> (double) copy.size)
                                        .sum()) + " in all"
                        : "")
                + ", then " + Words.count(deletions.size(), "deletion") + ".";
    }

    private static int[] ascending(int[] hosts) {
        return IntStream.of(hosts).sorted().distinct().toArray();
    }

    private static List<Copy> fromNearest(
            Dataset dataset, List<Copy> wanted, Map<String, int[]> holders, boolean inHops) {
        double[] lengths = dataset.edges().lengths().clone();
        if (inHops || !Arrays.stream(lengths).allMatch(length -> length >= 0)) {
            Arrays.fill(lengths, 1);
        }
        Dijkstra routes = new Dijkstra(dataset.graph(), lengths);
        double[] distance = new double[dataset.size()];
        int[] unused = new int[dataset.size()];
        List<Copy> copies = new ArrayList<>(wanted);
        IntStream.range(0, wanted.size())
                .boxed()
                .collect(Collectors.groupingBy(step -> wanted.get(step).target))
                .forEach((target, steps) -> {
                    Arrays.fill(distance, Double.POSITIVE_INFINITY);
                    Dijkstra.Search search = routes.search(Double.POSITIVE_INFINITY, distance, unused);
                    search.reach(target, 0, target);
                    search.run();
                    for (int step : steps) {
                        Copy copy = wanted.get(step);
                        copies.set(
                                step,
                                new Copy(
                                        copy.file,
                                        copy.size,
                                        nearest(holders.getOrDefault(copy.file, new int[0]), distance),
                                        target));
                    }
                });
        return List.copyOf(copies);
    }

    private static int nearest(int[] hosts, double[] distance) {
        int nearest = NO_SOURCE;
        for (int host : hosts) {
            if (distance[host] < (nearest == NO_SOURCE ? Double.POSITIVE_INFINITY : distance[nearest])) {
                nearest = host;
            }
        }
        return nearest;
    }
}
