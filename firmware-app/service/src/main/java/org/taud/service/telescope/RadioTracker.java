package org.taud.service.telescope;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.service.folder.DelayPlanner;
import org.taud.service.message.DelayMessage;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;

/** Keeps a radio telescope supplied with the polynomials of the present interval and the two after it. */
final class RadioTracker implements Tracker {
    private static final int INTERVALS = DelayPlanner.INTERVALS - 1;

    /**
     * The polynomials are repeated this often, so that equipment which has just connected need not wait long. This time
     * divides an interval.
     */
    private static final long REPEAT_MS = 10_000;

    private record Waiting(Request request, DelayPlanner.PlanRequest planRequest) {}

    private final DelayPlanner planner;
    private final LocalTroposphere troposphere;
    private final List<DelayReport> reports;
    private final Replies replies;
    private @Nullable Waiting waiting;
    private @Nullable String topic;
    private DelayPlanner.@Nullable Plan published;
    private long publishedRepeat;
    private boolean publishedStale;
    private boolean isPublishing;
    private boolean hasReportedGap;

    /** Each interval has a live topic of its own in the outbox, so that one does not replace another. */
    RadioTracker(
            DelayPlanner planner,
            LocalTroposphere troposphere,
            Supplier<LiveTopic<DelayMessage>> newTopic,
            Replies replies) {
        this.planner = planner;
        this.troposphere = troposphere;
        this.replies = replies;
        reports = Stream.generate(() -> new DelayReport(troposphere, newTopic.get()))
                .limit(INTERVALS)
                .toList();
    }

    @Override
    public @Nullable String target() {
        return isPublishing && published != null ? published.target() : null;
    }

    @Override
    public void track(Request request, @Nullable String target, Moment now) {
        if (waiting != null) {
            replies.refuse(waiting.request, SUPERSEDED, now);
            waiting = null;
        }
        if (target == null) {
            follow(null);
        } else {
            waiting = new Waiting(request.copy(), planner.requestPlan(target));
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a new object marks a change
    public void tick(Moment now) {
        if (waiting != null && replies.hasRoom()) {
            answer(waiting, now);
        }
        DelayPlanner.Plan plan = planner.followed();
        long repeat = Math.floorDiv(now.unixMs(), REPEAT_MS);
        if (plan != null
                && (plan != published
                        || repeat != publishedRepeat
                        || troposphere.quality.isStale() != publishedStale)) {
            published = plan;
            publishedRepeat = repeat;
            publishedStale = troposphere.quality.isStale();
            publish(plan, now);
        }
    }

    private void answer(Waiting asked, Moment now) {
        DelayPlanner.Plan plan = asked.planRequest.answer();
        if (plan == null) {
            return;
        }
        waiting = null;
        if (plan.intervals().stream().limit(INTERVALS).anyMatch(interval -> interval.polynomials() != null)) {
            topic = asked.request.topic();
            follow(plan);
        } else {
            replies.refuse(asked.request, plan.intervals().get(0).problem(), now);
        }
    }

    private void follow(DelayPlanner.@Nullable Plan plan) {
        planner.follow(plan);
        reports.forEach(DelayReport::withdraw);
        published = null;
        hasReportedGap = false;
        replies.countAccepted();
    }

    /** After a jump of the date the plan has no such intervals, and nothing goes out until it is renewed. */
    private void publish(DelayPlanner.Plan plan, Moment now) {
        String problem = null;
        isPublishing = false;
        for (int ahead = 0; ahead < INTERVALS; ahead++) {
            long number = DelayPlanner.intervalAt(now.unixMs()) + ahead;
            DelayPlanner.Interval interval = plan.interval(number);
            DelayPolynomials polynomials = interval == null ? null : interval.polynomials();
            if (polynomials != null) {
                reports.get(ahead).publish(plan, DelayPlanner.startMs(number), polynomials, now);
                isPublishing = true;
            } else if (interval != null) {
                problem = interval.problem();
            }
        }
        if (problem == null) {
            hasReportedGap = false;
        } else if (!hasReportedGap && replies.hasRoom()) {
            hasReportedGap = true;
            replies.report(topic, problem + "; delays go out for the times that are covered", now);
        }
    }
}
