package org.taud.service.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** A station's health, derived from its checks alone. */
public record Summary(List<Check> checks) {
    /** One cause, with all the checks that it makes fail. */
    public record Reason(String text, List<Check> checks) {
        public Grade grade() {
            return new Summary(checks).grade();
        }

        public List<String> subjects() {
            return checks.stream().map(Check::subject).toList();
        }
    }

    /** Returns the grade of the worst check. */
    public Grade grade() {
        return worst().map(Check::grade).orElse(Grade.OK);
    }

    /** Returns the first of the failed checks that have the worst grade. */
    public Optional<Check> worst() {
        return checks.stream()
                .filter(Check::hasFailed)
                .reduce((worst, next) -> next.grade().compareTo(worst.grade()) > 0 ? next : worst);
    }

    /** Returns each cause once, the worst first. While the service is down, that is the only one. */
    public List<Reason> reasons() {
        var checksByText = new LinkedHashMap<String, List<Check>>();
        for (Check check : isRunning() ? checks : failed(Check.Kind.SERVICE)) {
            for (String text : check.details()) {
                // A sensor's fault that is reported for a measurement needs no notice of its own.
                if (check.grade() != Grade.NOTICE || !checksByText.containsKey(text)) {
                    checksByText
                            .computeIfAbsent(text, first -> new ArrayList<>())
                            .add(check);
                }
            }
        }
        return checksByText.entrySet().stream()
                .map(entry -> new Reason(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Reason::grade).reversed())
                .toList();
    }

    public boolean isRunning() {
        return failed(Check.Kind.SERVICE).isEmpty();
    }

    /** Returns the paths of the measurements that are stale. */
    public List<String> staleTopics() {
        return failed(Check.Kind.MEASUREMENT).stream()
                .filter(check -> check.grade() == Grade.STALE)
                .map(Check::name)
                .toList();
    }

    /** Returns whether the service runs and no measurement is stale. It does not depend on the broker. */
    public boolean isMeasuring() {
        return isRunning() && staleTopics().isEmpty();
    }

    public List<Check> of(Check.Kind kind) {
        return checks.stream().filter(check -> check.kind() == kind).toList();
    }

    public List<Check> failed(Check.Kind kind) {
        return of(kind).stream().filter(Check::hasFailed).toList();
    }
}
