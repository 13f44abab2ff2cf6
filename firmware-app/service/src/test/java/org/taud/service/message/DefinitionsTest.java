package org.taud.service.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.vlbi.Observation;
import org.taud.hal.simulation.Fault;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.MapField;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.message.schema.Topic;
import org.taud.service.testing.Definitions;
import org.taud.service.testing.MadeFolders;
import org.taud.service.testing.SimulatedStation;
import org.taud.service.topic.Topics;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.testing.Slow;

/** Holds the definitions to what a running station really sends and reads. */
class DefinitionsTest {
    private static final String ROW = """
            {"time":"2027-03-01T00:0%d:00Z","station1":"A","station2":"B","source":"S","kind":"%s","residual_ns":1.5,
             "sigma_ns":0.02,"elevation1_deg":30,"elevation2_deg":40,"u_m":1000,"v_m":2000,"ionosphere_ns":0.25}""";

    private final Topics topics = new Topics("test");
    private final List<Topic<?>> defined = Definitions.topics();
    private final Set<String> seen = new TreeSet<>();

    @Test
    void aRunningStationSendsExactlyWhatIsDefined(@TempDir Path folder) throws IOException {
        MadeFolders.fill(folder);
        var sim = new SimulatedStation(folder, Configs.MET + MadeFolders.TELESCOPES + Configs.testbed("steer"));
        sim.listener = (name, payload) -> {
            List<Topic<?>> matching = defined.stream()
                    .filter(topic -> topic.matches(topics.pathOf(name)))
                    .toList();
            assertThat(matching).as("the definitions of %s", name).hasSize(1);
            Topic<?> topic = matching.get(0);
            assertThat(topic.kind())
                    .as(name)
                    .isEqualTo(sim.isRetained(name) ? Topic.Kind.RETAINED : Topic.Kind.OUTGOING);
            checkObject(topic.pattern(), topic.definition(), Json.parse(payload));
        };

        sim.run(5)
                .track("laser", "{\"target\":\"sat\"}")
                .track("dish", "{\"target\":\"probe\"}")
                .run(50);
        sim.point("laser", "{\"id\":7,\"azimuth_deg\":120,\"elevation_deg\":20}")
                .point("dish", "{\"id\":\"a\"}");
        sim.publish("vlbi/residual", ROW.formatted(0, "reference"))
                .publish("vlbi/residual", ROW.formatted(1, "target"));
        sim.fault("met", Fault.SILENCE)
                .fault("gps", Fault.NO_LOCK)
                .fault("rubidium", Fault.GARBAGE)
                .run(70);

        var expected = new TreeSet<String>();
        defined.stream()
                .filter(topic -> topic.kind() != Topic.Kind.INCOMING)
                .forEach(topic -> addPaths(topic.pattern(), topic.definition(), expected));
        assertThat(seen).hasSizeGreaterThan(150).isEqualTo(expected);
    }

    @Test
    void aStationSubscribesToExactlyTheIncomingTopics() {
        assertThat(new SimulatedStation("").station.inbox().filters())
                .hasSizeGreaterThanOrEqualTo(4)
                .containsExactlyInAnyOrderElementsOf(defined.stream()
                        .filter(topic -> topic.kind() == Topic.Kind.INCOMING)
                        .map(topics::filter)
                        .toList());
    }

    @Test
    void aResidualHasTheColumnsOfATable() {
        assertThat(Definitions.fields(WithObservation.class).keySet())
                .containsAll(Observation.REQUIRED)
                .contains(Observation.IONOSPHERE)
                .hasSize(Observation.REQUIRED.size() + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "telescope/a/slant, a",
        "telescope/slant/slant, slant",
        "telescope//slant,",
        "telescope/slant,",
        "telescope/a/b/slant,",
        "telescope/a/slants,",
        "microscope/a/slant,"
    })
    void findsTheNameInAPath(String path, String name) {
        assertThat(SlantMessage.TOPIC.nameIn(path)).isEqualTo(Optional.ofNullable(name));
    }

    @Slow
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "in.number(ClockMessage.OFFSET_NS); out.put(ClockMessage.MODE, ClockMessage.Mode.STEER)|0",
                "in.number(ClockMessage.OFSET_NS)|1",
                "in.number(GnssMessage.SAWTOOTH_NS)|1",
                "in.number(OscillatorMessage.STEER)|1",
                "in.text(ClockMessage.OFFSET_NS)|1",
                "in.is(ClockMessage.MODE, ClockMessage.Source.COMPUTER)|1",
                "out.put(MeteoMessage.PRESSURE_HPA, 1.0)|1",
                "out.put(ClockMessage.OFFSET_NS, \"1\")|1"
            })
    void onlyTheRightFieldOfTheRightTypeCompiles(String statement, int exit, @TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Use.java"), """
                import org.taud.service.message.*;
                import org.taud.service.message.schema.*;
                class Use { void use(Payload<ClockMessage> in, PayloadWriter<ClockMessage> out) { %s; } }
                """.formatted(statement));
        var messages = new ByteArrayOutputStream();

        int found = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, "-proc:none", source.toString());

        assertThat(found).as(messages.toString(UTF_8)).isEqualTo(exit);
    }

    private static void addPaths(String path, Class<?> definition, Set<String> into) {
        Definitions.fields(definition).forEach((name, field) -> {
            into.add(path + " " + name);
            if (field instanceof ObjectField<?, ?> object) {
                addPaths(path + " " + name, object.definition(), into);
            } else if (field instanceof MapField<?, ?> map) {
                addPaths(path + " " + name, map.definition(), into);
            }
        });
    }

    private void checkObject(String path, Class<?> definition, JsonNode object) {
        Map<String, Field<?>> fields = Definitions.fields(definition);
        assertThat(object.isObject()).as(path).isTrue();
        for (var property : object.properties()) {
            String inner = path + " " + property.getKey();
            Field<?> field = fields.get(property.getKey());
            JsonNode value = property.getValue();
            seen.add(inner);
            if (field instanceof ObjectField<?, ?> nested) {
                checkObject(inner, nested.definition(), value);
            } else if (field instanceof MapField<?, ?> map) {
                value.forEach(entry -> checkObject(inner, map.definition(), entry));
            } else if (field == null || !(value.isNull() || fits(field, value))) {
                throw new AssertionError(inner + " is " + value + ", but is defined as " + field);
            }
        }
    }

    private static boolean fits(Field<?> field, JsonNode value) {
        if (field instanceof NumberField<?> number) {
            return fits(number.digits(), value);
        }
        if (field instanceof NumberArrayField<?> array) {
            return value.isArray() && value.valueStream().allMatch(each -> each.isNull() || fits(array.digits(), each));
        }
        if (field instanceof EnumField<?, ?> choice) {
            return choice.words().containsValue(value.asText());
        }
        return switch (field.getClass().getSimpleName()) {
            case "IntegerField" -> value.isIntegralNumber();
            case "BooleanField" -> value.isBoolean();
            case "TextField" -> value.isTextual();
            case "TimeField" -> value.asText().matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");
            case "IdField" -> value.isTextual() || value.isNumber();
            case "TextArrayField" -> value.isArray() && value.valueStream().allMatch(JsonNode::isTextual);
            default -> false;
        };
    }

    private static boolean fits(Digits digits, JsonNode value) {
        BigDecimal number = value.decimalValue().stripTrailingZeros();
        return value.isNumber()
                && switch (digits.notation()) {
                    case FIXED -> number.scale() <= digits.decimals();
                    case SCIENTIFIC -> number.precision() <= 12;
                    case PRECISE -> number.precision() <= 15;
                    case SHORTEST -> true;
                };
    }
}
