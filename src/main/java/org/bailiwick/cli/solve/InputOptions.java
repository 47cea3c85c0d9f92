package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOption.Subject;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Monitor;
import org.bailiwick.problem.ParameterSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The map or network that a command reads, with its reading options as flags. */
final class InputOptions {
    private final CommandSpec command;
    private final PositionalParamSpec file;
    private final ReadingFlags flags;

    /** Adds the file and the flags to a command. */
    InputOptions(CommandSpec command, String label) {
        this.command = command;
        file = PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel(label)
                .type(Path.class)
                .description("The file to read. docs/formats.md lists the formats.")
                .build();
        command.addPositional(file);
        flags = new ReadingFlags(
                command, Set.of(Subject.DATASET, Subject.ANY), "Reading, where the file leaves a doubt", "");
    }

    /** Adds the flags of the command's one plan, or of its centers; or none, where it takes no such file. */
    SideFile sideFile(Subject subject, boolean isTaken) {
        String heading = subject == Subject.PLAN ? "Reading the plan" : "Reading the centers";
        return new SideFile(this, isTaken ? new ReadingFlags(command, Set.of(subject), heading, "") : null);
    }

    /** Adds the flags of the incumbents' homes, which are read as centers are. */
    SideFile homes() {
        return new SideFile(
                this,
                new ReadingFlags(command, Set.of(Subject.CENTERS), "Reading the incumbents, as centers are read", ""));
    }

    /** Adds the flags of one of several plans, which begin as the flag that names it, such as --to. */
    SideFile planNamedBy(String flag) {
        return namedBy(flag, Subject.PLAN);
    }

    /** The same for a plan, a second map or a list of points. */
    SideFile namedBy(String flag, Subject subject) {
        String noun = subject == Subject.PLAN ? "plan" : subject == Subject.CENTERS ? "file" : "map";
        String heading = "Reading the " + noun + " of " + ParameterSpec.flagFor(flag);
        return new SideFile(this, new ReadingFlags(command, Set.of(subject), heading, flag));
    }

    /** The options that apply to every file, such as the encoding. */
    Map<ReadOption, String> common() {
        Map<ReadOption, String> values = flags.given();
        values.keySet().removeIf(option -> option.subject() != Subject.ANY);
        return values;
    }

    String baseName() {
        return fileName().replaceFirst("\\.[^.]*$", "");
    }

    String fileName() {
        return String.valueOf(file.<Path>getValue().getFileName());
    }

    /** Reads the file and tells its notices. */
    Imported read(Terminal terminal) {
        Imported imported = Importer.read(file.getValue(), new ReadOptions(flags.given()), Monitor.NONE);
        terminal.tell(imported.notices());
        return imported;
    }
}
