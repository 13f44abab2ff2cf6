package org.taud.service.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.taud.formats.UserFile;

/** Certificates and keys as OpenSSL writes them (RFC 7468). */
final class Pem {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z ]{1,40})-----([^-]*+)-----END");
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;

    private Pem() {}

    static List<Certificate> certificates(Path file) throws IOException {
        var certificates = new ArrayList<Certificate>();
        try {
            for (MatchResult block : blocks(UserFile.shortText(file, MAX_FILE_BYTES), "CERTIFICATE")) {
                certificates.add(CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(der(block))));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw new IOException(file + ": a certificate in it is damaged", e);
        }
        if (certificates.isEmpty()) {
            throw new IOException(
                    file + ": expected a certificate in PEM, from -----BEGIN CERTIFICATE----- to its END");
        }
        return certificates;
    }

    static PrivateKey key(Path file, Certificate certificate) throws IOException {
        String text = UserFile.shortText(file, MAX_FILE_BYTES);
        if (text.contains("ENCRYPTED PRIVATE") || text.contains(",ENCRYPTED")) {
            throw new IOException(
                    file + ": the key has a pass phrase; take it off with: openssl pkey -in OLD -out NEW");
        }
        MatchResult block = blocks(text, "PRIVATE KEY").stream()
                .findFirst()
                .orElseThrow(() ->
                        new IOException(file + ": expected a key in PEM, from -----BEGIN PRIVATE KEY----- to its END"));
        try {
            byte[] pkcs8 = block.group(1).equals("PRIVATE KEY") ? der(block) : asPkcs8(der(block), certificate);
            PrivateKey key = KeyFactory.getInstance(certificate.getPublicKey().getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
            requirePair(key, certificate);
            return key;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException(file + ": this is not the key of that certificate", e);
        }
    }

    private static List<MatchResult> blocks(String text, String kind) {
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).endsWith(kind))
                .toList();
    }

    private static byte[] der(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }

    /** Java reads only RFC 5208's form: version 0, the algorithm as the public key names it, and the bare key. */
    private static byte[] asPkcs8(byte[] bareKey, Certificate certificate) {
        byte[] publicKey = certificate.getPublicKey().getEncoded();
        int start = 2 + (publicKey[1] < 0 ? publicKey[1] & 0x7f : 0);
        byte[] algorithm = Arrays.copyOfRange(publicKey, start, start + 2 + publicKey[start + 1]);
        return tagged(SEQUENCE, new byte[] {2, 1, 0}, algorithm, tagged(OCTET_STRING, bareKey));
    }

    private static byte[] tagged(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        var der = new ByteArrayOutputStream();
        der.write(tag);
        if (length > 0x7f) {
            der.write(length > 0xff ? 0x82 : 0x81);
        }
        if (length > 0xff) {
            der.write(length >> 8);
        }
        der.write(length);
        Arrays.stream(parts).forEach(der::writeBytes);
        return der.toByteArray();
    }

    private static void requirePair(PrivateKey key, Certificate certificate) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update((byte) 1);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        signature.update((byte) 1);
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("not a pair");
        }
    }
}
