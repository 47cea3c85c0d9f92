package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** The marks by which ArcGIS, WFS and OGC API servers say that a collection is one page of a longer answer. */
final class PartialDownload {
    static final String LIMIT_MARK = "exceededTransferLimit";

    private boolean limitExceeded;
    private long matched = -1;
    private boolean hasNextPage;

    /** Reads a member of a collection, to its end. */
    void read(String name, JsonParser json) throws IOException {
        switch (name) {
            case LIMIT_MARK -> limitExceeded |= json.getValueAsBoolean();
            case "numberMatched", "totalFeatures" -> matched = Math.max(matched, json.getValueAsLong(-1));
            case "next" -> hasNextPage |= json.getValueAsString("").startsWith("http");
            case "links" -> readLinks(json);
            default -> {}
        }
        json.skipChildren();
    }

    void limitExceeded() {
        limitExceeded = true;
    }

    private void readLinks(JsonParser json) throws IOException {
        if (json.isExpectedStartArrayToken()) {
            JsonFile.elements(json, () -> readLinks(json));
        } else if (json.isExpectedStartObjectToken()) {
            JsonFile.members(json, name -> hasNextPage |= JsonFile.text(json).equals("next") && name.equals("rel"));
        }
    }

    /** A count outranks a link, since some servers link to a next page from the last one. */
    void report(String source, int features, Reading reading) {
        if (matched >= 0 ? matched > features : limitExceeded || hasNextPage) {
            reading.notice(
                    Notice.Kind.WARNING,
                    source + " is incomplete: the server stopped at its limit, after "
                            + Words.count(features, "feature")
                            + (matched >= 0 ? " of " + Words.number((double) matched) : "")
                            + ". Any result covers only this part. Download the whole layer, or fetch all its pages"
                            + " with ogr2ogr or QGIS.");
        }
    }
}
