package org.taud.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.taud.cli.console.BrokerOption;
import org.taud.cli.console.Console;
import org.taud.jobs.client.SlantQuery;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.schema.Payload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ask", description = "Ask a running station for a slant, and print its answer.", sortOptions = false)
final class AskCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "STATION", description = "As in its configuration.")
    private String station;

    @Parameters(index = "1", paramLabel = "TELESCOPE", description = "One of that station's.")
    private String telescope;

    @Option(names = "--azimuth", required = true, paramLabel = "DEG", description = "From north through east.")
    private double azimuthDeg;

    @Option(names = "--elevation", required = true, paramLabel = "DEG", description = "Geometric, unless --refracted.")
    private double elevationDeg;

    @Option(names = "--refracted", description = "The elevation is as the mount reports it.")
    private boolean refracted;

    @Mixin
    private BrokerOption url;

    AskCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        var query = new SlantQuery(station, telescope, azimuthDeg, elevationDeg, refracted);
        Payload<SlantMessage> answer = query.send(url.broker());
        console.print(answer.json());
        return Double.isNaN(answer.number(SlantMessage.SLANT_M)) ? 1 : 0;
    }
}
