package org.bailiwick.server.plans;

import com.github.benmanes.caffeine.cache.Cache;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.Scorecard.TerritoryCard;
import org.bailiwick.server.store.Caches;
import org.jspecify.annotations.Nullable;

/** Reads the content of versions. */
@Singleton
@Transactional
public class VersionReader {

    private final Revisions revisions;
    private final Cache<Long, Stored> recent =
            Caches.ofHeapShare(0.05, stored -> stored.content().bytes());

    /** {@code cards} has one entry per territory. */
    public record Stored(Content content, List<TerritoryCard> cards) {}

    VersionReader(Revisions revisions) {

        this.revisions = revisions;
    }

    public Content content(VersionEntity version) {
        return get(version).content();
    }

    /** Version 0 is the empty plan. */
    public Content content(long plan, int number) {
        return number == 0 ? Content.EMPTY : content(VersionEntity.require(plan, number));
    }

    /** A version's content, carried over to a revision of its dataset. */
    public Content contentOn(long plan, int number, Revision revision) {
        if (number == 0) {
            return Content.EMPTY;
        }
        VersionEntity version = VersionEntity.require(plan, number);
        if (version.revision == revision.number()) {
            return content(version);
        }
        Revision former = revision(version);
        return content(version).renumbered(v -> revision.vertexOf(former, v), edge -> revision.edgeOf(former, edge));
    }

    public Revision revision(VersionEntity version) {
        return revisions.get(version.datasetId, version.revision);
    }

    /** The version's dataset, with the population that its scores count. */
    public Dataset dataset(VersionEntity version) {
        return Scorecard.counted(revision(version).dataset(), version.details().parameters);
    }

    /** The revision that is named; or else that of the plan's version; or else, for version 0, the latest. */
    public Revision revision(PlanEntity plan, int version, @Nullable Integer named) {
        if (named != null) {
            return revisions.get(plan.datasetId, named);
        }
        return version == 0 ? revisions.latest(plan.datasetId) : revision(VersionEntity.require(plan.id, version));
    }

    public Stored get(VersionEntity version) {
        return recent.get(version.id, id -> read(version));
    }

    /** Reads the tables, past the cache. */
    public Stored read(VersionEntity version) {
        List<Styled> territories = new ArrayList<>();
        List<TerritoryCard> cards = new ArrayList<>();
        EntityManager session = VersionTerritoryEntity.getEntityManager();
        for (VersionTerritoryEntity row : VersionTerritoryEntity.of(version)) {
            territories.add(row.territory.styled());
            cards.add(row.card());
            // A session that reads a whole history must not hold on to the members of all its versions.
            session.detach(row.territory);
            session.detach(row);
        }
        VersionDetailsEntity details = version.details();
        Content content = new Content(
                List.copyOf(territories),
                details.lockedUnits,
                Json.read(details.features, Features.class),
                Json.read(details.explanation, Explanation.class));
        return new Stored(content, List.copyOf(cards));
    }
}
