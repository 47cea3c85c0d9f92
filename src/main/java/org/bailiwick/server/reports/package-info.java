/**
 * Exports of a version, and the figures that its report adds: totals of columns and split groups.
 * Nothing here is stored.
 */
package org.bailiwick.server.reports;
