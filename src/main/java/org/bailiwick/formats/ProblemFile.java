package org.bailiwick.formats;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;

/** Reads instances written as JSON: a problem's name and its cases, or one case with the name beside its other keys. */
public final class ProblemFile {
    /** One instance. {@code source} is its JSON less the vertices and edges, for keys that the product does not read. */
    public record Case(String problem, String name, Dataset dataset, JsonNode parameters, JsonNode source) {}

    private ProblemFile() {}

    public static List<Case> read(Path file) {
        JsonNode root = parse(file);
        JsonNode cases = root.has("cases")
                ? root.get("cases")
                : new ObjectMapper().createArrayNode().add(root);
        if (!cases.isArray()) {
            throw new BadInputException(file.getFileName() + ": \"cases\" must be a list.");
        }
        TextTally tally = new TextTally(String.valueOf(file.getFileName()));
        List<Case> read = new ArrayList<>();
        for (JsonNode source : cases) {
            String name = source.path("name").asText(String.valueOf(read.size() + 1));
            String place = file.getFileName() + ", case " + name + ": ";
            String problem = source.path("problem").asText(root.path("problem").asText(""));
            if (problem.isEmpty() || !(source instanceof ObjectNode object)) {
                throw new BadInputException(
                        place + "this is no problem file. It needs \"problem\", \"vertices\" and \"parameters\".");
            }
            Dataset dataset = new CaseReader(place, tally).read(object.path("vertices"), object.path("edges"));
            read.add(new Case(
                    problem, name, dataset, object.path("parameters"), object.remove(List.of("vertices", "edges"))));
        }
        return read;
    }

    private static JsonNode parse(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("There is no file " + file + ". Check the path.");
        }
        try {
            Limits.requireTableSize(Files.size(file), String.valueOf(file.getFileName()));
            JsonFile.survey(Limits.CELLS, file, new Reading(ReadOptions.NONE, Monitor.NONE));
            return new ObjectMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(file.toFile());
        } catch (JsonProcessingException fault) {
            JsonLocation at = fault.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException(
                    file.getFileName() + place + ": this is not valid JSON ("
                            + fault.getOriginalMessage().replaceFirst(" \\((?:start marker|for ).*", "")
                            + "). Correct it there.",
                    fault);
        } catch (IOException fault) {
            throw new BadInputException("Cannot read " + file + ": " + fault.getMessage() + ".", fault);
        }
    }
}
