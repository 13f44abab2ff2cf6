package org.taud.jobs.pmf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.service.config.Forecast;
import org.taud.service.topic.Version;

/**
 * Downloads files from one server, with a pause between requests, and retries where that can help. Every wait is
 * bounded.
 */
final class Fetcher {
    /** The file could not be downloaded, or could not be used. */
    static final class UnavailableException extends IOException {
        private static final long serialVersionUID = 1;

        UnavailableException(String message) {
            super(message);
        }
    }

    /** Reads the downloaded file. It throws {@link BadInputException} if the file is of no use, as an error page is. */
    interface Reader {
        void read() throws IOException;
    }

    /** This is twice the size of a whole step of the GFS. */
    private static final long MAX_BYTES = 1L << 30;

    /** One file may take this many times the time-out, which stops a server that sends very slowly. */
    private static final int MAX_TIMEOUTS_PER_FILE = 10;

    private static final int MAX_RETRY_AFTER_S = 600;
    private static final int TOO_MANY_REQUESTS = 429;

    private final Forecast settings;
    private final Consumer<String> messages;
    private long notBeforeNs = System.nanoTime();

    Fetcher(Forecast settings, Consumer<String> messages) {
        this.settings = settings;
        this.messages = messages;
    }

    void get(String label, URI address, Path file, Reader reader) throws IOException, InterruptedException {
        for (int failures = 0; ; failures++) {
            TimeUnit.NANOSECONDS.sleep(notBeforeNs - System.nanoTime());
            String problem;
            try {
                fetch(label, address, file);
                reader.read();
                return;
            } catch (UnavailableException permanent) {
                throw permanent;
            } catch (IOException e) {
                problem = label + ": " + why(e, address);
            } catch (BadInputException e) {
                problem = String.valueOf(e.getMessage());
            }
            if (failures == settings.retries()) {
                throw new UnavailableException(problem);
            }
            messages.accept(problem + " (trying again)");
            delayNextRequest(settings.pauseS() * (2 << failures));
        }
    }

    private void fetch(String label, URI address, Path file) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout((int) (1000 * settings.timeoutS()));
        connection.setReadTimeout((int) (1000 * settings.timeoutS()));
        connection.setRequestProperty("User-Agent", "taud/" + Version.NUMBER);
        connection.setRequestProperty("Accept", "*/*");
        // NOMADS redirects a client that it has blocked to a page on another server.
        connection.setInstanceFollowRedirects(false);
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                copy(connection, file);
                return;
            }
            delayNextRequest(Math.min(MAX_RETRY_AFTER_S, connection.getHeaderFieldInt("Retry-After", 0)));
            String answer = "the server answers " + status
                    + (status / 100 == 3
                            ? ", and points to " + Words.quote(String.valueOf(connection.getHeaderField("Location")))
                            : "");
            throw status >= 500 || status == TOO_MANY_REQUESTS
                    ? new IOException(answer)
                    : new UnavailableException(label + ": " + answer);
        } finally {
            connection.disconnect();
            delayNextRequest(settings.pauseS());
        }
    }

    private void copy(HttpURLConnection connection, Path file) throws IOException {
        long deadlineNs = System.nanoTime() + (long) (1e9 * MAX_TIMEOUTS_PER_FILE * settings.timeoutS());
        long total = 0;
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(file)) {
            byte[] bytes = new byte[1 << 16];
            for (int count; (count = in.read(bytes)) >= 0; ) {
                total += count;
                if (total > MAX_BYTES || System.nanoTime() - deadlineNs > 0) {
                    throw new IOException(
                            total > MAX_BYTES ? "the file is over the limit of 1 GB" : "the server is too slow");
                }
                out.write(bytes, 0, count);
            }
        }
        if (total < connection.getContentLengthLong()) {
            throw new EOFException();
        }
    }

    private void delayNextRequest(double seconds) {
        long untilNs = System.nanoTime() + (long) (1e9 * seconds);
        notBeforeNs = untilNs - notBeforeNs > 0 ? untilNs : notBeforeNs;
    }

    private String why(IOException e, URI address) {
        if (e instanceof SocketTimeoutException) {
            return address.getHost() + " was silent for " + Words.number(settings.timeoutS()) + " s";
        }
        return e instanceof UnknownHostException ? "unknown host " + address.getHost() : BadInputException.why(e);
    }
}
