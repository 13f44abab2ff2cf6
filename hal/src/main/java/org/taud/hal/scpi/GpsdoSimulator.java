package org.taud.hal.scpi;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.taud.hal.driver.Options;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** Simulates an HP 58503A or a Jackson Labs unit, with echo and prompt. Neither answers the other's queries. */
public final class GpsdoSimulator extends Simulator {
    private enum Maker {
        HP,
        JACKSON_LABS
    }

    private final World world;
    private Maker maker = Maker.HP;
    private long lockedUntilMs;

    public GpsdoSimulator(World world) {
        this.world = world;
        lockedUntilMs = world.unixMs();
    }

    @Override
    public void configure(Options options) {
        maker = options.choice("maker", Maker.values()).orElse(Maker.HP);
    }

    @Override
    protected String reply(String command) {
        boolean locked = !has(Fault.NO_LOCK);
        lockedUntilMs = locked ? world.unixMs() : lockedUntilMs;
        String answer = (maker == Maker.HP ? Query.HP : Query.JACKSON_LABS)
                .stream()
                        .filter(query -> query.text.equalsIgnoreCase(command))
                        .map(query -> answer(query, locked))
                        .collect(Collectors.joining());
        return command + "\r\n" + (answer.isEmpty() ? "E-113> " : answer + "\r\nscpi > ");
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.NO_LOCK);
    }

    private String answer(Query query, boolean locked) {
        return switch (query) {
            case TIME_CODE -> timeCode(locked);
            case OFFSET, SYNC_OFFSET -> locked ? "-3.20000E-009" : "";
            case HOLDOVER, SYNC_HOLDOVER ->
                String.format(Locale.ROOT, "%+.5E,%d", (world.unixMs() - lockedUntilMs) / 1e3, locked ? 0 : 1);
            case CONTROL -> "+1.84200E+001";
            case SYNC_LOCK -> locked ? "1" : "0";
            case SYNC_HEALTH -> locked ? "0x0" : "0x10";
        };
    }

    private String timeCode(boolean locked) {
        var next = LocalDateTime.ofEpochSecond(world.unixMs() / 1000 + 1, 0, ZoneOffset.UTC);
        String code = String.format(Locale.ROOT, "T2%tY%<tm%<td%<tH%<tM%<tS3%d000", next, locked ? 0 : 2);
        return code + String.format(Locale.ROOT, "%02X", code.chars().sum() & 0xff);
    }
}
