package org.bailiwick.server.deployment;

import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.formats.export.TransferList;
import org.jspecify.annotations.Nullable;

/**
 * The way from one placement to another.
 *
 * @param needsFileName whether one file is placed, whose name a script must be told
 * @param steps the first 1,000: all copies, and then all deletions
 */
record TransfersView(
        String summary,
        int copyCount,
        int deletionCount,
        List<String> warnings,
        boolean needsFileName,
        List<TransferStep> steps) {
    private static final int MOST_STEPS = 1000;

    enum TransferAction {
        COPY,
        DELETE
    }

    /** @param source null for a deletion, and for a copy that no holder has a route for */
    record TransferStep(
            TransferAction action,
            String file,
            @Nullable Integer source,
            int target,
            @Nullable Long bytes) {}

    static TransfersView of(TransferList list, boolean needsFileName) {
        Stream<TransferStep> copies = list.copies().stream()
                .map(copy -> new TransferStep(
                        TransferAction.COPY,
                        copy.file(),
                        copy.source() == TransferList.NO_SOURCE ? null : copy.source(),
                        copy.target(),
                        bytes(copy.size())));
        Stream<TransferStep> deletions = list.deletions().stream()
                .map(deletion -> new TransferStep(
                        TransferAction.DELETE, deletion.file(), null, deletion.host(), bytes(deletion.size())));
        return new TransfersView(
                list.summary(),
                list.copies().size(),
                list.deletions().size(),
                list.warnings(),
                needsFileName,
                Stream.concat(copies, deletions).limit(MOST_STEPS).toList());
    }

    private static @Nullable Long bytes(long size) {
        return size == TransferList.UNKNOWN_SIZE ? null : size;
    }
}
