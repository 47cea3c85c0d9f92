package org.bailiwick.solver.replicas.resilient;

/**
 * A flow that brings one computer its need.
 *
 * @param flows on each of the links, positive from its first end
 * @param senders hosts, or readers that were shown to be served before
 * @param paths under a limit on distance, for each sender the links of a short enough path from the reader
 */
public record Route(int[] links, long[] flows, int[] senders, int[][] paths) {}
