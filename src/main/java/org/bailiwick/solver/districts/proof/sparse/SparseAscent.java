package org.bailiwick.solver.districts.proof.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes the Lagrangean bound of the Hess model with {@link RoundingCut}s, every cell being a possible center.
 *
 * <p>A center is used to the extent exp(−(net cost + district price) / temperature), which makes the bound smooth. Its
 * temperature is the blur times the inertia of a compact district at that place, so cities and deserts settle at the
 * same pace. Most rounds solve only the {@link Representative}s. The bound always comes from an exact pass over all
 * centers, and is that of the hard choice.
 */
public final class SparseAscent {
    private static final long STEP_WORK = 500_000;
    private static final int ROUNDS_PER_PASS = 20;
    private static final int ROUNDS_PER_CUT_SEARCH = 60;

    /** A center this many temperatures too dear has no use to speak of. */
    private static final double NEGLIGIBLE = 9;

    /** Keeps the use of a center that is far too cheap finite. */
    private static final double MOST_EXPONENT = 20;

    /** The search for cuts ignores centers that are used less. */
    private static final double LEAST_USE = 0.005;

    /** This share of the mean scale is added to every scale: a finer blur would not show in the whole. */
    private static final double SCALE_FLOOR = 0.1;

    /** A representative keeps the units whose rate is within so many scales of its threshold, besides the drift. */
    private static final double REACH = 0.3;

    /** A pass that loses this share of the bound is taken back. */
    private static final double RUINOUS_LOSS = 0.25;

    /** A loop that is spread over as many steps as it needs, and what follows it. */
    private record Loop(int count, IntConsumer body, Runnable then) {}

    private final PricedMap map;
    private final Cooling cooling;
    private final WorkMeter meter;
    private final Center[] centers;
    private Momentum momentum;
    private PricedMap.@Nullable Snapshot lastPass;
    private NearbyDistricts districts;
    private List<Representative> representatives = List.of();
    private Reach[] reaches = {};
    private Loop loop;
    private int done;
    private int round;
    private double blur;
    private double bound;
    private boolean finished;

    /** Starts from the prices of an ascent on coarser cells, if there is one. The map's own must still be 0. */
    public SparseAscent(PricedMap map, @Nullable SparseAscent coarser, Cooling cooling, WorkMeter meter) {
        this.map = map;
        this.cooling = cooling;
        this.meter = meter;
        Points points = map.cells().centroids();
        centers = new Center[points.size()];
        Arrays.setAll(centers, cell -> new Center(points.x()[cell], points.y()[cell]));
        momentum = new Momentum(map, centers);
        blur = cooling.firstBlur();
        double ideal = map.sizes().ideal();
        districts = new NearbyDistricts(map.units(), map.cuts(), ideal, ideal, meter);
        loop = new Loop(centers.length, this::survey, () -> start(coarser));
    }

    public void step() {
        long end = meter.spent() + STEP_WORK;
        while (done < loop.count && meter.spent() < end) {
            loop.body.accept(done++);
        }
        if (done == loop.count) {
            done = 0;
            loop.then.run();
        }
    }

    /** Finds the inertia per person of the most compact district about a center. */
    private void survey(int cell) {
        Center center = centers[cell];
        center.startLike(centers[Math.max(0, cell - 1)]);
        districts.solve(center, 0.2 * center.threshold + map.leastScale(), Double.POSITIVE_INFINITY);
        center.scale = Math.max(0, center.netCost) / map.sizes().ideal();
    }

    private void start(@Nullable SparseAscent coarser) {
        DistrictSizes sizes = map.sizes();
        double[] people = map.cells().centroids().people();
        double inertia = map.cells().inertia();
        for (int cell = 0; cell < centers.length; cell++) {
            inertia += people[cell] * centers[cell].scale;
        }
        for (Center center : centers) {
            center.scale += SCALE_FLOOR * inertia / sizes.total() + map.leastScale();
        }
        if (coarser == null) {
            guessPrices();
        } else {
            map.inherit(coarser.map);
            int[] parents = map.cells().parentsIn(coarser.map.cells());
            for (int cell = 0; cell < centers.length; cell++) {
                centers[cell].startLike(coarser.centers[parents[cell]]);
            }
        }
        meter.spend(30L * centers.length);
        districts = new NearbyDistricts(map.units(), map.cuts(), sizes.min(), sizes.max(), meter);
        beginPass();
    }

    /** A district is priced at the median inertia, and each person earns a share of that and of the local inertia. */
    private void guessPrices() {
        double[] scales =
                Arrays.stream(centers).mapToDouble(center -> center.scale).toArray();
        int[] ascending = Indices.ascending(scales);
        double median = 0;
        double people = 0;
        for (int i = 0; people < map.sizes().total() / 2; i++) {
            people += map.cells().centroids().people()[ascending[i]];
            median = scales[ascending[i]];
        }
        map.setDistrictPrice(median * map.sizes().ideal());
        PricedUnits units = map.units();
        for (int unit = 0; unit < units.size(); unit++) {
            units.prices()[unit] = median + 0.7 * scales[units.origin(unit)];
        }
        for (Center center : centers) {
            center.threshold -= median + center.scale;
            center.horizon = center.threshold;
        }
    }

    private void beginPass() {
        map.units().noteRaisedPrices();
        loop = new Loop(
                centers.length,
                cell -> districts.solve(centers[cell], drift(centers[cell]), tooDear(centers[cell])),
                this::endPass);
    }

    /** Districts have distinct centers, so together they cost no less than the cheapest ones. */
    private void endPass() {
        double[] costs = Arrays.stream(centers)
                .mapToDouble(center -> center.netCost)
                .sorted()
                .toArray();
        double proven =
                map.bound(Arrays.stream(costs).limit(map.sizes().count()).sum());
        if (lastPass != null && hasOvershot(lastPass, proven)) {
            map.retreatTo(lastPass);
            momentum = new Momentum(map, centers);
            lastPass = null;
            beginPass();
            return;
        }
        lastPass = map.snapshot(proven);
        bound = Math.max(bound, proven);
        finished = round >= cooling.rounds();
        representatives = finished ? List.of() : Representative.choose(centers, map, blur);
        meter.spend(100L * centers.length);
        reaches = new Reach[representatives.size()];
        loop = new Loop(reaches.length, this::findReach, this::beginRound);
    }

    /** Between passes a center cannot see a remote town, so the price of a cut can rise far beyond what it takes. */
    private boolean hasOvershot(PricedMap.Snapshot before, double proven) {
        return map.cuts().sumOfPrices() > before.cuts().sumOfPrices()
                && before.bound() - proven
                        > RUINOUS_LOSS * Math.abs(before.bound() + map.cells().inertia());
    }

    private void findReach(int index) {
        Center center = representatives.get(index).center();
        reaches[index] = districts.reach(center, REACH * center.scale + drift(center));
    }

    private void beginRound() {
        Gradient gradient = new Gradient(map.units().size());
        boolean seeksCuts = cooling.addsCuts()
                && (round + 1) % ROUNDS_PER_CUT_SEARCH == 0
                && round + ROUNDS_PER_PASS < cooling.rounds();
        List<CutFinder.District> plan = new ArrayList<>();
        IntConsumer body = index -> {
            Center center = representatives.get(index).center();
            double use = use(index);
            if (use > 0) {
                districts.measure();
                gradient.add(districts, center, use);
            }
            if (seeksCuts && use > LEAST_USE) {
                plan.add(districts.district(center, Gradient.capped(use)));
            }
        };
        loop = new Loop(reaches.length, body, () -> {
            momentum.move(gradient, blur);
            meter.spend(200 + 4L * map.units().size());
            if (seeksCuts) {
                seekCuts(plan);
            } else {
                endRound();
            }
        });
    }

    private double use(int index) {
        Center center = representatives.get(index).center();
        districts.estimate(center, reaches[index], 3 * blur * center.scale, tooDear(center));
        double excess = (center.netCost + map.districtPrice()) / temperature(center);
        meter.spend(15);
        return excess < NEGLIGIBLE
                ? representatives.get(index).weight() * StrictMath.exp(Math.min(MOST_EXPONENT, -excess))
                : 0;
    }

    private void seekCuts(List<CutFinder.District> plan) {
        CutFinder finder = new CutFinder(map.units().points(), plan, map.sizes(), meter);
        loop = new Loop(plan.size(), finder::searchAround, () -> {
            finder.renew(map.cuts(), map.units().regions(), bound + map.cells().inertia());
            endRound();
        });
    }

    private void endRound() {
        blur = cooling.blur(++round);
        if (round % ROUNDS_PER_PASS == 0) {
            beginPass();
        } else {
            beginRound();
        }
    }

    private double temperature(Center center) {
        return blur * center.scale * map.sizes().ideal();
    }

    private double tooDear(Center center) {
        return NEGLIGIBLE * temperature(center) - map.districtPrice();
    }

    /** How far a threshold may move between two passes. */
    private double drift(Center center) {
        return (4 * blur + 0.02) * center.scale;
    }

    /** A bound if the cells are single units. For merged ones it is only an estimate. */
    public double bound() {
        return bound;
    }

    public PricedMap map() {
        return map;
    }

    public boolean finished() {
        return finished;
    }
}
