package org.bailiwick.solver.replicas.resilient;

/**
 * Computers whose links to the rest are too narrow for a reader.
 *
 * @param holdsReader whether the reader is among them
 * @param passes what gets through, from replicas of limited supply on the reader's side too
 */
public record Cut(int[] side, boolean holdsReader, long passes) {}
