package org.bailiwick.server.deployment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.problem.files.FileParameters;
import org.bailiwick.problem.replicas.HostParameters;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.files.FileCatalogueView;
import org.bailiwick.server.files.FileCatalogues;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.runs.Instances;
import org.jspecify.annotations.Nullable;

/** Reads versions as placements. */
@Singleton
@Transactional
class Placements {
    private final VersionReader versions;
    private final Instances instances;
    private final FileCatalogues catalogues;

    Placements(VersionReader versions, Instances instances, FileCatalogues catalogues) {
        this.versions = versions;
        this.instances = instances;
        this.catalogues = catalogues;
    }

    Placement get(long plan, int number) {
        VersionEntity version = VersionEntity.require(plan, number);
        Revision revision = versions.revision(version);
        if (revision.dataset().kind() != Dataset.Kind.NETWORK) {
            throw new BadInputException("Only a plan on a network places replicas. Export this one instead.");
        }
        return new Placement(
                PlanEntity.require(plan).name + " v" + number,
                revision,
                versions.content(version),
                version.problem,
                version.details().parameters);
    }

    /** Those of its problem, with what they refer to. */
    <P extends Record> P parameters(Placement placement, Class<P> type) {
        ObjectNode stored = Json.read(Objects.requireNonNullElse(placement.parameters(), "{}"), ObjectNode.class);
        return ParameterBinder.bind(type, instances.withReferenced(stored, placement.revision()));
    }

    /** Null unless its rules are those of a problem that places replicas. */
    static @Nullable Problem<?> problem(Placement placement) {
        Problem<?> problem = placement.problem() == null ? null : Catalogue.named(placement.problem());
        return problem != null
                        && (problem.parameterType() == FileParameters.class
                                || HostParameters.class.isAssignableFrom(problem.parameterType()))
                ? problem
                : null;
    }

    /** The request for a catalogue that a version answers. */
    FileParameters catalogue(Placement placement) {
        Problem<?> problem = problem(placement);
        if (problem == null || problem.parameterType() != FileParameters.class) {
            throw new BadInputException(placement.name()
                    + " has no catalogue of files among its rules. Choose a version that a file placement made.");
        }
        return parameters(placement, FileParameters.class);
    }

    /** Stores the version's catalogue again, with its files where the version puts them. */
    FileCatalogueView storeAsToday(long plan, int number, @Nullable String name, String author) {
        Placement placement = get(plan, number);
        Map<String, int[]> hosts =
                placement.files().stream().collect(Collectors.toMap(FileCopies.Placed::file, FileCopies.Placed::hosts));
        List<DataFile> files = catalogue(placement).files().stream()
                .map(file -> {
                    List<String> current = IntStream.of(hosts.getOrDefault(file.id(), new int[0]))
                            .mapToObj(placement.dataset()::id)
                            .toList();
                    return new DataFile(
                            file.id(),
                            file.size(),
                            file.reads(),
                            current,
                            file.pinned().stream().filter(current::contains).toList(),
                            file.minCopies(),
                            file.maxCopies());
                })
                .toList();
        String title = name == null || name.isBlank() ? "As in " + placement.name() : Texts.name(name, "catalogue");
        return catalogues.store(placement.revision(), title, files, List.of(), author);
    }
}
