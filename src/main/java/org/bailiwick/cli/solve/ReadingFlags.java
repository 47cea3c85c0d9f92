package org.bailiwick.cli.solve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOption.Subject;
import org.bailiwick.problem.ParameterSpec;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reading options of one file as flags, under a heading of their own. */
final class ReadingFlags {
    /** In the help they follow the problem's flags, in the order in which they were added. */
    private static final int FIRST_ORDER = 2;

    private final String prefix;
    private final Map<ReadOption, OptionSpec> flags = new EnumMap<>(ReadOption.class);

    /** @param prefix tells apart two files of one subject: with "to", --plan-id is --to-plan-id; or empty */
    ReadingFlags(CommandSpec command, Set<Subject> subjects, String heading, String prefix) {
        this.prefix = prefix;
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .validate(false)
                .order(FIRST_ORDER + command.argGroups().size())
                .heading("%n" + heading + ":%n");
        for (ReadOption option : ReadOption.values()) {
            if (subjects.contains(option.subject())) {
                OptionSpec flag =
                        Flags.of(List.of(ParameterSpec.flagFor(nameOf(option))), option.placeholder(), option.help());
                flags.put(option, flag);
                group.addArg(flag);
            }
        }
        command.addArgGroup(group.build());
    }

    Map<ReadOption, String> given() {
        Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
        flags.forEach((option, flag) -> Flags.value(flag).ifPresent(value -> values.put(option, value)));
        return values;
    }

    /** The name, in camelCase, of the flag that sets an option here. */
    Optional<String> nameOf(String key) {
        return flags.keySet().stream()
                .filter(option -> option.key().equals(key))
                .findFirst()
                .map(this::nameOf);
    }

    private String nameOf(ReadOption option) {
        // A prefix such as "incumbents" or "nestInPlan" says by itself what the file holds.
        String key = option.subject() == Subject.CENTERS && !prefix.isEmpty()
                ? option.key().substring("centers".length())
                : option.key()
                        .substring(prefix.endsWith("Plan") && option.key().startsWith("plan") ? "plan".length() : 0);
        return prefix.isEmpty() ? key : prefix + Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }
}
