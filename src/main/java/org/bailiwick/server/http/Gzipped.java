package org.bailiwick.server.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A large answer that is compressed once, off the event loop, and can then be cached and sent many times. */
public final class Gzipped {
    private final byte[] bytes;

    public Gzipped(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new FastGzip(packed)) {
            gzip.write(plain);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        bytes = packed.toByteArray();
    }

    public int size() {
        return bytes.length;
    }

    /** Compressed, unless the request does not accept that. */
    public Response.ResponseBuilder answer(HttpHeaders request) {
        Response.ResponseBuilder answer = Response.ok().header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if (String.valueOf(request.getHeaderString(HttpHeaders.ACCEPT_ENCODING)).contains("gzip")) {
            return answer.entity(bytes).header(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return answer.entity(plain.readAllBytes());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
