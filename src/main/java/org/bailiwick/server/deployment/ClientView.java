package org.bailiwick.server.deployment;

import org.bailiwick.model.Client;
import org.bailiwick.model.Territory;
import org.jspecify.annotations.Nullable;

/**
 * How one computer is served.
 *
 * @param replica the host that it reads from, which is itself on a host; null for none
 * @param demand bits per second
 * @param bitsPerSecond what it gets when it reads alone; null on a host
 * @param fallbacks the hosts to turn to after a failure, in the order to try them
 */
record ClientView(
        int computer,
        @Nullable Integer replica,
        long demand,
        @Nullable Double bitsPerSecond,
        int[] fallbacks) {
    static ClientView of(Client client) {
        return new ClientView(
                client.computer(),
                client.replica() == Territory.NO_CENTER ? null : client.replica(),
                client.demand(),
                Double.isFinite(client.bitsPerSecond()) ? client.bitsPerSecond() : null,
                client.fallbacks());
    }
}
