CREATE TABLE measures (
    network_id           uuid PRIMARY KEY,
    name                 text NOT NULL,
    version              integer NOT NULL,
    nodes                integer NOT NULL,
    edges                integer NOT NULL,
    mean_degree          double precision NOT NULL,
    max_degree           integer NOT NULL,
    entropy              double precision NOT NULL,
    random_graph_entropy double precision NOT NULL,
    complexity           double precision NOT NULL,
    degree_complexity    double precision NOT NULL,
    wiring_complexity    double precision NOT NULL,
    assortativity        double precision,
    triangles            bigint NOT NULL,
    squares              bigint NOT NULL,
    transitivity         double precision,
    mean_clustering      double precision NOT NULL,
    mobility             bigint NOT NULL,
    warnings             text[] NOT NULL,
    measured_at          timestamptz NOT NULL DEFAULT now()
);

-- Apart from the measures, so that listing those stays light.
CREATE TABLE structure (
    network_id uuid PRIMARY KEY REFERENCES measures ON DELETE CASCADE,
    degrees    json NOT NULL,
    profile    bytea NOT NULL
);

CREATE VIEW report.measures AS
SELECT network_id, name, version, nodes, edges, mean_degree, max_degree, entropy, random_graph_entropy, complexity,
       degree_complexity, wiring_complexity, assortativity, triangles, squares, transitivity, mean_clustering, mobility,
       warnings, measured_at
FROM measures;
