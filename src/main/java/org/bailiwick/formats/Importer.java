package org.bailiwick.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.formats.layer.ApiPages;
import org.bailiwick.formats.layer.Archive;
import org.bailiwick.formats.layer.Format;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.map.DualGraphReader;
import org.bailiwick.formats.map.LayerMaps;
import org.bailiwick.formats.map.PointMaps;
import org.bailiwick.formats.network.GraphFile;
import org.bailiwick.formats.network.LineNetworkReader;
import org.bailiwick.formats.network.NetworkReader;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.ForeignFormats;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.ShapeColumn;
import org.bailiwick.formats.table.SummaryLevels;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.TopologyException;

/** The one way in for every map and network. It recognizes the format by the file's content. */
public final class Importer {
    private static final long REPORT_EVERY_NANOS = 50_000_000;

    private Importer() {}

    /**
     * Reads a file, with the files that the options name and, for a shapefile or a page from NetBox, those
     * beside it. A folder of such pages is read too. Messages use the
     * files' names and never their folders.
     *
     * @throws BadInputException when the input cannot be used, with a question where an option would help
     */
    public static Imported read(Path file, ReadOptions options, Monitor monitor) {
        String source = String.valueOf(file.getFileName());
        try {
            List<Path> pages = Files.isDirectory(file) ? ApiPages.in(file) : List.of();
            if (pages.isEmpty()) {
                requireReadable(file);
            }
            for (ReadOption option : ReadOption.values()) {
                if (option.isFile() && options.get(option).isPresent()) {
                    requireReadable(options.file(option).orElseThrow());
                }
            }
            Reading reading = new Reading(options, throttled(monitor));
            return pages.isEmpty() ? read(file, reading) : NetworkReader.readPages(pages, reading);
        } catch (IOException e) {
            throw Damage.of(source, e);
        } catch (TopologyException e) {
            throw new BadInputException(
                    source + " has geometry that cannot be repaired" + near(e) + ". Repair it in a GIS.", e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    source + " does not fit in "
                            + Words.number((double) (Runtime.getRuntime().maxMemory() >> 20))
                            + " MB of memory. Give Java more (-Xmx), or cut the file down to the area and the fields "
                            + "that you need.",
                    e);
        }
    }

    /** The file to read, of several that were given together, such as the parts of a shapefile. */
    public static Path mainFile(List<Path> files) {
        if (files.isEmpty()) {
            throw new BadInputException("There is no file to read. Choose a map or a network.");
        }
        int best = files.stream().mapToInt(Importer::rank).min().orElseThrow();
        List<Path> mains = files.stream().filter(file -> rank(file) == best).toList();
        if (mains.size() > 1 && !mains.stream().allMatch(ApiPages::isPage)) {
            List<String> names = mains.stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            throw new BadInputException("It is not plain which of " + Words.list(names) + " is the map or the network. "
                    + "Give one at a time (a shapefile with its .shp), and tables to join or of edges as options.");
        }
        return mains.get(0);
    }

    private static int rank(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".zip") ? 0 : Archive.rank(name);
    }

    private static Imported read(Path file, Reading reading) throws IOException {
        reading.monitor().at("Reading " + file.getFileName(), 0);
        return switch (Format.of(file, reading)) {
            case ARCHIVE -> {
                try (Archive archive = Archive.unpack(file, reading, 2)) {
                    yield read(archive.main(), reading);
                }
            }
            case SHAPEFILE, GEOPACKAGE, GEOJSON, TOPOJSON, KML -> readLayer(Layers.read(file, reading), reading);
            case DUAL_GRAPH -> DualGraphReader.read(file, reading);
            case OTHER_JSON ->
                ApiPages.isPage(file)
                        ? NetworkReader.readPages(ApiPages.beside(file), reading)
                        : NetworkReader.read(file, reading);
            case OTHER -> GraphFile.accepts(file) ? NetworkReader.read(file, reading) : readTable(file, reading);
            case WORKBOOK, JSON_TABLE -> readTable(file, reading);
            case DBASE -> readDbase(file, reading);
        };
    }

    private static Imported readLayer(Layer layer, Reading reading) {
        return layer.dimension() == 1 ? LineNetworkReader.read(layer, reading) : LayerMaps.read(layer, reading);
    }

    private static Imported readTable(Path file, Reading reading) {
        return read(SummaryLevels.blocks(TableReader.read(file, reading.options(), Limits.LINKS)), reading);
    }

    /** A .dbf that is no map by itself is most likely a shapefile's, and is refused for the missing shapes. */
    private static Imported readDbase(Path file, Reading reading) {
        try {
            return readTable(file, reading);
        } catch (BadInputException e) {
            if (asksFor(e, ReadOption.EDGES)) {
                return readLayer(Layers.read(file, reading), reading);
            }
            throw e;
        }
    }

    private static Imported read(Table table, Reading reading) {
        int dimension = ShapeColumn.highestDimension(table);
        boolean named = reading.options().get(ReadOption.GEOMETRY_FIELD).isPresent();
        boolean hasPairs = reading.options().get(ReadOption.EDGES).isPresent();
        if (!named && !hasPairs && dimension < 2 && NetworkReader.isLinkList(table, reading)) {
            return NetworkReader.read(table, reading);
        }
        // Columns of coordinates say as much as points do, and may be in degrees where the points are not.
        boolean hasCoordinates =
                table.header().stream().filter(Locations::isCoordinate).count() >= 2;
        if (!named && (dimension < 0 || (dimension == 0 && hasCoordinates))) {
            return PointMaps.read(table, reading);
        }
        return shapes(table, !named && (hasCoordinates || hasPairs), reading)
                .map(layer -> readLayer(layer, reading))
                .orElseGet(() -> PointMaps.read(table, reading));
    }

    /** @param dispensable whether the table makes a map without its shapes, so that they are not worth a question */
    private static Optional<Layer> shapes(Table table, boolean dispensable, Reading reading) {
        try {
            if (dispensable) {
                Reading trial = new Reading(reading.options(), reading.monitor());
                ShapeColumn.find(table, trial).ifPresent(column -> column.layer(trial));
            }
        } catch (BadInputException e) {
            reading.notice(Notice.Kind.SKIPPED, "The table's shapes were not used. " + e.getMessage());
            return Optional.empty();
        }
        return ShapeColumn.find(table, reading).map(column -> column.layer(reading));
    }

    private static boolean asksFor(BadInputException refusal, ReadOption option) {
        BadInputException.Question question = refusal.question();
        return question != null && question.option().equals(option.key());
    }

    private static void requireReadable(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            ForeignFormats.refuseName(name);
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    Files.isDirectory(file)
                            ? name + " is a folder. Name the file in it, such as the .shp of a shapefile."
                            : "There is no file " + name + ". Check its name and its folder.");
        }
        if (Files.size(file) == 0) {
            throw new BadInputException(name + " is empty. Download or export it again.");
        }
        Limits.require(Files.size(file), Limits.FILE_BYTES, name, "bytes");
    }

    private static String near(TopologyException failure) {
        Coordinate place = failure.getCoordinate();
        return place == null ? "" : " near (" + place.x + ", " + place.y + ")";
    }

    /** Readers report on every feature; the monitor hears of a new stage at once, and otherwise 20 times a second. */
    private static Monitor throttled(Monitor monitor) {
        return new Monitor() {
            private String lastStage = "";
            private long lastNanos;

            @Override
            public void at(String stage, double fraction) {
                long now = System.nanoTime();
                if (now - lastNanos >= REPORT_EVERY_NANOS || !stage.equals(lastStage)) {
                    lastStage = stage;
                    lastNanos = now;
                    monitor.at(stage, fraction);
                }
            }
        };
    }
}
