package org.bailiwick.formats.netbox;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.netbox.PagedList.Page;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** The lists on saved pages, which are told apart by their rows. A file may hold several pages, in a list or not. */
final class Download {
    private static final ObjectMapper TREES = new ObjectMapper();

    final PagedList<Port> ports = new PagedList<>("interface");
    final PagedList<Device> devices = new PagedList<>("device");
    final PagedList<Circuit> circuits = new PagedList<>("circuit");

    private final Reading reading;
    private int rowCount;
    private final Set<String> otherFiles = new LinkedHashSet<>();

    private Download(Reading reading) {
        this.reading = reading;
    }

    static Download read(List<Path> files, Reading reading) {
        Download download = new Download(reading);
        files.forEach(download::readFile);
        if (download.ports.rows().isEmpty()) {
            throw new BadInputException("There are no interfaces with their connections in "
                    + Words.list(files.stream().map(Download::name).toList())
                    + ". Save the pages of /api/dcim/interfaces/ from NetBox 3.3 or later, without \"brief\", and give"
                    + " them together with any of devices and circuits.");
        }
        List<PagedList<?>> lists = List.of(download.ports, download.devices, download.circuits);
        lists.forEach(list -> list.requireWhole(reading));
        reading.notice(
                Notice.Kind.ASSUMED,
                lists.stream()
                        .filter(list -> !list.rows().isEmpty())
                        .map(PagedList::summary)
                        .collect(Collectors.joining("; ", "NetBox's pages gave ", ".")));
        if (!download.otherFiles.isEmpty()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Rows that are no interfaces, devices or circuits were not used, in "
                            + Words.list(List.copyOf(download.otherFiles)) + ".");
        }
        return download;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private void readFile(Path file) {
        try (JsonParser json = JsonFile.openWithin(Limits.VALUES, file, reading)) {
            for (; json.hasCurrentToken(); json.nextToken()) {
                if (json.isExpectedStartArrayToken()) {
                    JsonFile.elements(json, () -> new PageReader(name(file), json).read());
                } else {
                    new PageReader(name(file), json).read();
                }
            }
        } catch (IOException e) {
            throw Damage.of(name(file), e);
        }
    }

    private final class PageReader {
        private final String file;
        private final JsonParser json;
        private final Map<Long, Port> ownPorts = new LinkedHashMap<>();
        private final Map<Long, Device> ownDevices = new LinkedHashMap<>();
        private final Map<Long, Circuit> ownCircuits = new LinkedHashMap<>();
        private final TextTally text;
        private long count = PagedList.NO_COUNT;
        private boolean isLast = true;

        PageReader(String file, JsonParser json) {
            this.file = file;
            this.json = json;
            text = new TextTally(file);
        }

        void read() throws IOException {
            JsonFile.members(json, member -> {
                switch (member) {
                    case "count" -> count = json.getValueAsLong(PagedList.NO_COUNT);
                    case "next" -> isLast = json.hasToken(JsonToken.VALUE_NULL);
                    case "results" -> JsonFile.elements(json, this::readRow);
                    default -> {}
                }
                json.skipChildren();
            });
            keep(ownPorts, ports);
            keep(ownDevices, devices);
            keep(ownCircuits, circuits);
        }

        private <R> void keep(Map<Long, R> rows, PagedList<R> list) {
            if (!rows.isEmpty()) {
                list.add(new Page(file, Math.max(PagedList.NO_COUNT, count), isLast), rows);
            }
        }

        private void readRow() throws IOException {
            reading.monitor().at("Reading " + file, Double.NaN);
            int line = json.currentTokenLocation().getLineNr();
            Limits.require(++rowCount, Limits.UNITS, file, "rows, with the pages before it");
            JsonNode row = TREES.readTree(new RowParser(json, file, text));
            // Console and power ports have connections too, and racks have a site and a role.
            if (row.has("connected_endpoints_reachable") && hasAny(row, "mgmt_only", "enabled", "lag")) {
                id(row.path("device"), line, "an interface whose device has");
                Port port = Port.of(row);
                if (port.ends().stream().anyMatch(end -> end.owner().id() <= 0)) {
                    throw lacksId(line, "an interface whose far end has");
                }
                ownPorts.put(id(row, line, "an interface with"), port);
            } else if (row.has("cid") && hasAny(row, "commit_rate", "termination_a")) {
                ownCircuits.put(id(row, line, "a circuit with"), Circuit.of(row));
            } else if (row.has("site") && hasAny(row, "rack", "device_type") && hasAny(row, "role", "device_role")) {
                ownDevices.put(id(row, line, "a device with"), Device.of(row));
            } else {
                otherFiles.add(file);
            }
        }

        private long id(JsonNode object, int line, String subject) {
            long id = object.path("id").asLong();
            if (id <= 0) {
                throw lacksId(line, subject);
            }
            return id;
        }

        private BadInputException lacksId(int line, String subject) {
            return new BadInputException("In " + file + ", line " + line + " starts " + subject
                    + " no id. Save the page again, with all its fields.");
        }
    }

    private static boolean hasAny(JsonNode row, String... members) {
        return Stream.of(members).anyMatch(row::has);
    }
}
