package org.bailiwick.server.access;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bailiwick.server.http.Json;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OIDC provider on loopback. Its authorization code is the token that it will hand out for that code. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT = "bailiwick";

    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

    MockProvider() throws IOException, JoseException {
        key.setKeyId("only");
        answer(
                "/.well-known/openid-configuration",
                form -> Json.write(Map.of(
                        "issuer",
                        url(),
                        "authorization_endpoint",
                        url() + "/authorize",
                        "token_endpoint",
                        url() + "/token",
                        "introspection_endpoint",
                        url() + "/introspect",
                        "scopes_supported",
                        List.of("openid", "profile", "groups"),
                        "jwks_uri",
                        url() + "/keys")));
        // It vouches for any token at all, as a provider does for those of its other applications.
        answer(
                "/introspect",
                form -> Json.write(Map.of(
                        "active",
                        true,
                        "sub",
                        "opaque",
                        "username",
                        "opaque",
                        "scope",
                        "bailiwick-admin",
                        "exp",
                        Instant.now().getEpochSecond() + 3600)));
        answer("/keys", form -> new JsonWebKeySet(key).toJson());
        answer("/token", form -> {
            String token = parameter(form, "code");
            return Json.write(Map.of("id_token", token, "access_token", token, "token_type", "Bearer"));
        });
        http.start();
    }

    String url() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    /** A valid token, unless {@code overrides} spoil it. */
    String token(String name, String group, Map<String, Object> overrides) throws JoseException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                CLIENT,
                "sub",
                "id of " + name,
                "preferred_username",
                name,
                "groups",
                List.of(group),
                "iat",
                now - 120,
                "exp",
                now + 3600));
        claims.putAll(overrides);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(Json.write(claims));
        signature.setAlgorithmHeaderValue("RS256");
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setKey(key.getPrivateKey());
        return signature.getCompactSerialization();
    }

    static String parameter(String query, String name) {
        return URLDecoder.decode(
                query.replaceFirst("(?s)(.*[?&])?" + name + "=([^&]*).*", "$2"), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        http.stop(0);
    }

    private void answer(String path, Function<String, String> json) {
        http.createContext(path, exchange -> {
            try (exchange) {
                String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                byte[] body = json.apply(form).getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
    }
}
