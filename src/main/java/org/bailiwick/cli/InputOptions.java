package org.bailiwick.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Monitor;
import org.bailiwick.problem.ParameterSpec;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The file that a command reads, and every {@link ReadOption} as a flag. */
final class InputOptions {
    private final PositionalParamSpec file;
    private final Map<ReadOption, OptionSpec> options = new EnumMap<>(ReadOption.class);

    /** Adds the file and the flags to a command. */
    InputOptions(CommandSpec command, String label) {
        file = PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel(label)
                .type(Path.class)
                .description("The file to read. docs/formats.md lists the formats.")
                .build();
        command.addPositional(file);
        ArgGroupSpec.Builder group =
                ArgGroupSpec.builder().validate(false).order(2).heading("%nReading, where the file leaves a doubt:%n");
        for (ReadOption option : ReadOption.values()) {
            OptionSpec flag =
                    Flags.of(List.of(ParameterSpec.flagFor(option.key())), option.placeholder(), option.help());
            options.put(option, flag);
            group.addArg(flag);
        }
        command.addArgGroup(group.build());
    }

    ReadOptions given() {
        Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
        options.forEach((option, flag) -> Flags.value(flag).ifPresent(value -> values.put(option, value)));
        return new ReadOptions(values);
    }

    /** The options that also apply to a table beside the main file. */
    ReadOptions forTables() {
        Map<ReadOption, String> values = new HashMap<>(given().values());
        values.keySet().removeIf(option -> option.subject() == ReadOption.Subject.DATASET);
        return new ReadOptions(values);
    }

    String baseName() {
        return String.valueOf(file.<Path>getValue().getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Reads the file and tells its notices. */
    Imported read(Terminal terminal) {
        Imported imported = Importer.read(file.getValue(), given(), Monitor.NONE);
        terminal.tell(imported.notices());
        return imported;
    }

    /** Reads a plan for the dataset and tells its notices. */
    ImportedPlan readPlan(Path plan, Imported input, boolean allowsOverlap, Terminal terminal) {
        ImportedPlan imported = PlanReader.read(plan, input.dataset(), input.shapes(), allowsOverlap, forTables());
        terminal.tell(imported.notices());
        return imported;
    }
}
