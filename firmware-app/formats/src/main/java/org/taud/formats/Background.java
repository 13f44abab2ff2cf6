package org.taud.formats;

/**
 * Creates threads that read long files while requests are being answered. Linux ignores Java's thread priorities, and
 * would let such a thread keep its core for milliseconds. So the thread yields after every few kilobytes.
 */
public final class Background {
    private static final class BackgroundThread extends Thread {
        BackgroundThread(Runnable task, String name) {
            super(task, name);
        }
    }

    private Background() {}

    public static Thread thread(Runnable task, String name) {
        var thread = new BackgroundThread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    @SuppressWarnings("ThreadPriorityCheck") // only latency depends on the yield
    static void yieldIfBackground() {
        if (Thread.currentThread() instanceof BackgroundThread) {
            Thread.yield();
        }
    }
}
