package org.bailiwick.server.centers;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.formats.plan.CostReader;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.ServiceCost;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.store.Bulk;

/** Stores and reads tables of service costs. */
@Singleton
@Transactional
public class CostTables {
    private final Revisions revisions;
    private final Bulk bulk;

    record CostTable(
            long id,
            String name,
            int rowCount,
            List<String> centers,
            String author,
            Instant createdAt,
            List<NoticeView> notices) {}

    CostTables(Revisions revisions, Bulk bulk) {
        this.revisions = revisions;
        this.bulk = bulk;
    }

    /** Without the rows of computers that were removed after the table was stored. */
    public List<ServiceCost> costs(Revision revision, long id) {
        long datasetId = revision.datasetId();
        CostTableEntity table = CostTableEntity.<CostTableEntity>find("datasetId = ?1 and id = ?2", datasetId, id)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("cost table " + id + " of dataset " + datasetId));
        Dataset dataset = revisions.get(datasetId, table.revision).dataset();
        List<ServiceCost> costs = new ArrayList<>();
        bulk.select(
                Bulk.Source.COSTS,
                id,
                "vertex, center, cost",
                (index, row) -> costs.add(new ServiceCost(
                        dataset.id(row.integer("vertex")), dataset.id(row.integer("center")), row.number("cost"))));
        if (revision.topology() != null && revision.number() > table.revision) {
            Dataset present = revision.dataset();
            costs.removeIf(cost -> present.find(cost.vertex()).isEmpty()
                    || present.find(cost.center()).isEmpty());
        }
        return costs;
    }

    List<CostTable> list(long datasetId) {
        return CostTableEntity.<CostTableEntity>list(
                        "datasetId = ?1 order by id desc", DatasetEntity.require(datasetId).id)
                .stream()
                .map(table ->
                        view(table, revisions.get(datasetId, table.revision).dataset(), List.of()))
                .toList();
    }

    CostTable read(long datasetId, Upload upload, String author) {
        Revision latest = revisions.latest(datasetId);
        Dataset dataset = latest.dataset();
        Reading reading = new Reading(upload.options(), Monitor.NONE);
        List<ServiceCost> costs = CostReader.read(upload.mainFile(), dataset, reading);
        CostTableEntity table = new CostTableEntity();
        table.datasetId = datasetId;
        table.name = upload.name("cost table");
        table.revision = latest.number();
        table.author = author;
        table.rowCount = costs.size();
        table.centers = costs.stream()
                .mapToInt(cost -> dataset.require(cost.center(), "center"))
                .distinct()
                .toArray();
        table.persist();
        bulk.insert("costs", "cost_table_id, position, vertex, center, cost", costs.size(), (index, row) -> {
            ServiceCost cost = costs.get(index);
            row.bigint(table.id).integer(index).integer(dataset.require(cost.vertex(), "id"));
            row.integer(dataset.require(cost.center(), "center")).number(cost.cost());
        });
        return view(table, dataset, NoticeView.of(reading.notices(), dataset, revisions.shapes(latest)));
    }

    private static CostTable view(CostTableEntity table, Dataset dataset, List<NoticeView> notices) {
        return new CostTable(
                table.id,
                table.name,
                table.rowCount,
                IntStream.of(table.centers).mapToObj(dataset::id).toList(),
                table.author,
                table.createdAt,
                notices);
    }
}
