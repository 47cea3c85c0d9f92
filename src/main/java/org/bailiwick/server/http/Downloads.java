package org.bailiwick.server.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.bailiwick.Internal;
import org.bailiwick.formats.export.ExportFormat;

/** Files as answers. Each is written whole beforehand, so that a refusal is still a refusal and not a cut-off file. */
@Internal
public final class Downloads {
    private Downloads() {}

    public static Response of(byte[] content, String name, ExportFormat format) {
        return of(content, name, format.extension(), format.mediaType());
    }

    /** RFC 6266. Only letters and digits of the user's name reach the header. */
    public static Response of(byte[] content, String name, String extension, String mediaType) {
        String file = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceFirst("^-", "") + "." + extension;
        String disposition = "attachment; filename=\"" + file.replaceAll("\\P{ASCII}", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(file, StandardCharsets.UTF_8);
        return Response.ok(content, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .build();
    }
}
