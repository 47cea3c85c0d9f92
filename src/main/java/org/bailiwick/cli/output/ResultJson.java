package org.bailiwick.cli.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Finding;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.jspecify.annotations.Nullable;

/** A result as {@code --json} prints it, with ids in place of indices. */
public record ResultJson(
        String name,
        String status,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        @Nullable String reason,
        String method,
        boolean certified,
        double seconds,
        long seed,
        long steps,
        List<TerritoryJson> territories,
        List<SiteJson> sites,
        List<SpanJson> spans,
        List<BridgeJson> bridges,
        List<FindingJson> findings,
        List<MeasureJson> measures,
        List<Suggestion> suggestions,
        List<AlternativeJson> alternatives,
        List<LoadJson> linkLoads,
        @JsonInclude(Include.NON_NULL) @Nullable List<CopiesJson> copies,
        @JsonInclude(Include.NON_NULL) @Nullable Double moved,
        @JsonInclude(Include.NON_NULL) @Nullable Double traffic) {

    record LoadJson(String edge, String from, String to, long load, long capacity) {}

    record CopiesJson(String file, List<String> hosts) {}

    record AlternativeJson(double objective, String summary, List<TerritoryJson> territories) {}

    record TerritoryJson(String name, @Nullable String center, List<String> members) {}

    @JsonInclude(Include.NON_NULL)
    record SiteJson(
            @Nullable String vertex,
            @Nullable String edge,
            @Nullable String from,
            @Nullable String to,
            @Nullable Double offset) {}

    record SpanJson(String edge, String from, String to, double start, double end, int piece) {}

    record BridgeJson(String from, String to, double metres) {}

    record FindingJson(
            String kind, @Nullable String territory, String text, List<String> vertices, List<List<String>> edges) {}

    /** Values are keyed by vertex id or by territory name. Those that are not finite are left out. */
    record MeasureJson(String name, String label, String scope, Map<String, Double> values) {}

    public static ResultJson of(String name, Dataset dataset, Result result, Budget budget) {
        double seconds = budget.secondsSpent();
        Graph graph = dataset.graph();
        return new ResultJson(
                name,
                result.status().toString(),
                boxed(result.objective()),
                boxed(result.bound()),
                boxed(result.gap()),
                result.reason().isEmpty() ? null : result.reason(),
                result.method(),
                result.certificate().isPresent(),
                Math.round(seconds * 1000) / 1000.0,
                budget.seed(),
                result.steps(),
                territories(dataset, result.territories()),
                result.sites().stream().map(site -> site(dataset, site)).toList(),
                result.spans().stream()
                        .map(span -> new SpanJson(
                                dataset.edges().id(span.edge()),
                                dataset.id(graph.from(span.edge())),
                                dataset.id(graph.to(span.edge())),
                                span.start(),
                                span.end(),
                                span.piece()))
                        .toList(),
                result.bridges().stream()
                        .map(bridge ->
                                new BridgeJson(dataset.id(bridge.from()), dataset.id(bridge.to()), bridge.metres()))
                        .toList(),
                result.findings().stream()
                        .map(finding -> finding(dataset, result, finding))
                        .toList(),
                result.measures().stream()
                        .map(measure -> measure(dataset, result, measure))
                        .toList(),
                result.suggestions(),
                result.alternatives().stream()
                        .map(other -> new AlternativeJson(
                                other.objective(), other.summary(), territories(dataset, other.territories())))
                        .toList(),
                loads(dataset, result.linkLoads()),
                result.copies()
                        .map(all -> all.files().stream()
                                .map(file -> new CopiesJson(file.file(), ids(dataset, file.hosts())))
                                .toList())
                        .orElse(null),
                result.copies().map(FileCopies::moved).orElse(null),
                result.copies().map(FileCopies::traffic).orElse(null));
    }

    private static List<LoadJson> loads(Dataset dataset, List<LinkLoad> loads) {
        List<String> links =
                loads.isEmpty() ? List.of() : dataset.edges().physicalLinks().ids();
        return loads.stream()
                .map(load -> new LoadJson(
                        links.get(load.link()),
                        dataset.id(load.from()),
                        dataset.id(load.to()),
                        load.bitsPerSecond(),
                        load.capacity()))
                .toList();
    }

    public static List<String> ids(Dataset dataset, int[] vertices) {
        return Arrays.stream(vertices).mapToObj(dataset::id).toList();
    }

    /** Each edge as the ids of its two ends. */
    public static List<List<String>> pairs(Dataset dataset, IntStream edges) {
        Graph graph = dataset.graph();
        return edges.mapToObj(e -> List.of(dataset.id(graph.from(e)), dataset.id(graph.to(e))))
                .toList();
    }

    private static List<TerritoryJson> territories(Dataset dataset, List<Territory> plan) {
        return plan.stream().map(territory -> territory(dataset, territory)).toList();
    }

    private static TerritoryJson territory(Dataset dataset, Territory territory) {
        String center = territory.center() == Territory.NO_CENTER ? null : dataset.id(territory.center());
        return new TerritoryJson(territory.name(), center, ids(dataset, territory.members()));
    }

    private static SiteJson site(Dataset dataset, Site site) {
        if (site instanceof Site.OnEdge point) {
            int edge = point.edge();
            return new SiteJson(
                    null,
                    dataset.edges().id(edge),
                    dataset.id(dataset.graph().from(edge)),
                    dataset.id(dataset.graph().to(edge)),
                    point.offset());
        }
        return new SiteJson(dataset.id(((Site.AtVertex) site).vertex()), null, null, null, null);
    }

    private static FindingJson finding(Dataset dataset, Result result, Finding finding) {
        return new FindingJson(
                finding.kind(),
                result.territoryOf(finding).map(Territory::name).orElse(null),
                finding.text(),
                ids(dataset, finding.vertices()),
                pairs(dataset, IntStream.of(finding.edges())));
    }

    private static MeasureJson measure(Dataset dataset, Result result, Measure measure) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < measure.values().length; i++) {
            if (Double.isFinite(measure.values()[i])) {
                values.put(
                        measure.scope() == Measure.Scope.VERTEX
                                ? dataset.id(i)
                                : result.territories().get(i).name(),
                        measure.values()[i]);
            }
        }
        return new MeasureJson(
                measure.name(), measure.label(), measure.scope().name().toLowerCase(Locale.ROOT), values);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
