package org.taud.cli.slr;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.taud.formats.TimeSeries;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.Products;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.Troposphere;

/** The troposphere through one pass, in each of its colours. */
final class PassSky {
    /** One colour's model, and its products. */
    record Colour(OpticalTroposphere troposphere, Products products) {}

    private final CrdPass pass;
    private final TimeSeries weather;
    private final DoubleFunction<Colour> newColour;
    private final Map<Double, Colour> colours = new HashMap<>();

    /** The weather is in hPa, °C and per cent, by seconds from the pass's start. */
    PassSky(CrdPass pass, TimeSeries weather, DoubleFunction<Colour> newColour) {
        this.pass = pass;
        this.weather = weather;
        this.newColour = newColour;
    }

    /** With the weather and the products of that time applied. */
    Colour at(Utc time, double wavelengthNm) {
        Colour colour = colours.computeIfAbsent(wavelengthNm, newColour::apply);
        setWeather(colour.troposphere(), time);
        colour.products().apply(colour.troposphere(), time.unixMs());
        return colour;
    }

    void setWeather(Troposphere troposphere, Utc time) {
        double timeS = time.secondsSince(pass.start());
        troposphere.setWeather(time.unixMs(), weather.at(timeS, 0), weather.at(timeS, 1), weather.at(timeS, 2));
    }
}
