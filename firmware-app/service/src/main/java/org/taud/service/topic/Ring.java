package org.taud.service.topic;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bounded queue of reused slots, for one producing thread and one consuming thread. Neither waits. */
public final class Ring<T> {
    private final List<T> slots;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();

    public Ring(int capacity, Supplier<T> slot) {
        slots = Stream.generate(slot).limit(capacity).toList();
    }

    /** Returns the slot to fill before {@link #commit}, or null if the ring is full. */
    public @Nullable T claim() {
        return written.get() - read.get() == slots.size() ? null : slot(written);
    }

    public void commit() {
        written.incrementAndGet();
    }

    /** Returns the oldest slot, which is valid until {@link #release}, or null if the ring is empty. */
    public @Nullable T peek() {
        return written.get() == read.get() ? null : slot(read);
    }

    public void release() {
        read.incrementAndGet();
    }

    private T slot(AtomicLong position) {
        return slots.get((int) (position.get() % slots.size()));
    }
}
