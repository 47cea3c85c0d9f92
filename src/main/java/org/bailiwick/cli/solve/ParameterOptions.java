package org.bailiwick.cli.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.Problem;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parameters of a command's problems as flags. Parameters of one name share a flag. */
final class ParameterOptions {
    private static final String TOLERANCE = "tolerance";
    private static final String BARE_NUMBER = "\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";

    /** Districts are seldom allowed a deviation above 10%, so a larger bare number was probably meant in percent. */
    private static final double LARGEST_USUAL_TOLERANCE = 0.1;

    private final Map<String, OptionSpec> flagByParameter = new LinkedHashMap<>();
    private final List<ParameterSpec> specs = new ArrayList<>();
    private final CatalogueFiles catalogue = new CatalogueFiles();

    /** Adds the flags to a command. A parameter that is also a reading option, such as the population, is set by reading. */
    ParameterOptions(CommandSpec command, List<Problem<?>> problems) {
        ArgGroupSpec.Builder group =
                ArgGroupSpec.builder().validate(false).order(1).heading("%nThe problem:%n");
        for (Problem<?> problem : problems) {
            for (ParameterSpec spec : ParameterSpec.of(problem.parameterType())) {
                if (!flagByParameter.containsKey(spec.name()) && !spec.name().equals(ReadOption.POPULATION.key())) {
                    flagByParameter.put(spec.name(), flag(spec));
                    specs.add(spec);
                }
            }
        }
        flagByParameter.values().forEach(group::addArg);
        command.addArgGroup(group.build());
        if (specs.stream().anyMatch(spec -> spec.kind() == ParameterKind.FILES)) {
            command.addMixin("catalogue", CommandSpec.forAnnotatedObject(catalogue));
        }
    }

    boolean isGiven(String parameter) {
        return typed(parameter).isPresent();
    }

    /** Refuses the flags that belong only to the command's other problems, but for the one that chose this problem. */
    void requireOnlyThoseOf(Problem<?> problem, String trigger, Function<String, String> triggersFor) {
        List<String> own = ParameterSpec.of(problem.parameterType()).stream()
                .map(ParameterSpec::name)
                .toList();
        flagByParameter.forEach((parameter, flag) -> {
            if (isGiven(parameter)
                    && !own.contains(parameter)
                    && !List.of(flag.names()).contains(trigger)) {
                String hint = triggersFor.apply(parameter);
                throw new BadInputException(flag.names()[0] + " does not apply to "
                        + problem.description().name() + ". Leave it out" + (hint.isEmpty() ? "" : ", or add " + hint)
                        + ".");
            }
        });
    }

    /** Adds the reading flags of the files that the parameters name. */
    ParameterFiles files(InputOptions input) {
        return new ParameterFiles(input, specs, catalogue);
    }

    /** The parameters as JSON, with the files that they name read in. */
    JsonNode values(Problem<?> problem, ParameterFiles files, Imported input, Terminal terminal) {
        if (specs.stream().noneMatch(spec -> spec.kind() == ParameterKind.FILES && isGiven(spec.name()))) {
            catalogue.requireNone();
        }
        ObjectMapper json = new ObjectMapper();
        ObjectNode values = json.createObjectNode();
        for (ParameterSpec spec : ParameterSpec.of(problem.parameterType())) {
            typed(spec.name())
                    .ifPresent(text -> values.set(
                            spec.name(),
                            json.valueToTree(
                                    ParameterFiles.reads(spec)
                                            ? files.read(spec, Path.of(text), input, terminal)
                                            : value(spec, text))));
        }
        typed(TOLERANCE).ifPresent(text -> warnOfBareTolerance(text.strip().replace("±", ""), terminal));
        return values;
    }

    private Object value(ParameterSpec spec, String text) {
        return switch (spec.kind()) {
            case VERTICES, TERRITORIES ->
                Stream.of(text.split(",")).map(String::strip).toList();
            case COLUMNS ->
                Objects.requireNonNull(flagByParameter.get(spec.name())).originalStringValues();
            default -> text;
        };
    }

    private static void warnOfBareTolerance(String text, Terminal terminal) {
        double fraction = text.matches(BARE_NUMBER) ? Double.parseDouble(text) : 0;
        if (Double.isFinite(100 * fraction) && fraction > LARGEST_USUAL_TOLERANCE) {
            terminal.tell("Warning: --tolerance " + text + " is a fraction, and means " + Words.percent(fraction)
                    + ". If you meant " + text + " percent, write --tolerance " + text + "%.");
        }
    }

    private Optional<String> typed(String parameter) {
        return Optional.ofNullable(flagByParameter.get(parameter)).flatMap(Flags::value);
    }

    private static OptionSpec flag(ParameterSpec spec) {
        String placeholder = ParameterFiles.reads(spec) ? "FILE" : placeholder(spec.kind());
        return spec.kind() == ParameterKind.COLUMNS
                ? Flags.repeated(spec.flags(), placeholder, help(spec))
                : Flags.of(spec.flags(), placeholder, help(spec));
    }

    private static String placeholder(ParameterKind kind) {
        return switch (kind) {
            case BOOLEAN -> "";
            case INTEGER, NUMBER -> "N";
            case FRACTION -> "PERCENT";
            case TEXT -> "TEXT";
            case CHOICE -> "NAME";
            case NUMBER_COLUMN, COLUMN, COLUMNS -> "COLUMN";
            case PER_VERTEX -> "N|COLUMN";
            case BANDWIDTH -> "10G|COLUMN";
            case BYTES -> "20TB|COLUMN";
            case CENTERS, COSTS, PLAN, FILES -> "FILE";
            case VERTICES -> "ID,ID";
            case TERRITORIES, CHOICES -> "NAME,NAME";
        };
    }

    private static String help(ParameterSpec spec) {
        return spec.help()
                + (spec.choices().isEmpty()
                        ? ""
                        : (spec.kind() == ParameterKind.CHOICES ? " Any of: " : " One of: ")
                                + String.join(", ", spec.choices()) + ".")
                + (spec.byDefault().isEmpty() ? "" : " Default: " + spec.byDefault() + ".");
    }
}
