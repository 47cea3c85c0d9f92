package org.bailiwick.problem.replicas;

import java.util.Locale;
import org.bailiwick.Internal;

/** What may fail, one at a time. */
@Internal
public enum FailureKind {
    LINK,
    /** Any one computer, switches too. */
    HOST,
    /** All computers of one site, rack or zone. */
    DOMAIN,
    /** All links that share a duct, a bridge or a provider. */
    RISK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
