package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;

/** The files that a list of transfers can be written as. */
@Internal
public enum TransferFormat {
    CSV("csv", "text/csv; charset=utf-8"),
    RSYNC("sh", "text/plain; charset=utf-8"),
    RUCIO("sh", "text/plain; charset=utf-8");

    private final String extension;
    private final String mediaType;

    TransferFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** The format with this key, in any letter case. */
    public static TransferFormat ofKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + key + "\" is no format of transfers. Choose from "
                        + Words.list(
                                Arrays.stream(values()).map(TransferFormat::key).toList()) + "."));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the list and leaves the stream open. A refusal comes before the first byte. */
    public void write(TransferList list, OutputStream out) throws IOException {
        switch (this) {
            case CSV ->
                CsvExport.write(
                        List.of("step", "action", "file", "source", "target", "bytes"),
                        IntStream.range(
                                        0,
                                        list.copies().size() + list.deletions().size())
                                .mapToObj(step -> row(list, step)),
                        out);
            case RSYNC -> out.write(RsyncScript.of(list).getBytes(StandardCharsets.UTF_8));
            case RUCIO -> out.write(RucioScript.of(list).getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
    }

    private static List<String> row(TransferList list, int step) {
        Dataset dataset = list.dataset();
        String number = Integer.toString(step + 1);
        if (step < list.copies().size()) {
            TransferList.Copy copy = list.copies().get(step);
            String source = copy.source() == TransferList.NO_SOURCE ? "" : dataset.id(copy.source());
            return List.of(number, "copy", copy.file(), source, dataset.id(copy.target()), bytes(copy.size()));
        }
        TransferList.Deletion deletion =
                list.deletions().get(step - list.copies().size());
        return List.of(number, "delete", deletion.file(), "", dataset.id(deletion.host()), bytes(deletion.size()));
    }

    private static String bytes(long size) {
        return size < 0 ? "" : Long.toString(size);
    }
}
