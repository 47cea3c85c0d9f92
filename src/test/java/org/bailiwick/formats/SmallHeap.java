package org.bailiwick.formats;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.catalogue.CatalogueReader;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.plan.CentersReader;
import org.bailiwick.formats.plan.CostReader;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Territory;

/** Reads files in a Java process of its own, so that a test can choose its heap and its temporary folder. */
final class SmallHeap implements AutoCloseable {
    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;

    /** What a file is read as. All but a dataset and a problem file belong to a table of units. */
    enum Use {
        DATASET,
        PROBLEM,
        JOIN,
        EDGES,
        PLAN,
        CENTERS,
        COSTS,
        CATALOGUE,
        /** Nothing is read but the units, which are written as a GeoPackage. */
        EXPORT
    }

    SmallHeap(Path units, String... javaOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(javaOptions));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), SmallHeap.class.getName(), units.toString()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        requests = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        answers = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
    }

    /** "Read" with the number of things, or the refusal, or the fault. */
    String read(Use use, Path file) throws IOException {
        requests.println(use + "\t" + file);
        return answers.readLine();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintWriter answers = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] request = line.split("\t", 2);
            try {
                answers.println("Read " + read(Use.valueOf(request[0]), Path.of(request[1]), Path.of(arguments[0])));
            } catch (BadInputException refusal) {
                answers.println(String.valueOf(refusal.getMessage()).replace('\n', ' '));
            } catch (IOException | RuntimeException | OutOfMemoryError fault) {
                answers.println("Fault: " + fault.getClass());
            }
        }
    }

    private static int read(Use use, Path file, Path units) throws IOException {
        Imported map = MapFiles.read(units);
        return switch (use) {
            case DATASET -> MapFiles.read(file).dataset().size();
            case PROBLEM -> ProblemFile.read(file).size();
            case JOIN ->
                MapFiles.read(units, MapFiles.option(ReadOption.JOIN, file))
                        .fields()
                        .size();
            case EDGES ->
                MapFiles.read(units, MapFiles.option(ReadOption.EDGES, file))
                        .dataset()
                        .graph()
                        .edgeCount();
            case PLAN ->
                PlanReader.read(file, map.dataset(), map.shapes(), true)
                        .territories()
                        .size();
            case CENTERS ->
                CentersReader.read(file, map.dataset(), map.shapes()).centers().size();
            case COSTS -> CostReader.read(file, map.dataset()).size();
            case CATALOGUE ->
                CatalogueReader.read(file, null, null, map.dataset(), new Reading(ReadOptions.NONE, Monitor.NONE))
                        .size();
            case EXPORT -> export(map);
        };
    }

    private static int export(Imported map) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Territory> plan = List.of(new Territory("A", 0, new int[] {0}));
        ExportFormat.GEOPACKAGE.write(
                new PlanExport("plan", map.dataset(), map.shapes(), plan, List.of(), List.of(), List.of()), bytes);
        return bytes.size();
    }
}
