/** The one way to delete history: erasing a whole dataset with its plans, which leaves a record. */
package org.bailiwick.server.erasure;
