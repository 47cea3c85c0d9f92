package org.bailiwick.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Runs once the server is up: prints its address and waits. */
public final class ServeUntilStopped implements QuarkusApplication {
    @Override
    public int run(String... args) {
        Config config = ConfigProvider.getConfig();
        String host = config.getValue("quarkus.http.host", String.class);
        String address = (host.contains(":") ? "[" + host + "]" : host) + ":"
                + config.getValue("quarkus.http.port", String.class);
        System.out.println("Bailiwick is ready at http://" + address + "/  (Ctrl-C stops it)");
        Quarkus.waitForExit();
        return ExitStatus.DONE;
    }
}
