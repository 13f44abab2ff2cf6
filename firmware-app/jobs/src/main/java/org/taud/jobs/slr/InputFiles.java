package org.taud.jobs.slr;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.ProductReader;
import org.taud.formats.product.ProductSeries;
import org.taud.formats.product.Products;
import org.taud.jobs.Reporter;
import org.taud.models.geodesy.Site;
import org.taud.service.folder.WatchedFolder;

/** Reads predictions and products, given as files or folders. A bad file in a folder is reported and skipped. */
final class InputFiles {
    private InputFiles() {}

    /** Returns the predictions that are wanted, newest first. */
    static List<Cpf> predictions(List<String> names, Predicate<Cpf.Header> isWanted, Reporter reporter) {
        var all = new ArrayList<Cpf>();
        for (String name : names) {
            forEachFile(
                    name,
                    reporter,
                    file -> Stream.of(Cpf.read(file))
                            .filter(cpf -> isWanted.test(cpf.header()))
                            .forEach(all::add));
        }
        all.sort(Comparator.comparing(Cpf::header, Cpf.Header.NEWEST_FIRST));
        return all;
    }

    static Products products(List<String> names, Site site, double wavelengthNm, Reporter reporter) {
        var reader = new ProductReader(site, OptionalDouble.of(wavelengthNm), List.of(), Path.of(""));
        var all = new ArrayList<ProductSeries>();
        for (String name : names) {
            forEachFile(name, reporter, file -> {
                if (new File(file).exists() && !new File(file).isFile()) {
                    throw new BadInputException(file + ": a product must be a file, not a pipe");
                }
                all.addAll(reader.read(Path.of(file)));
            });
        }
        return new Products(all);
    }

    /** Chooses one prediction for a whole pass, so that no step between two files falls within it. */
    static Optional<Cpf> predictionFor(CrdPass pass, List<Cpf> newestFirst) {
        return newestFirst.stream()
                .filter(cpf -> pass.isOf(cpf.header()) && coverage(cpf, pass) > 0)
                .reduce((newer, older) -> coverage(older, pass) > coverage(newer, pass) ? older : newer);
    }

    /**
     * Scores a prediction from 0 to 4: for each end of the pass, whether it is covered and whether it is well inside.
     */
    private static long coverage(Cpf cpf, CrdPass pass) {
        return Stream.of(pass.first(), pass.last())
                .mapToLong(time -> (cpf.header().covers(time) ? 1 : 0)
                        + (cpf.ephemeris().isCentredAt(time.mjd(), time.secondOfDay()) ? 1 : 0))
                .sum();
    }

    private static void forEachFile(String name, Reporter reporter, Consumer<String> reader) {
        if (!new File(name).isDirectory()) {
            reader.accept(name);
            return;
        }
        for (Path file : WatchedFolder.files(Path.of(name))) {
            try {
                reader.accept(file.toString());
            } catch (BadInputException e) {
                reporter.report(e.getMessage() + "; the file is passed over");
            }
        }
    }
}
