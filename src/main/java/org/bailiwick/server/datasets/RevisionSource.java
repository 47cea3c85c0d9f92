package org.bailiwick.server.datasets;

import java.util.List;
import org.bailiwick.geo.overlay.Crosswalk;

/**
 * Where a revision's new columns came from.
 *
 * @param name of the source dataset at the time
 * @param hash of its revision
 * @param totals of the counts, under their names in the source
 */
record RevisionSource(
        long dataset,
        String name,
        int revision,
        String hash,
        List<String> columns,
        List<Crosswalk.ColumnTotal> totals) {}
