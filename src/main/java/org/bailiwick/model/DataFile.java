package org.bailiwick.model;

import java.util.List;
import java.util.Map;
import org.bailiwick.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a catalogue of files to place. Computers are named by their ids.
 *
 * @param size bytes
 * @param reads how often each computer reads it
 * @param current the hosts that hold it today
 * @param pinned those of them that must keep it
 * @param minCopies the least number of distinct domains that hold it; null for that of the request
 * @param maxCopies the greatest number of hosts; null for no limit
 */
@Internal
public record DataFile(
        String id,
        long size,
        Map<String, Double> reads,
        List<String> current,
        List<String> pinned,
        @Nullable Integer minCopies,
        @Nullable Integer maxCopies) {}
