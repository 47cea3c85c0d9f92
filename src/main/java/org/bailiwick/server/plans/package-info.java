/**
 * Plans and their immutable versions, with their territories, scores and hashes.
 * Every version, whether solved, edited or imported, is written by {@link VersionWriter}.
 */
package org.bailiwick.server.plans;
