/**
 * What the commands print: results as text or JSON, progress, the flags that answer a question, and exit statuses.
 */
@Internal
package org.bailiwick.cli.output;

import org.bailiwick.Internal;
