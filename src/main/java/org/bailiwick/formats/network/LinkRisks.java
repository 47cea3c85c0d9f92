package org.bailiwick.formats.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** What links share with others, so that they fail together: a duct, a bridge or a provider. */
final class LinkRisks {
    private static final Pattern HEADER =
            Pattern.compile("((shared)?risk(link)?(group)?|srlg|(shared)?(duct|conduit))(id|name)?s?\\d?");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\h*[,|]\\h*");

    private LinkRisks() {}

    static boolean isHeader(String name) {
        return HEADER.matcher(Table.key(name)).matches();
    }

    /** Each row's groups from all the columns of risks, as in "duct7;bridge". */
    static List<String> read(Table links, Set<Integer> ends, Reading reading) {
        int[] columns = IntStream.range(0, links.header().size())
                .filter(column ->
                        !ends.contains(column) && isHeader(links.header().get(column)))
                .toArray();
        List<String> risks = IntStream.range(0, links.rowCount())
                .mapToObj(row -> columns.length == 0
                        ? ""
                        : union(Arrays.stream(columns).mapToObj(column -> links.cell(row, column))))
                .toList();
        warnOfLookalikes(links.source(), risks, reading);
        return risks;
    }

    /** The groups that any of these texts names, each once. */
    static String union(Stream<String> risks) {
        return risks.flatMap(LinkRisks::groups).distinct().collect(Collectors.joining(";"));
    }

    static Stream<String> groups(String risk) {
        return Stream.of(risk.split(";")).map(String::strip).filter(name -> !Numeral.isMissing(name));
    }

    /** A group that is spelled in two ways would hide a failure. */
    private static void warnOfLookalikes(String source, List<String> risks, Reading reading) {
        List<String> names =
                risks.stream().distinct().flatMap(LinkRisks::groups).distinct().toList();
        List<String> alike = IdMatcher.lookalikes(names);
        if (!alike.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "In " + source + ", risks that differ only in letter case, punctuation or zeros fail apart: "
                            + Words.list(alike) + ". Spell them alike if they are one.");
        }
        Map<String, Long> uses = names.stream()
                .flatMap(OTHER_SEPARATOR::splitAsStream)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<String> lists = names.stream()
                .filter(name -> OTHER_SEPARATOR.matcher(name).find())
                .filter(name -> OTHER_SEPARATOR.splitAsStream(name).anyMatch(part -> uses.getOrDefault(part, 0L) > 1))
                .map(name -> "\"" + name + "\"")
                .toList();
        if (!lists.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "In " + source + ", each of these counts as a single risk: " + Words.list(lists)
                            + ". Part several risks by semicolons.");
        }
    }
}
