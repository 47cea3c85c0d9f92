package org.bailiwick.server.access;

import java.time.Instant;

/**
 * An account, without its secrets.
 *
 * @param local whether it has a password here; the others, and their roles, come from the OIDC provider
 */
public record Person(long id, String name, Role role, boolean local, boolean disabled, Instant createdAt) {}
