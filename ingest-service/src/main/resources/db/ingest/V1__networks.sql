CREATE TABLE network (
    id         uuid PRIMARY KEY,
    name       text NOT NULL,
    version    integer NOT NULL,
    hash       text NOT NULL REFERENCES platform.graph,
    nodes      integer NOT NULL,
    edges      integer NOT NULL,
    labels     jsonb NOT NULL,
    input      json NOT NULL,
    origin     json NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (name, version)
);
CREATE INDEX ON network (hash);

-- The one thing of this schema that other services read.
CREATE VIEW directory AS
SELECT id, name, version,
       NOT EXISTS (SELECT FROM network later WHERE later.name = n.name AND later.version > n.version) AS newest,
       hash, nodes, edges, labels, input, origin, created_at
FROM network n;

CREATE VIEW report.networks AS
SELECT id AS network_id, name, version, newest, nodes, edges, labels, hash, origin ->> 'source' AS source,
       origin ->> 'release' AS release, created_at
FROM directory;
