package org.taud.models.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;

class Wgs84Test {
    @Property(seed = "1")
    void agreesWithSofaFromTheGroundToGeostationaryHeight(
            @ForAll @DoubleRange(min = -90, max = 90) double latitudeDeg,
            @ForAll @DoubleRange(min = -179, max = 179) double longitudeDeg,
            @ForAll @DoubleRange(min = -500, max = 4e7) double heightM)
            throws Exception {
        double[] xyz = JSOFA.jauGd2gc(1, Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg), heightM);

        assertThat(Wgs84.xM(latitudeDeg, longitudeDeg, heightM)).isCloseTo(xyz[0], within(1e-6));
        assertThat(Wgs84.yM(latitudeDeg, longitudeDeg, heightM)).isCloseTo(xyz[1], within(1e-6));
        assertThat(Wgs84.zM(latitudeDeg, heightM)).isCloseTo(xyz[2], within(1e-6));
        assertThat(Wgs84.latitudeDeg(xyz[0], xyz[1], xyz[2])).isCloseTo(latitudeDeg, within(1e-11));
        assertThat(Wgs84.longitudeDeg(xyz[0], xyz[1])).isCloseTo(longitudeDeg, within(1e-11));
        assertThat(Wgs84.heightM(xyz[0], xyz[1], xyz[2])).isCloseTo(heightM, within(1e-6));
    }

    @Test
    void givesTheDefinedGravityAtThePole() {
        assertThat(Wgs84.gravityMPerS2(90, 0)).isCloseTo(9.8321849378, within(1e-9));
    }
}
