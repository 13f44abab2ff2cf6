package org.taud.service.http;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import java.util.Optional;
import java.util.function.Function;

/** Answers the first request of one connection. */
@SuppressWarnings("FutureReturnValueIgnored") // Netty returns a future from every call, and none is waited for here.
final class RequestHandler extends SimpleChannelInboundHandler<HttpObject> {
    private final Function<String, Optional<Response>> routes;
    private boolean hasAnswered;

    RequestHandler(Function<String, Optional<Response>> routes) {
        this.routes = routes;
    }

    boolean hasAnswered() {
        return hasAnswered;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject message) {
        if (message instanceof HttpRequest request && !hasAnswered) {
            hasAnswered = true;
            // Only the output is closed: to close a socket with unread bytes could cost the client its answer.
            context.writeAndFlush(answer(request).toMessage(!request.method().equals(HttpMethod.HEAD)))
                    .addListener(written -> ((SocketChannel) context.channel()).shutdownOutput());
        }
    }

    /** The client has gone. */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }

    private Response answer(HttpRequest request) {
        Throwable fault = request.decoderResult().cause();
        if (fault instanceof TooLongHttpLineException) {
            return Response.error(HttpResponseStatus.REQUEST_URI_TOO_LONG);
        }
        if (fault instanceof TooLongHttpHeaderException) {
            return Response.error(HttpResponseStatus.REQUEST_HEADER_FIELDS_TOO_LARGE);
        }
        if (fault != null || !request.uri().startsWith("/")) {
            return Response.error(HttpResponseStatus.BAD_REQUEST);
        }
        if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            return Response.error(HttpResponseStatus.METHOD_NOT_ALLOWED);
        }
        return routes.apply(request.uri().split("\\?", 2)[0])
                .orElseGet(() -> Response.error(HttpResponseStatus.NOT_FOUND));
    }
}
