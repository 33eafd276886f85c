-- A network's row holds its distance to every member with a lower ordinal.
CREATE TABLE member (
    ordinal      integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    network_id   uuid NOT NULL UNIQUE,
    name         text NOT NULL,
    version      integer NOT NULL,
    profile      bytea NOT NULL,
    completed_at timestamptz
);

-- No foreign keys: checking two for each pair would cost more than the insert. A lock keeps removals apart from inserts.
CREATE TABLE pair (
    later             integer NOT NULL,
    earlier           integer NOT NULL CHECK (earlier < later),
    distance          double precision NOT NULL,
    degree_term       double precision NOT NULL,
    wiring_term       double precision NOT NULL,
    interference_term double precision NOT NULL,
    estimator_version smallint NOT NULL,
    PRIMARY KEY (later, earlier)
);

CREATE VIEW report.distances AS
SELECT a.network_id AS network_a, a.name AS name_a, a.version AS version_a,
       b.network_id AS network_b, b.name AS name_b, b.version AS version_b,
       distance, degree_term, wiring_term, interference_term, degree_term + wiring_term AS published_distance,
       estimator_version
FROM pair JOIN member a ON a.ordinal = earlier JOIN member b ON b.ordinal = later;
