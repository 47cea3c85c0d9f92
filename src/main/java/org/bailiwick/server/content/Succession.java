package org.bailiwick.server.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Pairing;
import org.bailiwick.model.Territory;

/**
 * Dresses a new plan like the one before it: each territory takes the key and the color of the one that it overlaps
 * most. Names, order and members stay as they are given, because a solver's plan was checked with them.
 */
public final class Succession {
    private final Content before;
    private final List<Territory> territories;
    private final Dataset dataset;

    public Succession(Content before, List<Territory> territories, Dataset dataset) {
        this.before = before;
        this.territories = territories;
        this.dataset = dataset;
    }

    /** A plan from a file. */
    public Content keepingNames(Features features) {
        return solved(features, Explanation.NONE, false);
    }

    /** A solver's plan. Locks, where they are kept, go by name, as they do in a run's parameters. */
    public Content solved(Features features, Explanation explanation, boolean keepsLocks) {
        int[] partners = Pairing.match(before.plain(), territories, dataset);
        Set<String> locked = before.territories().stream()
                .filter(former -> keepsLocks && former.locked())
                .map(Styled::name)
                .collect(Collectors.toSet());
        int nextKey = Styled.nextKey(before.territories());
        List<Styled> styled = new ArrayList<>();
        for (int t = 0; t < partners.length; t++) {
            Territory territory = territories.get(t);
            boolean isLocked = locked.contains(territory.name());
            if (partners[t] < 0) {
                styled.add(new Styled(nextKey++, Palette.UNSET, isLocked, territory));
            } else {
                Styled partner = before.territories().get(partners[t]);
                styled.add(new Styled(partner.key(), partner.color(), isLocked, territory));
            }
        }
        return new Content(
                Palette.complete(styled, dataset.graph()),
                keepsLocks ? before.lockedUnits() : new int[0],
                features,
                explanation);
    }
}
