package org.bailiwick.server.http;

import org.bailiwick.Internal;
import org.jboss.logging.Logger;

/** The log's record of uploads that could not be used, so that an admin can tell who sent what. */
@Internal
public final class RefusedUploads {
    private static final Logger LOG = Logger.getLogger(RefusedUploads.class);
    private static final int MOST_CHARACTERS = 400;

    private RefusedUploads() {}

    /** One line, whatever the file held: a refusal may quote it. */
    public static void log(String what, String sender, int status, String reason) {
        LOG.infof(
                "Refused an upload from %s (%s) with %d: %s", oneLine(sender), oneLine(what), status, oneLine(reason));
    }

    private static String oneLine(String text) {
        String brief = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
        return brief.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
    }
}
