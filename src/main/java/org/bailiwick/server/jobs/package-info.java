/** The queue of long work, which is fair among people and kept in the database for all workers. */
@Internal
package org.bailiwick.server.jobs;

import org.bailiwick.Internal;
