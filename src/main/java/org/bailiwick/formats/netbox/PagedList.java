package org.bailiwick.formats.netbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * The rows of one list, from all its pages. The pages of one query state the same count, and must add up to it. Several
 * queries, such as one for each site, may not overlap, since that is what an old download beside a new one looks like.
 */
final class PagedList<R> {
    /** What a page states that was fetched by a cursor. */
    static final long NO_COUNT = -1;

    private final String noun;
    private final Map<Long, R> rows = new TreeMap<>();
    private final Map<Long, Page> origins = new HashMap<>();
    private final Map<Long, Query> queries = new LinkedHashMap<>();

    /** @param isLast whether it links to no next page */
    record Page(String file, long count, boolean isLast) {}

    private static final class Query {
        private final Set<String> files = new LinkedHashSet<>();
        private long rows;
        private int lastPages;
    }

    /** @param noun for one row */
    PagedList(String noun) {
        this.noun = noun;
    }

    /** A page that was saved twice counts once. */
    void add(Page page, Map<Long, R> results) {
        Query query = queries.computeIfAbsent(page.count(), unused -> new Query());
        long before = query.rows;
        query.files.add(page.file());
        results.forEach((id, row) -> {
            Page earlier = origins.putIfAbsent(id, page);
            if (earlier == null) {
                rows.put(id, row);
                query.rows++;
            } else if (earlier.count() != page.count() || !row.equals(rows.get(id))) {
                throw new BadInputException("The " + noun + " with the id " + id + " is in both " + earlier.file()
                        + " and " + page.file() + ", which come from different downloads. Keep the pages of one"
                        + " download in a folder of their own.");
            }
        });
        query.lastPages += page.isLast() && query.rows > before ? 1 : 0;
    }

    void requireWhole(Reading reading) {
        queries.forEach((count, query) -> {
            String pages = Words.list(new ArrayList<>(query.files)) + (query.files.size() == 1 ? " holds " : " hold ");
            String remedy = ". Follow the link under \"next\" until it is null, and give all the pages together.";
            // Two queries that happen to have the same count are complete only with twice the rows.
            long wanted = count == NO_COUNT || count == 0 ? 0 : count * ((query.rows + count - 1) / count);
            if (query.rows < wanted) {
                throw new BadInputException(pages + "only " + Words.number((double) query.rows) + " of NetBox's "
                        + Words.count(wanted, noun) + remedy);
            }
            if (count == NO_COUNT && query.lastPages == 0) {
                throw new BadInputException(pages + "only the start of NetBox's " + noun + "s" + remedy);
            }
            if (count == NO_COUNT) {
                reading.notice(
                        Notice.Kind.WARNING,
                        pages + Words.count(query.rows, noun) + " and no count, so a missing page cannot be noticed.");
            }
        });
    }

    Optional<R> find(long id) {
        return Optional.ofNullable(rows.get(id));
    }

    /** By id. */
    Collection<R> rows() {
        return rows.values();
    }

    List<String> files() {
        return queries.values().stream()
                .flatMap(query -> query.files.stream())
                .distinct()
                .toList();
    }

    /** "72 devices from devices.json" */
    String summary() {
        return Words.count(rows.size(), noun) + " from " + Words.list(files());
    }
}
