package org.bailiwick.server.access;

import jakarta.inject.Singleton;

/** Who is making the present request. */
@Singleton
public class CurrentUser {
    /** The name that is recorded as the author of what the request stores. */
    public String name() {
        return System.getProperty("user.name");
    }
}
