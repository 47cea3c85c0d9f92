package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.GZIPInputStream;
import org.bailiwick.server.http.Json;

/** A server in a process of its own, with a heap of 4 GB, and a client for it. */
final class ServerProcess implements AutoCloseable {
    private static final String BOUNDARY = "bailiwick-benchmark";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final String address;

    /** Returns when the server is ready. */
    ServerProcess(String launcher, Path data) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launcher, "serve", "--port", freePort(), "--data", data.toString());
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx4g");
        builder.environment().put("BAILIWICK_EXAMPLES", "false");
        process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        address = process.inputReader()
                .lines()
                .filter(line -> line.contains("is ready at"))
                .map(line -> line.replaceFirst(".*(http://[^/]+).*", "$1"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The server did not start"));
    }

    byte[] fetch(String path) {
        return send(request(path));
    }

    JsonNode get(String path) {
        return json(fetch(path));
    }

    JsonNode post(String path, Object body) {
        return json(send(request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Json.write(body)))));
    }

    JsonNode upload(String path, Path file) throws IOException {
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(BOUNDARY, file.getFileName());
        return json(send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(head),
                        BodyPublishers.ofFile(file),
                        BodyPublishers.ofString("\r\n--" + BOUNDARY + "--\r\n")))));
    }

    /** The processor time that the server has used, without its database's. */
    double cpuSeconds() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path)).header("Accept-Encoding", "gzip");
    }

    private byte[] send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        try (InputStream raw = new ByteArrayInputStream(response.body())) {
            boolean packed = response.headers().allValues("Content-Encoding").contains("gzip");
            byte[] body = (packed ? new GZIPInputStream(raw) : raw).readAllBytes();
            if (response.statusCode() >= 300) {
                throw new IllegalStateException(response + " " + new String(body, StandardCharsets.UTF_8));
            }
            return body;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static JsonNode json(byte[] body) {
        return Json.read(new String(body, StandardCharsets.UTF_8), JsonNode.class);
    }

    private static String freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(probe.getLocalPort());
        }
    }
}
