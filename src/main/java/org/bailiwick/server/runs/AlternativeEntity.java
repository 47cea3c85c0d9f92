package org.bailiwick.server.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.Territory;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

/** Another plan from a run. It is kept as one label for each vertex, which PostgreSQL compresses well. */
@Internal
@Entity
@Immutable
@Table(name = "alternatives")
public class AlternativeEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long runId;

    /** From 1, the best first. */
    public int number;

    public double objective;
    public String objectiveLabel;
    public String summary;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String names;

    public int[] centers;
    public int[] labels;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String features;

    /** An alternative without its territories. */
    record AlternativeSummary(int number, double objective, String objectiveLabel, String summary) {}

    static void store(long run, Outcome.Others others, int vertexCount) {
        int number = 0;
        for (Alternative plan : others.plans()) {
            List<Territory> territories = plan.territories();
            AlternativeEntity row = new AlternativeEntity();
            row.runId = run;
            row.number = ++number;
            row.objective = plan.objective();
            row.objectiveLabel = others.objectiveLabel();
            row.summary = plan.summary();
            row.names = Json.write(territories.stream().map(Territory::name).toList());
            row.centers = territories.stream().mapToInt(Territory::center).toArray();
            row.labels = Territory.labels(territories, vertexCount);
            row.features = Json.write(others.features());
            row.persist();
        }
    }

    static AlternativeEntity require(long run, int number) {
        return AlternativeEntity.<AlternativeEntity>find("runId = ?1 and number = ?2", run, number)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("alternative " + number + " of run " + run));
    }

    static List<AlternativeSummary> summaries(long run) {
        return AlternativeEntity.find("runId = ?1 order by number", run)
                .project(AlternativeSummary.class)
                .list();
    }

    AlternativeSummary summarized() {
        return new AlternativeSummary(number, objective, objectiveLabel, summary);
    }

    List<Territory> territories() {
        String[] named = Json.read(names, String[].class);
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(named.length).toList();
        for (int vertex = 0; vertex < labels.length; vertex++) {
            if (labels[vertex] >= 0) {
                members.get(labels[vertex]).add(vertex);
            }
        }
        return IntStream.range(0, named.length)
                .mapToObj(t -> new Territory(
                        named[t], centers[t], members.get(t).build().toArray()))
                .toList();
    }
}
