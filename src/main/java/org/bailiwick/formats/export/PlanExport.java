package org.bailiwick.formats.export;

import java.util.List;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.bailiwick.score.ScoreSection;

/** A plan with all that is needed to write it. Any of the lists may be empty. */
public record PlanExport(
        String name,
        Dataset dataset,
        Shapes shapes,
        List<Territory> territories,
        List<Site> sites,
        List<Span> spans,
        List<Bridge> bridges,
        List<ScoreSection> scores) {
    /** A plan without the catalogue's scores. */
    public PlanExport(
            String name,
            Dataset dataset,
            Shapes shapes,
            List<Territory> territories,
            List<Site> sites,
            List<Span> spans,
            List<Bridge> bridges) {
        this(name, dataset, shapes, territories, sites, spans, bridges, List.of());
    }
}
