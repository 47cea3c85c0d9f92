/**
 * Nodes a layer of lines into a network, and lays out a network that has no positions.
 */
package org.bailiwick.geo.network;
