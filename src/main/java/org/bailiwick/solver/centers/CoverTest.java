package org.bailiwick.solver.centers;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.trees.Cactus;
import org.bailiwick.solver.centers.trees.Forest;

/** An exact and quick way to the fewest sites for a radius, which some shapes of network have. */
interface CoverTest {
    /**
     * The fewest new sites that serve all demand within the radius, unless that takes more than {@code limit}. The
     * radius must be padded, and one that enough sites can meet.
     */
    Optional<List<Site>> cover(double radius, int limit);

    /**
     * Like {@link #cover} for the padded radius, but with plain offsets where possible. Those come from the radius
     * itself, at which rounding can mislead the test, so they are measured before they are trusted.
     */
    default Optional<List<Site>> plainCover(Siting siting, double radius, double padded, int limit) {
        return cover(padded, limit).map(sites -> {
            if (sites.stream().noneMatch(Site.OnEdge.class::isInstance)) {
                return sites;
            }
            return cover(radius, sites.size())
                    .filter(plain -> {
                        Service service = Service.of(siting, plain);
                        return service.radius() <= padded
                                && new HashSet<>(service.allSites()).size()
                                        == service.allSites().size();
                    })
                    .orElse(sites);
        });
    }

    String method();

    /** The test for this instance's network, if it has one. */
    static Optional<CoverTest> of(Siting siting, Service fullest) {
        if (!(siting.space() instanceof Network network)) {
            return Optional.empty();
        }
        RootedForest rooted = RootedForest.of(network.graph(), 0);
        if (rooted.isAllOf(network.graph())) {
            return Optional.of(new TreeCover(siting, fullest, Forest.of(network.graph(), network.lengths(), rooted)));
        }
        return siting.model() == Model.A_A
                ? Optional.empty()
                : Cactus.of(Forest.of(network.graph(), network.lengths(), rooted))
                        .map(cactus -> new CactusCover(siting, fullest, cactus));
    }
}
