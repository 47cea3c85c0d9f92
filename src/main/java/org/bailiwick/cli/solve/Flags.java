package org.bailiwick.cli.solve;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;

/** Flags made at run time, from the catalogue and the reading options. */
final class Flags {
    private Flags() {}

    /** A flag that takes text, or a switch when the placeholder is empty. */
    static OptionSpec of(List<String> names, String placeholder, String help) {
        OptionSpec.Builder flag =
                OptionSpec.builder(names.toArray(String[]::new)).description(help.replace("%", "%%"));
        return (placeholder.isEmpty()
                        ? flag.type(boolean.class)
                        : flag.type(String.class).paramLabel(placeholder))
                .build();
    }

    /** A flag that may be given several times. */
    static OptionSpec repeated(List<String> names, String placeholder, String help) {
        return OptionSpec.builder(names.toArray(String[]::new))
                .description(help.replace("%", "%%") + " May be repeated.")
                .paramLabel(placeholder)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    /** What was typed; "true" for a switch that is on. */
    static Optional<String> value(OptionSpec flag) {
        return flag.originalStringValues().isEmpty()
                ? Optional.empty()
                : Optional.of(String.valueOf(flag.<Object>getValue()));
    }
}
