package org.bailiwick.model;

import java.util.BitSet;
import org.bailiwick.Internal;

/** Vertices that stand for a provider's whole network. They pass traffic on, and have no demand whatever is asked. */
@Internal
public final class ProviderNetworks {
    /** The yes/no column that marks them. */
    public static final String COLUMN = "provider_network";

    private ProviderNetworks() {}

    public static BitSet of(Dataset dataset) {
        return dataset.column(COLUMN)
                .map(column -> YesNo.marked(column, dataset))
                .orElseGet(BitSet::new);
    }
}
