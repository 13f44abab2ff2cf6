package org.taud.service.web;

import org.taud.service.check.Grade;
import org.taud.service.log.Log;
import org.taud.service.message.WithTime;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.JsonField;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.ObjectArrayField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.message.schema.Field.TextArrayField;
import org.taud.service.message.schema.Field.TextField;

/** The definitions of the JSON that is served over HTTP. Only {@link Health} is promised to users. */
final class PageJson {
    private PageJson() {}

    /** The summary of the station's checks. */
    interface WithSummary {
        TextField<WithSummary> STATION = new TextField<>("station");
        EnumField<WithSummary, Grade> VERDICT = new EnumField<>("verdict", Grade.class);
        ObjectArrayField<WithSummary, Reason> REASONS = new ObjectArrayField<>("reasons", Reason.class);
    }

    /** One cause of failed checks. */
    interface Reason {
        EnumField<Reason, Grade> GRADE = new EnumField<>("grade", Grade.class);
        TextField<Reason> TEXT = new TextField<>("text");
        TextArrayField<Reason> SUBJECTS = new TextArrayField<>("subjects");
    }

    /** The body of {@code /health}. */
    interface Health extends WithSummary {
        TextArrayField<Health> STALE = new TextArrayField<>("stale");
    }

    /** The body of {@code /page/state}. */
    interface State extends WithSummary, WithTime {
        BooleanField<State> ADVANCING = new BooleanField<>("advancing");
        BooleanField<State> LOADING = new BooleanField<>("loading");
        ObjectArrayField<State, Published> MESSAGES = new ObjectArrayField<>("messages", Published.class);
        ObjectArrayField<State, Event> EVENTS = new ObjectArrayField<>("events", Event.class);
        ObjectField<State, Offsets> CLOCK = new ObjectField<>("clock", Offsets.class);
    }

    /** The newest message on one topic. */
    interface Published {
        TextField<Published> TOPIC = new TextField<>("topic");
        JsonField<Published> PAYLOAD = new JsonField<>("payload");
    }

    /** One row of the recent events. */
    interface Event extends WithTime {
        EnumField<Event, Log.Level> LEVEL = new EnumField<>("level", Log.Level.class);
        TextField<Event> TEXT = new TextField<>("text");
    }

    /** The times of a plot's points: the middle of the first step in Unix seconds, the step, and their number. */
    interface WithSteps {
        NumberField<WithSteps> START_S = new NumberField<>("start_s", Digits.decimals(1));
        IntegerField<WithSteps> STEP_S = new IntegerField<>("step_s");
        IntegerField<WithSteps> SIZE = new IntegerField<>("size");
    }

    /** The clock's recent offsets. */
    interface Offsets extends WithSteps {
        NumberArrayField<Offsets> OFFSET_NS = new NumberArrayField<>("offset_ns", Digits.decimals(3));
        NumberArrayField<Offsets> UNCERTAINTY_NS = new NumberArrayField<>("uncertainty_ns", Digits.decimals(3));
    }

    /** The body of {@code /page/hour}, {@code /page/day} and {@code /page/week}. */
    interface History extends WithSteps {
        ObjectArrayField<History, Sensor> SENSORS = new ObjectArrayField<>("sensors", Sensor.class);
    }

    /** One sensor's past weather. */
    interface Sensor {
        TextField<Sensor> NAME = new TextField<>("name");
        NumberArrayField<Sensor> PRESSURE_HPA = new NumberArrayField<>("pressure_hpa", Digits.decimals(3));
        NumberArrayField<Sensor> TEMPERATURE_C = new NumberArrayField<>("temperature_c", Digits.decimals(3));
        NumberArrayField<Sensor> HUMIDITY_PCT = new NumberArrayField<>("humidity_pct", Digits.decimals(3));
    }
}
