package org.bailiwick.formats.export;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.formats.export.TransferList.Copy;
import org.bailiwick.formats.export.TransferList.Deletion;

/** Transfers as Rucio rules. Rucio picks the sources itself and copies later, so removals wait for the new rules. */
final class RucioScript {
    /** Anything else may be an expression that stands for several storage elements. */
    private static final Pattern STORAGE_ELEMENT = Pattern.compile("(?!\\d+$)[A-Za-z0-9][\\w.-]*");

    private static final Pattern SCOPED = Pattern.compile("(?s)\\w[\\w.-]*:.+");
    private static final String AWAIT = """
            # await RULE...: returns when all are OK, and fails when one is stuck or its state is not known.
            await() {
              for rule do
                while :; do
                  shown=$(rucio rule show "$rule") || return
                  case $(printf '%s\\n' "$shown" | sed -n 's/^[^A-Za-z]*State[^A-Za-z]*\\([A-Z_]*\\).*/\\1/p') in
                    OK) break ;;
                    REPLICATING | INJECT) sleep 60 ;;
                    *) printf 'The rule %s is not OK, so nothing is removed.\\n' "$rule" >&2; return 1 ;;
                  esac
                done
              done
            }
            rules=
            """;

    private RucioScript() {}

    static String of(TransferList list) {
        ShellScript script = new ShellScript(list, STORAGE_ELEMENT, "the storage element");
        if (!Stream.concat(
                        list.copies().stream().map(Copy::file),
                        list.deletions().stream().map(Deletion::file))
                .allMatch(SCOPED.asMatchPredicate())) {
            script.require("SCOPE", "[!-]*", "the scope of the files that name none");
        }
        boolean waits = !list.copies().isEmpty() && !list.deletions().isEmpty();
        if (waits) {
            script.define(AWAIT);
        }
        script.section("Copies");
        for (Copy copy : list.copies()) {
            String add =
                    "rucio rule add " + identifier(copy.file()) + " --copies 1 --rses " + script.host(copy.target());
            script.run(waits ? "rule=$(" + add + ") && rules=\"$rules ${rule:?}\"" : add);
        }
        script.section("Deletions");
        if (waits) {
            script.run("await $rules");
        }
        for (Deletion deletion : list.deletions()) {
            script.run("rucio rule remove " + identifier(deletion.file()) + " --rses " + script.host(deletion.host()));
        }
        return script.text();
    }

    private static String identifier(String file) {
        return (SCOPED.matcher(file).matches() ? "" : "\"$SCOPE\":") + ShellScript.quoted(file);
    }
}
