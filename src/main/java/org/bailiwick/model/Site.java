package org.bailiwick.model;

/** A point of a network: a chosen site, or a cut. */
public sealed interface Site {
    record AtVertex(int vertex) implements Site {}

    /** {@code offset} is the length from the edge's {@code from} end. */
    record OnEdge(int edge, double offset) implements Site {}
}
