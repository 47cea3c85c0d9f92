package org.bailiwick.formats.plan;

import java.util.List;
import org.bailiwick.model.Center;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Notice;

/** The centers that a file held. */
public record ImportedCenters(List<Center> centers, List<Notice> notices, List<FilledRole> roles) {
    public ImportedCenters(List<Center> centers, List<Notice> notices) {
        this(centers, notices, List.of());
    }
}
