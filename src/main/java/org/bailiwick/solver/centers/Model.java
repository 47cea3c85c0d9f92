package org.bailiwick.solver.centers;

/** Where sites may stand and where demand lies, written supply/demand: V for vertices, A for all points of edges. */
public enum Model {
    V_V,
    A_V,
    V_A,
    A_A;

    public boolean sitesOnEdges() {
        return this == A_V || this == A_A;
    }

    public boolean demandOnEdges() {
        return this == V_A || this == A_A;
    }

    @Override
    public String toString() {
        return name().replace('_', '/');
    }
}
