package org.bailiwick.server.deployment;

import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.datasets.Revision;
import org.jspecify.annotations.Nullable;

/**
 * A version as a placement of one file, or of a catalogue.
 *
 * @param name of its plan, with its number
 * @param parameters as they are stored
 */
record Placement(
        String name,
        Revision revision,
        Content content,
        @Nullable String problem,
        @Nullable String parameters) {
    Dataset dataset() {
        return revision.dataset();
    }

    boolean placesCatalogue() {
        return content.features().files() != null;
    }

    List<FileCopies.Placed> files() {
        List<Features.PlacedFile> files = content.features().files();
        if (files == null) {
            throw new BadInputException(
                    name + " places no catalogue of files. Choose a version that a file placement made.");
        }
        return files.stream()
                .map(file -> new FileCopies.Placed(
                        file.file(),
                        file.size(),
                        file.hosts().stream().mapToInt(Integer::intValue).toArray()))
                .toList();
    }
}
