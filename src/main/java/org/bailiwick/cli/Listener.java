package org.bailiwick.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.bailiwick.model.BadInputException;
import org.eclipse.microprofile.config.ConfigProvider;

/** Where a server or a worker listens. */
record Listener(String host, int port) {
    void requireFree() {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
        } catch (IOException | IllegalArgumentException refused) {
            throw new BadInputException(
                    "Cannot listen on " + host + " port " + port + " (" + refused.getMessage()
                            + "). Choose another with --port or --host.",
                    refused);
        }
    }

    Map<String, String> settings() {
        return Map.of("quarkus.http.host", host, "quarkus.http.port", String.valueOf(port));
    }

    /** Once Quarkus has started, and has chosen a port in place of 0. */
    String address() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + ConfigProvider.getConfig().getValue("quarkus.http.port", String.class) + "/";
    }
}
