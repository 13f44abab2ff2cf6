package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.Simulator;

/** The lines are those of the makers' manuals, or made up in their form. */
class MeteoDriversTest {
    private static Wire decode(Model model, String options, String lines) {
        Map<String, String> given = options == null
                ? Map.of()
                : Arrays.stream(options.split(";"))
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Wire.decode(model, given, lines.replace("\\t", "\t").replace("\\n", "\r\n") + "\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            VAISALA_PTU||P= 1013.2 hPa T= 31.1 'C RH= 38.3 %RH|1013.2|31.1|38.3
            VAISALA_PTU||>send\\nRH= 14.98%RH T= 74.68'F P=29.921inHg|1013.2413|23.7111|14.98
            VAISALA_PTU||P1= 1001.0 hPa QNH= 1020.0 hPa P = 760.0 mmHg Td= 5.0 'C|1013.2501|NaN|NaN
            VAISALA_PTU||>P= 101.32 kPa T= ***.* 'C RH= ***.* %RH|1013.2|NaN|NaN
            VAISALA_PTU||P= 14.696 psi T= -5.0 'C RH= 50 %RH ERR= 0001|1013.2535|-5|NaN
            VAISALA_PTU|columns=P P1 P2 DP12 QFE;pressure_unit=hPa|1004.95\\t1004.96\\t1004.94\\t0.02\\t1007.30|1004.95|NaN|NaN
            VAISALA_PTU|columns=DATE,SN,T,RH,P;temperature_unit=F|2026-03-01;A2100012;50.0;40.5;1.0049 bar|1004.9|10|40.5
            VAISALA_PTU|checksum=cs2|P= 1013.2 hPa 2B|1013.2|NaN|NaN
            VAISALA_PTU|checksum=cs4|P= 1013.2 hPa 032B|1013.2|NaN|NaN
            VAISALA_PTU|checksum=csx|$P= 1013.2 hPa*2B|1013.2|NaN|NaN
            PAROSCIENTIFIC_BAROMETER||*0100P3\\n*0001843.25061|843.25061|NaN|NaN
            PAROSCIENTIFIC_BAROMETER|address=2;pressure_unit=psi|*000214.5|999.7398|NaN|NaN
            VAISALA_WXT||0R2,Ta=14.8C,Ua=66.2P,Pa=972.7H|972.7|14.8|66.2
            VAISALA_WXT||0r2,Ta=7.3C,Tp=7.9C,Ua=61.1P,Pa=1004.6HIaf|1004.6|7.3|61.1
            VAISALA_WXT||AR0,Th=40.0C,Tp=30.0C,Pa=29.92I,Ta=41.0F,Vh=0.0#,Id=x|1013.2075|5|NaN
            VAISALA_WXT||0R2,Ta=12.0#,Tp=20.0C,Ua=50.0#,Pa=101190P|1011.9|NaN|NaN
            VAISALA_WXT|address=1|0R2,Pa=1000.0H\\n1R2,Pa=1.002B|1002|NaN|NaN
            VAISALA_WXT||$WIXDR,C,24.0,C,1,C,23.3,C,0,H,50.1,P,0,P,1009.5,H,0|1009.5|23.3|50.1
            NMEA_METEO||$WIXDR,C,40.0,C,2,P,1009.5,H,0|1009.5|NaN|NaN
            NMEA_METEO||$WIMDA,29.3882,I,0.9952,B,20.9,C,,,40.0,,6.7,C,,,,,,,,*40|995.2|20.9|40
            NMEA_METEO||$IIXDR,C,8.0,C,ENV_WATER_T,C,19.5,C,TempAir\\n$IIXDR,P,1.0,B,ENGINEOIL,P,1.026,B,Barometer|1026|19.5|NaN
            NMEA_METEO||$IIXDR,C,8.0,C,T1,C,19.5,C,T2,P,102600,P|1026|NaN|NaN
            NMEA_METEO|temperature_name=T2|$IIXDR,C,8.0,C,T1,C,19.5,C,T2,P,102600,P|1026|19.5|NaN
            NMEA_METEO||$PASHS,XDR,P,1.03384,B,A2100012,C,22.28,C,A2100012,H,39.65,P,A2100012|1033.84|22.28|39.65
            """)
    void reads(Model model, String options, String lines, double pressureHpa, double temperatureC, double humidityPct) {
        Wire wire = decode(model, options, lines);

        assertThat(wire.rejections).isEmpty();
        assertThat(wire.all(Weather.class)).singleElement().satisfies(weather -> {
            assertThat(weather.pressureHpa).isCloseTo(pressureHpa, within(1e-4));
            assertThat(weather.temperatureC).isCloseTo(temperatureC, within(1e-4));
            assertThat(weather.humidityPct).isCloseTo(humidityPct, within(1e-4));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            VAISALA_PTU||P1= 1013.2 hPa QFE= 1010.0 hPa|no P=
            VAISALA_PTU||1004.95 1004.96|name its columns
            VAISALA_PTU||P= 760.0 T= 20.0 'C|set pressure_unit
            VAISALA_PTU||P= 1013.2 hPa T= 45.0|temperature_unit
            VAISALA_PTU|pressure_unit=hpa|P= 407.0inH2O|unit is missing or wrong
            VAISALA_PTU||P= ****.* hPa T= 31.1 'C|no valid pressure
            VAISALA_PTU||P= 1013.2 hPa ERR= 010|no valid pressure
            VAISALA_PTU||P= 1013.2 hPa T= 31.1 'C P= 1013.3 hPa|malformed
            VAISALA_PTU|columns=P T;pressure_unit=hpa;temperature_unit=c|1004.95 1004.96 20.0|more or fewer
            VAISALA_PTU|checksum=cs2|P= 1013.3 hPa 2B|wrong checksum
            PAROSCIENTIFIC_BAROMETER||*000114.5|is its unit right
            PAROSCIENTIFIC_BAROMETER||*0002843.25061|address
            PAROSCIENTIFIC_BAROMETER||*0001843|not a reply
            VAISALA_WXT||0R2,Ta=0.0#,Ua=0.0#,Pa=0.0#|no valid pressure
            VAISALA_WXT||0R2,Ta=14.8C,Ua=66.2P,Pa=972.7#|no valid pressure
            VAISALA_WXT||0R2,Ta=14.8C,Ua=66.2P,Pa=972|malformed
            VAISALA_WXT||0R2,Ta=14.8C,Ua=70R2,Ta=14.8C,Pa=972.7H|malformed
            VAISALA_WXT||0r2,Ta=7.3C,Tp=7.9C,Ua=61.1P,Pa=1005.6HIaf|wrong CRC
            VAISALA_WXT||0tX,Use chksum GoeIU~|reports an error
            NMEA_METEO||$WIMDA,29.3882,I,0.9852,B,20.9,C,,,40.0,,6.7,C,,,,,,,,|disagree
            NMEA_METEO||$WIMDA,29.3882,I,0.9952,B,20.9,C,,,4|malformed
            NMEA_METEO||$IIXDR,C,19.5,C,AIR,P,1.0|malformed
            NMEA_METEO||$WIXDR,C,23.3,C,0,C,24.0,C,1,H,50.1,P,0,P,1009.5,H,0*75|wrong checksum
            """)
    void refuses(Model model, String options, String lines, String why) {
        Wire wire = decode(model, options, lines);

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).singleElement().asString().contains(why);
    }

    @Test
    void aLineThatWasUnderWayAsThePortOpenedIsDropped() {
        var wire = new Wire(
                Model.VAISALA_PTU, null, Map.of("columns", "T P", "temperature_unit", "c", "pressure_unit", "hpa"));
        wire.driver.tick(0);
        wire.hear("3.4 1004.9\r\n23.4 1004.9\r\n".getBytes(ISO_8859_1));

        assertThat(wire.all(Weather.class))
                .extracting(weather -> weather.temperatureC)
                .containsExactly(23.4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0R2|0R2,Pa=972.7H", "$--WIQ,XDR*2D|$WIXDR,P,972.7,H,0"})
    void findsThePollThatAWxtAnswersAndKeepsToIt(String poll, String answer) throws IOException {
        var wire = new Wire(Model.VAISALA_WXT);
        wire.converse(
                new Simulator() {
                    @Override
                    protected String reply(String command) {
                        return command.equals(poll) ? answer + "\r\n" : "";
                    }
                },
                10);

        assertThat(wire.all(Weather.class)).hasSizeGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"9.9,19.5", "10.1,NaN"})
    void anNmeaTemperatureCountsForAPressureWithinTenSeconds(double laterS, double temperatureC) {
        var wire = new Wire(Model.NMEA_METEO).hear("$IIXDR,C,19.5,C,TempAir\r\n".getBytes(ISO_8859_1));
        wire.nowNs = Math.round(laterS * 1e9);
        wire.hear("$IIXDR,P,1.026,B,Barometer\r\n".getBytes(ISO_8859_1));

        assertThat(wire.last(Weather.class).temperatureC).isCloseTo(temperatureC, within(1e-9));
    }
}
