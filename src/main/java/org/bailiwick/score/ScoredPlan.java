package org.bailiwick.score;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.geo.Compactness;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** A plan on its dataset, with what several scores share. Each of those is worked out when it is first asked for. */
public final class ScoredPlan {
    static final String OVERLAP = "The territories overlap.";
    static final String NO_PEOPLE = "The dataset has no population.";

    private final Dataset dataset;
    private final List<Territory> territories;
    private final List<Bridge> bridges;
    private final Function<Territory, Compactness> roundness;
    private final int[] labels;
    private @Nullable PlanScores basics;
    private @Nullable List<Compactness> compactness;

    public ScoredPlan(Dataset dataset, List<Territory> territories, List<Bridge> bridges, Shapes shapes) {
        this(dataset, territories, bridges, territory -> Compactness.of(shapes, territory.members()));
    }

    /** @param roundness measures a territory that has members, perhaps from a cache */
    public ScoredPlan(
            Dataset dataset,
            List<Territory> territories,
            List<Bridge> bridges,
            Function<Territory, Compactness> roundness) {
        this.dataset = dataset;
        this.territories = territories;
        this.bridges = bridges;
        this.roundness = roundness;
        labels = Territory.labels(territories, dataset.size());
    }

    public static ScoredPlan of(
            Dataset dataset, List<Territory> territories, List<Bridge> bridges, Roundness roundness) {
        return new ScoredPlan(dataset, territories, bridges, roundness::measure);
    }

    /** The same plan on the same units, with other columns. */
    public ScoredPlan on(Dataset other) {
        return new ScoredPlan(other, territories, bridges, roundness);
    }

    public Dataset dataset() {
        return dataset;
    }

    public List<Territory> territories() {
        return territories;
    }

    public PlanScores basics() {
        if (basics == null) {
            basics = PlanScores.of(dataset, territories, bridges, null, null);
        }
        return basics;
    }

    int size() {
        return territories.size();
    }

    String name(int territory) {
        return territories.get(territory).name();
    }

    List<String> names(IntPredicate chosen) {
        return IntStream.range(0, size()).filter(chosen).mapToObj(this::name).toList();
    }

    /** "District 2.", "Districts 2 and 7.", or empty for none. */
    String listed(IntPredicate chosen) {
        List<String> names = names(chosen);
        return names.isEmpty() ? "" : (names.size() == 1 ? "District " : "Districts ") + Words.list(names) + ".";
    }

    /** Each unit's territory, or -1. */
    int[] labels() {
        return labels;
    }

    Graph bridgedGraph() {
        return dataset.edges().withBridges(bridges).graph();
    }

    boolean overlaps() {
        return territories.stream().mapToLong(one -> one.members().length).sum()
                > IntStream.of(labels).filter(label -> label >= 0).count();
    }

    boolean hasPeople() {
        return dataset.vertices().population() != null;
    }

    double[] people() {
        return dataset.populations(null);
    }

    double[] totals(double[] byUnit) {
        return territories.stream()
                .mapToDouble(one -> PlanScores.total(byUnit, one))
                .toArray();
    }

    /** NaN where a territory has none. */
    double[] each(Function<PlanScores.TerritoryScores, @Nullable Number> score) {
        return basics().territories().stream()
                .mapToDouble(one ->
                        Objects.requireNonNullElse(score.apply(one), Double.NaN).doubleValue())
                .toArray();
    }

    /** NaN where a territory has no shape. */
    double[] roundness(ToDoubleFunction<Compactness> score) {
        if (compactness == null) {
            boolean hasAreas = dataset.footprints().hasAreas();
            compactness = territories.stream()
                    .map(one -> hasAreas && one.members().length > 0
                            ? roundness.apply(one)
                            : new Compactness(Double.NaN, Double.NaN))
                    .toList();
        }
        return compactness.stream().mapToDouble(score).toArray();
    }
}
