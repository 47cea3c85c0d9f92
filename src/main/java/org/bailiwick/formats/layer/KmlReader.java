package org.bailiwick.formats.layer;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Streams KML. Each folder of placemarks is a layer, so a first pass finds the folders and a second reads one. */
final class KmlReader {
    private static final String ALL_FOLDERS = "all folders";
    private static final String UNNAMED = "unnamed";

    private final Path file;
    private final String source;
    private final Reading reading;
    private final Map<String, Folder> folders = new LinkedHashMap<>();
    private int placemarks;
    private int links;

    private record Folder(int dimension, int placemarks) {
        Folder plus(Folder other) {
            return new Folder(Math.max(dimension, other.dimension), placemarks + other.placemarks);
        }
    }

    /** Reads the placemark at the cursor, to its end. */
    @FunctionalInterface
    private interface Visitor {
        void visit(Xml xml, String folder) throws XMLStreamException;
    }

    private KmlReader(Path file, Reading reading) throws IOException {
        this.file = file;
        this.source = String.valueOf(file.getFileName());
        this.reading = reading;
        walk(this::survey);
    }

    static List<LayerChoice> layers(Path file, Reading reading) throws IOException {
        return new KmlReader(file, reading).layers(2);
    }

    static Layer read(Path file, Reading reading, int dimension) throws IOException {
        return new KmlReader(file, reading).read(dimension);
    }

    private void survey(Xml xml, String folder) throws XMLStreamException {
        reading.monitor().at("Reading " + source, Double.NaN);
        Limits.require(++placemarks, Limits.UNITS, source, "features");
        folders.merge(folder, new Folder(Placemark.dimension(xml), 1), Folder::plus);
    }

    private Layer read(int wanted) throws IOException {
        reportLinks();
        int dimension = dimensionFor(wanted);
        String chosen = LayerChoice.choose(source, layers(wanted), wanted, reading);
        Predicate<String> isRead = chosen.equals(ALL_FOLDERS) ? foldersOf(dimension)::containsKey : chosen::equals;
        boolean areGroups = chosen.equals(ALL_FOLDERS)
                && foldersOf(dimension).values().stream().anyMatch(folder -> folder.placemarks > 1);
        Features features = new Features(source, reading);
        walk((xml, folder) -> {
            if (!isRead.test(folder)) {
                xml.skip();
                return;
            }
            if (areGroups) {
                features.fields().text("folder", folder);
            }
            features.add(new Placemark(xml, features).read(), (double) features.count() / placemarks);
        });
        return features.layer(List.of("WGS84"));
    }

    private void reportLinks() {
        if (links == 0) {
            return;
        }
        String problem = source + " has " + Words.count(links, "link") + " to other KML files, which are not followed.";
        if (placemarks == 0) {
            throw new BadInputException(problem + " Export the data itself: in Google My Maps, leave \"keep data up to"
                    + " date\" off; in Google Earth, save the loaded places.");
        }
        reading.notice(Notice.Kind.WARNING, problem + " The map may be incomplete.");
    }

    /** Folders may be layers that cover each other, or parts of one map. Folders of one placemark each are parts. */
    private List<LayerChoice> layers(int wanted) {
        int dimension = dimensionFor(wanted);
        Map<String, Folder> rivals = foldersOf(dimension);
        boolean areParts = rivals.size() > 2 && rivals.values().stream().allMatch(folder -> folder.placemarks == 1);
        List<LayerChoice> layers = new ArrayList<>();
        folders.forEach((name, folder) -> {
            if (!areParts || !rivals.containsKey(name)) {
                layers.add(new LayerChoice(name, folder.dimension));
            }
        });
        if (rivals.size() > 1) {
            layers.add(new LayerChoice(ALL_FOLDERS, dimension));
        }
        return layers;
    }

    private int dimensionFor(int wanted) {
        return foldersOf(wanted).isEmpty()
                ? folders.values().stream().mapToInt(Folder::dimension).max().orElse(wanted)
                : wanted;
    }

    private Map<String, Folder> foldersOf(int dimension) {
        Map<String, Folder> fitting = new LinkedHashMap<>(folders);
        fitting.values().removeIf(folder -> folder.dimension != dimension);
        return fitting;
    }

    private void walk(Visitor visitor) throws IOException {
        try (Reader text = TextFile.openXml(file, reading)) {
            Xml xml = Xml.open(text, source);
            if (xml.name().equals("Placemark")) {
                visitor.visit(xml, UNNAMED);
            } else {
                walk(xml, UNNAMED, visitor);
            }
        } catch (XMLStreamException e) {
            throw Damage.of(source, e);
        }
    }

    private void walk(Xml xml, String outerName, Visitor visitor) throws XMLStreamException {
        String[] folder = {outerName};
        xml.children(name -> {
            switch (name) {
                case "name" -> {
                    String own = xml.text().strip();
                    folder[0] = own.isEmpty() ? outerName : own;
                }
                case "Document", "Folder" -> walk(xml, folder[0], visitor);
                case "Placemark" -> visitor.visit(xml, folder[0]);
                case "NetworkLink" -> {
                    links++;
                    xml.skip();
                }
                default -> xml.skip();
            }
        });
    }
}
