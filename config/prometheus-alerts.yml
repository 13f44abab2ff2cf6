# Alert rules for Prometheus. They take the scrape job to be named taud.
groups:
  - name: taud
    rules:
      - alert: TaudDown
        expr: up{job="taud"} == 0 or taud_loop_advancing == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "taud on {{ $labels.instance }} does not run"}
      - alert: TaudWithoutBroker
        expr: taud_broker_connected == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "No correction reaches the equipment of {{ $labels.instance }}"}
      - alert: TaudStale
        expr: taud_quality{quality="stale"} == 1
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.topic }} on {{ $labels.instance }} has no fresh data"}
      - alert: TaudSuspect
        expr: taud_quality{quality="suspect"} == 1
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.topic }} on {{ $labels.instance }} fails a check; its page says which"}
      - alert: TaudInstrumentDown
        expr: taud_instrument_up == 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instrument }} on {{ $labels.instance }} gives no readings"}
      - alert: TaudDamagedFrames
        expr: increase(taud_instrument_frames_rejected_total[1h]) > 30
        labels: {severity: warning}
        annotations: {summary: "Check the cable of {{ $labels.instrument }} on {{ $labels.instance }}"}
      - alert: TaudJournalFailing
        expr: taud_journal_failing == 1
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} cannot write its journal"}
      - alert: TaudLeapSecondsExpiring
        expr: taud_leap_seconds_expiry_timestamp_seconds - time() < 30 * 86400
        labels: {severity: warning}
        annotations: {summary: "Update tzdata on {{ $labels.instance }}"}
