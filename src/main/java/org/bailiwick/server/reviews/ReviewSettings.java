package org.bailiwick.server.reviews;

import io.smallrye.config.ConfigMapping;
import org.bailiwick.Internal;

/** The settings under bailiwick.review; application.properties explains them. */
@Internal
@ConfigMapping(prefix = "bailiwick.review")
public interface ReviewSettings {
    boolean separateApprover();

    boolean proposalFirst();

    boolean acknowledgeBroken();
}
