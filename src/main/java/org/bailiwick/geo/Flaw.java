package org.bailiwick.geo;

/** What can be unusual about the polygons of a map. */
public enum Flaw {
    /** Rings that crossed themselves or each other, and were repaired. */
    INVALID,
    /** Rings that enclosed nothing, and were widened to a sliver. */
    COLLAPSED,
    /** A shared border whose sides have different vertices. */
    T_JUNCTION,
    /** A gap within the tolerance, counted as shared border. */
    HAIRLINE_GAP,
    /** An overlap whose mean width is within the tolerance. */
    HAIRLINE_OVERLAP,
    /** A wider overlap. */
    OVERLAP,
    /** The edge of an area inside the map that no unit covers. */
    VOID,
    SEVERAL_PARTS,
    /** A unit that fills a hole in its only neighbor. */
    ENCLAVE
}
