/**
 * Stored inputs that runs refer to by id: sets of centers, and tables of service costs.
 * Both belong to a dataset and hold for all its revisions.
 */
package org.bailiwick.server.centers;
