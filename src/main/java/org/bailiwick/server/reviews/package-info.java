/**
 * Decisions and comments on versions.
 * Neither can be changed; a later decision takes over from an earlier one.
 */
package org.bailiwick.server.reviews;
