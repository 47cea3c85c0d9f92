package org.bailiwick.server.access;

import java.util.EnumSet;
import java.util.Set;
import org.bailiwick.server.http.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param person null for someone who is signed out, or who needs no sign-in
 */
record Caller(Proof proof, @Nullable Person person) {
    static final Caller SIGNED_OUT = new Caller(Proof.NONE, null);
    static final Caller AT_THIS_MACHINE = new Caller(Proof.LOOPBACK, null);

    /** How the caller is known. */
    enum Proof {
        NONE,
        LOOPBACK,
        SESSION,
        TOKEN
    }

    Set<Permission> permissions() {
        Set<Permission> permissions = EnumSet.noneOf(Permission.class);
        if (proof == Proof.LOOPBACK) {
            permissions.addAll(Role.ADMIN.permissions());
            permissions.remove(Permission.MANAGE);
        } else if (person != null) {
            permissions.addAll(person.role().permissions());
            if (proof == Proof.SESSION && person.local()) {
                permissions.add(Permission.OWN_ACCOUNT);
            }
        }
        return permissions;
    }

    String describe(String address) {
        return (person == null ? "someone not signed in" : person.name()) + " at " + address;
    }

    void require(Permission permission) {
        if (permission == Permission.PUBLIC || permissions().contains(permission)) {
            return;
        }
        if (proof == Proof.NONE) {
            throw Refusal.of(401, "Sign in, or send an API token as \"Authorization: Bearer TOKEN\".");
        }
        if (person == null) {
            throw Refusal.of(403, "There are no accounts yet. Make the first with: bailiwick account add NAME");
        }
        throw Refusal.of(
                403,
                permission == Permission.OWN_ACCOUNT
                        ? "Sign in with a password to manage that password and its tokens."
                        : "Your role, " + person.role().key() + ", does not allow this. An admin can change it.");
    }
}
