/**
 * Help for storing: binary COPY for bulk rows, digests, caches by share of the heap,
 * and telling an outage from a fault.
 */
package org.bailiwick.server.store;
