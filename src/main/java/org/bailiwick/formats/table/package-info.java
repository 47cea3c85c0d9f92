/**
 * Reads tables of every kind as text, parses their numbers, and matches their rows to a dataset's vertices for a
 * join.
 */
package org.bailiwick.formats.table;
