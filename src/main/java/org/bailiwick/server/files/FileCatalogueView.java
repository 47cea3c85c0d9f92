package org.bailiwick.server.files;

import java.time.Instant;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.server.datasets.NoticeView;

/** @param bytes of one copy of each file */
@Internal
public record FileCatalogueView(
        long id,
        String name,
        int fileCount,
        double bytes,
        String author,
        Instant createdAt,
        List<NoticeView> notices) {}
