package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.cover.CoverModel;
import org.bailiwick.solver.centers.cover.SearchStopped;
import org.bailiwick.solver.centers.parametric.CandidateValues;

/**
 * The growing subset of the demand that a search covers. It holds the distances around these demands only, never a
 * matrix of all pairs.
 */
final class KnownDemands {
    /** A demand with no more vertices around it is cheaper to add than to wait for. */
    private static final int SMALL_BALL = 24;

    private final Siting siting;
    private final CandidateValues radii;
    private final Budget budget;
    private final List<Site> places = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private long entries;

    /** A demand that a site within {@code reach} of {@code place} serves. Its ball may be somewhat wider. */
    record Row(Site place, double reach, Space.Ball ball) {}

    KnownDemands(Siting siting, CandidateValues radii, Budget budget) {
        this.siting = siting;
        this.radii = radii;
        this.budget = budget;
    }

    /** The covering problem for one radius. The listener hears of all sites that are tried on the whole demand. */
    CoverModel at(double radius, Consumer<Service> listener) {
        return new AtRadius(radius, listener);
    }

    private final class AtRadius implements CoverModel {
        private final double radius;
        private final Consumer<Service> listener;
        /**
         * With sites and demand both on edges, some best plan has its sites on a grid of this spacing and serves each
         * cell whole. A demand then stands for its cell, which makes the demands finite. 0 without a grid.
         */
        private final double cell;

        private final List<Row> unserved = new ArrayList<>();
        private int examined;

        AtRadius(double radius, Consumer<Service> listener) {
            this.radius = radius;
            this.listener = listener;
            cell = siting.model() == Model.A_A && radius > 0 ? radii.commonUnit(radius) / 2 : 0;
        }

        @Override
        public Stage stage(List<Site> start) {
            for (; examined < places.size(); examined++) {
                Row row = row(examined);
                if (Arrays.stream(within(row)).noneMatch(v -> siting.existing()[v])) {
                    unserved.add(row);
                }
            }
            return new CandidateSites(siting, unserved, budget).stage(start);
        }

        @Override
        public boolean accepts(List<Site> sites) {
            Service service = Service.of(siting, sites);
            double tolerated = radii.padded(radii.padded(radius));
            BitSet near = new BitSet();
            for (Service.Demand demand : service.beyond(tolerated)) {
                // One demand speaks for its surroundings until the next cover has answered it.
                if (!near.get(siting.vertexAt(demand.place()))) {
                    places.add(demand.place());
                    int[] around = within(row(places.size() - 1));
                    if (around.length > SMALL_BALL) {
                        Arrays.stream(around).forEach(near::set);
                    }
                }
            }
            listener.accept(service);
            return service.radius() <= tolerated;
        }

        @Override
        public boolean isEndless() {
            return siting.model() == Model.A_A;
        }

        private Row row(int index) {
            SearchStopped.ifInterrupted(budget);
            Site known = places.get(index);
            Site place = cell > 0 ? cellMiddle(known) : known;
            double weight = known instanceof Site.AtVertex at ? siting.weights()[at.vertex()] : 1;
            double reach = radii.padded(radius) / weight - (place instanceof Site.OnEdge ? cell / 2 : 0);
            if (index == rows.size()) {
                rows.add(new Row(place, reach, new Space.Ball(-1, new int[0], new double[0])));
            }
            Space.Ball ball = rows.get(index).ball();
            if (!rows.get(index).place().equals(place) || ball.radius() < reach || ball.radius() > 1.2 * reach) {
                entries -= ball.vertices().length;
                ball = siting.space().ball(place, 1.02 * reach);
                entries += ball.vertices().length;
                SearchStopped.ifTooMany(entries);
            }
            rows.set(index, new Row(place, reach, ball));
            return rows.get(index);
        }

        private Site cellMiddle(Site place) {
            if (!(place instanceof Site.OnEdge on)) {
                return place;
            }
            double middle = (Math.floor(on.offset() / cell) + 0.5) * cell;
            return new Site.OnEdge(on.edge(), Math.min(middle, siting.network().lengths()[on.edge()] - cell / 2));
        }
    }

    private static int[] within(Row row) {
        return IntStream.range(0, row.ball().vertices().length)
                .filter(i -> row.ball().distances()[i] <= row.reach())
                .map(i -> row.ball().vertices()[i])
                .toArray();
    }
}
