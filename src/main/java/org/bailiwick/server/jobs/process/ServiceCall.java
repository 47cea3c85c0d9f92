package org.bailiwick.server.jobs.process;

import jakarta.enterprise.inject.spi.CDI;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;

/**
 * A call of a service in a job process. It travels there serialized, so it may capture only plain values, and its answer comes
 * back as JSON. Only a process's own parent sends it one.
 */
public record ServiceCall<S, A>(Class<S> service, Class<A> answer, Body<S, A> body) implements Serializable {
    @FunctionalInterface
    public interface Body<S, A> extends Serializable {
        A on(S service, Control control);
    }

    A perform(Control control) {
        return body.on(CDI.current().select(service).get(), control);
    }

    String encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static ServiceCall<?, ?> decode(String text) {
        try (ObjectInputStream in = new ObjectInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return (ServiceCall<?, ?>) in.readObject();
        } catch (IOException | ClassNotFoundException fault) {
            throw new IllegalStateException("The program has changed since the server started. Restart it.", fault);
        }
    }
}
