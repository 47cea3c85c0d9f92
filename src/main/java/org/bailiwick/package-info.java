/**
 * Bailiwick divides a graph into territories, each served by a center. A Java program starts at {@code
 * formats.Importer} and {@code problem.Instance}.
 */
package org.bailiwick;
