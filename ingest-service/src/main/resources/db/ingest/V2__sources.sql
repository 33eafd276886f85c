CREATE TABLE source (
    id          uuid PRIMARY KEY,
    name        text NOT NULL UNIQUE,
    kind        text NOT NULL,
    parameters  json NOT NULL,
    options     json NOT NULL,
    labels      json NOT NULL,
    every       text NOT NULL,
    declared    boolean NOT NULL,
    next_run_at timestamptz NOT NULL DEFAULT now(),
    -- Someone has asked for a run that has not yet begun.
    requested   boolean NOT NULL DEFAULT true,
    -- Failed runs since the last good one.
    failures    integer NOT NULL DEFAULT 0
);

CREATE TABLE source_run (
    id          uuid PRIMARY KEY,
    source_id   uuid NOT NULL REFERENCES source ON DELETE CASCADE,
    state       text NOT NULL DEFAULT 'running' CHECK (state IN ('running', 'updated', 'unchanged', 'failed')),
    started_at  timestamptz NOT NULL DEFAULT clock_timestamp(),
    finished_at timestamptz,
    -- The process that runs it keeps moving this on; once it has passed, that process is taken for dead.
    lease_until timestamptz NOT NULL,
    address     text,
    release     text,
    error       text,
    networks    jsonb NOT NULL DEFAULT '[]'
);
CREATE INDEX ON source_run (source_id, id);
CREATE UNIQUE INDEX ON source_run (source_id) WHERE state = 'running';

-- What was last taken from each of a source's files. The item is a file's name in a folder, and '' for other kinds.
CREATE TABLE source_item (
    source_id uuid NOT NULL REFERENCES source ON DELETE CASCADE,
    item      text NOT NULL,
    validator text NOT NULL,
    checksum  text NOT NULL,
    release   text,
    networks  jsonb NOT NULL,
    PRIMARY KEY (source_id, item)
);
