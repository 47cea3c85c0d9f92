package org.bailiwick.solver.partition;

/** What it costs when a center serves a vertex: any number, or infinity where it may not. */
@FunctionalInterface
public interface ServiceCosts {
    double of(int vertex, int part);
}
