package org.bailiwick.formats.layer;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.formats.archive.FileNames;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * One of the layers of a file that may hold several.
 *
 * @param dimension 0 for points, 1 for lines, 2 for polygons, -1 when not known
 */
record LayerChoice(String name, int dimension) {
    /** From a geometry type's name, such as "MultiPolygon". */
    static int dimensionOf(String type) {
        String name = type.toLowerCase(Locale.ROOT);
        if (name.contains("polygon") || name.contains("surface")) {
            return 2;
        }
        if (name.contains("line") || name.contains("curve")) {
            return 1;
        }
        return name.contains("point") ? 0 : -1;
    }

    static List<String> names(List<LayerChoice> layers) {
        return layers.stream().map(LayerChoice::name).toList();
    }

    /**
     * The name of the layer that the user chose, else of the only one of the wanted dimension, or failing that of the
     * highest. Where there are several, it asks.
     */
    static String choose(String source, List<LayerChoice> layers, int wanted, Reading reading) {
        if (layers.isEmpty()) {
            throw new BadInputException(source + " holds no layer of features. Export the map from a GIS again.");
        }
        List<String> names = names(layers);
        // The option may have served already, to pick this file out of an archive.
        Optional<String> given = reading.options()
                .get(ReadOption.LAYER)
                .filter(name -> names.contains(name) || !name.equals(FileNames.stem(source)));
        if (given.isPresent()) {
            return names.stream()
                    .filter(name -> name.equalsIgnoreCase(given.get()))
                    .min(Comparator.comparing(name -> !name.equals(given.get())))
                    .orElseThrow(() -> ask(source + " has no layer \"" + given.get() + "\".", names));
        }
        int highest = layers.stream().mapToInt(LayerChoice::dimension).max().orElseThrow();
        int dimension = layers.stream().anyMatch(layer -> layer.dimension == wanted) ? wanted : highest;
        List<String> fitting = layers.stream()
                .filter(layer -> layer.dimension == dimension)
                .map(LayerChoice::name)
                .toList();
        if (fitting.size() > 1) {
            throw ask(source + " has several layers.", fitting);
        }
        String chosen = fitting.get(0);
        if (layers.size() > 1) {
            reading.apply(ReadOption.LAYER, chosen);
            reading.notice(
                    Notice.Kind.ASSUMED,
                    source + " has the layers " + Words.list(names) + ". The layer " + chosen + " was read.");
        }
        return chosen;
    }

    private static BadInputException ask(String problem, List<String> names) {
        return new BadInputException(
                problem + " Choose the layer from " + Words.list(names) + ".",
                new Question(ReadOption.LAYER.key(), names));
    }
}
