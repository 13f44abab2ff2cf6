package org.taud.service.check;

import java.util.List;

/**
 * The result of one check.
 *
 * @param name what was checked: a topic's path, an instrument's name, or a word such as "journal"
 * @param grade {@link Grade#OK} unless the check has failed
 * @param details each reason why it has failed, in words
 * @param brief the failure in a few words, for a view that has one line for a whole station
 */
public record Check(Kind kind, String name, State state, Grade grade, List<String> details, String brief) {
    /** The part of the station that a check is about. */
    public enum Kind {
        SERVICE,
        BROKER,
        MEASUREMENT,
        SENSOR,
        INSTRUMENT,
        JOURNAL,
        DATE
    }

    /** The outcome of a check. */
    public enum State {
        PASSED,
        FAILED,
        /** There is nothing to check, or nothing to check it against. */
        UNAVAILABLE
    }

    static Check passed(Kind kind, String name) {
        return new Check(kind, name, State.PASSED, Grade.OK, List.of(), "");
    }

    static Check unavailable(Kind kind, String name) {
        return new Check(kind, name, State.UNAVAILABLE, Grade.OK, List.of(), "");
    }

    static Check failed(Kind kind, String name, Grade grade, String detail, String brief) {
        return failed(kind, name, grade, List.of(detail), brief);
    }

    static Check failed(Kind kind, String name, Grade grade, List<String> details, String brief) {
        return new Check(kind, name, State.FAILED, grade, details, brief);
    }

    public boolean hasFailed() {
        return state == State.FAILED;
    }

    public String detail() {
        return String.join("; ", details);
    }

    /** Returns the name as users see it: "laser" for {@code telescope/laser/troposphere}. */
    public String subject() {
        return kind == Kind.MEASUREMENT ? subjectOf(name) : name;
    }

    static String subjectOf(String path) {
        String[] levels = path.split("/", -1);
        return levels[Math.min(1, levels.length - 1)];
    }
}
