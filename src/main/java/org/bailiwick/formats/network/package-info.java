/**
 * Makes a network of a graph file, a list of links or a layer of lines: computers, links, capacities and lengths.
 */
package org.bailiwick.formats.network;
