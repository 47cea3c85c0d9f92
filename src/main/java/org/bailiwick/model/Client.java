package org.bailiwick.model;

import org.bailiwick.Internal;

/**
 * How one computer is served by a placement of replicas.
 *
 * @param replica the host that it reads from, which is itself on a host; {@link Territory#NO_CENTER} for none
 * @param demand bits per second
 * @param bitsPerSecond what it gets when it reads alone; infinite on a host
 * @param fallbacks the hosts to turn to after a failure, in the order to try them
 */
@Internal
public record Client(int computer, int replica, long demand, double bitsPerSecond, int[] fallbacks) {}
