package org.bailiwick.model;

/** One row of a cost table: what it costs when this center serves this vertex, both by id. */
public record ServiceCost(String vertex, String center, double cost) {}
