package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.PlanScores.TerritoryScores;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.bailiwick.score.ScoreTable;
import org.jspecify.annotations.Nullable;

/** A plan as tables and layers, the same for every format that holds such things. */
final class PlanLayers {
    private final PlanExport plan;
    private final Dataset dataset;

    private record Membership(int vertex, Territory territory) {}

    PlanLayers(PlanExport plan) {
        this.plan = plan;
        this.dataset = plan.dataset();
    }

    /** For a format of one table: the memberships, or the spans or sites of a plan that has no territories. */
    ExportLayer mainTable() {
        if (hasTerritories()) {
            return ExportLayer.table("assignment", membershipFields(memberships()));
        }
        return plan.spans().isEmpty() ? sites() : spans();
    }

    List<ExportLayer> tables() {
        List<ExportLayer> tables = new ArrayList<>();
        if (hasTerritories()) {
            tables.add(assignment(memberships()));
            tables.add(districts());
        }
        tables.add(sites());
        tables.add(spans());
        tables.add(ScoreFields.layer(ScoreTable.of(List.of("value"), List.of(plan.scores()))));
        return withoutEmpty(tables);
    }

    /** Polygons are dissolved into districts. Points stay points, one for each membership. */
    List<ExportLayer> geographic() {
        PlanGeometry geometry = new PlanGeometry(plan);
        List<ExportLayer> layers = new ArrayList<>();
        if (hasTerritories() && geometry.hasPolygons()) {
            layers.add(districts()
                    .withGeometry(
                            2,
                            plan.territories().stream().map(geometry::outline).toList()));
        } else if (hasTerritories()) {
            List<Membership> rows = memberships();
            layers.add(assignment(rows)
                    .withGeometry(
                            0,
                            rows.stream()
                                    .map(row -> geometry.point(row.vertex()))
                                    .toList()));
        }
        layers.add(sites().withGeometry(
                        0, plan.sites().stream().map(geometry::point).toList()));
        layers.add(spans().withGeometry(
                        1, plan.spans().stream().map(geometry::line).toList()));
        return withoutEmpty(layers);
    }

    /** A plan with nothing in it counts as one of territories. */
    private boolean hasTerritories() {
        return !plan.territories().isEmpty()
                || (plan.sites().isEmpty() && plan.spans().isEmpty());
    }

    private static List<ExportLayer> withoutEmpty(List<ExportLayer> layers) {
        List<ExportLayer> filled =
                layers.stream().filter(layer -> layer.size() > 0).toList();
        return filled.isEmpty() ? layers.subList(0, 1) : filled;
    }

    private List<Membership> memberships() {
        return plan.territories().stream()
                .flatMap(territory -> Arrays.stream(territory.members()).mapToObj(v -> new Membership(v, territory)))
                .sorted(Comparator.comparingInt(Membership::vertex))
                .toList();
    }

    private List<Column> membershipFields(List<Membership> rows) {
        return List.of(
                texts("id", rows, row -> dataset.id(row.vertex())),
                texts("district", rows, row -> row.territory().name()));
    }

    private ExportLayer assignment(List<Membership> rows) {
        List<Column> fields = new ArrayList<>(membershipFields(rows));
        fields.add(texts("name", rows, row -> dataset.name(row.vertex())));
        String population = dataset.vertices().population();
        if (population != null) {
            double[] people = dataset.numbers(population, "population");
            fields.add(numbers("population", rows, row -> people[row.vertex()]));
        }
        fields.add(numbers("is_center", rows, row -> row.territory().center() == row.vertex() ? 1 : 0));
        return ExportLayer.table("assignment", fields);
    }

    private ExportLayer districts() {
        List<TerritoryScores> rows = PlanScores.of(dataset, plan.territories(), plan.bridges(), null, null)
                .territories();
        List<Column> fields = new ArrayList<>(List.of(
                texts("district", rows, TerritoryScores::name),
                texts("center", plan.territories(), territory -> idOrEmpty(territory.center())),
                numbers("units", rows, TerritoryScores::memberCount),
                numbers("population", rows, row -> known(row.population())),
                numbers("deviation", rows, row -> known(row.deviation())),
                numbers("pieces", rows, TerritoryScores::pieces),
                numbers("cut_edges", rows, TerritoryScores::cutEdges),
                numbers("area_km2", rows, row -> known(row.area()) / 1e6),
                numbers("perim_km", rows, row -> known(row.perimeter()) / 1e3),
                numbers("polsby_pop", rows, row -> known(row.polsbyPopper()))));
        fields.addAll(ScoreFields.fields(plan.scores(), fields));
        fields.removeIf(field -> field instanceof Column.Numbers scores
                && Arrays.stream(scores.values()).allMatch(Double::isNaN));
        return ExportLayer.table("districts", fields);
    }

    private ExportLayer sites() {
        List<Site> rows = plan.sites();
        List<Integer> edges = rows.stream()
                .map(site -> site instanceof Site.OnEdge point ? point.edge() : -1)
                .toList();
        List<Column> fields = new ArrayList<>();
        fields.add(texts("site", rows, site -> site instanceof Site.AtVertex at ? dataset.id(at.vertex()) : ""));
        fields.add(texts("name", rows, site -> site instanceof Site.AtVertex at ? dataset.name(at.vertex()) : ""));
        fields.addAll(edgeFields(edges));
        fields.add(numbers("offset", rows, site -> site instanceof Site.OnEdge point ? point.offset() : Double.NaN));
        return ExportLayer.table("sites", fields);
    }

    private ExportLayer spans() {
        List<Span> rows = plan.spans();
        List<Column> fields = new ArrayList<>();
        fields.add(numbers("piece", rows, span -> span.piece() + 1));
        fields.addAll(edgeFields(rows.stream().map(Span::edge).toList()));
        fields.add(numbers("start", rows, Span::start));
        fields.add(numbers("end", rows, Span::end));
        return ExportLayer.table("spans", fields);
    }

    /** The edges may include bridges, and -1 for none. */
    private List<Column> edgeFields(List<Integer> rows) {
        Edges edges = dataset.edges().withBridges(plan.bridges());
        return List.of(
                texts("edge", rows, edge -> edge < 0 ? "" : edges.id(edge)),
                texts(
                        "from",
                        rows,
                        edge -> edge < 0 ? "" : dataset.id(edges.graph().from(edge))),
                texts(
                        "to",
                        rows,
                        edge -> edge < 0 ? "" : dataset.id(edges.graph().to(edge))));
    }

    private String idOrEmpty(int vertex) {
        return vertex == Territory.NO_CENTER ? "" : dataset.id(vertex);
    }

    private static double known(@Nullable Double score) {
        return score == null ? Double.NaN : score;
    }

    static <T> Column texts(String name, List<T> rows, Function<T, String> value) {
        return new Column.Texts(name, rows.stream().map(value).toList());
    }

    static <T> Column numbers(String name, List<T> rows, ToDoubleFunction<T> value) {
        return new Column.Numbers(name, rows.stream().mapToDouble(value).toArray());
    }
}
