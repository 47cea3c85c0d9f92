package org.bailiwick.solver.districts.proof.sparse;

/** What the districts in use add up to in one round: how far each rule of the relaxation is from being met. */
final class Gradient {
    /** A center that is used more than this is overshooting, and counts no more towards cuts and populations. */
    private static final double MOST_USE = 2;

    private final double[] cover;
    private final double[] relief = new double[CutPool.SLOTS];
    private final double[] stiffness = new double[CutPool.SLOTS];
    private double districts;
    private double people;

    Gradient(int unitCount) {
        cover = new double[unitCount];
    }

    static double capped(double use) {
        return Math.min(use, MOST_USE);
    }

    /** Counts the district that was last solved, which is this center's. */
    void add(NearbyDistricts solved, Center center, double use) {
        solved.addShares(use, cover);
        double weight = capped(use);
        districts += weight;
        people += weight * solved.population();
        double all = 0;
        for (long rest = solved.touched(); rest != 0; rest &= rest - 1) {
            all += Math.abs(solved.relief(center, CutPool.first(rest)));
        }
        for (long rest = solved.touched(); rest != 0; rest &= rest - 1) {
            int slot = CutPool.first(rest);
            double given = solved.relief(center, slot);
            relief[slot] += weight * given;
            stiffness[slot] += weight * Math.abs(given) * all / center.scale;
        }
    }

    /** How often the unit is taken. */
    double cover(int unit) {
        return cover[unit];
    }

    double relief(int slot) {
        return relief[slot];
    }

    /** How strongly the cut's relief answers a change in the prices of all cuts: a row sum of the Hessian. */
    double stiffness(int slot) {
        return stiffness[slot];
    }

    /** The mean population of the districts in use, or the default if they have nobody. */
    double meanPopulation(double otherwise) {
        return people > 0 ? people / districts : otherwise;
    }
}
