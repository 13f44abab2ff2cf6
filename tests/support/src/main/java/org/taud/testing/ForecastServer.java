package org.taud.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands in for NOMADS on loopback. Each step is the made-up regional forecast, with the run and step that were asked for. */
public final class ForecastServer implements AutoCloseable {
    /** A request that the server has received. */
    public record Request(Instant run, int hours, String region, long arrivalNs) {}

    /** Lets a test answer in place of the server. It returns false to leave the request to the server. */
    public interface Handler {
        boolean answer(Request request, HttpExchange exchange) throws Exception;
    }

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    public volatile Handler handler = (request, exchange) -> false;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public ForecastServer() throws IOException {
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String[] parts = exchange.getRequestURI().getPath().split("/");
            var request = new Request(
                    LocalDateTime.parse(parts[1] + parts[2] + "00", DateTimeFormatter.ofPattern("uuuuMMddHHmm"))
                            .toInstant(ZoneOffset.UTC),
                    Integer.parseInt(parts[3]),
                    exchange.getRequestURI().getQuery(),
                    System.nanoTime());
            requests.add(request);
            try (exchange) {
                if (!handler.answer(request, exchange)) {
                    send(exchange, 200, Gfs.regionalAs(request.run, request.hours));
                }
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    public static boolean send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        return true;
    }

    /** The table of a configuration that asks this server, with the default reach and step. */
    public String defaultTable() {
        return "[forecast]\nurl = \"http://127.0.0.1:" + server.getAddress().getPort()
                + "/{date}/{run}/{step}?{south},{north},{west},{east}\"\n";
    }

    /** The same for a short forecast, which takes two or three requests. */
    public String table() {
        return defaultTable() + "hours = 2\nstep_hours = 6\n";
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
