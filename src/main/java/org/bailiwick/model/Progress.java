package org.bailiwick.model;

/**
 * Where a search stands.
 *
 * @param phase what it is doing, in a few words
 * @param best the best objective so far, NaN before the first plan
 * @param bound the best proven bound so far, NaN when there is none
 */
public record Progress(double seconds, String phase, double best, double bound) {}
