/**
 * Who may do what: accounts, sessions, tokens, sign-in through OIDC and the permission of every route.
 * A route without a listed permission answers nobody.
 */
package org.bailiwick.server.access;
