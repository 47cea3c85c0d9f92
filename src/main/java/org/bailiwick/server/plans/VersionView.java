package org.bailiwick.server.plans;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.geo.Routes;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.Scorecard.TerritoryCard;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A whole version.
 *
 * @param parameters of the problem last solved or set in this line; with the {@code limits}, they are its rules
 * @param population the column by which the scores count people
 */
record VersionView(
        @JsonUnwrapped VersionSummary summary,
        long dataset,
        @Nullable String parentHash,
        @Nullable JsonNode parameters,
        List<ScoreLimit> limits,
        @Nullable String population,
        List<TerritoryView> territories,
        int[] lockedUnits,
        List<SiteView> sites,
        List<SpanView> spans,
        List<Bridge> bridges,
        boolean placesFiles,
        @JsonUnwrapped Explanation explanation) {

    record TerritoryView(
            int key,
            String name,
            String color,
            boolean locked,
            @Nullable Integer center,
            int[] members,
            TerritoryCard scores) {
        static TerritoryView of(Styled styled, TerritoryCard card) {
            Territory territory = styled.territory();
            Integer center = territory.center() == Territory.NO_CENTER ? null : territory.center();
            return new TerritoryView(
                    styled.key(), territory.name(), styled.color(), styled.locked(), center, territory.members(), card);
        }
    }

    /** {@code at} is a longitude and a latitude. */
    record SiteView(
            @JsonUnwrapped Features.Place place,
            @Schema(ref = "LonLat") double[] at) {}

    record SpanView(
            @JsonUnwrapped Span span, @Schema(ref = "Line") List<double[]> line) {}

    /** {@code shapes} is asked only when the version has sites or spans to place. */
    static VersionView of(VersionEntity row, VersionReader.Stored stored, Revision revision, Supplier<Shapes> shapes) {
        Content content = stored.content();
        Features features = content.features();
        String parameters = row.details().parameters;
        List<SiteView> sites = List.of();
        List<SpanView> spans = List.of();
        if (!features.sites().isEmpty() || !features.spans().isEmpty()) {
            Routes routes = new Routes(revision.dataset().edges().withBridges(features.bridges()), shapes.get());
            sites = features.sites().stream()
                    .map(site -> new SiteView(site, lonLat(routes.point(site.toSite()))))
                    .toList();
            spans = features.spans().stream()
                    .map(span -> new SpanView(
                            span,
                            Stream.of(routes.stretch(span.edge(), span.start(), span.end())
                                            .getCoordinates())
                                    .map(VersionView::lonLat)
                                    .toList()))
                    .toList();
        }
        return new VersionView(
                VersionSummary.of(row),
                row.datasetId,
                row.parentHash(),
                parameters == null ? null : Json.read(parameters, JsonNode.class),
                row.details().scoreLimits(),
                Scorecard.population(revision.dataset(), parameters),
                IntStream.range(0, stored.cards().size())
                        .mapToObj(t -> TerritoryView.of(
                                content.territories().get(t), stored.cards().get(t)))
                        .toList(),
                content.lockedUnits(),
                sites,
                spans,
                features.bridges(),
                features.files() != null,
                content.explanation());
    }

    private static double[] lonLat(Coordinate point) {
        return new double[] {point.x, point.y};
    }
}
