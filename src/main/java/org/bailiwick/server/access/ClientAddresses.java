package org.bailiwick.server.access;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Where requests come from. Quarkus takes the first address of a proxy's header, which the client may have written. Only
 * the last one is the proxy's own word.
 */
@Singleton
class ClientAddresses {
    /** Quarkus sets this, whatever the request said, on each request that it examines for a proxy's headers. */
    private static final String TRUSTED = "X-Forwarded-Trusted-Proxy";

    private static final Pattern FOR = Pattern.compile("(?i)(?:^|;)\\s*for=\"?([^;\"]+)");

    private final boolean forwarding;
    private final boolean standardHeader;

    ClientAddresses(
            @ConfigProperty(name = "quarkus.http.proxy.proxy-address-forwarding") boolean forwarding,
            @ConfigProperty(name = "quarkus.http.proxy.allow-forwarded") boolean allowForwarded,
            @ConfigProperty(name = "quarkus.http.proxy.allow-x-forwarded") Optional<Boolean> allowXForwarded) {
        this.standardHeader = !allowXForwarded.orElse(!allowForwarded);
        this.forwarding = forwarding && (allowForwarded || !standardHeader);
    }

    String of(HttpServerRequest request) {
        String peer = request.connection().remoteAddress().host();
        // Asking for the address makes Quarkus examine the headers, if it has not yet.
        if (!forwarding || request.remoteAddress() == null || !"true".equals(request.getHeader(TRUSTED))) {
            return peer;
        }
        return last(request.headers().getAll(standardHeader ? "Forwarded" : "X-Forwarded-For"), standardHeader)
                .orElse(peer);
    }

    /** The last entry of a header's lines, without its port; empty unless it is an IP address. */
    static Optional<String> last(List<String> lines, boolean standardHeader) {
        String all = String.join(",", lines);
        String entry = all.substring(all.lastIndexOf(',') + 1).strip();
        if (standardHeader) {
            Matcher named = FOR.matcher(entry);
            entry = named.find() ? named.group(1) : "";
        }
        String host = entry.replaceFirst("^(\\[.*]|[^:]*):\\d+$", "$1");
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host))
                .map(InetAddress::getHostAddress);
    }
}
