package org.taud.service.http;

import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpVersion;

/** Netty's decoder, but it keeps no headers. No route needs one, and a head of many short ones takes megabytes. */
final class RequestDecoder extends HttpRequestDecoder {
    private static final int MAX_LINE_BYTES = 2048;
    private static final int MAX_HEADER_BYTES = 65_536;

    RequestDecoder() {
        super(MAX_LINE_BYTES, MAX_HEADER_BYTES, DEFAULT_MAX_CHUNK_SIZE);
    }

    @Override
    protected HttpMessage createMessage(String[] firstLine) {
        var noHeaders = new DefaultHttpHeaders() {
            @Override
            public HttpHeaders add(CharSequence name, Object value) {
                return this;
            }
        };
        return new DefaultHttpRequest(
                HttpVersion.valueOf(firstLine[2]), HttpMethod.valueOf(firstLine[0]), firstLine[1], noHeaders);
    }
}
