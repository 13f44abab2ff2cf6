package org.taud.formats.ilrs;

import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import org.taud.formats.LineReader;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.time.Utc;

/** A prediction in the Consolidated Prediction Format, version 1 or 2, for a satellite in the Earth-fixed frame. */
public record Cpf(Header header, Ephemeris ephemeris) {
    /**
     * What a prediction is for.
     *
     * @param ilrsId the COSPAR designation as a number, such as 7603901
     * @param start of the positions, which may differ from what H2 says
     * @param centreOfMassM record H5: from the centre of mass to the reflectors
     * @param followsReflectors whether the positions are the reflectors' already
     */
    public record Header(
            String target,
            int ilrsId,
            Utc produced,
            int sequence,
            Utc start,
            Utc end,
            OptionalDouble centreOfMassM,
            boolean followsReflectors) {

        public static final Comparator<Header> NEWEST_FIRST = Comparator.comparing(Header::produced)
                .thenComparingInt(Header::sequence)
                .reversed();

        public boolean covers(Utc time) {
            return time.compareTo(start) >= 0 && time.compareTo(end) <= 0;
        }

        public boolean knowsOffset(OptionalDouble givenM) {
            return followsReflectors || givenM.isPresent() || centreOfMassM.isPresent();
        }

        /** What to take off each range: the given offset, else the file's, else nothing. */
        public double offsetM(OptionalDouble givenM) {
            return followsReflectors ? 0 : givenM.orElse(centreOfMassM.orElse(0));
        }
    }

    /** The file may be gzipped. A damaged one throws a {@link BadInputException} that names the line. */
    public static Cpf read(String file) {
        return LineReader.read(file, CpfReader::read);
    }

    /** The form in which names of targets are compared: "LAGEOS-2" is "lageos2". */
    public static String key(String target) {
        return target.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
