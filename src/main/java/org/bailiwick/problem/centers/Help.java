package org.bailiwick.problem.centers;

/** The help for parameters that several location problems have. */
final class Help {
    static final String MODEL = "Where sites may stand / where the demand lies: V for at vertices, A for anywhere along"
            + " edges. A/V lets a station stand between two towns; V/A must reach every point of every road.";
    static final String WEIGHT = "A column whose numbers multiply each place's distance. A place of weight 0 needs no"
            + " service. Without it all weigh 1.";
    static final String EXISTING =
            "A column that is 1 or yes where a site already stands. It serves, and is not counted.";
    static final String EXISTING_AT = "Places where a site already stands, in addition to those of the column.";
    static final String FORBIDDEN =
            "A column that is 1 or yes where no new site may stand, nor on the edges that end there.";
    static final String CANDIDATE = "A column that is 1 or yes where a new site may stand. Without it every place may.";
    static final String COST = "A column with the cost of opening a site at each place. Without it all cost 1.";
    static final String SPANNING_TREE = "If the network has cycles, work on its minimum spanning tree. Distances then"
            + " follow that tree, and the other edges are left out.";
    static final String EDGE_DISTANCE = "edges (or graph): by the edges' lengths. hops: every edge counts 1.";

    private Help() {}
}
