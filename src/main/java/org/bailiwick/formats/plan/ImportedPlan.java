package org.bailiwick.formats.plan;

import java.util.List;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;

/** The plan that a file held. */
public record ImportedPlan(
        List<Territory> territories, List<Site> sites, List<Span> spans, List<Notice> notices, List<FilledRole> roles) {
    public ImportedPlan(List<Territory> territories, List<Site> sites, List<Span> spans, List<Notice> notices) {
        this(territories, sites, spans, notices, List.of());
    }
}
