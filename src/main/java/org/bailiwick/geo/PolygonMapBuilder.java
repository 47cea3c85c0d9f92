package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Monitor;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** The steps of {@link PolygonMap#of}. */
final class PolygonMapBuilder {
    private final CoordinateSystem system;
    private final Contiguity rule;
    private final double tolerance;
    private final Monitor monitor;
    private final Map<Flaw, BitSet> flaws = new EnumMap<>(Flaw.class);

    PolygonMapBuilder(CoordinateSystem system, Contiguity rule, double tolerance, Monitor monitor) {
        this.system = system;
        this.rule = rule;
        this.tolerance = tolerance;
        this.monitor = monitor;
    }

    PolygonMap build(List<Geometry> polygons) {
        int count = polygons.size();
        List<Geometry> joined = system.isGeographic() ? Antimeridian.unwrap(polygons) : polygons;
        List<Geometry> drawn = each("Checking polygons", count, u -> repaired(u, joined.get(u), polygons.get(u)));
        List<Geometry> ground =
                Antimeridian.unwrap(each("Converting coordinates", count, u -> system.toLonLat(drawn.get(u))));
        List<Contact> neighbors = neighbors(drawn, ground);
        // Converting bends straight sides a little, which can push a side across a vertex that touched it.
        List<Geometry> shapes = each("Checking polygons", count, u -> {
            Geometry shape = ground.get(u);
            return system == CoordinateSystem.WGS84 || Repair.isValid(shape) ? shape : Repair.fixed(shape);
        });
        return measure(shapes, neighbors);
    }

    private Geometry repaired(int unit, Geometry polygons, Geometry asRead) {
        if (Repair.isValid(polygons)) {
            return polygons;
        }
        Geometry fixed = Repair.fixed(polygons);
        if (fixed.isEmpty()) {
            mark(Flaw.COLLAPSED, unit, true);
            return Repair.sliver(polygons, system);
        }
        // Parts that were cut at the 180th meridian and now meet again are no fault of the file.
        mark(Flaw.INVALID, unit, !Repair.isValid(asRead));
        return fixed;
    }

    private List<Contact> neighbors(List<Geometry> drawn, List<Geometry> ground) {
        Boundaries boundaries = new Boundaries(drawn, ground);
        Contacts contacts = new Contacts(drawn.size());
        SharedSegments shared = new SharedSegments(boundaries, contacts, monitor);
        BitSet suspects = new BitSet();
        int[] loose = shared.match(suspects);
        if (rule == Contiguity.QUEEN) {
            shared.matchVertices();
        }
        int[] open = new LooseSegments(boundaries, contacts, system.isGeographic(), tolerance).match(loose, monitor);
        Arrays.stream(loose).map(boundaries::unit).forEach(suspects::set);
        Overlaps.find(drawn, suspects, system, contacts, monitor);
        Voids.around(boundaries, open).stream()
                .flatMapToInt(Arrays::stream)
                .forEach(unit -> mark(Flaw.VOID, unit, true));
        return contacts.neighbors(rule, tolerance);
    }

    private PolygonMap measure(List<Geometry> shapes, List<Contact> neighbors) {
        int count = shapes.size();
        double[] lon = new double[count];
        double[] lat = new double[count];
        double[] area = new double[count];
        double[] perimeter = new double[count];
        for (int unit = 0; unit < count; unit++) {
            monitor.at("Measuring", (double) unit / count);
            Geometry shape = shapes.get(unit);
            Point centroid = shape.copy().getCentroid();
            lon[unit] = centroid.getX();
            lat[unit] = centroid.getY();
            area[unit] = Ground.area(shape);
            perimeter[unit] = Ground.length(shape);
            mark(Flaw.SEVERAL_PARTS, unit, shape.getNumGeometries() > 1);
        }
        Graph graph = new Graph(
                count,
                neighbors.stream().mapToInt(contact -> contact.first).toArray(),
                neighbors.stream().mapToInt(contact -> contact.second).toArray());
        double[] borders = borders(neighbors, perimeter);
        neighbors.forEach(this::markFlaws);
        for (int unit = 0; unit < count; unit++) {
            mark(
                    Flaw.ENCLAVE,
                    unit,
                    graph.degree(unit) == 1 && borders[graph.edge(graph.firstArc(unit))] > 0.999 * perimeter[unit]);
        }
        Footprints points = LocalPlane.footprints(lon, lat);
        Map<Flaw, int[]> flawed = new EnumMap<>(Flaw.class);
        flaws.forEach((flaw, units) -> flawed.put(flaw, units.stream().toArray()));
        return new PolygonMap(
                new Shapes(shapes, List.of(), false),
                new Footprints(points.x(), points.y(), area, perimeter),
                Edges.of(graph).withBorders(borders).withLengths(Ground.lengths(graph, lon, lat), LengthUnit.METRES),
                flawed);
    }

    /** Overlaps can give a unit more border than perimeter; its borders then shrink to fit. */
    private static double[] borders(List<Contact> neighbors, double[] perimeter) {
        double[] shrink = new double[perimeter.length];
        double[] total = new double[perimeter.length];
        for (Contact contact : neighbors) {
            total[contact.first] += contact.border();
            total[contact.second] += contact.border();
        }
        Arrays.setAll(shrink, unit -> total[unit] > perimeter[unit] ? perimeter[unit] / total[unit] : 1);
        return neighbors.stream()
                .mapToDouble(contact -> contact.border() * Math.min(shrink[contact.first], shrink[contact.second]))
                .toArray();
    }

    private void markFlaws(Contact contact) {
        double overlap = contact.overlapWidth();
        for (int unit : new int[] {contact.first, contact.second}) {
            mark(Flaw.T_JUNCTION, unit, contact.lacksVertices);
            mark(Flaw.HAIRLINE_GAP, unit, contact.widestGap > Contact.NOISE_METRES);
            mark(overlap > tolerance ? Flaw.OVERLAP : Flaw.HAIRLINE_OVERLAP, unit, overlap > Contact.NOISE_METRES);
        }
    }

    private void mark(Flaw flaw, int unit, boolean applies) {
        if (applies) {
            flaws.computeIfAbsent(flaw, key -> new BitSet()).set(unit);
        }
    }

    private List<Geometry> each(String stage, int count, IntFunction<Geometry> step) {
        List<Geometry> results = new ArrayList<>(count);
        for (int unit = 0; unit < count; unit++) {
            monitor.at(stage, (double) unit / count);
            results.add(step.apply(unit));
        }
        return results;
    }
}
