package org.bailiwick.server.deployment;

import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.formats.export.AnsibleInventory;
import org.bailiwick.formats.export.PlacementTable;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Client;
import org.bailiwick.model.FileCopies;
import org.bailiwick.server.http.Downloads;

/** The files that a placement can be written as. */
enum PlacementFormat {
    CSV("placement", "csv", "text/csv; charset=utf-8"),
    ANSIBLE("inventory", "yaml", "application/yaml");

    private final String noun;
    private final String extension;
    private final String mediaType;

    PlacementFormat(String noun, String extension, String mediaType) {
        this.noun = noun;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    static PlacementFormat ofKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("\"" + key + "\" is no format of a placement. Choose csv or ansible."));
    }

    Response ofClients(Placement placement, List<Client> clients) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        switch (this) {
            case CSV -> PlacementTable.write(placement.dataset(), clients, file);
            case ANSIBLE -> AnsibleInventory.write(placement.dataset(), clients, file);
        }
        return download(placement, file);
    }

    Response ofCatalogue(Placement placement) throws IOException {
        FileCopies copies = new FileCopies(placement.files(), Double.NaN, Double.NaN);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        switch (this) {
            case CSV -> PlacementTable.write(placement.dataset(), copies, file);
            case ANSIBLE -> AnsibleInventory.write(placement.dataset(), copies, file);
        }
        return download(placement, file);
    }

    private Response download(Placement placement, ByteArrayOutputStream file) {
        return Downloads.of(file.toByteArray(), placement.name() + " " + noun, extension, mediaType);
    }
}
