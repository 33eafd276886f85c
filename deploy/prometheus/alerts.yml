groups:
  - name: nettailor
    rules:
      - alert: ServiceDown
        expr: up{job="nettailor"} == 0
        for: 2m
        annotations:
          summary: A replica does not answer, or refuses the metrics token.
      - alert: EventsNotPublished
        expr: max(nettailor_outbox_age_seconds) > 60
        for: 2m
        annotations:
          summary: Events wait in the outbox. Check Kafka.
      - alert: DeadLetters
        expr: max(nettailor_dead_letters) > 0
        annotations:
          summary: An event was set aside. /api/admin/dead-letters has the cause.
      - alert: JobsStalled
        expr: min(nettailor_sampler_chains_due) > 0 and sum(rate(nettailor_sampler_attempts_total[10m])) == 0
        for: 5m
        annotations:
          summary: Chains are due and none moves. If Kafka has lost data, run nettailor repair.
