package org.taud.tests.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.Programs;

/** Real processes for one test: Mosquitto, socat's pseudo-terminals and the packaged taud. All end with it. */
public final class Lab implements AutoCloseable {
    private static int nextPort = new Random().nextInt(3000);

    public final int mqttPort = freePort();
    public final Path folder;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    public Lab(Path folder) {
        this.folder = folder;
    }

    /** From below the range of outgoing connections, and from a range of this test process's own, so that it stays free. */
    public static synchronized int freePort() {
        while (true) {
            int port = 20_000 + 3000 * (Integer.getInteger("taud.fork", 0) % 4) + nextPort++ % 3000;
            try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                continue;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static void await(String what, int seconds, BooleanSupplier condition) {
        long deadlineNs = System.nanoTime() + seconds * 1_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadlineNs < 0)
                    .as("%s within %d s", what, seconds)
                    .isTrue();
            LockSupport.parkNanos(10_000_000);
        }
    }

    public String url() {
        return "tcp://127.0.0.1:" + mqttPort;
    }

    public Process mosquitto() throws IOException {
        return mosquitto("");
    }

    public Process mosquitto(String moreSettings) throws IOException {
        return broker(
                "mosquitto",
                "allow_anonymous true\nset_tcp_nodelay true\nlistener " + mqttPort + " 127.0.0.1\n" + moreSettings);
    }

    public Process broker(String name, String settings) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".conf"), "user root\n" + settings);
        Process broker = start(name, List.of("mosquitto", "-c", file.toString()));
        await("Mosquitto running", 20, () -> output(name).contains(" running"));
        return broker;
    }

    /** One of the project's examples for Mosquitto, with its files in this folder. */
    public String example(String name) throws IOException {
        return Files.readString(Checkout.ROOT.resolve("config/mosquitto/" + name))
                .replaceAll("/etc/mosquitto/(certs/)?", "");
    }

    /**
     * Runs to its end, which must be a success, and returns all that it printed. Call {@link Programs#require} first for
     * the programs in it that not every Linux has.
     */
    public String shell(String command) throws IOException, InterruptedException {
        int exit = start("shell", List.of("sh", "-c", command)).waitFor();
        assertThat(exit).as("%s: %s", command, output("shell")).isZero();
        return output("shell");
    }

    /** Skips the test, with the reason and what the command printed, unless the command succeeds. */
    public void require(String command, String reason) throws IOException, InterruptedException {
        int exit = start("shell", List.of("sh", "-c", "exec </dev/null; " + command))
                .waitFor();
        assumeTrue(exit == 0, () -> (reason + ": " + output("shell").strip()).replaceFirst(": $", ""));
    }

    /** A cable: taud's end is {@code name} in the folder, and the instrument's is {@code name.far}. */
    public Process cable(String name) throws IOException {
        Path near = folder.resolve(name);
        Path far = folder.resolve(name + ".far");
        Process socat = start(
                name,
                List.of("socat", "-r", near + ".sent", "pty,raw,echo=0,link=" + near, "pty,raw,echo=0,link=" + far));
        await("socat's links", 20, () -> Files.exists(near) && Files.exists(far));
        return socat;
    }

    /** All that taud has written to that cable. */
    public String sent(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".sent"), ISO_8859_1);
    }

    /** Writes the configuration of a station named test, with these tables added. */
    public Path config(String tables) throws IOException {
        return Files.writeString(
                folder.resolve("station.toml"), Configs.STATION + "[mqtt]\nurl = \"" + url() + "\"\n" + tables);
    }

    /** Through the launcher, as a user runs it. Its {@link #output} goes by the subcommand's name. */
    public Process taud(Object... args) throws IOException {
        var command = new ArrayList<>(List.of(Checkout.ROOT.resolve("taud").toString()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return start(command.get(1), command);
    }

    /** Skips the test if the command's first word names a program that is not installed. */
    public Process start(String name, List<String> command) throws IOException {
        if (!command.get(0).contains("/")) { // a path is one of taud's own files, whose absence is a failure
            Programs.require(command.get(0));
        }
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        started.push(() -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        });
        return process;
    }

    public String output(String name) {
        try {
            return new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client client(String station) throws MqttException {
        return closeLater(new Client(url(), station));
    }

    public <T extends AutoCloseable> T closeLater(T resource) {
        started.push(resource);
        return resource;
    }

    @Override
    public void close() throws Exception {
        while (!started.isEmpty()) {
            started.pop().close();
        }
    }
}
