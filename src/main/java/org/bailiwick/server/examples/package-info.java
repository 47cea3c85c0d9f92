/**
 * Stores the bundled examples at the first start, each with a run,
 * so that a new installation has something to show.
 */
package org.bailiwick.server.examples;
