package org.bailiwick.model;

import java.util.List;

/**
 * A short argument for a result's {@code infeasible} or {@code optimal}. It holds only witnesses, such as vertices and
 * sets. The problem's checker takes every figure from the input itself, so a wrong certificate proves nothing.
 */
public sealed interface Certificate {
    /** There are more territories than vertices. */
    record TooFewVertices() implements Certificate {}

    /** The minimums add up to more than the population, or the maximums to less. */
    record Totals() implements Certificate {}

    /** No sum of the populations lies within some territory's bounds. */
    record EmptyRange() implements Certificate {}

    /** Each of these vertices has more people than any territory that could hold it. */
    record Oversized(int[] vertices) implements Certificate {}

    /** The separate parts of the map cannot each hold a whole number of districts. */
    record Islands() implements Certificate {}

    /** This unit is the only way to pieces too small for a district, and is too large together with them. */
    record CutVertex(int vertex) implements Certificate {}

    /** Every connected set around this unit has too few or too many people. */
    record Stranded(int vertex) implements Certificate {}

    /** The locks leave this unit's district too large, too small or in pieces, or leave the unit to no district. */
    record Locks(int vertex) implements Certificate {}

    /** The parts of the map that districts must nest in cannot each hold a whole number of them. */
    record Nesting() implements Certificate {}

    /** There are more incumbents than districts, or two of them must share one. */
    record Incumbents() implements Certificate {}

    /** Too few districts can have the share that a goal asks for, even if they need not be connected. */
    record Shares() implements Certificate {}

    /** Each of these vertices is out of reach of the centers or sites that it needs. */
    record Unreachable(int[] vertices) implements Certificate {}

    /** Some point of this edge is out of reach of every place where a site may be. */
    record LongEdge(int edge) implements Certificate {}

    /**
     * A set of centers that breaks Hall's condition: the places must give them more memberships than their maximums
     * allow, or can give them fewer than their minimums need.
     *
     * @param centers indices into the request's centers
     */
    record HallSet(int[] centers) implements Certificate {}

    /** The centers' prices, which the result has among its measures, give a lower bound as high as the plan's cost. */
    record Prices() implements Certificate {}

    /**
     * Disjoint regions that each need a replica of their own. Their cheapest hosts together cost as much as the plan.
     *
     * @param cutTree each computer's parent, or -1, in a tree whose cuts confine the regions; empty where the flows
     *     from several replicas add up, since a region's own links confine it then
     */
    record DisjointRegions(List<int[]> regions, int[] cutTree) implements Certificate {}

    /**
     * These computers can be served only from within the region, whose allowed hosts have too few seats for them.
     *
     * @param cutTree as in {@link DisjointRegions}
     */
    record Shortage(int[] computers, int[] region, int[] cutTree) implements Certificate {}

    /**
     * Even with a replica on every allowed host, this computer is short when it reads alone.
     *
     * @param failure an index into the request's failures, or -1 for the intact network
     * @param sides the computers on one side of each cut that parts it from replicas
     */
    record Starved(int computer, int failure, List<int[]> sides) implements Certificate {}

    /** Even with a replica on every allowed host, this region draws more than it can get, after this failure or -1. */
    record Congested(int[] region, int failure) implements Certificate {}

    /** Too few domains have a computer that may host. */
    record TooFewDomains() implements Certificate {}

    /** Demands of which no two can share a site, and which therefore need a site each. */
    record Packing(int[] vertices) implements Certificate {}
}
