package org.bailiwick.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.store.Digest;
import org.bailiwick.testing.Client;

/**
 * What a release said about its filled database, which lies beside this as a backup.
 *
 * @param migrations the hash of each migration, by file name
 * @param answers the API's answers by path; an export is one text
 */
record Release(Map<String, String> migrations, Map<String, JsonNode> answers) {
    static final Path FOLDER = Path.of("src/test/resources/releases").toAbsolutePath();

    private static final String FILE = "answers.json.gz";

    static Path backup(Path folder) {
        return folder.resolve("backup.zip");
    }

    static Release read(Path folder) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(FILE)))) {
            return Json.read(new String(in.readAllBytes(), StandardCharsets.UTF_8), Release.class);
        }
    }

    void write(Path folder) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(FILE)))) {
            out.write(Json.write(this).getBytes(StandardCharsets.UTF_8));
        }
    }

    static JsonNode answer(Client client, String path) {
        return path.contains("/export")
                ? Json.tree(client.fetch(path).succeeded().text())
                : client.get(path);
    }

    static Map<String, String> presentMigrations() throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of("db-migrations"))) {
            for (Path file : files.toList()) {
                hashes.put(
                        file.getFileName().toString(),
                        new Digest().text(Files.readString(file)).hex());
            }
        }
        return hashes;
    }
}
