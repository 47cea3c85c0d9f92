/**
 * Changes to a network, as plain values: edits by hand, a newer file, and what differs between two states of it.
 * Nothing here reads or writes the database.
 */
package org.bailiwick.server.networks;
