CREATE TABLE job (
    id              uuid PRIMARY KEY,
    network_id      uuid,
    network_name    text,
    network_version integer,
    request         json NOT NULL,
    -- The profile of correlationsOf, so that the job outlives that network.
    borrowed        bytea,
    baseline        boolean NOT NULL,
    -- Whether its slices have been published. Only a few baselines are let in at a time.
    admitted        boolean NOT NULL DEFAULT false,
    state           text NOT NULL DEFAULT 'queued' CHECK (state IN ('queued', 'running', 'finished', 'failed', 'cancelled')),
    active          boolean NOT NULL GENERATED ALWAYS AS (state IN ('queued', 'running')) STORED,
    -- Failed through a dead letter, so its checkpoints are kept for a replay.
    resumable       boolean NOT NULL DEFAULT false,
    progress        double precision NOT NULL DEFAULT 0,
    last_event      bigint NOT NULL DEFAULT 0,
    result          json,
    error           text,
    idempotency_key text UNIQUE,
    request_digest  text,
    created_at      timestamptz NOT NULL DEFAULT now(),
    started_at      timestamptz,
    finished_at     timestamptz
);
CREATE INDEX ON job (network_id);
CREATE INDEX ON job (baseline, admitted, id) WHERE active;

-- Only a chain's latest checkpoint is kept, and none once its job has ended.
CREATE TABLE chain (
    job_id     uuid NOT NULL REFERENCES job ON DELETE CASCADE,
    chain      integer NOT NULL,
    sequence   bigint NOT NULL DEFAULT 0,
    checkpoint bytea,
    progress   double precision NOT NULL DEFAULT 0,
    finished   boolean NOT NULL DEFAULT false,
    PRIMARY KEY (job_id, chain)
);
ALTER TABLE chain ALTER COLUMN checkpoint SET STORAGE EXTERNAL;

-- The samples of one slice: their numbers, and for each in turn the values of all observables.
CREATE TABLE trace (
    job_id  uuid NOT NULL REFERENCES job ON DELETE CASCADE,
    first   integer NOT NULL,
    numbers integer[] NOT NULL,
    "values" double precision[] NOT NULL,
    PRIMARY KEY (job_id, first)
);

CREATE TABLE sample (
    job_id uuid NOT NULL REFERENCES job ON DELETE CASCADE,
    number integer NOT NULL,
    graph  bytea NOT NULL,
    PRIMARY KEY (job_id, number)
);

-- The latest server-sent events of each job.
CREATE TABLE event (
    job_id uuid NOT NULL REFERENCES job ON DELETE CASCADE,
    number bigint NOT NULL,
    name   text NOT NULL,
    data   json NOT NULL,
    PRIMARY KEY (job_id, number)
);

-- Networks that have been given their baselines, or were too large for them.
CREATE TABLE seen (
    network_id uuid PRIMARY KEY
);

CREATE VIEW report.jobs AS
SELECT id AS job_id, network_id, network_name AS name, network_version AS version, request ->> 'model' AS model, baseline,
       state, progress, CAST(request ->> 'samples' AS integer) AS samples, CAST(request ->> 'seed' AS bigint) AS seed,
       CAST(result ->> 'converged' AS boolean) AS converged, error, created_at, finished_at
FROM job;

CREATE VIEW report.null_model_results AS
SELECT j.job_id, j.network_id, j.name, j.version, j.model, j.baseline, j.samples, j.seed, j.converged, o.key AS observable,
       s.observed, s.mean, s.sd, s.z, s."pGreater" AS p_greater, s."pLess" AS p_less, s."rHat" AS r_hat, s.ess
FROM report.jobs j
JOIN job ON job.id = j.job_id,
     json_each(job.result -> 'observables') o,
     json_to_record(o.value) s (observed float8, mean float8, sd float8, z float8, "pGreater" float8, "pLess" float8,
                                "rHat" float8, ess float8);
