package org.taud.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.Measurement;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.PredictionMessage;
import org.taud.service.message.StabilityMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.schema.Field;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.testing.Definitions;
import org.taud.testing.Checkout;

/**
 * Holds the page's scripts to the definitions of the JSON that they read. A variable's name says which definition it
 * holds, so each of its fields can be checked. Any other property that looks like a field must be listed here.
 */
class PageScriptsTest {
    private static final Path FOLDER =
            Checkout.ROOT.resolve("firmware-app/service/src/main/resources/org/taud/service/web");

    private static final Map<String, Class<?>> VARIABLES = Map.ofEntries(
            Map.entry("state", PageJson.State.class),
            Map.entry("lastState", PageJson.State.class),
            Map.entry("reason", PageJson.Reason.class),
            Map.entry("published", PageJson.Published.class),
            Map.entry("event", PageJson.Event.class),
            Map.entry("steps", PageJson.WithSteps.class),
            Map.entry("offsets", PageJson.Offsets.class),
            Map.entry("history", PageJson.History.class),
            Map.entry("sensor", PageJson.Sensor.class),
            Map.entry("measurement", Measurement.class),
            Map.entry("status", StatusMessage.class),
            Map.entry("instrument", StatusMessage.InstrumentStatus.class),
            Map.entry("telescope", StatusMessage.TelescopeStatus.class),
            Map.entry("meteo", MeteoMessage.class),
            Map.entry("troposphere", TroposphereMessage.class),
            Map.entry("prediction", PredictionMessage.class),
            Map.entry("delay", DelayMessage.class),
            Map.entry("gnss", GnssMessage.class),
            Map.entry("clock", ClockMessage.class),
            Map.entry("stability", StabilityMessage.class));

    /** The properties in lower case that belong to the browser, to uPlot or to the scripts themselves. */
    private static final Set<String> NOT_FIELDS = Set.of(
            "body",
            "content",
            "data",
            "decimals",
            "height",
            "hidden",
            "id",
            "length",
            "measurement",
            "ok",
            "past",
            "pen",
            "present",
            "radius",
            "title",
            "unit",
            "value",
            "way",
            "width");

    private static final Pattern NOT_CODE = Pattern.compile("\"[^\"\\n]*\"|/\\*(?s:.*?)\\*/|(?m:^import .*|//.*)");
    private static final Pattern CHAIN = Pattern.compile("(\\w*)((?:\\??(?<!\\.)\\.[A-Za-z]\\w*)+)(\\(?)");
    private static final Pattern INDEXED = Pattern.compile("(?<![\\w.])(?<!\\w\\.)(\\w+)(?:\\?\\.)?\\[");
    private static final Pattern DESTRUCTURED = Pattern.compile("(?:const |let |[(\\[,] ?)\\{ ([^{}]*) }[\\])]* =");
    private static final Pattern SUBSCRIPTION =
            Pattern.compile("(?:const (\\w+) = (?:state && )?)?payloads\\(state, [\"`](.*?)[\"`]\\)");
    private static final Pattern COMPARISON = Pattern.compile("(\\w+)\\.(\\w+) [!=]== \"([^\"]*)\"");

    private final List<String> faults = new ArrayList<>();

    /** Where each field stands in the script. */
    private final List<Integer> fieldsRead = new ArrayList<>();

    static List<String> scripts() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".js"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void readsOnlyTheTopicsAndFieldsThatAreDefined(String script) throws IOException {
        assertThat(check(Files.readString(FOLDER.resolve(script)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"page.js, 80", "sky.js, 20", "plots.js, 12"})
    void misspellingAnyOneFieldIsNoticed(String script, int minFields) throws IOException {
        String text = Files.readString(FOLDER.resolve(script));
        check(text);
        List<Integer> places = List.copyOf(fieldsRead);

        assertThat(places).hasSizeGreaterThanOrEqualTo(minFields);
        for (int at : places) {
            // Each line is checked alone, which is much quicker.
            String line = text.substring(text.lastIndexOf('\n', at) + 1, at) + "x"
                    + text.substring(at, text.indexOf('\n', at));
            assertThat(check(line)).as(line).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gnss.offset_ns",
                "status.journal.answered",
                "`${clock?.stear} ns`",
                "f([...stability.taus])",
                "other.zenith_m",
                "f(x)[0].quality",
                "meteo[name]",
                "const { quality } = meteo;",
                "list.map(({ oadev }) => 1)",
                "clock.state === \"lock\"",
                "const clock = payloads(state, \"clocks\")[0];",
                "const gnss = payloads(state, \"clock\")[0];",
                "show(payloads(state, \"clock\")[0]);"
            })
    void noticesAFieldOfAnotherTopicAndEveryWayAroundTheNames(String code) {
        assertThat(check(code)).hasSize(1);
    }

    /** Returns the faults of a script. */
    private List<String> check(String script) {
        faults.clear();
        fieldsRead.clear();
        String code = NOT_CODE.matcher(script)
                .replaceAll(match -> " ".repeat(match.group().length()));
        CHAIN.matcher(code).results().forEach(this::checkChain);
        INDEXED.matcher(code)
                .results()
                .forEach(match -> require(!VARIABLES.containsKey(match.group(1)), "read with a dot: " + match.group()));
        DESTRUCTURED
                .matcher(code)
                .results()
                .flatMap(match -> Stream.of(match.group(1).split("\\W+")))
                .forEach(this::requireNotAField);
        SUBSCRIPTION.matcher(script).results().forEach(this::checkTopic);
        COMPARISON.matcher(script).results().forEach(this::checkWord);
        return List.copyOf(faults);
    }

    /** Follows {@code a.b.c} through the definitions, for as long as it stays within objects. */
    private void checkChain(MatchResult chain) {
        Class<?> definition = VARIABLES.get(chain.group(1));
        Matcher property = Pattern.compile("\\w+").matcher(chain.group(2));
        while (property.find()) {
            boolean isCall =
                    property.end() == chain.group(2).length() && !chain.group(3).isEmpty();
            if (definition != null) {
                Field<?> field = Definitions.fields(definition).get(property.group());
                require(
                        field != null,
                        chain.group() + ": " + definition.getSimpleName() + " has no " + property.group());
                fieldsRead.add(chain.start(2) + property.start());
                if (field == null) {
                    return;
                }
                definition = field instanceof ObjectField<?, ?> object ? object.definition() : null;
            } else if (!isCall) {
                requireNotAField(property.group());
            }
        }
    }

    private void requireNotAField(String name) {
        require(
                !name.matches("[a-z][a-z0-9_]*") || NOT_FIELDS.contains(name),
                name + " is read from something that is not named for a definition");
    }

    private void checkTopic(MatchResult match) {
        String pattern = match.group(2).replaceAll("\\$\\{\\w+}", "+");
        Class<?> definition = match.group(1) == null ? null : VARIABLES.get(match.group(1));
        require(
                Definitions.topics().stream()
                        .anyMatch(topic -> topic.pattern().equals(pattern) && topic.definition() == definition),
                match.group() + ": no such topic, or its constant is not named for its definition");
    }

    private void checkWord(MatchResult match) {
        Class<?> definition = VARIABLES.get(match.group(1));
        if (definition != null
                && Definitions.fields(definition).get(match.group(2)) instanceof EnumField<?, ?> choice) {
            require(
                    choice.words().containsValue(match.group(3)),
                    match.group() + ": expected one of " + choice.words().values());
        }
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
