package org.bailiwick.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bailiwick.model.Notice;

/** Where commands write: results to {@code out}, progress and notices to {@code err}. */
public record Terminal(PrintWriter out, PrintWriter err) {
    public static Terminal system() {
        return new Terminal(utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true));
    }

    private static PrintWriter utf8(FileDescriptor stream, boolean flushesLines) {
        return new PrintWriter(
                new BufferedWriter(
                        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16),
                flushesLines);
    }

    /** Text from a user's file must not move the cursor or recolor the screen. */
    static String harmless(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    public void print(String line) {
        out.println(harmless(line));
    }

    public void tell(String line) {
        err.println(harmless(line));
        err.flush();
    }

    public void tell(List<Notice> notices) {
        notices.forEach(notice -> tell("Note: " + notice.text()));
    }

    /** Prints a record as one line of JSON. */
    public void printJson(Record value) {
        try {
            new ObjectMapper()
                    .registerModule(new SimpleModule().addSerializer(Double.class, new PlainNumbers()))
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .writeValue(out, value);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        out.println();
        out.flush();
    }
}
