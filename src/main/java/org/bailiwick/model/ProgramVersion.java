package org.bailiwick.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version of this program, as solved plans record it. */
public final class ProgramVersion {
    private ProgramVersion() {}

    public static String current() {
        try (InputStream in = ProgramVersion.class.getResourceAsStream("/bailiwick.properties")) {
            Properties build = new Properties();
            build.load(in);
            return build.getProperty("version");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
