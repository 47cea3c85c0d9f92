package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.plan.CentersReader;
import org.bailiwick.formats.plan.CostReader;
import org.bailiwick.formats.plan.ImportedCenters;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption.Subject;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Center;
import org.bailiwick.model.NamedUnits;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.ParameterSpec;

/** Reads the parameters that the command line gives as files: centers, costs, a plan, a catalogue, or the incumbents' homes. */
final class ParameterFiles {
    /** Stored as unit ids, but given as {@code score} takes them. */
    private static final String INCUMBENTS = "incumbents";

    private final SideFile centers;
    private final CatalogueFiles catalogue;
    private final Map<String, SideFile> withOwnFlags = new HashMap<>();

    ParameterFiles(InputOptions input, List<ParameterSpec> specs, CatalogueFiles catalogue) {
        this.catalogue = catalogue;
        centers =
                input.sideFile(Subject.CENTERS, specs.stream().anyMatch(spec -> spec.kind() == ParameterKind.CENTERS));
        for (ParameterSpec spec : specs) {
            if (spec.kind() == ParameterKind.PLAN) {
                withOwnFlags.put(spec.name(), input.planNamedBy(spec.name()));
            } else if (spec.name().equals(INCUMBENTS)) {
                withOwnFlags.put(spec.name(), input.namedBy(spec.name(), Subject.CENTERS));
            }
        }
    }

    static boolean reads(ParameterSpec spec) {
        return List.of(ParameterKind.CENTERS, ParameterKind.COSTS, ParameterKind.PLAN, ParameterKind.FILES)
                        .contains(spec.kind())
                || spec.name().equals(INCUMBENTS);
    }

    List<?> read(ParameterSpec spec, Path file, Imported input, Terminal terminal) {
        SideFile side = withOwnFlags.getOrDefault(spec.name(), centers);
        return switch (spec.kind()) {
            case CENTERS -> side.read(options -> centers(file, input, options, terminal));
            case COSTS -> side.read(terminal, reading -> CostReader.read(file, input.dataset(), reading));
            case FILES -> catalogue.read(file, input.dataset(), side, terminal);
            case PLAN ->
                side.readPlan(file, input, false, terminal).territories().stream()
                        .map(territory -> new NamedUnits(
                                territory.name(),
                                IntStream.of(territory.members())
                                        .mapToObj(input.dataset()::id)
                                        .toList()))
                        .toList();
            default ->
                side.readHomes(file, input, terminal).stream()
                        .map(Center::vertex)
                        .toList();
        };
    }

    private static List<Center> centers(Path file, Imported input, ReadOptions options, Terminal terminal) {
        ImportedCenters read = CentersReader.read(file, input.dataset(), input.shapes(), input.system(), options);
        terminal.tell(read.notices());
        return read.centers();
    }
}
