package org.bailiwick.geo.network;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * The network that lines form, in longitude and latitude.
 *
 * @param nodes the sites in their order, then the junctions and the loose ends
 * @param pieces the stretches of line between nodes; they may be parallel, or loops
 * @param unjoinedCrossings how often two lines cross without meeting
 * @param nearMisses loose ends and sites that lie near a line, but not within the tolerance
 */
public record LineNetwork(
        List<Coordinate> nodes, List<Piece> pieces, int unjoinedCrossings, List<NearMiss> nearMisses) {
    /**
     * @param line which of the given lines it is part of
     * @param route runs from node to node
     */
    public record Piece(int line, int from, int to, LineString route) {}

    public record NearMiss(int node, double metres) {}

    /**
     * Joins each line end to the nearest site or other end within the tolerance, and cuts every line that passes that
     * near a node. About O(s log s) for s segments.
     *
     * @param joinCrossings whether lines also meet where they cross
     */
    public static LineNetwork of(List<LineString> lines, List<Coordinate> sites, double metres, boolean joinCrossings) {
        return new LineNoder(lines, metres).node(sites, joinCrossings);
    }
}
