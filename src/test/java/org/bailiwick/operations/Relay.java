package org.bailiwick.operations;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes connections on to a port on loopback. While it is frozen they stay open and carry nothing, as a hung database's do. */
final class Relay implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean frozen;

    Relay(int target) throws IOException {
        threads.execute(() -> accept(target));
    }

    int port() {
        return entrance.getLocalPort();
    }

    void freeze(boolean isFrozen) {
        frozen = isFrozen;
    }

    @Override
    public void close() throws IOException {
        frozen = false;
        entrance.close();
        threads.shutdown();
    }

    private void accept(int target) {
        try {
            while (!entrance.isClosed()) {
                Socket client = entrance.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                threads.execute(() -> pass(client, server));
                threads.execute(() -> pass(server, client));
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private void pass(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 16];
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                while (frozen) {
                    Work.pause(20);
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException ended) {
            // Either side may hang up at any time, and both sockets are closed by now.
        }
    }
}
