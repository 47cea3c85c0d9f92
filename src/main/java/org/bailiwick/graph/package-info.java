/**
 * Undirected graphs as adjacency arrays, with shortest paths, components, rooted forests, heaps and union-find. It
 * knows nothing of maps or plans, and uses no other package.
 */
package org.bailiwick.graph;
