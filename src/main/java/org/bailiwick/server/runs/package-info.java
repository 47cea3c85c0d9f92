/**
 * Queued solves and what-if analyses. A run has one trial per seed, which any worker may take,
 * and its best checked plan becomes a version.
 */
package org.bailiwick.server.runs;
