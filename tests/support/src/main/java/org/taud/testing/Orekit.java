package org.taud.testing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.tdm.Tdm;
import org.orekit.files.ilrs.CPF;
import org.orekit.files.ilrs.CPFParser;
import org.orekit.files.ilrs.CRD;
import org.orekit.files.ilrs.CRDParser;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** Orekit without its data bundle: the independent reader of what taud writes. */
public final class Orekit {
    public static final List<OffsetModel> LEAP_SECONDS = List.of(
            new OffsetModel(new DateComponents(2006, 1, 1), 33),
            new OffsetModel(new DateComponents(2009, 1, 1), 34),
            new OffsetModel(new DateComponents(2012, 7, 1), 35),
            new OffsetModel(new DateComponents(2015, 7, 1), 36),
            new OffsetModel(new DateComponents(2017, 1, 1), 37));
    public static final TimeScales SCALES = TimeScales.of(LEAP_SECONDS, (conventions, scales) -> List.of());
    public static final TimeScale UTC = SCALES.getUTC();
    public static final Frames FRAMES = Frames.of(SCALES, () -> null);

    private Orekit() {}

    public static CPF cpf(Path file) {
        return new CPFParser(3.986004418e14, 10, IERSConventions.IERS_2010, UTC, FRAMES)
                .parse(new DataSource(file.toFile()));
    }

    public static CRD crd(String text) throws IOException {
        return new CRDParser(UTC).parse(new DataSource("crd", () -> new StringReader(text)));
    }

    public static Tdm tdm(Path file) {
        return new ParserBuilder(new CompositeDataContext(SCALES, FRAMES, null, null, null))
                .buildTdmParser()
                .parseMessage(new DataSource(file.toFile()));
    }

    public static AbsoluteDate date(Object time) {
        return new AbsoluteDate(time.toString(), UTC);
    }
}
