package org.bailiwick.server.access;

import static org.bailiwick.server.access.Permission.ANALYZE;
import static org.bailiwick.server.access.Permission.COMMENT;
import static org.bailiwick.server.access.Permission.DECIDE;
import static org.bailiwick.server.access.Permission.EDIT;
import static org.bailiwick.server.access.Permission.MANAGE;
import static org.bailiwick.server.access.Permission.OWN_ACCOUNT;
import static org.bailiwick.server.access.Permission.PUBLIC;
import static org.bailiwick.server.access.Permission.READ;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.server.http.Refusal;

/** Every route with the permission that it takes. A route that is not listed here answers nobody. */
final class Rules {
    /** The only routes of a worker. */
    static final List<Rule> MONITORING = List.of(
            get("/q/health", PUBLIC),
            get("/q/health/live", PUBLIC),
            get("/q/health/ready", PUBLIC),
            get("/q/health/started", PUBLIC),
            get("/q/metrics", READ));

    static final List<Rule> PAGE =
            List.of(get("/", PUBLIC), get("/index.html", PUBLIC), get("/assets/*", PUBLIC), get("/q/openapi", READ));

    static final List<Rule> API = List.of(
            get("/api/session", PUBLIC),
            post("/api/session", PUBLIC),
            delete("/api/session", PUBLIC),
            get("/api/session/provider", PUBLIC),
            post("/api/account/password", OWN_ACCOUNT),
            get("/api/account/tokens", OWN_ACCOUNT),
            post("/api/account/tokens", OWN_ACCOUNT),
            delete("/api/account/tokens/*", OWN_ACCOUNT),
            get("/api/people", MANAGE),
            post("/api/people", MANAGE),
            patch("/api/people/*", MANAGE),
            get("/api/catalogue", READ),
            get("/api/verification", READ),
            post("/api/imports", EDIT),
            get("/api/imports/*", EDIT),
            delete("/api/imports/*", EDIT),
            post("/api/imports/*/options", EDIT),
            post("/api/imports/*/store", EDIT),
            get("/api/imports/*/tiles/*/*/*", EDIT),
            get("/api/datasets", READ),
            post("/api/datasets", EDIT),
            get("/api/datasets/*", READ),
            patch("/api/datasets/*", EDIT),
            get("/api/datasets/*/units", READ),
            post("/api/datasets/*/revisions", EDIT),
            post("/api/datasets/*/revisions/join", EDIT),
            post("/api/datasets/*/revisions/network", EDIT),
            post("/api/datasets/*/revisions/file", EDIT),
            get("/api/datasets/*/revisions/*", READ),
            get("/api/datasets/*/revisions/*/network", READ),
            get("/api/datasets/*/revisions/*/graph", READ),
            get("/api/datasets/*/revisions/*/column", READ),
            get("/api/datasets/*/revisions/*/units/*", READ),
            get("/api/datasets/*/revisions/*/bridges", READ),
            get("/api/datasets/*/revisions/*/tiles/*/*/*", READ),
            get("/api/datasets/*/revisions/*/shares", READ),
            post("/api/datasets/*/revisions/transfer", EDIT),
            get("/api/datasets/*/roles", READ),
            post("/api/datasets/*/roles", EDIT),
            post("/api/datasets/*/previews/plan", EDIT),
            post("/api/datasets/*/previews/centers", EDIT),
            get("/api/datasets/*/center-sets", READ),
            post("/api/datasets/*/center-sets", EDIT),
            post("/api/datasets/*/center-sets/file", EDIT),
            delete("/api/datasets/*/center-sets/*", EDIT),
            get("/api/datasets/*/cost-tables", READ),
            post("/api/datasets/*/cost-tables", EDIT),
            get("/api/datasets/*/file-catalogues", READ),
            post("/api/datasets/*/file-catalogues", EDIT),
            get("/api/plans", READ),
            post("/api/plans", EDIT),
            get("/api/plans/*", READ),
            patch("/api/plans/*", EDIT),
            get("/api/plans/*/diff", READ),
            get("/api/plans/*/history", READ),
            post("/api/plans/*/runs", EDIT),
            post("/api/plans/*/runs/limits", EDIT),
            post("/api/plans/*/analyses", ANALYZE),
            get("/api/plans/*/versions", READ),
            post("/api/plans/*/versions", EDIT),
            post("/api/plans/*/versions/alternative", EDIT),
            post("/api/plans/*/versions/import", EDIT),
            post("/api/plans/*/versions/restore", EDIT),
            post("/api/plans/*/versions/rescore", EDIT),
            post("/api/plans/*/versions/rules", EDIT),
            post("/api/plans/*/versions/transfer", EDIT),
            post("/api/plans/*/assessment", ANALYZE),
            get("/api/plans/*/versions/*/assessment", READ),
            get("/api/plans/*/versions/*", READ),
            get("/api/plans/*/versions/*/export", READ),
            get("/api/plans/*/versions/*/placement", READ),
            get("/api/plans/*/versions/*/clients", READ),
            get("/api/plans/*/versions/*/copies", READ),
            get("/api/plans/*/versions/*/disks", READ),
            post("/api/plans/*/versions/*/file-catalogue", EDIT),
            get("/api/plans/*/transfers", READ),
            get("/api/plans/*/transfers/export", READ),
            get("/api/plans/*/versions/*/totals", READ),
            get("/api/plans/*/versions/*/splits", READ),
            get("/api/plans/*/versions/*/limits", READ),
            post("/api/plans/*/versions/*/rerun", EDIT),
            get("/api/plans/*/versions/*/review", READ),
            post("/api/plans/*/versions/*/proposal", EDIT),
            delete("/api/plans/*/versions/*/proposal", EDIT),
            post("/api/plans/*/versions/*/decision", DECIDE),
            post("/api/plans/*/versions/*/comments", COMMENT),
            get("/api/scores", READ),
            get("/api/scores/export", READ),
            get("/api/runs", READ),
            get("/api/runs/*", READ),
            get("/api/runs/*/alternatives/*", READ),
            post("/api/runs/*/cancel", EDIT));

    static final List<Rule> ALL =
            Stream.of(MONITORING, PAGE, API).flatMap(List::stream).toList();

    /** A star in {@code path} stands for one segment. */
    record Rule(String method, String path, Pattern pattern, Permission permission) {
        Rule(String method, String path, Permission permission) {
            this(method, path, Pattern.compile(path.replace(".", "\\.").replace("*", "[^/;]+") + "/?"), permission);
        }
    }

    private Rules() {}

    /** The rule for a request, or a refusal when there is none. */
    static Rule require(List<Rule> rules, String method, String path) {
        List<Rule> atPath = rules.stream()
                .filter(rule -> rule.pattern().matcher(path).matches())
                .toList();
        if (atPath.isEmpty()) {
            throw Refusal.of(404, "There is nothing at " + path + ". /q/openapi lists the routes.");
        }
        return atPath.stream()
                .filter(rule -> rule.method().equals(method.equals("HEAD") ? "GET" : method))
                .findFirst()
                .orElseThrow(() -> Refusal.of(405, "This method is not allowed at " + path + "."));
    }

    private static Rule get(String path, Permission permission) {
        return new Rule("GET", path, permission);
    }

    private static Rule post(String path, Permission permission) {
        return new Rule("POST", path, permission);
    }

    private static Rule patch(String path, Permission permission) {
        return new Rule("PATCH", path, permission);
    }

    private static Rule delete(String path, Permission permission) {
        return new Rule("DELETE", path, permission);
    }
}
