package org.bailiwick.server.content;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.jspecify.annotations.Nullable;

/** The parts of a plan that are not territories. */
public record Features(List<Place> sites, List<Span> spans, List<Bridge> bridges) {
    public static final Features NONE = new Features(List.of(), List.of(), List.of());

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
        return of(moved, kept, bridges);
    }

    IntStream siteVertices() {
        return sites.stream()
                .map(Place::vertex)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .distinct();
    }
}
