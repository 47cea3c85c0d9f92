package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bailiwick.model.BadInputException;

/** A POSIX shell script that carries out transfers. It checks its settings first, and ends at the first failure. */
final class ShellScript {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final TransferList list;
    private final List<String> names;
    private final Pattern usableHost;
    private final String hostNoun;
    private final Map<Integer, String> hostWords = new HashMap<>();
    private final List<String> settings = new ArrayList<>();
    private final List<String> body = new ArrayList<>();
    private int hostVariables;

    /**
     * @param usableHost the names that the tool takes for one host and nothing else
     * @param hostNoun what the user must give for any other name
     */
    ShellScript(TransferList list, Pattern usableHost, String hostNoun) {
        this.list = list;
        this.usableHost = usableHost;
        this.hostNoun = hostNoun;
        names = HostNames.of(list.dataset());
    }

    /** One word that the shell passes on unchanged. */
    static String quoted(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException("The name \"" + printable(text)
                    + "\" has a null character, which no shell can pass on. Rename it.");
        }
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** The word for a computer. Quoting does not keep a tool from reading "a:b" or "-v" as syntax, so those are asked for. */
    String host(int computer) {
        return hostWords.computeIfAbsent(computer, unused -> {
            if (usableHost.matcher(names.get(computer)).matches()) {
                return quoted(names.get(computer));
            }
            String variable = "HOST_" + ++hostVariables;
            require(variable, "[!-]*", hostNoun + " of " + list.dataset().label(computer));
            return "\"$" + variable + "\"";
        });
    }

    /** @param shape a shell pattern that the environment variable must match */
    void require(String variable, String shape, String meaning) {
        settings.add("case ${" + variable + "-} in " + shape + ") ;; *) printf '%s\\n' "
                + quoted("Set " + variable + " to " + printable(meaning) + ".") + " >&2; exit 2 ;; esac");
    }

    void section(String title) {
        body.add("\n# " + title);
    }

    void define(String code) {
        body.add("\n" + code.stripTrailing());
    }

    void run(String command) {
        body.add(command + " || exit");
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of(
                "#!/bin/sh", "# " + list.summary() + " Review this before you run it. It ends at the first failure."));
        list.warnings().forEach(warning -> lines.add("# Warning: " + printable(warning)));
        lines.addAll(settings);
        lines.addAll(body);
        return String.join("\n", lines) + "\n";
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
