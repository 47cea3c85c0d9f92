package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Client;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Territory;

/** Writes a placement as CSV, for those who deploy it. The stream stays open. */
@Internal
public final class PlacementTable {
    private PlacementTable() {}

    /** A row for each computer. A host's bandwidth is empty, since it reads its own copy. */
    public static void write(Dataset dataset, List<Client> clients, OutputStream out) throws IOException {
        CsvExport.write(
                List.of(
                        "id",
                        "name",
                        "replica",
                        "replica_name",
                        "is_host",
                        "demand_bps",
                        "bandwidth_bps",
                        "fallbacks",
                        "fallback_names"),
                clients.stream().map(client -> row(dataset, client)),
                out);
    }

    /** A row for each copy, and one without a host for a file that has none. */
    public static void write(Dataset dataset, FileCopies copies, OutputStream out) throws IOException {
        CsvExport.write(
                List.of("file", "size", "host"),
                copies.files().stream()
                        .flatMap(file -> (file.hosts().length == 0
                                        ? Stream.of("")
                                        : Arrays.stream(file.hosts()).mapToObj(dataset::id))
                                .map(host -> List.of(file.file(), Long.toString(file.size()), host))),
                out);
    }

    private static List<String> row(Dataset dataset, Client client) {
        boolean served = client.replica() != Territory.NO_CENTER;
        return List.of(
                dataset.id(client.computer()),
                dataset.name(client.computer()),
                served ? dataset.id(client.replica()) : "",
                served ? dataset.name(client.replica()) : "",
                client.replica() == client.computer() ? "1" : "0",
                Long.toString(client.demand()),
                Double.isFinite(client.bitsPerSecond()) ? Table.plain(client.bitsPerSecond()) : "",
                joined(client.fallbacks(), dataset::id),
                joined(client.fallbacks(), dataset::name));
    }

    private static String joined(int[] hosts, IntFunction<String> text) {
        return Arrays.stream(hosts).mapToObj(text).collect(Collectors.joining(";"));
    }
}
