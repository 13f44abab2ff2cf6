package org.taud.formats.ilrs;

import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import org.taud.formats.BadInputException;
import org.taud.formats.LineReader;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.time.Utc;

/**
 * A satellite's predicted orbit, read from a file in the ILRS Consolidated Prediction Format (CPF), version 1 or 2.
 * Only Earth-fixed predictions are supported, not those for the Moon or for transponders.
 *
 * @param header the target, the origin and the time span of the prediction
 * @param ephemeris the positions of the records 10: geocentric x, y and z in metres, in the Earth-fixed frame (ITRF),
 *     at times in UTC
 */
public record Cpf(Header header, Ephemeris ephemeris) {
    /**
     * The target, the origin and the time span of a prediction. The ranges below hold for a header read from a file.
     *
     * @param target the target's name as record H1 spells it, such as {@code lageos1}
     * @param ilrsId the ILRS satellite identifier from record H2, 0 to 99999999. It is the COSPAR designation as a
     *     number, such as 7603901.
     * @param produced when the prediction was made, in UTC, to the hour
     * @param sequence the ephemeris sequence number from record H1, 0 to 99999. For version 2 it is 100 times that
     *     number plus the sub-daily sequence number, 0 to 99. A higher number is newer.
     * @param start the UTC time of the first position, which may differ from the start in record H2
     * @param end the UTC time of the last position, which may differ from the end in record H2
     * @param centreOfMassM the offset from the centre of mass to the reflectors in record H5, one way, 0 to 10 m. The
     *     reflectors are this much nearer to the station. It is empty if the file has no H5.
     * @param followsReflectors true if the positions are those of the reflectors, and false if they are those of the
     *     centre of mass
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

        /** Sorts the latest production time first and, for equal times, the highest sequence number first. */
        public static final Comparator<Header> NEWEST_FIRST = Comparator.comparing(Header::produced)
                .thenComparingInt(Header::sequence)
                .reversed();

        /**
         * Whether a time is within the span of the positions. Interpolation is less accurate near the ends of the span.
         *
         * @param time any time in UTC
         * @return true from {@link #start} to {@link #end}, both included
         */
        public boolean covers(Utc time) {
            return time.compareTo(start) >= 0 && time.compareTo(end) <= 0;
        }

        /**
         * Whether the centre of mass offset is known. If it is not, {@link #offsetM} returns 0, and computed ranges are
         * too long by the true offset.
         *
         * @param givenM an offset in metres that overrides the file's, or empty
         * @return true if an offset is given, if the file has one, or if the positions are those of the reflectors
         */
        public boolean knowsOffset(OptionalDouble givenM) {
            return followsReflectors || givenM.isPresent() || centreOfMassM.isPresent();
        }

        /**
         * The centre of mass offset to subtract from a one-way range that is computed from the positions.
         *
         * @param givenM an offset of 0 to 10 m that overrides the file's, or empty. The reflectors are this much nearer
         *     to the station than the centre of mass. The range is not checked here.
         * @return the offset in metres: 0 if the positions are those of the reflectors, and otherwise the given offset,
         *     or else the file's, or else 0
         */
        public double offsetM(OptionalDouble givenM) {
            return followsReflectors ? 0 : givenM.orElse(centreOfMassM.orElse(0));
        }
    }

    /**
     * Reads a CPF file of 10 to 50000 positions.
     *
     * @param file the path of the file, or {@code -} for standard input. The content may be gzipped.
     * @return the prediction
     * @throws BadInputException if the file cannot be read, is damaged, or is not an Earth-fixed prediction of a
     *     satellite. The message names the file and, where there is one, the line.
     */
    public static Cpf read(String file) {
        return LineReader.read(file, CpfReader::read);
    }

    /**
     * Normalises a target's name for comparison: "LAGEOS-2" becomes "lageos2".
     *
     * @param target the name in any spelling
     * @return the name in lower case, without hyphens, underscores and spaces
     */
    public static String key(String target) {
        return target.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
