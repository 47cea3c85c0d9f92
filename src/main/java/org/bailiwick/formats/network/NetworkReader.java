package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Reads networks from GraphML, GML, node-link JSON and link lists, with the table of computers that the options name. */
public final class NetworkReader {
    private NetworkReader() {}

    /** From a file that {@link GraphFile} reads. */
    public static Imported read(Path file, Reading reading) {
        GraphFile graph = GraphFile.read(file, reading);
        Table nodes = graph.nodes();
        List<Link> links =
                new LinkList(graph.edges(), 0, 1).links(NetworkDraft.idsOf(nodes, 0), graph.directed()::get, reading);
        int idColumn = reading.options()
                .get(ReadOption.ID)
                .map(name -> nodes.require(name, ReadOption.ID.key()))
                .orElse(0);
        List<String> fields = new ArrayList<>(nodes.header());
        fields.addAll(graph.edges().header().subList(2, graph.edges().header().size()));
        return new NetworkDraft(
                        nodes.source(),
                        NetworkDraft.idsOf(nodes, idColumn),
                        NetworkDraft.columnsOf(nodes, 0, reading),
                        links,
                        Optional.empty(),
                        fields)
                .finish(reading);
    }

    /** Whether each row of the table joins two things. */
    public static boolean isLinkList(Table table) {
        return LinkList.of(table).isPresent();
    }

    /** From a link list. A link that it gives in both directions is one link. */
    public static Imported read(Table table, Reading reading) {
        LinkList list = LinkList.of(table)
                .filter(found -> found.table().rowCount() > 0)
                .orElseThrow(() -> new BadInputException(
                        table.source() + " lists no links. Give one in each row, under the headers from and to."));
        reading.addAll(table.notices());
        List<String> ids = list.computers();
        warnOfLookalikes(ids, reading);
        List<Link> links = list.links(ids, row -> true, reading);
        return new NetworkDraft(
                        table.source(),
                        ids,
                        List.of(),
                        links,
                        Optional.empty(),
                        list.table().header())
                .finish(reading);
    }

    private static void warnOfLookalikes(List<String> ids, Reading reading) {
        List<String> alike = IdMatcher.lookalikes(ids);
        if (!alike.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "Ids that differ only in letter case or zeros are different computers: " + Words.list(alike) + ".",
                    alike);
        }
    }
}
