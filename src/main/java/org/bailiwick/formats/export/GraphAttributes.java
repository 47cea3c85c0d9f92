package org.bailiwick.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A dataset and its plan as attributes of nodes and edges, for the graph formats. What is a list is written as JSON
 * text, since GraphML has no lists. An attribute that nothing has is left out.
 */
final class GraphAttributes {
    private static final Set<String> RESERVED =
            Set.of("id", "label", "district", "districts", "centerof", "iscenter", "site", "longitude", "latitude");

    private GraphAttributes() {}

    /** The nodes carry every column, so the graph says which of them the plan counts people by. */
    static List<Column> ofGraph(PlanExport plan) {
        String population = Objects.requireNonNullElse(plan.dataset().vertices().population(), "");
        return withValues(List.of(
                new Column.Texts("name", List.of(plan.name())),
                new Column.Texts("population_column", List.of(population))));
    }

    /** @param extra more attributes, which take the place of the dataset's columns of the same names */
    static List<Column> ofNodes(PlanExport plan, List<Column> extra) {
        Dataset dataset = plan.dataset();
        PlanGeometry geometry = new PlanGeometry(plan);
        List<Geometry> points =
                IntStream.range(0, dataset.size()).mapToObj(geometry::point).toList();
        List<Column> fields = new ArrayList<>(List.of(
                new Column.Texts("label", dataset.vertices().names()),
                coordinate("longitude", points, Coordinate::getX),
                coordinate("latitude", points, Coordinate::getY)));
        fields.addAll(memberships(plan));
        double[] isSite = new double[dataset.size()];
        Arrays.fill(isSite, plan.sites().isEmpty() ? Double.NaN : 0);
        for (Site site : plan.sites()) {
            if (site instanceof Site.AtVertex at) {
                isSite[at.vertex()] = 1;
            }
        }
        fields.add(new Column.Numbers("site", isSite));
        fields.addAll(extra);
        for (Column column : dataset.vertices().columns()) {
            if (!RESERVED.contains(Table.key(column.name()))
                    && extra.stream().noneMatch(field -> field.name().equals(column.name()))) {
                fields.add(column);
            }
        }
        return withValues(fields);
    }

    private static Column coordinate(String name, List<Geometry> points, ToDoubleFunction<Coordinate> axis) {
        return new Column.Numbers(
                name,
                points.stream()
                        .mapToDouble(point -> point.isEmpty() ? Double.NaN : axis.applyAsDouble(point.getCoordinate()))
                        .toArray());
    }

    private static List<Column> memberships(PlanExport plan) {
        int count = plan.dataset().size();
        Map<Integer, ArrayNode> names = new HashMap<>();
        List<String> first = new ArrayList<>(Collections.nCopies(count, ""));
        List<String> centerOf = new ArrayList<>(first);
        for (Territory territory : plan.territories()) {
            for (int member : territory.members()) {
                if (first.get(member).isEmpty()) {
                    first.set(member, territory.name());
                } else {
                    names.computeIfAbsent(
                                    member,
                                    v -> JsonNodeFactory.instance.arrayNode().add(first.get(v)))
                            .add(territory.name());
                }
            }
            if (territory.center() != Territory.NO_CENTER) {
                centerOf.set(territory.center(), territory.name());
            }
        }
        return List.of(
                new Column.Texts("district", first),
                lists("districts", names, count),
                new Column.Texts("center_of", centerOf));
    }

    /** @param edges the dataset's edges followed by the plan's bridges */
    static List<Column> ofEdges(PlanExport plan, Edges edges) {
        int count = edges.graph().edgeCount();
        Map<Integer, ArrayNode> offsets = new HashMap<>();
        for (Site site : plan.sites()) {
            if (site instanceof Site.OnEdge on) {
                listOf(offsets, on.edge()).add(on.offset());
            }
        }
        Map<Integer, ArrayNode> spans = new HashMap<>();
        for (Span span : plan.spans()) {
            listOf(spans, span.edge())
                    .addArray()
                    .add(span.piece() + 1)
                    .add(span.start())
                    .add(span.end());
        }
        int own = plan.dataset().graph().edgeCount();
        return withValues(List.of(
                new Column.Numbers(
                        "capacity",
                        Arrays.stream(edges.capacities())
                                .mapToDouble(bits -> bits == Edges.NO_CAPACITY ? Double.NaN : (double) bits)
                                .toArray()),
                new Column.Numbers("length", edges.lengths()),
                new Column.Numbers("shared_perim", edges.borders()),
                new Column.Numbers(
                        "bridge",
                        IntStream.range(0, count)
                                .mapToDouble(e -> e < own ? Double.NaN : 1)
                                .toArray()),
                lists("sites", offsets, count),
                lists("spans", spans, count)));
    }

    private static ArrayNode listOf(Map<Integer, ArrayNode> lists, int edge) {
        return lists.computeIfAbsent(edge, unused -> JsonNodeFactory.instance.arrayNode());
    }

    private static Column lists(String name, Map<Integer, ArrayNode> lists, int count) {
        return new Column.Texts(
                name,
                IntStream.range(0, count)
                        .mapToObj(i -> Objects.toString(lists.get(i), ""))
                        .toList());
    }

    private static List<Column> withValues(List<Column> fields) {
        return fields.stream()
                .filter(field -> IntStream.range(0, field.size())
                        .anyMatch(row -> !field.text(row).isEmpty()))
                .toList();
    }
}
