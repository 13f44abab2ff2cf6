package org.taud.tests.benchmark;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.taud.tests.rig.Lab;

/** A Paho client with Nagle's algorithm off. As a program it is the peer: it only echoes, and may read a serial port. */
final class Equipment implements AutoCloseable {
    private final MqttAsyncClient client;

    Equipment(String url) throws MqttException {
        client = new MqttAsyncClient(url, MqttClient.generateClientId(), new MemoryPersistence());
        var options = new MqttConnectOptions();
        options.setSocketFactory(new NoDelay());
        options.setMaxInflight(60_000);
        client.connect(options).waitForCompletion(20_000);
    }

    public static void main(String[] args) throws Exception {
        var echo = new Equipment(args[0]);
        echo.listen("echo/pointing", (topic, message) -> echo.publish("echo/slant", message.getPayload()));
        System.out.println("ready");
        if (args.length > 1) {
            SerialPort port = SerialPort.getCommPort(args[1]);
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 100, 0);
            port.openPort();
            byte[] bytes = new byte[4096];
            while (port.readBytes(bytes, bytes.length) >= 0) {
                Thread.onSpinWait();
            }
        }
    }

    /** The program, with these options for its JVM. */
    static Process startEcho(Lab lab, String jvmOptions, String... port) throws Exception {
        String jars = Stream.of(Equipment.class, MqttClient.class, SerialPort.class)
                .map(type -> Path.of(URI.create(
                                "" + type.getProtectionDomain().getCodeSource().getLocation()))
                        .toString())
                .collect(Collectors.joining(":"));
        var command = new ArrayList<>(List.of(("java " + jvmOptions).split(" ")));
        command.addAll(List.of("-cp", jars, Equipment.class.getName(), lab.url()));
        command.addAll(List.of(port));
        Process echo = lab.start("echo", command);
        Lab.await("the echo", 20, () -> lab.output("echo").contains("ready"));
        return echo;
    }

    void listen(String topic, IMqttMessageListener listener) throws MqttException {
        client.subscribe(topic, 0, listener).waitForCompletion(20_000);
    }

    void publish(String topic, byte[] payload) throws MqttException {
        client.publish(topic, payload, 0, false);
    }

    @Override
    public void close() throws MqttException {
        client.disconnectForcibly(0, 10, false);
        client.close(true);
    }

    /** Paho uses the first method only. */
    private static final class NoDelay extends SocketFactory {
        @Override
        public Socket createSocket() throws IOException {
            var socket = new Socket();
            socket.setTcpNoDelay(true);
            return socket;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}
