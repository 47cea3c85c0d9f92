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
import org.bailiwick.server.datasets.NoticeView;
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

    public List<ServiceCost> costs(long datasetId, long id) {
        if (CostTableEntity.count("datasetId = ?1 and id = ?2", datasetId, id) == 0) {
            throw Refusal.notFound("cost table " + id + " of dataset " + datasetId);
        }
        Dataset dataset = revisions.latest(datasetId).dataset();
        List<ServiceCost> costs = new ArrayList<>();
        bulk.select(
                Bulk.Source.COSTS,
                id,
                "vertex, center, cost",
                (index, row) -> costs.add(new ServiceCost(
                        dataset.id(row.integer("vertex")), dataset.id(row.integer("center")), row.number("cost"))));
        return costs;
    }

    List<CostTable> list(long datasetId) {
        Dataset dataset = revisions.latest(datasetId).dataset();
        return CostTableEntity.<CostTableEntity>list("datasetId = ?1 order by id desc", datasetId).stream()
                .map(table -> view(table, dataset, List.of()))
                .toList();
    }

    CostTable read(long datasetId, Upload upload, String author) {
        Dataset dataset = revisions.latest(datasetId).dataset();
        Reading reading = new Reading(upload.options(), Monitor.NONE);
        List<ServiceCost> costs = CostReader.read(upload.mainFile(), dataset, reading);
        CostTableEntity table = new CostTableEntity();
        table.datasetId = datasetId;
        table.name = upload.name("cost table");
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
        return view(table, dataset, NoticeView.of(reading.notices(), dataset, revisions.shapes(datasetId)));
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
