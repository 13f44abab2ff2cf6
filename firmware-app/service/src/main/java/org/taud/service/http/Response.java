package org.taud.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** A whole answer, made once and shared by all who ask for it. */
public final class Response {
    private static final String HEAD = """
            HTTP/1.1 %s
            Content-Type: %s; charset=utf-8
            Content-Length: %s
            Allow: GET, HEAD
            Cache-Control: no-store
            Connection: close
            Content-Security-Policy: default-src 'self'; base-uri 'none'; form-action 'none'
            X-Content-Type-Options: nosniff

            """.replace("\n", "\r\n");

    private final byte[] head;
    private final byte[] body;

    public Response(String status, String type, String text) {
        body = text.getBytes(UTF_8);
        head = HEAD.formatted(status, type, body.length).getBytes(UTF_8);
    }

    public static Response ok(String type, String text) {
        return new Response("200 OK", type, text);
    }

    static Response refusal(String status) {
        return new Response(status, "text/plain", status + "\n");
    }

    ByteBuffer[] buffers(boolean withBody) {
        return new ByteBuffer[] {ByteBuffer.wrap(head), ByteBuffer.wrap(body, 0, withBody ? body.length : 0)};
    }
}
