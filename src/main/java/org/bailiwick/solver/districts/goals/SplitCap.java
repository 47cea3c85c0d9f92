package org.bailiwick.solver.districts.goals;

/**
 * At most so many splits, where a group in m districts is split m − 1 times.
 *
 * @param countsEmptyParts whether a part of a group counts even when nobody lives in it
 */
public record SplitCap(int most, boolean countsEmptyParts) {}
