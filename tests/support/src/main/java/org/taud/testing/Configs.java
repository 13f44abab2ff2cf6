package org.taud.testing;

/** Pieces of configuration. Each instrument's port is its name. */
public final class Configs {
    public static final String STATION = """
            [station]
            name = "test"
            latitude_deg = 47.067136
            longitude_deg = 15.493365
            height_m = 1047.4
            geoid_height_m = 47.4
            """;
    public static final String MET = instrument("met", "paroscientific-met") + "height_m = 1045.0\n";
    public static final String GPS = instrument("gps", "gnss");
    public static final String COUNTER = instrument("counter", "ticc");
    public static final String RUBIDIUM = instrument("rubidium", "prs10");
    public static final String TELESCOPES = """
            [[telescope]]
            name = "laser"
            kind = "optical"
            wavelength_nm = 532
            height_m = 1050.2
            [[telescope]]
            name = "dish"
            kind = "radio"
            height_m = 1062.0
            """;
    public static final String TELESCOPES_WITH_FOLDERS =
            TELESCOPES.replace("532\n", "532\nproducts_dir = \"laser\"\ntargets_dir = \"targets\"\n")
                    + "products_dir = \"dish\"\n";
    public static final String CLOCK = "[clock]\nkind = \"rubidium\"\ncounter = \"counter\"\nreference = \"gps\"\n";

    private Configs() {}

    public static String instrument(String name, String model) {
        return "[[instrument]]\nname = \"%s\"\nmodel = \"%s\"\nport = \"%s\"\n".formatted(name, model, name);
    }

    /** A counter, a receiver and a rubidium. */
    public static String testbed(String mode) {
        return GPS + COUNTER + RUBIDIUM + CLOCK + "oscillator = \"rubidium\"\nmode = \"" + mode + "\"\n";
    }
}
