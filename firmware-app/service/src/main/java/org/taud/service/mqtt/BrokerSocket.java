package org.taud.service.mqtt;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.taud.service.config.Config;

/**
 * The socket under Paho. Paho's own cannot turn Nagle's algorithm off, which holds some answers back by 40 ms, and
 * does not limit what comes in.
 */
final class BrokerSocket implements NetworkModule {
    private static final int CONNECT_MS = 3000;

    /** Paho's reading thread looks for a stop this often. */
    private static final int READ_MS = 1000;

    private final Config.Broker broker;
    private final Socket plain = new Socket();
    private volatile Socket socket = plain;
    private volatile PacketWriter writer = new PacketWriter(OutputStream.nullOutputStream());

    BrokerSocket(Config.Broker broker) {
        this.broker = broker;
    }

    @Override
    public void start() throws IOException {
        InetSocketAddress address = broker.address().resolve();
        plain.setTcpNoDelay(true);
        plain.connect(address, CONNECT_MS);
        if (broker.tls()) {
            SSLSocketFactory factory = Secrets.tls(broker.credentials());
            var tls = (SSLSocket) factory.createSocket(plain, address.getHostString(), address.getPort(), true);
            SSLParameters parameters = tls.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS"); // the certificate must name the host
            tls.setSSLParameters(parameters);
            tls.setSoTimeout(CONNECT_MS);
            shakeHands(tls);
            socket = tls;
        }
        socket.setSoTimeout(READ_MS);
        writer = new PacketWriter(socket.getOutputStream());
    }

    private static void shakeHands(SSLSocket tls) throws IOException {
        try {
            tls.startHandshake();
        } catch (SSLHandshakeException e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            String why = String.valueOf(root.getMessage());
            if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
                throw new IOException("its certificate is not valid at this computer's date (" + why + ")", e);
            }
            if (String.valueOf(e.getMessage()).startsWith("PKIX")) {
                throw new IOException("its certificate is not from a trusted authority; check the CA file", e);
            }
            throw new IOException(
                    (root instanceof CertificateException
                                    ? "its certificate does not name this host: "
                                    : "TLS failed: ")
                            + why,
                    e);
        }
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new PacketLimit(new BufferedInputStream(socket.getInputStream()));
    }

    @Override
    public PacketWriter getOutputStream() {
        return writer;
    }

    /** Closes beneath TLS, whose own close could wait on a frozen broker. */
    @Override
    public void stop() throws IOException {
        plain.close();
    }

    @Override
    public String getServerURI() {
        return broker.url();
    }
}
