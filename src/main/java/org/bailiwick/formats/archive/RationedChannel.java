package org.bailiwick.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.LongConsumer;

/** A file for reading, which reports how many bytes were taken from it so far. The listener may refuse more. */
final class RationedChannel implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private LongConsumer listener;
    private long taken;

    RationedChannel(SeekableByteChannel file, LongConsumer listener) {
        this.file = file;
        this.listener = listener;
    }

    void endRationing() {
        listener = unused -> {};
    }

    @Override
    public int read(ByteBuffer buffer) throws IOException {
        int count = file.read(buffer);
        taken += Math.max(0, count);
        listener.accept(taken);
        return count;
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public int write(ByteBuffer buffer) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
