package org.bailiwick.formats.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.CensusIds;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;

/** Gathers who is in which territory, and everything that is wrong with it, so that one message can name it all. */
final class Memberships {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int NUMBER_WIDTH = 20;

    private final String source;
    private final Dataset dataset;
    /** For each territory, where the file puts each member in it. */
    private final Map<String, Map<Integer, String>> members = new HashMap<>();

    private final Set<String> declared = new LinkedHashSet<>();
    private final Map<String, Integer> centers = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> unknownIds = new ArrayList<>();
    private boolean hostsOnly;

    Memberships(String source, Dataset dataset) {
        this.source = source;
        this.dataset = dataset;
    }

    void add(int vertex, String territory, String place) {
        members.computeIfAbsent(territory, name -> new HashMap<>()).putIfAbsent(vertex, place);
    }

    /** A territory of one, in a list that says only where the replicas are. */
    void addHost(int vertex, String place) {
        boolean shared = centers.getOrDefault(dataset.name(vertex), vertex) != vertex;
        String name = shared ? dataset.label(vertex) : dataset.name(vertex);
        add(vertex, name, place);
        declare(name);
        center(name, vertex);
        hostsOnly = true;
    }

    /** Declared territories come first, in this order, and exist even without members. */
    void declare(String territory) {
        declared.add(territory);
    }

    /** It counts only if the vertex is a member. */
    void center(String territory, int vertex) {
        centers.put(territory, vertex);
    }

    void addUnknown(String id, String description) {
        unknownIds.add(id);
        unknown.add(description);
    }

    /** @param required whether the file must assign something */
    List<Territory> territories(boolean allowOverlap, boolean required, Reading reading) {
        Set<String> names = new LinkedHashSet<>(declared);
        members.keySet().stream()
                .map(name -> Map.entry(sortKey(name), name))
                .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .forEach(entry -> names.add(entry.getValue()));
        List<Territory> territories = names.stream().map(this::territory).toList();
        int[] counts = new int[dataset.size()];
        territories.forEach(territory -> Arrays.stream(territory.members()).forEach(v -> counts[v]++));
        refuseFaults(allowOverlap ? List.of() : conflicts(territories, counts), counts);
        if (members.isEmpty() && required) {
            throw new BadInputException(source + " assigns nothing. Give an id and a district in each row.");
        }
        int[] unassigned =
                IntStream.range(0, counts.length).filter(v -> counts[v] == 0).toArray();
        if (unassigned.length > 0 && !members.isEmpty() && !hostsOnly) {
            reading.notice(
                    Notice.Kind.UNMATCHED,
                    source + " leaves " + Words.number(unassigned.length) + " of " + Words.number(counts.length)
                            + " unassigned: " + dataset.labels(unassigned) + ".",
                    Arrays.stream(unassigned).mapToObj(dataset::id).toList());
        }
        new Unassigned(reading).judge(source, dataset, territories, reading);
        List<String> alike = IdMatcher.lookalikes(List.copyOf(names));
        if (!alike.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "Names that differ only in letter case, punctuation or zeros are different districts: "
                            + Words.list(alike) + ".");
        }
        return territories;
    }

    private Territory territory(String name) {
        Set<Integer> vertices = members.getOrDefault(name, Map.of()).keySet();
        int center = centers.getOrDefault(name, Territory.NO_CENTER);
        return new Territory(
                name,
                vertices.contains(center) ? center : Territory.NO_CENTER,
                vertices.stream().mapToInt(Integer::intValue).sorted().toArray());
    }

    /** Puts District 2 before District 10. */
    private static String sortKey(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length())) + number.group());
    }

    private List<String> conflicts(List<Territory> territories, int[] counts) {
        Map<Integer, List<String>> places = new TreeMap<>();
        for (Territory territory : territories) {
            members.getOrDefault(territory.name(), Map.of()).forEach((vertex, place) -> {
                if (counts[vertex] > 1) {
                    places.computeIfAbsent(vertex, v -> new ArrayList<>()).add(territory.name() + " on " + place);
                }
            });
        }
        return places.entrySet().stream()
                .map(entry -> dataset.id(entry.getKey()) + " (" + Words.list(entry.getValue()) + ")")
                .toList();
    }

    private void refuseFaults(List<String> conflicts, int[] counts) {
        if (conflicts.isEmpty() && unknown.isEmpty()) {
            return;
        }
        throw new BadInputException(source + " does not fit this dataset."
                + (conflicts.isEmpty() ? "" : " In more than one district: " + Words.list(conflicts) + ".")
                + (unknown.isEmpty() ? "" : " Not in the dataset: " + Words.list(unknown) + "." + matchRate(counts))
                + " Correct or remove these rows.");
    }

    private String matchRate(int[] counts) {
        long assigned = Arrays.stream(counts).filter(count -> count > 0).count();
        return " It assigns " + Words.number((double) assigned) + " of the dataset's "
                + Words.count(counts.length, dataset.noun())
                + " (" + Words.percent(Math.floor(1000.0 * assigned / counts.length) / 1000) + "), and "
                + Words.count(unknown.size(), "row") + " matched nothing."
                + CensusIds.likelyCause(unknownIds, dataset.vertices().ids());
    }
}
