package org.taud.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;

/** A whole answer. Its body is made once, and shared by all the clients that ask for it. */
public final class Response {
    private final HttpResponseStatus status;
    private final String type;
    private final byte[] body;

    private Response(HttpResponseStatus status, String type, String text) {
        this.status = status;
        this.type = type;
        body = text.getBytes(UTF_8);
    }

    public static Response ok(String type, String text) {
        return new Response(HttpResponseStatus.OK, type, text);
    }

    /** With the status 503. */
    public static Response unavailable(String type, String text) {
        return new Response(HttpResponseStatus.SERVICE_UNAVAILABLE, type, text);
    }

    static Response error(HttpResponseStatus status) {
        return new Response(status, "text/plain", status + "\n");
    }

    FullHttpResponse toMessage(boolean withBody) {
        var message = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, status, withBody ? Unpooled.wrappedBuffer(body) : Unpooled.EMPTY_BUFFER);
        message.headers()
                .add("Content-Type", type + "; charset=utf-8")
                .add("Content-Length", Integer.toString(body.length))
                .add("Allow", "GET, HEAD")
                .add("Cache-Control", "no-store")
                .add("Connection", "close")
                .add("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'")
                .add("X-Content-Type-Options", "nosniff");
        return message;
    }
}
