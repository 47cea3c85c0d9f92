package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.Words;
import org.bailiwick.server.http.Texts;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Changes the links of a network, and joins the parallel ones into edges again. An untouched edge stays exactly as it was. */
final class LinkEditor {
    private static final double ROUNDING = 1e-9;

    private final Dataset before;
    private final Shapes shapesBefore;
    private final Dataset computers;
    private final List<Geometry> points;
    private final List<EdgeDraft> edges = new ArrayList<>();
    private final Map<String, LinkDraft> linksById = new HashMap<>();
    private final Map<Set<Integer>, EdgeDraft> edgesByEnds = new HashMap<>();
    private final List<String> keptLengths = new ArrayList<>();

    private static final class EdgeDraft {
        private final int from;
        private final int to;

        /** Its former index; -1 for a new edge. */
        private final int origin;

        private final List<LinkDraft> links = new ArrayList<>();
        private boolean touched;
        private boolean moved;

        EdgeDraft(int from, int to, int origin) {
            this.from = from;
            this.to = to;
            this.origin = origin;
        }
    }

    private static final class LinkDraft {
        private final String id;
        private final EdgeDraft edge;
        private long capacity = Edges.NO_CAPACITY;
        private double length = Double.NaN;
        private String risk = "";

        LinkDraft(String id, EdgeDraft edge) {
            this.id = id;
            this.edge = edge;
        }
    }

    /** @param computers the network's next state, without edges; {@code points} are where those are drawn */
    LinkEditor(Dataset before, Shapes shapesBefore, Dataset computers, List<Geometry> points) {
        this.before = before;
        this.shapesBefore = shapesBefore;
        this.computers = computers;
        this.points = points;
    }

    void apply(NetworkEdit edit) {
        PhysicalLinks former = before.edges().physicalLinks();
        Set<String> taken = new HashSet<>(former.ids());
        Set<String> removed = new HashSet<>(NetworkEditor.orNone(edit.removeLinks()));
        removed.stream().filter(id -> !taken.contains(id)).findFirst().ifPresent(id -> {
            throw unknown(id);
        });
        carry(former, removed, new HashSet<>(NetworkEditor.orNone(edit.removeComputers())));
        for (NetworkEdit.LinkEdit change : NetworkEditor.orNone(edit.changeLinks())) {
            LinkDraft link = linksById.get(change.id());
            if (link == null) {
                throw unknown(change.id());
            }
            set(link, change.capacity(), change.length(), change.risk());
        }
        taken.addAll(before.edges().ids());
        boolean needsLength =
                former.count() > 0 && Arrays.stream(former.lengths()).noneMatch(Double::isNaN);
        boolean needsCapacity = Arrays.stream(former.capacities()).anyMatch(capacity -> capacity != Edges.NO_CAPACITY);
        for (NetworkEdit.NewLink added : NetworkEditor.orNone(edit.addLinks())) {
            LinkDraft link = add(added, taken);
            if (needsCapacity && link.capacity == Edges.NO_CAPACITY) {
                throw new BadInputException("Give the link " + label(link.edge) + " a capacity, such as 10G.");
            }
            if (needsLength && Double.isNaN(link.length)) {
                throw new BadInputException("Give the link " + label(link.edge) + " a length, in "
                        + before.edges().lengthUnit().label()
                        + ". The other links have one, and this one cannot be measured.");
            }
        }
    }

    Edges edges() {
        Edges former = before.edges();
        List<LinkDraft> links =
                edges.stream().flatMap(edge -> edge.links.stream()).toList();
        Graph graph = new Graph(
                computers.size(),
                edges.stream().mapToInt(edge -> edge.from).toArray(),
                edges.stream().mapToInt(edge -> edge.to).toArray());
        return new Edges(
                graph,
                edges.stream()
                        .map(edge -> edge.origin < 0 ? edge.links.get(0).id : former.id(edge.origin))
                        .toList(),
                edges.stream()
                        .mapToDouble(edge -> edge.touched ? leastLength(edge) : former.lengths()[edge.origin])
                        .toArray(),
                edges.stream()
                        .mapToLong(edge -> edge.touched ? summedCapacity(edge) : former.capacities()[edge.origin])
                        .toArray(),
                Edges.of(graph).borders(),
                former.lengthUnit(),
                new PhysicalLinks(
                        IntStream.range(0, edges.size())
                                .flatMap(e -> edges.get(e).links.stream().mapToInt(link -> e))
                                .toArray(),
                        links.stream().map(link -> link.id).toList(),
                        links.stream().mapToLong(link -> link.capacity).toArray(),
                        links.stream().mapToDouble(link -> link.length).toArray(),
                        links.stream().map(link -> link.risk).toList()));
    }

    /** Where edges follow real routes, a new one, or one with a moved end, is a straight line. */
    List<Geometry> routes() {
        if (shapesBefore.edges().isEmpty()) {
            return List.of();
        }
        return edges.stream()
                .map(edge -> edge.origin < 0 || edge.moved
                        ? straight(edge)
                        : shapesBefore.edges().get(edge.origin))
                .toList();
    }

    List<Notice> notices() {
        return keptLengths.isEmpty()
                ? List.of()
                : List.of(Notice.of(
                        Notice.Kind.ASSUMED,
                        "These links keep the lengths that they were given, though an end has moved: "
                                + Words.list(keptLengths) + "."));
    }

    private void carry(PhysicalLinks former, Set<String> removedLinks, Set<String> removedComputers) {
        Graph graph = before.graph();
        Map<Integer, EdgeDraft> drafts = new TreeMap<>();
        for (int link = 0; link < former.count(); link++) {
            int e = former.edges()[link];
            String from = before.id(graph.from(e));
            String to = before.id(graph.to(e));
            if (removedComputers.contains(from) || removedComputers.contains(to)) {
                continue;
            }
            EdgeDraft edge = drafts.computeIfAbsent(
                    e, origin -> new EdgeDraft(computers.require(from, "end"), computers.require(to, "end"), origin));
            if (removedLinks.contains(former.ids().get(link))) {
                edge.touched = true;
                continue;
            }
            LinkDraft kept = new LinkDraft(former.ids().get(link), edge);
            kept.capacity = former.capacities()[link];
            kept.length = former.lengths()[link];
            kept.risk = former.risks().get(link);
            edge.links.add(kept);
            if (linksById.put(kept.id, kept) != null) {
                throw new BadInputException("Two links have the id \"" + kept.id
                        + "\". Give each its own in the file, and read that as a newer file.");
            }
            followEnds(kept);
        }
        drafts.values().stream().filter(edge -> !edge.links.isEmpty()).forEach(edge -> {
            edges.add(edge);
            edgesByEnds.putIfAbsent(Set.copyOf(List.of(edge.from, edge.to)), edge);
        });
    }

    /** A length that was measured, or could not be, is measured again when an end moves. */
    private void followEnds(LinkDraft link) {
        EdgeDraft edge = link.edge;
        Coordinate from =
                shapesBefore.vertices().get(before.graph().from(edge.origin)).getCoordinate();
        Coordinate to =
                shapesBefore.vertices().get(before.graph().to(edge.origin)).getCoordinate();
        edge.moved = !from.equals2D(points.get(edge.from).getCoordinate())
                || !to.equals2D(points.get(edge.to).getCoordinate());
        if (!edge.moved || shapesBefore.schematic()) {
            return;
        }
        double straight = before.edges().lengthUnit().fromMetres(Ground.distance(from.x, from.y, to.x, to.y));
        if (Double.isNaN(link.length) || Math.abs(link.length - straight) <= ROUNDING * straight) {
            link.length = measured(edge);
            edge.touched = true;
        } else {
            keptLengths.add(label(edge));
        }
    }

    private LinkDraft add(NetworkEdit.NewLink added, Set<String> taken) {
        int from = end(added.from());
        int to = end(added.to());
        if (from == to) {
            throw new BadInputException(
                    "A link joins two computers, and both ends of this one are " + computers.label(from) + ".");
        }
        String given = added.id();
        String id = given == null || given.isBlank() ? freeId(added, taken) : Texts.name(given, "link's id");
        if (linksById.containsKey(id)) {
            throw new BadInputException("There is a link with the id \"" + id + "\" already. Choose another.");
        }
        taken.add(id);
        EdgeDraft edge = edgesByEnds.computeIfAbsent(Set.of(from, to), ends -> new EdgeDraft(from, to, -1));
        if (edge.links.isEmpty()) {
            edges.add(edge);
        }
        LinkDraft link = new LinkDraft(id, edge);
        link.length = measured(edge);
        edge.links.add(link);
        linksById.put(id, link);
        set(link, added.capacity(), added.length(), added.risk());
        return link;
    }

    private int end(String id) {
        return computers
                .find(id)
                .orElseThrow(() ->
                        new BadInputException("There is no computer with the id \"" + id + "\" for a link to end at."));
    }

    private static String freeId(NetworkEdit.NewLink link, Set<String> taken) {
        String stem = link.from() + "-" + link.to();
        String id = stem;
        for (int suffix = 2; taken.contains(id); suffix++) {
            id = stem + "-" + suffix;
        }
        return id;
    }

    private void set(LinkDraft link, @Nullable String capacity, @Nullable Double length, @Nullable String risk) {
        link.edge.touched = true;
        if (capacity != null) {
            link.capacity = Bandwidth.parse(capacity)
                    .orElseThrow(() -> new BadInputException("The capacity of " + label(link.edge)
                            + " must be a bandwidth such as 10G or 155 Mbit/s, not \"" + capacity + "\"."));
        }
        if (length != null) {
            if (!Double.isFinite(length) || length < 0) {
                throw new BadInputException("The length of " + label(link.edge) + " must be a number of 0 or more.");
            }
            link.length = length;
        }
        if (risk != null) {
            link.risk = risk.isBlank() ? "" : Texts.name(risk, "risk");
        }
    }

    /** NaN unless both ends are places on the Earth, and lengths are lengths on the ground. */
    private double measured(EdgeDraft edge) {
        if (shapesBefore.schematic() || Double.isNaN(computers.footprints().distance(edge.from, edge.to))) {
            return Double.NaN;
        }
        Coordinate from = points.get(edge.from).getCoordinate();
        Coordinate to = points.get(edge.to).getCoordinate();
        return before.edges().lengthUnit().fromMetres(Ground.distance(from.x, from.y, to.x, to.y));
    }

    private Geometry straight(EdgeDraft edge) {
        Coordinate from = points.get(edge.from).getCoordinate();
        Coordinate to = points.get(edge.to).getCoordinate();
        return Shapes.FACTORY.createLineString(Shapes.sequence(new double[] {from.x, from.y, to.x, to.y}));
    }

    private static double leastLength(EdgeDraft edge) {
        return edge.links.stream()
                .mapToDouble(link -> link.length)
                .filter(length -> !Double.isNaN(length))
                .min()
                .orElse(Double.NaN);
    }

    private long summedCapacity(EdgeDraft edge) {
        if (edge.links.stream().anyMatch(link -> link.capacity == Edges.NO_CAPACITY)) {
            return Edges.NO_CAPACITY;
        }
        try {
            return edge.links.stream().mapToLong(link -> link.capacity).reduce(0, Math::addExact);
        } catch (ArithmeticException overflow) {
            throw new BadInputException(
                    "The capacities of " + label(edge) + " add up to more than can be counted. Check their units.");
        }
    }

    private String label(EdgeDraft edge) {
        return computers.name(edge.from) + "–" + computers.name(edge.to);
    }

    private static BadInputException unknown(String id) {
        return new BadInputException("There is no link with the id \"" + id + "\".");
    }
}
