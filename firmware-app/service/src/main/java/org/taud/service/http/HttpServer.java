package org.taud.service.http;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.PreferHeapByteBufAllocator;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpResponseEncoder;
import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.Slf4JLoggerFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.taud.hal.port.HostPort;

/** Serves GET and HEAD through Netty. One thread serves all the clients, and waits for none of them. */
public final class HttpServer implements AutoCloseable {
    private static final long STOP_WITHIN_MS = 1000;

    static {
        // Netty would write to standard error, since taud's SLF4J logs nothing.
        InternalLoggerFactory.setDefaultFactory(Slf4JLoggerFactory.INSTANCE);
    }

    private final EventLoopGroup loop = new NioEventLoopGroup(1, (ThreadFactory) HttpServer::newThread);
    private final ConnectionLimits limits = new ConnectionLimits();
    private final Consumer<Throwable> onFailure;

    /** The listener hears of an exception in a route or a task, which Netty would only log. */
    public HttpServer(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    /** The routes give the answer for a path. They are called on the server's thread. */
    public void listen(HostPort address, Function<String, Optional<Response>> routes) throws IOException {
        try {
            bind(address.resolve(), path -> {
                try {
                    return routes.apply(path);
                } catch (RuntimeException e) {
                    onFailure.accept(e);
                    throw e;
                }
            });
        } catch (IOException e) {
            throw new IOException("the status page cannot listen on " + address + ": " + e.getMessage(), e);
        }
    }

    /** Runs the task on the server's thread, now and then after each pause, so it shares the routes' state without locks. */
    public void repeat(Runnable task, long pauseMs) {
        loop.scheduleWithFixedDelay(task, 0, pauseMs, TimeUnit.MILLISECONDS).addListener(ended -> {
            if (!ended.isCancelled()) {
                onFailure.accept(ended.cause());
            }
        });
    }

    @Override
    public void close() {
        loop.shutdownGracefully(0, 0, TimeUnit.MILLISECONDS).awaitUninterruptibly(STOP_WITHIN_MS);
    }

    private void bind(InetSocketAddress address, Function<String, Optional<Response>> routes) throws IOException {
        ChannelFuture bound = new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_BACKLOG, ConnectionLimits.MAX_CONNECTIONS)
                // Netty's pool would keep megabytes for itself.
                .childOption(ChannelOption.ALLOCATOR, new PreferHeapByteBufAllocator(UnpooledByteBufAllocator.DEFAULT))
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        var handler = new RequestHandler(routes);
                        channel.pipeline()
                                .addLast(limits.guard(channel, handler::hasAnswered))
                                .addLast(new RequestDecoder(), new HttpResponseEncoder(), handler);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new IOException(bound.cause().getMessage(), bound.cause());
        }
    }

    private static Thread newThread(Runnable task) {
        var thread = new Thread(task, "taud-page");
        thread.setDaemon(true);
        return thread;
    }
}
