package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;

/**
 * The Vienna Mapping Function 3 of Landskron and Böhm (2018). Each of its coefficients b and c varies with the day of
 * the year d, and each of the five terms is a sum of spherical harmonics, which is evaluated once for the site:
 *
 * <pre>
 * A0 + A1 cos w + B1 sin w + A2 cos 2w + B2 sin 2w,    w = 2π d/365.25
 * </pre>
 */
public final class Vmf3 implements Vienna {
    /** The highest degree of the spherical harmonics. */
    public static final int DEGREE = 12;

    /**
     * The rows of a table: one for each degree n and order m, in the order (0, 0), (1, 0), (1, 1), (2, 0) and so on.
     */
    public static final int ROWS = (DEGREE + 1) * (DEGREE + 2) / 2;

    /** The columns of a table, which are A0, A1, B1, A2 and B2. */
    public static final int COLUMNS = 5;

    /** TU Wien's two tables for one coefficient. They are for unnormalised Legendre functions. */
    public interface Harmonics {
        /**
         * {@return the factor of cos mλ, with λ the east longitude}
         *
         * @param row n (n + 1)/2 + m, below {@link Vmf3#ROWS}
         * @param column from 0, below {@link Vmf3#COLUMNS}
         */
        double anm(int row, int column);

        /**
         * {@return the factor of sin mλ, with λ the east longitude}
         *
         * @param row n (n + 1)/2 + m, below {@link Vmf3#ROWS}
         * @param column from 0, below {@link Vmf3#COLUMNS}
         */
        double bnm(int row, int column);
    }

    private final double[] bh;
    private final double[] ch;
    private final double[] bw;
    private final double[] cw;

    /**
     * Sums the harmonics for a site.
     *
     * @param site gives the latitude and longitude
     * @param bh the tables of the hydrostatic b
     * @param ch those of the hydrostatic c
     * @param bw those of the wet b
     * @param cw those of the wet c
     */
    public Vmf3(Site site, Harmonics bh, Harmonics ch, Harmonics bw, Harmonics cw) {
        this.bh = sum(site, bh);
        this.ch = sum(site, ch);
        this.bw = sum(site, bw);
        this.cw = sum(site, cw);
    }

    @Override
    public Mapping mapping() {
        return Mapping.VMF3;
    }

    @Override
    public double bh(long unixMs) {
        return inSeason(bh, unixMs);
    }

    @Override
    public double ch(long unixMs) {
        return inSeason(ch, unixMs);
    }

    @Override
    public double bw(long unixMs) {
        return inSeason(bw, unixMs);
    }

    @Override
    public double cw(long unixMs) {
        return inSeason(cw, unixMs);
    }

    private static double inSeason(double[] terms, long unixMs) {
        double w = 2 * Math.PI * Gregorian.dayOfYear(unixMs) / 365.25;
        return terms[0]
                + terms[1] * Math.cos(w)
                + terms[2] * Math.sin(w)
                + terms[3] * Math.cos(2 * w)
                + terms[4] * Math.sin(2 * w);
    }

    /** The Legendre functions are unnormalised, and without the factor (-1)^m. */
    private static double[] sum(Site site, Harmonics table) {
        double sinLat = Math.sin(Math.toRadians(site.latitudeDeg()));
        double cosLat = Math.cos(Math.toRadians(site.latitudeDeg()));
        double[] terms = new double[COLUMNS];
        double sectoral = 1;
        for (int m = 0; m <= DEGREE; m++) {
            double angle = m * Math.toRadians(site.longitudeDeg());
            double legendre = sectoral;
            double previous = 0;
            for (int n = m; n <= DEGREE; n++) {
                int row = n * (n + 1) / 2 + m;
                for (int column = 0; column < COLUMNS; column++) {
                    terms[column] += legendre
                            * (table.anm(row, column) * Math.cos(angle) + table.bnm(row, column) * Math.sin(angle));
                }
                double next = ((2 * n + 1) * sinLat * legendre - (n + m) * previous) / (n - m + 1);
                previous = legendre;
                legendre = next;
            }
            sectoral *= (2 * m + 1) * cosLat;
        }
        return terms;
    }
}
