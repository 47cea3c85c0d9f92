package org.bailiwick.server.jobs.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.IOUtils;

/** Stands in for a job process under live reload and in tests, where there is no jar to start. It limits no memory. */
final class ThreadProcess extends Process {
    private final Pipe in = Pipe.open();
    private final Pipe out = Pipe.open();
    private final CountDownLatch ended = new CountDownLatch(1);

    ThreadProcess(JobHost host) throws IOException {
        BufferedReader requests = new BufferedReader(Channels.newReader(in.source(), StandardCharsets.UTF_8));
        PrintStream answers = new PrintStream(Channels.newOutputStream(out.sink()), false, StandardCharsets.UTF_8);
        Thread thread = new Thread(() -> host.serve(requests, answers, this::destroy), "job-host");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public OutputStream getOutputStream() {
        return Channels.newOutputStream(in.sink());
    }

    @Override
    public InputStream getInputStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public InputStream getErrorStream() {
        return Channels.newInputStream(out.source());
    }

    @Override
    public int waitFor() throws InterruptedException {
        ended.await();
        return 0;
    }

    @Override
    public int exitValue() {
        if (ended.getCount() > 0) {
            throw new IllegalThreadStateException();
        }
        return 0;
    }

    @Override
    public void destroy() {
        IOUtils.closeQuietly(in.sink(), out.sink());
        ended.countDown();
    }
}
