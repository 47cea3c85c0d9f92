package org.bailiwick.problem.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.problem.Checks;
import org.bailiwick.solver.files.FileTask;

/** Recounts a placement of files, with shortest paths of its own. */
final class FileCheck {
    private final FileInput input;
    private final Result result;
    private final Checks checks;
    private final long[] stored;
    private final BitSet gaining = new BitSet();
    private double moved;
    private double traffic;

    FileCheck(FileInput input, Result result) {
        this.input = input;
        this.result = result;
        checks = new Checks(input.dataset(), result);
        stored = new long[input.dataset().size()];
    }

    List<String> faults() {
        FileCopies copies = result.copies().orElse(new FileCopies(List.of(), 0, 0));
        if (!copies.files().stream().map(FileCopies.Placed::file).toList().equals(input.names())) {
            return List.of("not every file is listed once");
        }
        int[][] hosts = copies.files().stream().map(FileCopies.Placed::hosts).toArray(int[][]::new);
        int[][] readers = input.files().stream().map(FileTask.File::readers).toArray(int[][]::new);
        double[][] distances = ReadDistances.of(input.dataset().graph(), input.lengths(), hosts, readers);
        for (int index = 0; index < input.files().size(); index++) {
            String fault = count(input.files().get(index), hosts[index], distances[index]);
            if (!fault.isEmpty()) {
                return List.of(input.names().get(index) + fault);
            }
        }
        int[] overfull = IntStream.range(0, stored.length)
                .filter(v -> stored[v] > input.storage()[v])
                .toArray();
        return checks.require(
                        overfull.length == 0, "overfull: " + input.dataset().labels(overfull))
                .require(
                        moved <= input.maxMoved() * (1 + 1e-9) && traffic <= input.maxTraffic() * (1 + 1e-9),
                        "a limit is exceeded")
                .require(
                        Checks.same(moved, copies.moved(), 0) && Checks.same(traffic, copies.traffic(), 0),
                        "the bytes moved or the traffic are others")
                .require(
                        gaining.stream().mapToObj(Site.AtVertex::new).toList().equals(result.sites()),
                        "the sites are not those that gain a copy")
                .minimizes(input.minimizesMoves() ? moved : traffic, 0)
                .faults();
    }

    /** Adds a file to the totals, and says which of its own rules it breaks. */
    private String count(FileTask.File file, int[] hosts, double[] distances) {
        if (IntStream.range(1, hosts.length).anyMatch(i -> hosts[i - 1] >= hosts[i])
                || hosts.length > file.maxCopies()) {
            return " has repeated hosts, or too many";
        }
        if (IntStream.of(file.pinned()).anyMatch(host -> Arrays.binarySearch(hosts, host) < 0)) {
            return " loses a pinned copy";
        }
        if (IntStream.of(hosts).map(host -> input.domains()[host]).distinct().count() < file.minDomains()) {
            return " is in too few domains";
        }
        for (int host : hosts) {
            stored[host] += file.size();
            if (!file.isOn(host)) {
                moved += (double) file.size();
                gaining.set(host);
                if (input.forbidden().get(host)) {
                    return " gets a forbidden host";
                }
            }
        }
        for (int i = 0; i < distances.length; i++) {
            if (Double.isInfinite(distances[i]) || distances[i] > input.reach() * (1 + 1e-12)) {
                return " is too far from a reader";
            }
            traffic += file.reads()[i] * (double) file.size() * distances[i];
        }
        return "";
    }
}
