package org.bailiwick.model;

/** A pair of units that count as neighbors in one plan although they do not touch. */
public record Bridge(int from, int to, double metres) {}
