/**
 * Maps and networks with their revisions: units, computers, neighbor pairs, links and columns.
 * Whole datasets move by COPY and are cached; single rows are read and changed through their entities.
 */
package org.bailiwick.server.datasets;
