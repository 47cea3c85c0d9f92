package org.bailiwick.model;

import org.bailiwick.Internal;

/**
 * What one link carries while all computers read at once.
 *
 * @param link an index into the dataset's {@link PhysicalLinks}
 * @param edge the edge that the link is part of
 * @param from the computer that sends
 * @param capacity the link's whole capacity, whatever share of it may be used
 */
@Internal
public record LinkLoad(int link, int edge, int from, int to, long bitsPerSecond, long capacity) {
    public double utilization() {
        return (double) bitsPerSecond / (double) capacity;
    }
}
