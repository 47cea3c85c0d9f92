/** The processes that do heavy work for a server or a worker, each with a limit on its memory, and that can be killed. */
@Internal
package org.bailiwick.server.jobs.process;

import org.bailiwick.Internal;
