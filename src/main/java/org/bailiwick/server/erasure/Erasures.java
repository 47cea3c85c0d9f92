package org.bailiwick.server.erasure;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import java.sql.PreparedStatement;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.store.LongStatements;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/** Erases datasets inside the database. It reads none of their content, so their size does not matter. */
@Internal
@Singleton
@Transactional
@Unremovable
public class Erasures {
    private static final Logger LOG = Logger.getLogger(Erasures.class);

    /** In the order in which a run's end takes them, so that work under way finishes first or finds nothing. */
    private static final List<String> LOCKS = List.of(
            "SELECT FROM runs WHERE dataset_id = ? ORDER BY id FOR UPDATE",
            "SELECT FROM plans WHERE dataset_id = ? ORDER BY id FOR UPDATE",
            "SELECT FROM datasets WHERE id = ? FOR UPDATE");

    /** One statement, since plans, runs and versions refer to each other, and keys are checked at its end. */
    private static final String DELETE = """
            WITH dataset AS (DELETE FROM datasets WHERE id = ? RETURNING id),
            its_vertices AS (DELETE FROM vertices WHERE dataset_id = (TABLE dataset)),
            its_edges AS (DELETE FROM edges WHERE dataset_id = (TABLE dataset)),
            its_links AS (DELETE FROM edge_links WHERE dataset_id = (TABLE dataset)),
            its_topologies AS (DELETE FROM topologies WHERE dataset_id = (TABLE dataset)),
            its_columns AS (DELETE FROM columns WHERE dataset_id = (TABLE dataset) RETURNING id),
            its_values AS (DELETE FROM column_values WHERE column_id IN (TABLE its_columns)),
            its_populations AS (DELETE FROM populations WHERE column_id IN (TABLE its_columns)),
            its_revisions AS (DELETE FROM revisions WHERE dataset_id = (TABLE dataset) RETURNING id),
            its_revision_columns AS (DELETE FROM revision_columns WHERE revision_id IN (TABLE its_revisions)),
            its_roles AS (DELETE FROM column_roles WHERE dataset_id = (TABLE dataset)),
            its_centers AS (DELETE FROM centers WHERE dataset_id = (TABLE dataset)),
            its_center_sets AS (DELETE FROM center_sets WHERE dataset_id = (TABLE dataset)),
            its_cost_tables AS (DELETE FROM cost_tables WHERE dataset_id = (TABLE dataset) RETURNING id),
            its_costs AS (DELETE FROM costs WHERE cost_table_id IN (TABLE its_cost_tables)),
            its_catalogues AS (DELETE FROM file_catalogues WHERE dataset_id = (TABLE dataset)),
            its_runs AS (DELETE FROM runs WHERE dataset_id = (TABLE dataset) RETURNING id),
            its_trials AS (DELETE FROM trials WHERE run_id IN (TABLE its_runs) RETURNING id, run_id),
            its_jobs AS (UPDATE jobs SET wanted = false
                WHERE kind = 'trial' AND subject IN (SELECT run_id || '/' || id FROM its_trials)),
            its_outcomes AS (DELETE FROM trial_outcomes WHERE trial_id IN (SELECT id FROM its_trials)),
            its_solves AS (DELETE FROM solves WHERE run_id IN (TABLE its_runs)),
            its_alternatives AS (DELETE FROM alternatives WHERE run_id IN (TABLE its_runs)),
            its_versions AS (DELETE FROM versions WHERE dataset_id = (TABLE dataset) RETURNING id),
            its_details AS (DELETE FROM version_details WHERE version_id IN (TABLE its_versions)),
            its_decisions AS (DELETE FROM decisions WHERE version_id IN (TABLE its_versions)),
            its_comments AS (DELETE FROM comments WHERE version_id IN (TABLE its_versions)),
            its_memberships AS (DELETE FROM version_territories WHERE version_id IN (TABLE its_versions)),
            its_territories AS (DELETE FROM territories WHERE dataset_id = (TABLE dataset))
            DELETE FROM plans WHERE dataset_id = (TABLE dataset)""";

    private final Session session;

    Erasures(Session session) {
        this.session = session;
    }

    /** The record that erasing would leave. Nothing changes. */
    public Erasure preview(long dataset, String author) {
        return Erasure.of(describe(dataset, author));
    }

    /** Erases all or nothing, and only if {@code name} is the dataset's, letter for letter. */
    public Erasure erase(long dataset, String name, String author) {
        LOCKS.forEach(lock -> execute(lock, dataset));
        ErasureEntity record = describe(dataset, author);
        if (!record.name.equals(name.strip())) {
            throw new BadInputException(
                    "That is not the name of dataset " + dataset
                            + ", so nothing was erased. Type its name exactly, and check that this is the dataset that you mean.");
        }
        // The triggers that guard the history look for this row.
        record.persistAndFlush();
        execute(DELETE, dataset);
        Erasure erased = Erasure.of(record);
        LOG.infof("%s erased %s", author, erased.summary());
        return erased;
    }

    List<Erasure> list() {
        return ErasureEntity.<ErasureEntity>list("order by id desc").stream()
                .map(Erasure::of)
                .toList();
    }

    private ErasureEntity describe(long dataset, String author) {
        DatasetEntity head = DatasetEntity.require(dataset);
        ErasureEntity record = new ErasureEntity();
        record.datasetId = dataset;
        record.name = head.name;
        record.revisionCount = head.latestRevision;
        record.plans = PlanEntity.<PlanEntity>list("datasetId = ?1 order by id", dataset).stream()
                .mapToLong(plan -> plan.id)
                .toArray();
        record.versionCount = Math.toIntExact(VersionEntity.count("datasetId", dataset));
        record.author = author;
        return record;
    }

    private void execute(String sql, long dataset) {
        LongStatements.run(session, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setLong(1, dataset);
                statement.execute();
            }
        });
    }
}
