package org.bailiwick.formats.source;

import java.util.List;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;

/**
 * What a file held.
 *
 * @param options the reading options as they were applied, guesses filled in
 * @param fields every field of the file and of a joined table, for a user who wants to choose others
 */
public record Imported(
        Dataset dataset, Shapes shapes, List<Notice> notices, ReadOptions options, List<String> fields) {}
