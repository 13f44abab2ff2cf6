package org.taud.formats.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.taud.formats.UserFile;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.RealData;

/** The real orbits, and changed copies of them. */
public final class Orbits {
    public static final String GRACE_2021 = "grace-c-2021-07-17";
    public static final String GRACE_2024 = "grace-c-2024-01-01-with-clock";

    private Orbits() {}

    public static Path real(String name) {
        return RealData.file("clock/orbits/" + name + ".sp3.gz");
    }

    public static Path changed(Path copy, String name, UnaryOperator<String> change) throws IOException {
        try (BufferedReader in = UserFile.text(real(name).toString())) {
            return Files.writeString(copy, change.apply(in.lines().collect(Collectors.joining("\n", "", "\n"))));
        }
    }

    /** Rates and offsets computed elsewhere, as rows of text. */
    public static List<Map<String, String>> vectors(String name) throws IOException {
        return Csv.read(Checkout.vectors("clock/" + name + ".csv"));
    }
}
