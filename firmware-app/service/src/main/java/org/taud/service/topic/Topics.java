package org.taud.service.topic;

import org.taud.service.message.schema.Topic;

/** Makes the full names of one station's topics, which begin {@code taud/<station>/}. */
public record Topics(String station) {
    public static final String ROOT = "taud";

    /** In place of a station's name, it makes filters that match every station. */
    public static final String ANY_STATION = "+";

    public String of(Topic<?> topic) {
        return prefix() + topic.path();
    }

    /** Returns the full name for one telescope or instrument. */
    public String of(Topic<?> topic, String name) {
        return prefix() + topic.path(name);
    }

    /** Returns the filter that matches the topic, whatever name it holds. */
    public String filter(Topic<?> topic) {
        return prefix() + topic.pattern();
    }

    public String filterOfAll() {
        return prefix() + "#";
    }

    /** Returns the part of a full name that follows the station's name. */
    public String pathOf(String fullName) {
        return fullName.substring(Math.min(prefix().length(), fullName.length()));
    }

    private String prefix() {
        return ROOT + "/" + station + "/";
    }
}
