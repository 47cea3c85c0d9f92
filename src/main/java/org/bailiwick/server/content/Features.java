package org.bailiwick.server.content;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a plan that are not territories.
 *
 * @param files null unless it places a catalogue of files
 */
public record Features(
        List<Place> sites,
        List<Span> spans,
        List<Bridge> bridges,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<PlacedFile> files) {
    public static final Features NONE = new Features(List.of(), List.of(), List.of());

    /** @param hosts ascending */
    public record PlacedFile(String file, long size, List<Integer> hosts) {}

    public Features(List<Place> sites, List<Span> spans, List<Bridge> bridges) {
        this(sites, spans, bridges, null);
    }

    /** A {@link Site} as JSON holds it: at a vertex, or else at an offset along an edge. */
    public record Place(
            @Nullable Integer vertex,
            @Nullable Integer edge,
            @Nullable Double offset) {
        static Place of(Site site) {
            return site instanceof Site.OnEdge on
                    ? new Place(null, on.edge(), on.offset())
                    : new Place(((Site.AtVertex) site).vertex(), null, null);
        }

        public Site toSite() {
            return vertex == null
                    ? new Site.OnEdge(Objects.requireNonNull(edge), Objects.requireNonNull(offset))
                    : new Site.AtVertex(vertex);
        }
    }

    public static Features of(List<? extends Site> sites, List<Span> spans, List<Bridge> bridges) {
        return new Features(sites.stream().map(Place::of).toList(), spans, bridges);
    }

    public static Features of(Result result) {
        return of(result.sites(), result.spans(), result.bridges())
                .withFiles(result.copies()
                        .map(copies -> copies.files().stream()
                                .map(file -> new PlacedFile(
                                        file.file(),
                                        file.size(),
                                        IntStream.of(file.hosts()).boxed().toList()))
                                .toList())
                        .orElse(null));
    }

    Features withFiles(@Nullable List<PlacedFile> placed) {
        return new Features(sites, spans, bridges, placed);
    }

    /** These features with every vertex renumbered, and without what is at vertices that map to a negative number. */
    Features withVertices(IntUnaryOperator renumbered) {
        return new Features(
                sites.stream()
                        .map(site -> site.vertex() == null
                                ? site
                                : new Place(renumbered.applyAsInt(site.vertex()), null, null))
                        .filter(site -> site.vertex() == null || site.vertex() >= 0)
                        .toList(),
                spans,
                bridges.stream()
                        .map(bridge -> new Bridge(
                                renumbered.applyAsInt(bridge.from()),
                                renumbered.applyAsInt(bridge.to()),
                                bridge.metres()))
                        .filter(bridge -> bridge.from() >= 0 && bridge.to() >= 0)
                        .toList(),
                files == null
                        ? null
                        : files.stream()
                                .map(file -> new PlacedFile(
                                        file.file(),
                                        file.size(),
                                        file.hosts().stream()
                                                .map(renumbered::applyAsInt)
                                                .filter(host -> host >= 0)
                                                .sorted()
                                                .toList()))
                                .toList());
    }

    /** These features with every edge renumbered, and without those on edges that map to a negative number. */
    public Features withEdges(IntUnaryOperator renumbered) {
        List<Site> moved = sites.stream()
                .map(Place::toSite)
                .map(site -> site instanceof Site.OnEdge on
                        ? new Site.OnEdge(renumbered.applyAsInt(on.edge()), on.offset())
                        : site)
                .filter(site -> !(site instanceof Site.OnEdge on && on.edge() < 0))
                .toList();
        List<Span> kept = spans.stream()
                .map(span -> new Span(renumbered.applyAsInt(span.edge()), span.start(), span.end(), span.piece()))
                .filter(span -> span.edge() >= 0)
                .toList();
        return of(moved, kept, bridges).withFiles(files);
    }

    IntStream siteVertices() {
        return sites.stream()
                .map(Place::vertex)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .distinct();
    }
}
