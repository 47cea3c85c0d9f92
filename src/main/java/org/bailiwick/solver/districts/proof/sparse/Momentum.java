package org.bailiwick.solver.districts.proof.sparse;

/**
 * Moves the prices of a map along a {@link Gradient}, with Nesterov's momentum. Every price has a step of its own size,
 * since a rural district can have a thousand times the inertia of an urban one.
 *
 * <p>When the price of a cut or of a district changes, the prices of the units follow, so that a typical district's net
 * cost keeps its distance from the cheapest. Otherwise those prices could move only as slowly as the most urban.
 */
final class Momentum {
    private static final double UNIT_STEP = 0.5;
    private static final double UNIT_MOMENTUM = 0.9;
    private static final double CUT_STEP = 0.3;
    private static final double CUT_MOMENTUM = 0.8;
    private static final double DISTRICT_STEP = 0.3;

    /** The momentum that a price loses when it is pushed back in full. */
    private static final double BRAKE = 0.4;

    private final PricedMap map;
    private final Center[] centers;
    private final double[] unitVelocity;
    private final double[] cutVelocity = new double[CutPool.SLOTS];

    /** Takes one center for each cell of the map. */
    Momentum(PricedMap map, Center[] centers) {
        this.map = map;
        this.centers = centers;
        unitVelocity = new double[map.units().size()];
    }

    void move(Gradient gradient, double blur) {
        DistrictSizes sizes = map.sizes();
        PricedUnits units = map.units();
        double districtRise = moveDistrictPrice(gradient, blur);
        double[] regionRises = moveCutPrices(gradient, blur);
        for (int unit = 0; unit < units.size(); unit++) {
            Center own = centers[units.origin(unit)];
            double cover = gradient.cover(unit);
            double shortfall = cover <= 1 ? 1 - cover : 2 * (1 - cover) / (1 + cover);
            double rise = advance(unitVelocity, unit, UNIT_STEP * blur * own.scale, shortfall, UNIT_MOMENTUM);
            rise += districtRise / (own.threshold < 0 ? sizes.max() : own.threshold > 0 ? lean(sizes) : sizes.ideal());
            for (long rest = units.regions()[unit]; rest != 0; rest &= rest - 1) {
                rise += regionRises[CutPool.first(rest)];
            }
            units.prices()[unit] += rise;
        }
    }

    private static double lean(DistrictSizes sizes) {
        return Math.max(sizes.min(), sizes.ideal() / 2);
    }

    private static double advance(double[] velocity, int index, double step, double shortfall, double momentum) {
        double push = step * shortfall;
        double braking = push * velocity[index] < 0 ? BRAKE * Math.min(1, Math.abs(shortfall)) : 0;
        velocity[index] = (momentum - braking) * velocity[index] + push;
        return momentum * velocity[index] + push;
    }

    /** Districts get dearer while they are too small on average, and so too many. */
    private double moveDistrictPrice(Gradient gradient, double blur) {
        DistrictSizes sizes = map.sizes();
        double leeway = Math.min(sizes.max() - sizes.min(), sizes.ideal() / 2);
        double missing = sizes.ideal() - gradient.meanPopulation(sizes.ideal());
        double rise = leeway > 0 ? DISTRICT_STEP * blur * map.districtPrice() * clamped(missing / leeway) : 0;
        map.setDistrictPrice(map.districtPrice() + rise);
        return rise;
    }

    /** Returns by how much the prices in each cut's region must follow. */
    private double[] moveCutPrices(Gradient gradient, double blur) {
        CutPool cuts = map.cuts();
        double[] rises = new double[CutPool.SLOTS];
        for (long rest = cuts.used(); rest != 0; rest &= rest - 1) {
            int slot = CutPool.first(rest);
            RoundingCut cut = cuts.cut(slot);
            double old = cuts.price(slot);
            double stiffness =
                    gradient.stiffness(slot) / (cut.depth() * map.sizes().ideal());
            double step = CUT_STEP * blur / (stiffness + 0.5 / (cuts.expectedPrice(slot) + old));
            double shortfall = clamped(1 - gradient.relief(slot) / cut.depth());
            double wanted = old + advance(cutVelocity, slot, step, shortfall, CUT_MOMENTUM);
            double price = Math.max(0, Math.min(wanted, Math.min(cuts.ceiling(slot), 2 * map.squaredDiameter())));
            if (price != wanted) {
                cutVelocity[slot] = 0;
            }
            cuts.setPrice(slot, price);
            rises[slot] = (price - old) * cut.rebate();
        }
        return rises;
    }

    private static double clamped(double share) {
        return Math.max(-1, Math.min(1, share));
    }
}
