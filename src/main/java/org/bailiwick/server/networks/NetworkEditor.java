package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.geo.LocalPlane;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.server.http.Texts;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Applies a {@link NetworkEdit}, in time linear in the network's size. Computers keep their order, and new ones come last. */
@Internal
public final class NetworkEditor {
    private static final double MOST_LATITUDE = 85;

    /** How far from a neighbor a computer without a position is drawn, as a share of the network's width. */
    private static final double ASIDE = 0.04;

    private final Dataset before;
    private final Shapes shapesBefore;
    private final List<String> ids = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Geometry> points = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    /** Each computer's former index; -1 for a new one. */
    private final int[] origins;

    /** The computers that this edit gives a position. */
    private final BitSet placed = new BitSet();

    private NetworkEditor(NetworkEdit edit, Dataset before, Shapes shapesBefore) {
        this.before = before;
        this.shapesBefore = shapesBefore;
        BitSet removed = new BitSet();
        orNone(edit.removeComputers()).forEach(id -> removed.set(before.require(id, "id")));
        origins = IntStream.concat(
                        IntStream.range(0, before.size()).filter(v -> !removed.get(v)),
                        orNone(edit.addComputers()).stream().mapToInt(added -> -1))
                .toArray();
        if (origins.length == 0) {
            throw new BadInputException("A network needs a computer. To be rid of all of them, archive the dataset.");
        }
        IntStream.of(origins).filter(v -> v >= 0).forEach(v -> {
            ids.add(before.id(v));
            names.add(before.name(v));
            points.add(shapesBefore.vertices().get(v));
        });
    }

    public static RevisedNetwork apply(NetworkEdit edit, Dataset before, Shapes shapes) {
        return new NetworkEditor(edit, before, shapes).revised(edit);
    }

    static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    private RevisedNetwork revised(NetworkEdit edit) {
        ColumnDrafts columns = new ColumnDrafts(before.vertices().columns(), origins);
        editComputers(edit, columns);
        Dataset computers = new Dataset(
                Dataset.Kind.NETWORK,
                new Dataset.Vertices(
                        List.copyOf(ids),
                        List.copyOf(names),
                        columns.columns(),
                        before.vertices().population(),
                        footprints()),
                Edges.of(new Graph(ids.size(), new int[0], new int[0])));
        drawUnplaced(edit, computers);
        LinkEditor links = new LinkEditor(before, shapesBefore, computers, points);
        links.apply(edit);
        Dataset network = computers.withEdges(links.edges());
        notices.addAll(links.notices());
        notices.addAll(NetworkGaps.of(network));
        return RevisedNetwork.after(
                before,
                shapesBefore,
                network,
                new Shapes(List.copyOf(points), links.routes(), shapesBefore.schematic()),
                notices);
    }

    private void editComputers(NetworkEdit edit, ColumnDrafts columns) {
        Map<String, Integer> indexById = new HashMap<>();
        ids.forEach(id -> indexById.put(id, indexById.size()));
        for (NetworkEdit.ComputerEdit added : orNone(edit.addComputers())) {
            String id = Texts.name(added.id(), "computer's id");
            if (indexById.putIfAbsent(id, ids.size()) != null) {
                throw new BadInputException("There is a computer with the id \"" + id + "\" already. Choose another.");
            }
            ids.add(id);
            names.add(id);
            points.add(points.isEmpty() ? shapesBefore.vertices().get(0) : points.get(0));
            change(ids.size() - 1, added, columns);
        }
        for (NetworkEdit.ComputerEdit changed : orNone(edit.changeComputers())) {
            Integer computer = indexById.get(changed.id());
            if (computer == null) {
                throw new BadInputException("There is no computer with the id \"" + changed.id() + "\" to change.");
            }
            change(computer, changed, columns);
        }
    }

    private void change(int computer, NetworkEdit.ComputerEdit edit, ColumnDrafts columns) {
        String name = edit.name();
        if (name != null) {
            names.set(computer, name.isBlank() ? ids.get(computer) : Texts.name(name, "computer"));
        }
        Double lon = edit.lon();
        Double lat = edit.lat();
        if (lon != null || lat != null) {
            Envelope extent = Shapes.extent(shapesBefore.vertices());
            double mostLon = extent.getMinX() < -180 || extent.getMaxX() > 180 ? 360 : 180;
            if (lon == null || lat == null || !(Math.abs(lon) <= mostLon && Math.abs(lat) <= MOST_LATITUDE)) {
                throw new BadInputException("The position of " + names.get(computer)
                        + " needs a longitude from -180 to 180 and a latitude from -85 to 85.");
            }
            // A network across the 180th meridian stays in one piece.
            points.set(
                    computer,
                    Shapes.point(mostLon > 180 ? lon + 360 * Math.rint((extent.centre().x - lon) / 360) : lon, lat));
            placed.set(computer);
        }
        if (edit.values() != null) {
            edit.values().forEach((column, text) -> columns.set(computer, names.get(computer), column, text));
        }
    }

    /** Only places on the Earth count as positions, so that no result rests on where a layout draws a computer. */
    private Footprints footprints() {
        Footprints former = before.footprints();
        IntPredicate isKept = v -> origins[v] >= 0 && !placed.get(v) && !Double.isNaN(former.x()[origins[v]]);
        if (placed.isEmpty() || shapesBefore.schematic()) {
            if (!placed.isEmpty() && former.hasPositions()) {
                notices.add(
                        Notice.of(
                                Notice.Kind.WARNING,
                                "A position set here only changes the drawing. Straight distances to such a computer are no longer known."));
            }
            return Footprints.ofPoints(
                    where(isKept, v -> former.x()[origins[v]]), where(isKept, v -> former.y()[origins[v]]));
        }
        IntPredicate isKnown = isKept.or(placed::get);
        return LocalPlane.footprints(
                where(isKnown, v -> points.get(v).getCoordinate().x),
                where(isKnown, v -> points.get(v).getCoordinate().y));
    }

    private double[] where(IntPredicate isKnown, IntToDoubleFunction value) {
        return IntStream.range(0, origins.length)
                .mapToDouble(v -> isKnown.test(v) ? value.applyAsDouble(v) : Double.NaN)
                .toArray();
    }

    private void drawUnplaced(NetworkEdit edit, Dataset computers) {
        Map<String, String> neighbors = new HashMap<>();
        for (NetworkEdit.NewLink link : orNone(edit.addLinks())) {
            neighbors.putIfAbsent(link.from(), link.to());
            neighbors.putIfAbsent(link.to(), link.from());
        }
        int[] unplaced = IntStream.range(0, origins.length)
                .filter(v -> origins[v] < 0 && !placed.get(v))
                .toArray();
        Envelope extent = Shapes.extent(shapesBefore.vertices());
        double aside = ASIDE * Math.max(extent.maxExtent(), 0.01);
        for (int v : unplaced) {
            OptionalInt neighbor = computers.find(neighbors.getOrDefault(ids.get(v), ""));
            Coordinate near =
                    neighbor.isPresent() ? points.get(neighbor.getAsInt()).getCoordinate() : extent.centre();
            points.set(
                    v,
                    Shapes.point(
                            near.x + aside * Math.cos(v),
                            Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, near.y + aside * Math.sin(v)))));
        }
        if (unplaced.length > 0 && !shapesBefore.schematic()) {
            notices.add(new Notice(
                    Notice.Kind.ASSUMED,
                    "There is no position for " + computers.labels(unplaced)
                            + ". They are drawn near a neighbor, and no length is measured from there.",
                    IntStream.of(unplaced).mapToObj(ids::get).toList()));
        }
    }
}
