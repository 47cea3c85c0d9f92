package org.bailiwick.server.deployment;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.FileCopies;
import org.jspecify.annotations.Nullable;

/**
 * What one computer holds of a catalogue.
 *
 * @param storage the bytes that it may hold; null for no limit
 */
record DiskView(
        int computer, int files, double bytes, @Nullable Double storage) {
    /** One for each computer. */
    static List<DiskView> of(List<FileCopies.Placed> placed, double[] storage) {
        int[] files = new int[storage.length];
        double[] bytes = new double[storage.length];
        for (FileCopies.Placed file : placed) {
            for (int host : file.hosts()) {
                files[host]++;
                bytes[host] += (double) file.size();
            }
        }
        return IntStream.range(0, storage.length)
                .mapToObj(v -> new DiskView(v, files[v], bytes[v], Double.isFinite(storage[v]) ? storage[v] : null))
                .toList();
    }
}
