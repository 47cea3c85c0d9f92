package org.bailiwick.server.access;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.util.stream.Stream;
import org.bailiwick.server.http.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Where this server may be reached, and by which pages. */
@Singleton
public class Site {
    private final boolean onLoopback;
    private final @Nullable URI url;

    Site(@ConfigProperty(name = "quarkus.http.host") String host, AccessSettings settings) {
        onLoopback = isLoopback(host);
        url = settings.url().orElse(null);
    }

    /** Looks no name up: whoever owns a name can point it at loopback. */
    public static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address == null ? host.equalsIgnoreCase("localhost") : address.isLoopbackAddress();
    }

    /** Whether the request can only have come from this machine, and not through a proxy on it. */
    boolean isLocal(HttpServerRequest request) {
        return onLoopback
                && url == null
                && Stream.of("Forwarded", "X-Forwarded-For", "X-Real-IP").noneMatch(request.headers()::contains);
    }

    boolean isSecure(HttpServerRequest request) {
        return request.isSSL() || (url != null && "https".equalsIgnoreCase(url.getScheme()));
    }

    /** Refuses a name that someone else pointed at this server, which would make their page one of ours. */
    void requireOwnHost(HttpServerRequest request) {
        String host = request.authority() == null ? "" : request.authority().host();
        if (!isLoopback(host) && (url == null ? onLoopback : !host.equalsIgnoreCase(url.getHost()))) {
            throw Refusal.of(
                    403, "This server does not answer to the name \"" + host + "\". Its admin can name it with --url.");
        }
    }

    /** Refuses what another site's page asks for, except following a link. Programs send none of these headers. */
    void requireOwnPage(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        boolean followsLink = "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
                && request.method().name().equals("GET");
        boolean elsewhere = String.valueOf(request.getHeader("Sec-Fetch-Site")).endsWith("-site");
        if ((elsewhere && !followsLink) || (origin != null && !isOwn(origin, request))) {
            throw Refusal.of(403, "Pages of other sites may not use this server.");
        }
    }

    private boolean isOwn(String origin, HttpServerRequest request) {
        String authority = origin.replaceFirst("^https?://", "");
        return (request.authority() != null
                        && authority.equalsIgnoreCase(request.authority().toString()))
                || (url != null && origin.equalsIgnoreCase(url.getScheme() + "://" + url.getAuthority()));
    }
}
