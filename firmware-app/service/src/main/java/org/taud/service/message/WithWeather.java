package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.NumberField;

/** The three values of a meteo sensor, which {@code taud decode} prints too. */
public interface WithWeather {
    NumberField<WithWeather> PRESSURE_HPA = new NumberField<>("pressure_hpa", Digits.decimals(6));
    NumberField<WithWeather> TEMPERATURE_C = new NumberField<>("temperature_c", Digits.decimals(4));
    NumberField<WithWeather> HUMIDITY_PCT = new NumberField<>("humidity_pct", Digits.decimals(4));
}
