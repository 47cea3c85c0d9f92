package org.bailiwick.geo.overlay;

/**
 * What a unit of the source and a unit of the target have in common.
 *
 * @param ofSource its share of the source unit's area; the points in a polygon share that equally
 */
record Piece(int source, int target, double ofSource, double ofTarget) {
    Piece reversed() {
        return new Piece(target, source, ofTarget, ofSource);
    }
}
