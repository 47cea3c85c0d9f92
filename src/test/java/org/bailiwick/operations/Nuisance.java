package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.testing.Client;

/** A planner who keeps uploading small archives of huge files, and starting runs that no heap of 2 GB holds. */
public final class Nuisance {
    private static final int SIDE = 180;

    public record Tally(int uploads, int runs) {}

    private final Client client;
    private final String plan;
    private final List<Path> archives;

    Nuisance(Client client, Path folder) throws IOException {
        this.client = client;
        plan = Work.newPlan(client, Work.newMap(client, SIDE));
        Files.createDirectories(folder);
        archives = List.of(
                zip(folder.resolve("rows.zip"), "links.csv", "from,to,capacity\n", "a,b,1G\n", 400, ""),
                zip(
                        folder.resolve("label.zip"),
                        "net.graphml",
                        "<graphml><key id='d' for='node' attr.name='label'/><graph><node id='a'><data key='d'>",
                        "a",
                        480,
                        "</data></node></graph></graphml>"));
    }

    private static Path zip(Path archive, String name, String head, String filler, int megabytes, String tail)
            throws IOException {
        byte[] megabyte = filler.repeat((1 << 20) / filler.length()).getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(head.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
            zip.write(tail.getBytes(StandardCharsets.UTF_8));
        }
        return archive;
    }

    CompletableFuture<Tally> until(Instant end) {
        return repeat(end, this::upload).thenCombine(repeat(end, count -> solve()), Tally::new);
    }

    private static CompletableFuture<Integer> repeat(Instant end, IntConsumer step) {
        return CompletableFuture.supplyAsync(
                () -> {
                    int count = 0;
                    while (Instant.now().isBefore(end)) {
                        step.accept(count++);
                    }
                    return count;
                },
                work -> new Thread(work).start());
    }

    private void upload(int count) {
        try {
            Client.Reply reply = client.upload(
                    "/api/datasets", "large.zip", BodyPublishers.ofFile(archives.get(count % archives.size())));
            assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void solve() {
        long run = client.post(plan + "/runs", Work.greedy(SIDE)).get("id").asLong();
        assertThat(Work.awaitEnd(client, run).get("reason").asText()).contains("ran out of memory");
    }
}
