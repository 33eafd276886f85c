-- Events that are committed but that Kafka has not yet acknowledged.
CREATE TABLE outbox (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    topic       text NOT NULL,
    key         text,
    payload     bytea NOT NULL,
    traceparent text,
    created_at  timestamptz NOT NULL DEFAULT now()
);

-- The same failure twice is one row.
CREATE TABLE dead_letter (
    id        uuid PRIMARY KEY,
    consumer  text NOT NULL,
    topic     text NOT NULL,
    key       text,
    payload   bytea NOT NULL,
    digest    bytea NOT NULL GENERATED ALWAYS AS (sha256(payload)) STORED,
    cause     text NOT NULL,
    failed_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (consumer, topic, digest)
);
CREATE INDEX ON dead_letter USING hash (key);

-- Graphs by the SHA-256 of their bytes, which are compact already.
CREATE TABLE graph (
    hash  text PRIMARY KEY,
    bytes bytea NOT NULL
);
ALTER TABLE graph ALTER COLUMN bytes SET STORAGE EXTERNAL;

-- Each service adds its stable views here, and the reader role may select from them and from nothing else.
CREATE SCHEMA IF NOT EXISTS report;

DO $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'nettailor_reader') THEN
        CREATE ROLE nettailor_reader NOLOGIN;
    END IF;
    GRANT USAGE ON SCHEMA report TO nettailor_reader;
    ALTER DEFAULT PRIVILEGES IN SCHEMA report GRANT SELECT ON TABLES TO nettailor_reader;
EXCEPTION WHEN insufficient_privilege THEN
    RAISE WARNING 'This user may not create the role nettailor_reader. See docs/sql-views.md to add it by hand.';
END
$$;
