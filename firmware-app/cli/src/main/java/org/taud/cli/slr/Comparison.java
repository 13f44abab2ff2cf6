package org.taud.cli.slr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.Products;
import org.taud.models.troposphere.Gradients;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.service.config.OpticalModel;

/** The spread of the same ranges under each troposphere model, as in Drożdżewski et al. (2019). */
final class Comparison {
    static final String EVERY_STATION = "all";
    static final double LOW_BELOW_DEG = 15;

    /** Two biases fitted to fewer ranges would leave next to nothing. */
    private static final int MIN_FOR_FIT = 5;

    enum Variant {
        NONE("none"),
        MARINI_MURRAY("Marini-Murray"),
        FCULA("FCULa"),
        PMF("PMF"),
        PMF_FIRST_ORDER("PMF+order 1"),
        PMF_BOTH_ORDERS("PMF+order 1,2");

        final String title;

        Variant(String title) {
            this.title = title;
        }
    }

    /** One station's ranges, or only its low ones, under one model. */
    static final class Spread {
        final Moments moments = new Moments();
        private long fitted;
        private double fittedSquaresM2;

        /** After each pass's range bias and time bias. NaN if no pass was long enough. */
        double fittedRmsM() {
            return Math.sqrt(fittedSquaresM2 / fitted);
        }
    }

    private record Key(String station, boolean isLow, Variant variant) {}

    private final boolean withProducts;
    private final Map<Key, Spread> spreads = new HashMap<>();
    private final Map<Key, Moments> ofPass = new HashMap<>();
    private @Nullable CrdPass pass;

    Comparison(boolean withProducts) {
        this.withProducts = withProducts;
    }

    /** With products, only the ranges that one covers count, so that every model sees the same ones. */
    @SuppressWarnings("ReferenceEquality") // a pass is one object
    void take(Residual residual) {
        Products products = residual.colour().products();
        boolean isCovered = products.mappingFile() != null || products.gradientsFile() != null;
        if (Double.isNaN(residual.troposphereM()) || (withProducts && !isCovered)) {
            return;
        }
        if (residual.pass() != pass) {
            finishPass();
            pass = residual.pass();
        }
        for (Variant variant : variants()) {
            double residualM = residual.inVacuumM() - slantM(variant, residual);
            for (String station : List.of(residual.pass().station(), EVERY_STATION)) {
                add(new Key(station, false, variant), residualM, residual.rangeRateMPerS());
                if (residual.elevationDeg() < LOW_BELOW_DEG) {
                    add(new Key(station, true, variant), residualM, residual.rangeRateMPerS());
                }
            }
        }
    }

    List<Variant> variants() {
        return withProducts ? List.of(Variant.values()) : List.of(Variant.NONE, Variant.MARINI_MURRAY, Variant.FCULA);
    }

    /** In order, and then {@link #EVERY_STATION}. */
    List<String> stations() {
        return Stream.concat(spreads.keySet().stream().map(Key::station), Stream.of(EVERY_STATION))
                .distinct()
                .sorted()
                .toList();
    }

    Spread spread(String station, boolean isLow, Variant variant) {
        finishPass();
        return spreads.getOrDefault(new Key(station, isLow, variant), new Spread());
    }

    private void add(Key key, double residualM, double rateMPerS) {
        spreads.computeIfAbsent(key, unused -> new Spread()).moments.add(residualM, rateMPerS);
        ofPass.computeIfAbsent(key, unused -> new Moments()).add(residualM, rateMPerS);
    }

    private void finishPass() {
        ofPass.forEach((key, moments) -> {
            Moments whole = Objects.requireNonNull(ofPass.get(new Key(key.station(), false, key.variant())));
            Spread spread = Objects.requireNonNull(spreads.get(key));
            if (whole.count() >= MIN_FOR_FIT) {
                spread.fitted += moments.count();
                spread.fittedSquaresM2 += moments.squaresAfterFitOf(whole);
            }
        });
        ofPass.clear();
    }

    private static double slantM(Variant variant, Residual residual) {
        if (variant == Variant.NONE) {
            return 0;
        }
        OpticalTroposphere used = residual.colour().troposphere();
        OpticalModel kind = variant == Variant.MARINI_MURRAY ? OpticalModel.MARINI_MURRAY : OpticalModel.MENDES_PAVLIS;
        OpticalTroposphere model = kind.at(used.site(), used.wavelengthNm());
        residual.sky().setWeather(model, residual.firing());
        if (variant.compareTo(Variant.PMF) >= 0) {
            residual.colour().products().apply(model, residual.firing().unixMs());
        }
        Gradients gradients = model.gradients();
        if (variant == Variant.PMF) {
            gradients.set(0, 0, 0, 0, 0);
        } else if (variant == Variant.PMF_FIRST_ORDER) {
            gradients.set(gradients.gnMm(), gradients.geMm(), 0, 0, 0);
        }
        return model.slantM(residual.azimuthDeg(), residual.elevationDeg());
    }
}
