package org.bailiwick.model;

import java.util.List;
import org.bailiwick.Internal;

/**
 * Where the files of a catalogue are placed.
 *
 * @param files in the catalogue's order
 * @param moved the bytes of the copies that are new
 * @param traffic the sum of reads × bytes × distance to the nearest copy
 */
@Internal
public record FileCopies(List<Placed> files, double moved, double traffic) {
    /** @param hosts computers, ascending */
    public record Placed(String file, long size, int[] hosts) {}
}
