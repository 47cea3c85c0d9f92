package org.bailiwick.model;

/**
 * A stretch of one edge that belongs to a facility or to a piece of a cut tree.
 *
 * @param start the length from the edge's {@code from} end to where the stretch begins
 * @param end the same, to where it ends
 * @param piece which piece it belongs to, from 0
 */
public record Span(int edge, double start, double end, int piece) {}
