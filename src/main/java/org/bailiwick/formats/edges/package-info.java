/**
 * What the readers of links and of neighbor pairs share: headers that name two ends, columns of lengths, matrices, and
 * the attributes of a graph in JSON.
 */
package org.bailiwick.formats.edges;
