package org.bailiwick.solver.districts.state;

/**
 * The numbers that steer the district search. They decide how soon it finds good plans, never whether a plan is valid or
 * a bound is true. Each comment gives a number's purpose; no measurement of its value is on record. Changing one changes
 * the plan that a seed gives. Each objective's temperatures are derived in its own cost term.
 */
public final class SearchTuning {
    /** A range to draw from, so that attempts differ and no one value has to suit every map. */
    public record Range(double low, double high) {}

    // Steps

    /** A step is short, since an interrupted one is lost; on a tiny map it is shorter still. */
    public static final long STEP_WORK = 60 * SearchContext.WORK_PER_MILLISECOND;

    public static final long MOST_STEP_WORK_PER_UNIT = 10_000;

    /** So many first steps are cut short, each four times the one before, so that a plan appears at once. */
    public static final int SHORT_STEPS = 3;

    /** Steps spent on a near miss when no plan exists, and on the shape of a plan that is optimal by counting. */
    public static final int CLOSING_STEPS = 5;

    /** Above so many units, a planner should not wait long for a near miss. */
    public static final int LARGE_MAP = 20_000;

    /** Above so many units, the prover gives bounds but hardly ever a proof. */
    public static final int PROVABLE_MAP = 1500;

    /** Steps in which the prover has a thread to itself: more where it is strongest, for inertia on a provable map. */
    public static final int STRONG_PROVER_STEPS = 200;

    public static final int WEAK_PROVER_STEPS = 40;

    // Restarts

    /** Above so many districts, a plan is too large to be found in one piece. */
    public static final int MANY_DISTRICTS = 8;

    /** Steps in which a search for the least deviation only seeks a compact plan to start from. */
    public static final int SHAPING_STEPS = 4;

    /** Fruitless attempts per district before a restart. Among many districts only another layout gains much. */
    public static final ByCount PATIENCE = new ByCount(25, 5);

    /** The share of the price that counts as a gain. Among many districts some small gain is always left. */
    public static final ByCount LEAST_GAIN = new ByCount(1e-6, 1.5e-3);

    /** One restart in so many begins from the given plan; the others are free to find another layout. */
    public static final int START_PLAN_TURN = 4;

    /** Plans of many districts are given up before they are polished, so one restart in so many resumes the best. */
    public static final int BEST_PLAN_TURN = 3;

    // Neighborhoods

    /** The share of a first step that draws rival plans before one is improved. Below 0, one plan is drawn. */
    public static final Range DRAWING_SHARE = new Range(-0.5, 1);

    /** The most districts that are redrawn together. A plan of many districts needs room to change its layout. */
    public static final ByCount MOST_REDRAWN = new ByCount(6, 8);

    /** How much rarer it is to reheat a whole valid plan than an invalid one, whose fault may span the map. */
    public static final double VALID_REHEAT_SHARE = 0.3;

    /** The chance to draw a neighborhood afresh, which alone changes its layout, instead of reheating it. */
    public static final ByCount AFRESH_CHANCE = new ByCount(0.55, 0.85);

    /** A new layout at this multiple of the old price is unlike the old one, and near enough for a second try. */
    public static final Range CLOSE_LOSER = new Range(1.003, 1.04);

    /** The neighbors that join that second try, so that the borders around the new layout can settle. */
    public static final int SETTLING_DISTRICTS = 5;

    /** The chance to begin at any district, so that one which cannot be repaired does not take every attempt. */
    public static final double ANY_DISTRICT_CHANCE = 0.2;

    /** For the least deviation: the chance to aim straight at equality, which ends the search if it is met. */
    public static final double EQUALITY_CHANCE = 0.3;

    /** Otherwise the share of the spread that the new bounds leave, and the part of that below the mean. */
    public static final Range NARROWING = new Range(0.1, 1);

    public static final Range SHARE_BELOW_MEAN = new Range(0.2, 0.8);

    /** The chance to draw afresh within those bounds, since the present layout may not fit them. */
    public static final double NARROW_AFRESH_CHANCE = 0.3;

    // Levels

    /** Clusters per district at the coarsest level, where layouts are cheap to try; fewer to move whole groups. */
    public static final Range COARSEST_CLUSTERS = new Range(30, 400);

    public static final Range COARSEST_GROUPED_CLUSTERS = new Range(8, 100);

    /** No cluster holds more than so many times the mean at that level, so that towns stay finely divided. */
    public static final int LARGEST_CLUSTER = 3;

    /** A level that keeps more than this share of the units is not worth annealing. */
    public static final double LEAST_SHRINKAGE = 0.85;

    /** The coarsest level gets one more start for each so many units per cluster, as it is that much cheaper. */
    public static final int UNITS_PER_EXTRA_START = 30;

    public static final int MOST_STARTS = 6;

    /** Bounds narrower than this share of a typical unit, or than a few people, are seldom met by chance. */
    public static final double NARROW_SHARE = 0.04;

    public static final int NARROW_PEOPLE = 10;

    /** Annealing then works within this share of a typical unit, and exact balancing does the rest. */
    public static final double RELAXED_SHARE = 0.3;

    /** With no more units per district than this, exact trades are few, so only half the attempts relax. */
    public static final int FEW_UNITS = 15;

    // Annealing. Temperatures are places on a scale from 0 for hot to 1 for cold.

    /** A new drawing starts hot, to forget its sketch. */
    public static final Range DRAWING_START = new Range(-0.3, 0.3);

    /** Reheating and refining are warm enough to shift borders but not to lose the layout, and end past cold. */
    public static final Range REHEATING_START = new Range(0, 0.7);

    public static final double REFINING_START = 0.3;
    public static final double POLISHED_END = 1.1;

    /** Proposals per end of a cut edge. Inertia pulls each unit to a center, so it needs fewer; refining fewer still. */
    public static final double SWEEPS = 300;

    public static final double INERTIA_SWEEPS = 150;
    public static final double REFINING_SWEEPS = 60;
    public static final Range SWEEP_FACTOR = new Range(0.5, 2);

    /** Of 256 proposals so many are swaps, which can keep a balance that a single move would break. */
    public static final int SWAPS_IN_256 = 77;

    /** A unit that drags more than a few others along is costly to try and seldom fits: one in so many is tried. */
    public static final int FEW_DEPENDENTS = 3;

    public static final int LONG_TRAIN_ODDS = 8;

    // First plans

    /** The chance to sketch by a power diagram, which is compact, against cruder sketches, which vary more. */
    public static final ByCount DIAGRAM_CHANCE = new ByCount(0.5, 0.9);

    /** Otherwise the chance of straight cuts, against districts grown from random units. */
    public static final double SLICES_CHANCE = 0.4;

    /** Units × districts beyond which a power diagram takes too long. */
    public static final long LARGEST_DIAGRAM = 6_000_000;

    // Layouts

    /** With fewer units per district, whole units decide more than the places of the centers do. */
    public static final int LEAST_UNITS_FOR_LAYOUT = 8;

    /** Swaps are tried on so many cells, and so many more per district. The best layout is then fitted to finer cells. */
    public static final int LAYOUT_CELLS = 600;

    public static final int LAYOUT_CELLS_PER_DISTRICT = 3;
    public static final int FINE_LAYOUT_CELLS = 4000;
    public static final int FINE_LAYOUT_CELLS_PER_DISTRICT = 25;

    /** Swaps for the first layout, and at most, as restarts double them. Most of the gain comes in the first hundred. */
    public static final int FIRST_SWAPS = 60;

    public static final int MOST_SWAPS = 240;

    /** Centers move this many times the way to their centroids. */
    public static final double LLOYD_STRIDE = 1.6;

    /** Rounds end when one gains less than this share, or when so many more like it would not beat the best layout. */
    public static final double LEAST_LLOYD_GAIN = 1e-4;

    public static final double HOPED_ROUNDS = 6;

    // Splits

    /** Where splits are the objective, one weighs so many times the whole price of a rough plan. */
    public static final double OVERRIDING_PRICE = 100;

    /** Under a cap, a part weighs at first this share of one district's price; then the weight follows the room left. */
    public static final double FIRST_PART_PRICE = 0.3;

    public static final double PART_PRICE_STEP = 1.1;

    /** The dearest split in free annealing, in districts' prices, and the factor by which attempts vary the price. */
    public static final double DEAREST_SPLIT = 3;

    public static final Range SPLIT_PRICE_FACTOR = new Range(0.7, 2);

    /** A split of each finer level of groups costs this share of one of the level before. */
    public static final double FINER_SPLIT_SHARE = 0.25;

    /** The chance to anneal freely. That seldom matches the fewest splits, but alone finds where one more split pays. */
    public static final double FREE_CHANCE_FOR_FEWEST = 0.05;

    public static final double FREE_CHANCE_UNDER_CAP = 0.5;

    /** Work per group in a search for clusters: in a neighborhood, for the first plan, and at most, as restarts double it. */
    public static final long LOCAL_CLUSTER_WORK = 300;

    public static final long FIRST_CLUSTER_WORK = 4_000;
    public static final long MOST_CLUSTER_WORK = 64_000;

    /** The clusters that are merged at once, the trees tried on their union, and the chance to accept one cluster fewer. */
    public static final int MOST_MERGED_CLUSTERS = 4;

    public static final int TREES_PER_MERGE = 4;
    public static final double CLUSTER_LOSS_CHANCE = 0.001;

    /** The trees from which a cut is chosen, and those tried before a cut that misses its bounds is taken. */
    public static final int TREES_PER_CUT = 6;

    public static final int MOST_TREES_PER_CUT = 40;

    /** The share of its room within the bounds that a cut should leave to a side of several districts. */
    public static final double ROOM_KEPT = 0.5;

    // Goals and alternatives

    /** The chance that annealing aims at all the districts that a share goal lacks, and not just at the next. */
    public static final double WHOLE_QUOTA_CHANCE = 0.5;

    /** The chance that an attempt locks each incumbent in a district of their own. */
    public static final double INCUMBENT_LOCK_CHANCE = 0.6;

    /** An alternative has this share of the people in other districts, and costs at most so many times the best plan. */
    public static final double LEAST_DIFFERENCE = 0.1;

    public static final double DEAREST_ALTERNATIVE = 1.15;
    public static final int MOST_ALTERNATIVES = 3;

    /** One value for up to {@link #MANY_DISTRICTS} districts, and one for more. */
    public record ByCount(double few, double many) {
        public double of(int districtCount) {
            return districtCount > MANY_DISTRICTS ? many : few;
        }
    }

    private SearchTuning() {}
}
