package org.bailiwick.solver.districts.cost;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.MutablePartition;

/** One part of the price of a {@link MutablePartition}, kept up to date as units move. */
public interface CostTerm {
    /** Candidates for each center when a finished plan is priced. */
    int THOROUGH = 16;

    /** The temperatures between which annealing does its work. */
    record Temperatures(double hot, double cold) {}

    /** The terms of the price, which follow the partition from now on. The objective comes first. */
    static CostTerm[] allOf(MutablePartition partition) {
        Criteria criteria = partition.region.criteria();
        List<CostTerm> terms = new ArrayList<>();
        switch (criteria.kind()) {
            case INERTIA -> terms.add(new InertiaTerm(partition));
            case CUT_EDGES -> terms.add(new CutTerm(partition, 1));
            case POLSBY_POPPER -> terms.add(new PolsbyPopperTerm(partition));
            case LEAST_CHANGE -> terms.add(new ChangeTerm(partition));
        }
        if (criteria.borderPrice() > 0) {
            terms.add(new CutTerm(partition, criteria.borderPrice()));
        }
        if (criteria.deviationPrice() > 0) {
            terms.add(new DeviationTerm(partition, criteria.deviationPrice()));
        }
        for (int level = 0; level < criteria.splitPrices().length; level++) {
            if (criteria.splitPrices()[level] > 0) {
                terms.add(new SplitTerm(partition, level));
            }
        }
        return terms.toArray(CostTerm[]::new);
    }

    double cost(int district);

    /** By how much the price would rise if the unit moved. */
    double change(int unit, int from, int to);

    Temperatures temperatures();

    /** Called for every move. */
    default void moved(int unit, int from, int to) {}

    /** Chooses free centers anew, each among so many candidates. O(units). */
    default void settle(int candidates) {}

    default double total(int districtCount) {
        double total = 0;
        for (int d = 0; d < districtCount; d++) {
            total += cost(d);
        }
        return total;
    }
}
