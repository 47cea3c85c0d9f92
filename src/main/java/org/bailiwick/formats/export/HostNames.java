package org.bailiwick.formats.export;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Dataset;

/** What other tools call the computers of a network. */
final class HostNames {
    private HostNames() {}

    /** Each computer's id; but where that is a bare number, its name if no other computer has it. All differ. */
    static List<String> of(Dataset dataset) {
        Map<String, Long> uses = dataset.vertices().names().stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return IntStream.range(0, dataset.size())
                .mapToObj(v -> Numeral.isDigits(dataset.id(v))
                                && !dataset.name(v).isBlank()
                                && uses.getOrDefault(dataset.name(v), 0L) == 1
                                && dataset.find(dataset.name(v)).isEmpty()
                        ? dataset.name(v)
                        : dataset.id(v))
                .toList();
    }
}
