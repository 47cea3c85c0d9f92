package org.bailiwick.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.bailiwick.server.http.Json;

/** Calls a server that runs in another process. A server that does not answer is an UncheckedIOException. */
public record Client(String address, Map<String, String> headers) {
    private static final String BOUNDARY = "bailiwick-form-part";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(int status, HttpHeaders headers, byte[] body) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return Json.read(body.length == 0 ? "{}" : text(), JsonNode.class);
        }

        public Reply succeeded() {
            if (status >= 300) {
                throw new IllegalStateException(status + " " + text());
            }
            return this;
        }

        public String header(String name) {
            return String.join("\n", headers.allValues(name));
        }

        /** The cookies that it sets, by name, without those that it clears. */
        public Map<String, String> cookies() {
            return headers.allValues("Set-Cookie").stream()
                    .map(cookie -> cookie.replaceFirst(";.*", "").split("=", 2))
                    .filter(pair -> !pair[1].isEmpty())
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, last) -> last));
        }
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(address, more);
    }

    public Client withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** A browser that got this reply: it returns the cookies, and the CSRF token as the page does. */
    public Client after(Reply reply) {
        Map<String, String> cookies = reply.cookies();
        return with("X-CSRF-Token", cookies.getOrDefault("bailiwick_csrf", "none"))
                .with(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    public Client signIn(String name, String password) {
        return after(send("POST", "/api/session", Map.of("name", name, "password", password))
                .succeeded());
    }

    public Reply fetch(String path) {
        return send("GET", path);
    }

    public JsonNode get(String path) {
        return fetch(path).succeeded().json();
    }

    public JsonNode post(String path, Object body) {
        return send("POST", path, body).succeeded().json();
    }

    public Reply send(String method, String path) {
        return exchange(method, path, BodyPublishers.noBody());
    }

    public Reply send(String method, String path, Object body) {
        return with("Content-Type", "application/json")
                .exchange(method, path, BodyPublishers.ofString(Json.write(body)));
    }

    public Reply upload(String path, String fileName, String content) {
        return upload(path, fileName, BodyPublishers.ofString(content));
    }

    public Reply upload(String path, String fileName, BodyPublisher content) {
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(BOUNDARY, fileName);
        return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .exchange(
                        "POST",
                        path,
                        BodyPublishers.concat(
                                BodyPublishers.ofString(head),
                                content,
                                BodyPublishers.ofString("\r\n--" + BOUNDARY + "--\r\n")));
    }

    private Reply exchange(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(10))
                .header("Accept-Encoding", "gzip");
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            boolean packed = response.headers().allValues("Content-Encoding").contains("gzip");
            try (InputStream raw = new ByteArrayInputStream(response.body());
                    InputStream plain = packed ? new GZIPInputStream(raw) : raw) {
                return new Reply(response.statusCode(), response.headers(), plain.readAllBytes());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopped);
        }
    }
}
