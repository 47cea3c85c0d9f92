package org.bailiwick.formats.export;

import java.util.regex.Pattern;
import org.bailiwick.formats.export.TransferList.Copy;
import org.bailiwick.formats.export.TransferList.Deletion;
import org.bailiwick.model.BadInputException;

/** Transfers as rsync lines. rsync cannot copy between two remote hosts, so each source is told to push. */
final class RsyncScript {
    /** A host's name or an IPv4 address. A resolver takes other numbers for addresses too, and 0 for the local host. */
    private static final Pattern HOST = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|(?![\\d.]+$|0[xX])\\w[\\w.-]*");

    private static final Pattern NOT_IN_FOLDER = Pattern.compile("(^|/)\\.{1,2}(/|\\z)|//|/\\z|\\A\\z");
    private static final String RSYNC = "rsync -a --relative --protect-args -- ";
    private static final String ON = """
            # on HOST WORD...: runs a command there, with each word quoted again for that host's shell.
            on() {
              host=$1 line=
              shift
              for word do
                word=$(printf '%s.' "$word" | LC_ALL=C sed "s/'/'\\\\\\\\''/g") || return
                line="$line '${word%.}'"
              done
              ssh -n -- "$host" "$line"
            }
            """;

    private RsyncScript() {}

    static String of(TransferList list) {
        ShellScript script = new ShellScript(list, HOST, "the SSH host name");
        script.require("DATA_DIR", "/*", "the absolute path of the folder that holds the files on every host");
        if (list.copies().stream().anyMatch(copy -> copy.source() == TransferList.NO_SOURCE)) {
            script.require(
                    "ORIGIN_DIR",
                    "/*",
                    "the absolute path of a folder on this computer with the files that have no source");
        }
        script.define(ON);
        script.section("Copies");
        for (Copy copy : list.copies()) {
            String start = copy.source() == TransferList.NO_SOURCE
                    ? RSYNC + "\"$ORIGIN_DIR\""
                    : "on " + script.host(copy.source()) + " " + RSYNC + "\"$DATA_DIR\"";
            script.run(start + "/./" + path(copy.file()) + " " + script.host(copy.target()) + ":\"$DATA_DIR\"/");
        }
        script.section("Deletions");
        for (Deletion deletion : list.deletions()) {
            script.run("on " + script.host(deletion.host()) + " rm -f -- \"$DATA_DIR\"/" + path(deletion.file()));
        }
        return script.text();
    }

    private static String path(String file) {
        if (NOT_IN_FOLDER.matcher(file).find()) {
            throw new BadInputException(
                    "The file \"" + file + "\" is no plain path inside a folder, so rsync lines could touch other"
                            + " files. Name it without \".\", \"..\" and spare slashes, or save the transfers as CSV.");
        }
        return ShellScript.quoted(file);
    }
}
