package org.taud.service.mqtt;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import javax.net.SocketFactory;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.taud.service.config.Config;

/**
 * The socket that Paho is given. Paho's own leaves Nagle's algorithm on, which delays some answers, and does
 * not limit what comes in. This one also does TLS, so Paho takes it for a plain socket.
 */
final class BrokerSocket extends Socket {
    private static final int CONNECT_MS = 3000;

    private final Config.Broker broker;
    private final Socket plain = new Socket();
    private volatile Socket socket = plain;
    private volatile PacketWriter writer = new PacketWriter(OutputStream.nullOutputStream());

    BrokerSocket(Config.Broker broker) {
        this.broker = broker;
    }

    /** For Paho's options. It always gives this socket. */
    SocketFactory factory() {
        return new Factory();
    }

    /** It connects to the broker of the configuration, whatever address Paho names. */
    @Override
    public void connect(SocketAddress ignored, int ignoredTimeoutMs) throws IOException {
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
            handshake(tls);
            socket = tls;
        }
        writer = new PacketWriter(socket.getOutputStream());
    }

    private static void handshake(SSLSocket tls) throws IOException {
        try {
            tls.startHandshake();
        } catch (SSLHandshakeException e) {
            Throwable root = e;
            // The classes tell the cause. The messages differ between updates of Java.
            boolean isUntrusted = false;
            while (root.getCause() != null) {
                root = root.getCause();
                isUntrusted |= root instanceof CertPathBuilderException || root instanceof CertPathValidatorException;
            }
            String why = String.valueOf(root.getMessage());
            if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
                throw new IOException("its certificate is not valid at this computer's date (" + why + ")", e);
            }
            if (isUntrusted) {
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

    /** Paho's reading thread sets it, to look for a stop now and then. */
    @Override
    public synchronized void setSoTimeout(int timeoutMs) throws SocketException {
        socket.setSoTimeout(timeoutMs);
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
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // closing must not wait for any other call
    public void close() throws IOException {
        plain.close();
        super.close();
    }

    /** Paho asks only for a socket that is not connected yet. */
    private final class Factory extends SocketFactory {
        @Override
        public Socket createSocket() {
            return BrokerSocket.this;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}
