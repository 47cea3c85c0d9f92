package org.bailiwick.server.plans;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bailiwick.geo.Compactness;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.http.Json;
import org.jspecify.annotations.Nullable;

/** The few scores that are stored with a version, for its timeline. The catalogue's are worked out when asked for. */
public record Scorecard(Scores plan, List<TerritoryCard> territories) {
    /** Raise it when a formula behind these scores is corrected, so that the old figures are not taken for damage. */
    public static final int FORMULA = 1;

    /** The parameter by which a run counts people in another column than the dataset's own. */
    static final String POPULATION = "population";

    /** The scores of one territory. {@code area} is in square metres and {@code perimeter} in metres. */
    public record TerritoryCard(
            int memberCount,
            @Nullable Double population,
            @Nullable Double deviation,
            int pieces,
            int cutEdges,
            @Nullable Double area,
            @Nullable Double perimeter,
            @Nullable Double polsbyPopper,
            @Nullable Double reock,
            @Nullable Double convexHull,
            @Nullable Double inertia) {}

    /** The scores that need a territory's polygons. They depend on its members alone, and are stored with them. */
    public record Roundness(
            @Nullable Double reock, @Nullable Double convexHull) {
        public static Roundness of(Territory territory, Shapes shapes) {
            if (territory.members().length == 0) {
                return new Roundness(null, null);
            }
            Compactness measured = Compactness.of(shapes, territory.members());
            return new Roundness(finite(measured.reock()), finite(measured.convexHull()));
        }

        private static @Nullable Double finite(double value) {
            return Double.isFinite(value) ? value : null;
        }
    }

    /** {@code roundness} has one entry per territory. */
    public static Scorecard of(
            Content content, Dataset dataset, @Nullable String parameters, List<Roundness> roundness) {
        PlanScores scores = PlanScores.of(
                counted(dataset, parameters),
                content.plain(),
                content.features().bridges(),
                null,
                null);
        List<TerritoryCard> cards = IntStream.range(0, roundness.size())
                .mapToObj(t -> card(scores.territories().get(t), roundness.get(t)))
                .toList();
        return new Scorecard(
                new Scores(
                        cards.size(),
                        scores.unassigned().length,
                        (int) cards.stream().filter(card -> card.pieces() > 1).count(),
                        scores.cutEdges(),
                        scores.idealPopulation(),
                        scores.maxDeviation(),
                        scores.spread(),
                        scores.meanPolsbyPopper(),
                        mean(cards, TerritoryCard::reock),
                        mean(cards, TerritoryCard::convexHull),
                        scores.inertia(),
                        scores.splitGroups()),
                cards);
    }

    /** The dataset as a version counts its people. Scores, differences and exports all start from it. */
    public static Dataset counted(Dataset dataset, @Nullable String parameters) {
        return dataset.withColumns(dataset.vertices().columns(), population(dataset, parameters));
    }

    /** The column by which a version counts people: the one that its last run named, or else the dataset's. */
    public static @Nullable String population(Dataset dataset, @Nullable String parameters) {
        String named = parameters == null
                ? ""
                : Json.read(parameters, JsonNode.class).path(POPULATION).asText("");
        return dataset.column(named)
                .filter(Column.Numbers.class::isInstance)
                .map(Column::name)
                .orElse(dataset.vertices().population());
    }

    private static TerritoryCard card(PlanScores.TerritoryScores scores, Roundness roundness) {
        return new TerritoryCard(
                scores.memberCount(),
                scores.population(),
                scores.deviation(),
                scores.pieces(),
                scores.cutEdges(),
                scores.area(),
                scores.perimeter(),
                scores.polsbyPopper(),
                roundness.reock(),
                roundness.convexHull(),
                scores.inertia());
    }

    private static @Nullable Double mean(List<TerritoryCard> cards, Function<TerritoryCard, @Nullable Double> score) {
        OptionalDouble mean = cards.stream()
                .map(score)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }
}
