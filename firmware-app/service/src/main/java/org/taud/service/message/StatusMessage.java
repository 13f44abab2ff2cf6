package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.MapField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Topic;

/** Shows that taud is there, and how its parts are. The last will has only the state and the version. */
public interface StatusMessage extends WithTime, WithExpiry {
    Topic<StatusMessage> TOPIC = Topic.retained("status", StatusMessage.class);

    EnumField<StatusMessage, State> STATE = new EnumField<>("state", State.class);
    TextField<StatusMessage> VERSION = new TextField<>("version");
    TimeField<StatusMessage> LEAP_SECONDS_UNTIL = new TimeField<>("leap_seconds_until");
    MapField<StatusMessage, InstrumentStatus> INSTRUMENTS = new MapField<>("instruments", InstrumentStatus.class);
    ObjectField<StatusMessage, RequestCounts> REQUESTS = new ObjectField<>("requests", RequestCounts.class);
    MapField<StatusMessage, TelescopeStatus> TELESCOPES = new MapField<>("telescopes", TelescopeStatus.class);
    ObjectField<StatusMessage, FileStatus> FILES = new ObjectField<>("files", FileStatus.class);
    ObjectField<StatusMessage, JournalStatus> JOURNAL = new ObjectField<>("journal", JournalStatus.class);
    ObjectField<StatusMessage, DateStatus> DATE = new ObjectField<>("date", DateStatus.class);

    /** Whether taud is connected to the broker. */
    enum State {
        ONLINE,
        OFFLINE
    }

    /** Whether an instrument gives valid frames, and if not, why. */
    enum InstrumentState {
        OPENING,
        ABSENT,
        OK,
        SILENT,
        GARBLED
    }

    /** Whether the journal is being written. */
    enum JournalState {
        OK,
        FAILING,
        OFF
    }

    /** Whether the computer's date agrees with the receiver's. */
    enum DateState {
        UNCHECKED,
        OK,
        WRONG
    }

    /** One instrument. Its counts run from the start. */
    interface InstrumentStatus {
        EnumField<InstrumentStatus, InstrumentState> STATE = new EnumField<>("state", InstrumentState.class);
        IntegerField<InstrumentStatus> OUTAGES = new IntegerField<>("outages");
        NumberField<InstrumentStatus> AGE_S = new NumberField<>("age_s", Digits.decimals(0));
        IntegerField<InstrumentStatus> ACCEPTED = new IntegerField<>("accepted");
        IntegerField<InstrumentStatus> REJECTED = new IntegerField<>("rejected");
        IntegerField<InstrumentStatus> DROPPED = new IntegerField<>("dropped");
        TextField<InstrumentStatus> PROBLEM = new TextField<>("problem");
        TextField<InstrumentStatus> LAST_REJECTION = new TextField<>("last_rejection");
    }

    /** The requests since the start. */
    interface RequestCounts {
        IntegerField<RequestCounts> ANSWERED = new IntegerField<>("answered");
        IntegerField<RequestCounts> REFUSED = new IntegerField<>("refused");
        IntegerField<RequestCounts> DROPPED = new IntegerField<>("dropped");
    }

    /** One telescope. */
    interface TelescopeStatus {
        TextField<TelescopeStatus> TARGET = new TextField<>("target");
    }

    /** The files of the watched folders that could not be used. */
    interface FileStatus {
        IntegerField<FileStatus> REFUSED = new IntegerField<>("refused");
        TextField<FileStatus> LAST_REFUSAL = new TextField<>("last_refusal");
    }

    /** The journal. */
    interface JournalStatus {
        EnumField<JournalStatus, JournalState> STATE = new EnumField<>("state", JournalState.class);
        TextField<JournalStatus> PROBLEM = new TextField<>("problem");
        IntegerField<JournalStatus> DROPPED = new IntegerField<>("dropped");
    }

    /** The computer's date. */
    interface DateStatus {
        /** The reason that values get from a wrong date. */
        String WRONG_DATE = "the computer's date is not the receiver's";

        EnumField<DateStatus, DateState> STATE = new EnumField<>("state", DateState.class);
        IntegerField<DateStatus> JUMPS = new IntegerField<>("jumps");
    }
}
