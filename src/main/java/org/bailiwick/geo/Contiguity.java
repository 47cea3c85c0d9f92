package org.bailiwick.geo;

/** When two units are neighbors. */
public enum Contiguity {
    /** They share a stretch of border. */
    ROOK,
    /** They share a point. */
    QUEEN
}
