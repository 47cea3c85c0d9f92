package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;

/** Reads small networks from text, in which ~ ends a line. */
record Networks(Path folder) {
    Imported read(String text) {
        return read(text, ReadOptions.NONE);
    }

    Imported read(String text, ReadOptions options) {
        return TestFiles.load(write("net.txt", text), options);
    }

    Path write(String name, String text) {
        return TestFiles.write(folder, name, text.replace('~', '\n') + "\n");
    }

    BadInputException refusal(String text) {
        return Objects.requireNonNull(catchThrowableOfType(BadInputException.class, () -> read(text)), "No refusal");
    }

    Question question(String text) {
        return Objects.requireNonNull(refusal(text).question(), "No question");
    }

    /** "a-b b-c", in the order of the file. */
    static String links(Imported network) {
        Dataset dataset = network.dataset();
        Graph graph = dataset.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> dataset.id(graph.from(e)) + "-" + dataset.id(graph.to(e)))
                .collect(Collectors.joining(" "));
    }

    static List<Long> megabits(Imported network) {
        return Arrays.stream(network.dataset().edges().capacities())
                .mapToObj(bits -> bits / 1_000_000)
                .toList();
    }
}
