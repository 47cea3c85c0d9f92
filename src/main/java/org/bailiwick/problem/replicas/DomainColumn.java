package org.bailiwick.problem.replicas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Each computer's site, rack or zone.
 *
 * @param names empty for a computer that is a domain of its own
 * @param numbers the first computer of each one's domain
 */
@Internal
public record DomainColumn(List<String> names, int[] numbers) {
    /** From the named column, or else from the one called "domain". */
    public static DomainColumn of(Dataset dataset, @Nullable String name) {
        Optional<Column> column =
                name == null ? dataset.column("domain") : Optional.of(dataset.requireColumn(name, "domain"));
        List<String> names = IntStream.range(0, dataset.size())
                .mapToObj(v -> column.map(given -> given.text(v)).orElse(""))
                .toList();
        Map<String, Integer> first = new HashMap<>();
        return new DomainColumn(
                names,
                IntStream.range(0, names.size())
                        .map(v -> names.get(v).isEmpty() ? v : first.computeIfAbsent(names.get(v), unused -> v))
                        .toArray());
    }
}
