package org.bailiwick.server.store;

import java.io.File;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** The room on the disk of the data folder, and the failures that come from a lack of it, there or at the database. */
@Internal
public final class DiskSpace {
    private static final String SERVER_FULL = "The server's disk is full. Its admin must free some space.";
    private static final String DATABASE_FULL =
            "The database's disk is full, so nothing was stored. Its admin must free some space.";

    /** What Linux, macOS and Windows say in English. In another language, the measured space decides. */
    private static final Pattern NO_SPACE =
            Pattern.compile("No space left on device|Dis[kc] quota exceeded|not enough space on the disk");

    private static volatile @Nullable Instant databaseFullAt;

    private DiskSpace() {}

    /** What may be written before the reserve is touched; negative when it has been. */
    public static long spareBytes() {
        Config settings = ConfigProvider.getConfig();
        long free = Stream.of("bailiwick.uploads", "bailiwick.data")
                .flatMap(name -> settings.getOptionalValue(name, String.class).stream())
                .map(File::new)
                .filter(folder -> folder.getTotalSpace() > 0)
                .mapToLong(File::getUsableSpace)
                .min()
                .orElse(Long.MAX_VALUE);
        return free - 1_000_000 * settings.getValue("bailiwick.disk-reserve-mb", Long.class);
    }

    /** The sentence for the user, if a full disk is behind a failure. An embedded database stops when its log has no room. */
    public static Optional<String> explain(Throwable failure) {
        if (SqlFailures.isDiskFull(failure)) {
            databaseFullAt = Instant.now();
            return Optional.of(DATABASE_FULL);
        }
        List<Throwable> io = SqlFailures.causes(failure)
                .filter(IOException.class::isInstance)
                .toList();
        boolean said = io.stream()
                .anyMatch(cause ->
                        NO_SPACE.matcher(String.valueOf(cause.getMessage())).find());
        return said || ((!io.isEmpty() || SqlFailures.isOutage(failure)) && spareBytes() < 0)
                ? Optional.of(SERVER_FULL)
                : Optional.empty();
    }

    /** Takes note of what a job process has told its user. */
    public static void heard(String sentence) {
        if (sentence.equals(DATABASE_FULL)) {
            databaseFullAt = Instant.now();
        }
    }

    /** When the database last said so to this process. It tells nobody how much room it has. */
    static Optional<Instant> databaseFullAt() {
        return Optional.ofNullable(databaseFullAt);
    }
}
