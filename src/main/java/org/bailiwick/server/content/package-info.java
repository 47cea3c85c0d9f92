/**
 * What a version holds, as plain values: territories with their keys, colors and locks, sites and findings.
 * Edits are applied here, with no access to the database.
 */
package org.bailiwick.server.content;
