package org.taud.service.http;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.util.concurrent.Future;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Bounds the sockets and the memory that clients can hold. Past a limit the oldest connection is closed, so idle ones
 * cannot keep others from being served. Only the server's thread uses it.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty returns a future from every call, and none is waited for here.
final class ConnectionLimits {
    static final int MAX_CONNECTIONS = 256;

    private static final long MAX_OPEN_S = 20;

    /** For the unfinished requests of all connections together. */
    private static final int MAX_PENDING_BYTES = 1 << 20;

    private final Set<Guard> oldestFirst = new LinkedHashSet<>();
    private long pendingBytes;

    /** The first handler of a new connection. It drops the bytes that arrive after the answer. */
    ChannelHandler guard(Channel channel, BooleanSupplier hasAnswered) {
        var guard = new Guard(channel, hasAnswered);
        oldestFirst.add(guard);
        Future<?> deadline = channel.eventLoop().schedule(guard::close, MAX_OPEN_S, TimeUnit.SECONDS);
        channel.closeFuture().addListener(closed -> {
            deadline.cancel(false);
            guard.forget();
        });
        enforce();
        return guard;
    }

    private void enforce() {
        while (oldestFirst.size() > MAX_CONNECTIONS || pendingBytes > MAX_PENDING_BYTES) {
            oldestFirst.iterator().next().close();
        }
    }

    private final class Guard extends ChannelInboundHandlerAdapter {
        private final Channel channel;
        private final BooleanSupplier hasAnswered;
        private int bytes;

        Guard(Channel channel, BooleanSupplier hasAnswered) {
            this.channel = channel;
            this.hasAnswered = hasAnswered;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            ByteBuf chunk = (ByteBuf) message;
            if (hasAnswered.getAsBoolean() || !oldestFirst.contains(this)) {
                chunk.release();
                return;
            }
            bytes += chunk.readableBytes();
            pendingBytes += chunk.readableBytes();
            context.fireChannelRead(chunk);
            enforce();
        }

        void close() {
            forget();
            channel.close();
        }

        void forget() {
            if (oldestFirst.remove(this)) {
                pendingBytes -= bytes;
            }
        }
    }
}
