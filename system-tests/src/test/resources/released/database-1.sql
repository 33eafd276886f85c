SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA distance;
CREATE SCHEMA ingest;
CREATE SCHEMA platform;
CREATE SCHEMA report;
CREATE SCHEMA sampler;
CREATE SCHEMA stats;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE distance.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE distance.member (
    ordinal integer NOT NULL,
    network_id uuid NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    profile bytea NOT NULL,
    completed_at timestamp with time zone
);
ALTER TABLE distance.member ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME distance.member_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE distance.pair (
    later integer NOT NULL,
    earlier integer NOT NULL,
    distance double precision NOT NULL,
    degree_term double precision NOT NULL,
    wiring_term double precision NOT NULL,
    interference_term double precision NOT NULL,
    estimator_version smallint NOT NULL,
    CONSTRAINT pair_check CHECK ((earlier < later))
);
CREATE TABLE ingest.network (
    id uuid NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    hash text NOT NULL,
    nodes integer NOT NULL,
    edges integer NOT NULL,
    labels jsonb NOT NULL,
    input json NOT NULL,
    origin json NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW ingest.directory AS
 SELECT n.id,
    n.name,
    n.version,
    (NOT (EXISTS ( SELECT
           FROM ingest.network later
          WHERE ((later.name = n.name) AND (later.version > n.version))))) AS newest,
    n.hash,
    n.nodes,
    n.edges,
    n.labels,
    n.input,
    n.origin,
    n.created_at
   FROM ingest.network n;
CREATE TABLE ingest.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE ingest.source (
    id uuid NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    parameters json NOT NULL,
    options json NOT NULL,
    labels json NOT NULL,
    every text NOT NULL,
    declared boolean NOT NULL,
    next_run_at timestamp with time zone DEFAULT now() NOT NULL,
    requested boolean DEFAULT true NOT NULL,
    failures integer DEFAULT 0 NOT NULL
);
CREATE TABLE ingest.source_item (
    source_id uuid NOT NULL,
    item text NOT NULL,
    validator text NOT NULL,
    checksum text NOT NULL,
    release text,
    networks jsonb NOT NULL
);
CREATE TABLE ingest.source_run (
    id uuid NOT NULL,
    source_id uuid NOT NULL,
    state text DEFAULT 'running'::text NOT NULL,
    started_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    finished_at timestamp with time zone,
    lease_until timestamp with time zone NOT NULL,
    address text,
    release text,
    error text,
    networks jsonb DEFAULT '[]'::jsonb NOT NULL,
    CONSTRAINT source_run_state_check CHECK ((state = ANY (ARRAY['running'::text, 'updated'::text, 'unchanged'::text, 'failed'::text])))
);
CREATE TABLE platform.dead_letter (
    id uuid NOT NULL,
    consumer text NOT NULL,
    topic text NOT NULL,
    key text,
    payload bytea NOT NULL,
    digest bytea GENERATED ALWAYS AS (sha256(payload)) STORED NOT NULL,
    cause text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE platform.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE platform.graph (
    hash text NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY platform.graph ALTER COLUMN bytes SET STORAGE EXTERNAL;
CREATE TABLE platform.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text,
    payload bytea NOT NULL,
    traceparent text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE platform.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME platform.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE VIEW report.distances AS
 SELECT a.network_id AS network_a,
    a.name AS name_a,
    a.version AS version_a,
    b.network_id AS network_b,
    b.name AS name_b,
    b.version AS version_b,
    pair.distance,
    pair.degree_term,
    pair.wiring_term,
    pair.interference_term,
    (pair.degree_term + pair.wiring_term) AS published_distance,
    pair.estimator_version
   FROM ((distance.pair
     JOIN distance.member a ON ((a.ordinal = pair.earlier)))
     JOIN distance.member b ON ((b.ordinal = pair.later)));
CREATE TABLE sampler.job (
    id uuid NOT NULL,
    network_id uuid,
    network_name text,
    network_version integer,
    request json NOT NULL,
    borrowed bytea,
    baseline boolean NOT NULL,
    admitted boolean DEFAULT false NOT NULL,
    state text DEFAULT 'queued'::text NOT NULL,
    active boolean GENERATED ALWAYS AS ((state = ANY (ARRAY['queued'::text, 'running'::text]))) STORED NOT NULL,
    resumable boolean DEFAULT false NOT NULL,
    progress double precision DEFAULT 0 NOT NULL,
    last_event bigint DEFAULT 0 NOT NULL,
    result json,
    error text,
    idempotency_key text,
    request_digest text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    CONSTRAINT job_state_check CHECK ((state = ANY (ARRAY['queued'::text, 'running'::text, 'finished'::text, 'failed'::text, 'cancelled'::text])))
);
CREATE VIEW report.jobs AS
 SELECT job.id AS job_id,
    job.network_id,
    job.network_name AS name,
    job.network_version AS version,
    (job.request ->> 'model'::text) AS model,
    job.baseline,
    job.state,
    job.progress,
    ((job.request ->> 'samples'::text))::integer AS samples,
    ((job.request ->> 'seed'::text))::bigint AS seed,
    ((job.result ->> 'converged'::text))::boolean AS converged,
    job.error,
    job.created_at,
    job.finished_at
   FROM sampler.job;
CREATE TABLE stats.measures (
    network_id uuid NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    nodes integer NOT NULL,
    edges integer NOT NULL,
    mean_degree double precision NOT NULL,
    max_degree integer NOT NULL,
    entropy double precision NOT NULL,
    random_graph_entropy double precision NOT NULL,
    complexity double precision NOT NULL,
    degree_complexity double precision NOT NULL,
    wiring_complexity double precision NOT NULL,
    assortativity double precision,
    triangles bigint NOT NULL,
    squares bigint NOT NULL,
    transitivity double precision,
    mean_clustering double precision NOT NULL,
    mobility bigint NOT NULL,
    warnings text[] NOT NULL,
    measured_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW report.measures AS
 SELECT measures.network_id,
    measures.name,
    measures.version,
    measures.nodes,
    measures.edges,
    measures.mean_degree,
    measures.max_degree,
    measures.entropy,
    measures.random_graph_entropy,
    measures.complexity,
    measures.degree_complexity,
    measures.wiring_complexity,
    measures.assortativity,
    measures.triangles,
    measures.squares,
    measures.transitivity,
    measures.mean_clustering,
    measures.mobility,
    measures.warnings,
    measures.measured_at
   FROM stats.measures;
CREATE VIEW report.networks AS
 SELECT directory.id AS network_id,
    directory.name,
    directory.version,
    directory.newest,
    directory.nodes,
    directory.edges,
    directory.labels,
    directory.hash,
    (directory.origin ->> 'source'::text) AS source,
    (directory.origin ->> 'release'::text) AS release,
    directory.created_at
   FROM ingest.directory;
CREATE VIEW report.null_model_results AS
 SELECT j.job_id,
    j.network_id,
    j.name,
    j.version,
    j.model,
    j.baseline,
    j.samples,
    j.seed,
    j.converged,
    o.key AS observable,
    s.observed,
    s.mean,
    s.sd,
    s.z,
    s."pGreater" AS p_greater,
    s."pLess" AS p_less,
    s."rHat" AS r_hat,
    s.ess
   FROM (report.jobs j
     JOIN sampler.job ON ((job.id = j.job_id))),
    LATERAL json_each((job.result -> 'observables'::text)) o(key, value),
    LATERAL json_to_record(o.value) s(observed double precision, mean double precision, sd double precision, z double precision, "pGreater" double precision, "pLess" double precision, "rHat" double precision, ess double precision);
CREATE TABLE sampler.chain (
    job_id uuid NOT NULL,
    chain integer NOT NULL,
    sequence bigint DEFAULT 0 NOT NULL,
    checkpoint bytea,
    progress double precision DEFAULT 0 NOT NULL,
    finished boolean DEFAULT false NOT NULL
);
ALTER TABLE ONLY sampler.chain ALTER COLUMN checkpoint SET STORAGE EXTERNAL;
CREATE TABLE sampler.event (
    job_id uuid NOT NULL,
    number bigint NOT NULL,
    name text NOT NULL,
    data json NOT NULL
);
CREATE TABLE sampler.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE sampler.sample (
    job_id uuid NOT NULL,
    number integer NOT NULL,
    graph bytea NOT NULL
);
CREATE TABLE sampler.seen (
    network_id uuid NOT NULL
);
CREATE TABLE sampler.trace (
    job_id uuid NOT NULL,
    first integer NOT NULL,
    numbers integer[] NOT NULL,
    "values" double precision[] NOT NULL
);
CREATE TABLE stats.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE stats.structure (
    network_id uuid NOT NULL,
    degrees json NOT NULL,
    profile bytea NOT NULL
);
INSERT INTO distance.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"distance"', NULL, 'nettailor', '2026-12-20 08:09:13.428724', 0, true);
INSERT INTO distance.flyway_schema_history VALUES (1, '1', 'matrix', 'SQL', 'V1__matrix.sql', -1321785631, 'nettailor', '2026-12-20 08:09:13.434115', 12, true);
INSERT INTO distance.member OVERRIDING SYSTEM VALUE VALUES (1, '01a2927f-7697-7000-bc4d-b11db4121654', 'first', 1, '\x4e5450520107000001000002000000030000010202000001050000000000000000010001020102000044b65f87', '2026-12-20 08:09:17.330994+00');
INSERT INTO distance.member OVERRIDING SYSTEM VALUE VALUES (2, '01a2927f-77c1-7000-ade2-e7283cc64b7b', 'first', 2, '\x4e54505201090000000000050000000500000204030000030102040000020404040100000200010200000000000000000000010000010401040100008a737218', '2026-12-20 08:09:17.50628+00');
INSERT INTO distance.member OVERRIDING SYSTEM VALUE VALUES (3, '01a2927f-783a-7000-81cf-efccb12e1ddd', 'second', 1, '\x4e5450520109000002000008000002040000010002000100000005000107040402010000020102010000000000000000000002000004060106000002e4fa099c', '2026-12-20 08:09:17.54985+00');
INSERT INTO distance.member OVERRIDING SYSTEM VALUE VALUES (4, '01a2927f-7c22-7000-a9ec-ee48587951a6', 'fed/study', 1, '\x4e5450520108000002000002000000050001020402000000020202000001040202000000000000000001000101020201000019bbf0a0', '2026-12-20 08:09:18.360492+00');
INSERT INTO distance.pair VALUES (2, 1, 0.36482629644305736, 0.24614488692066014, 0.17431598215200556, -0.05563457262960834, 1);
INSERT INTO distance.pair VALUES (3, 1, 0.3827964655325541, 0.27749839823773137, 0.24647682517498165, -0.14117875788015893, 1);
INSERT INTO distance.pair VALUES (3, 2, 0.20988944991903907, 0.09452011533188608, 0.13879238016086481, -0.02342304557371181, 1);
INSERT INTO distance.pair VALUES (4, 1, 0.26328359675688884, 0.17169083025534498, 0.1344644053762033, -0.04287163887465947, 1);
INSERT INTO distance.pair VALUES (4, 2, 0.2786474320543867, 0.2276737891842219, 0.07199581494191953, -0.021022172071754726, 1);
INSERT INTO distance.pair VALUES (4, 3, 0.31372464857290255, 0.23761540238901446, 0.19741716332419496, -0.12130791714030685, 1);
INSERT INTO ingest.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"ingest"', NULL, 'nettailor', '2026-12-20 08:09:13.135532', 0, true);
INSERT INTO ingest.flyway_schema_history VALUES (1, '1', 'networks', 'SQL', 'V1__networks.sql', 21793804, 'nettailor', '2026-12-20 08:09:13.147732', 16, true);
INSERT INTO ingest.flyway_schema_history VALUES (2, '2', 'sources', 'SQL', 'V2__sources.sql', 169977565, 'nettailor', '2026-12-20 08:09:13.1877', 31, true);
INSERT INTO ingest.network VALUES ('01a2927f-7697-7000-bc4d-b11db4121654', 'first', 1, 'ebfc46810d57b1e53b43718a08226c34a3eb29257e3ca5fc4f9efe780054fec0', 9, 14, '{}', '{"format":"table","records":20,"selfLoops":3,"duplicates":3,"negative":0,"filtered":0,"skipped":0,"isolated":0,"warnings":[],"columns":["1","2"]}', '{"source":"upload","address":null,"release":null,"time":"2026-12-20T08:09:16.677271801Z","checksum":"faec7dd5bdb3b1dba04f0bfde0454deb054ce0206c8d70265b32de16f2d16029","options":{}}', '2026-12-20 08:09:16.687259+00');
INSERT INTO ingest.network VALUES ('01a2927f-77c1-7000-ade2-e7283cc64b7b', 'first', 2, 'e59ce511ea8dabc30360aff22e8efa4e0b0fd982ba45169632a850696edda893', 19, 37, '{"lab": "é"}', '{"format":"table","records":40,"selfLoops":1,"duplicates":2,"negative":0,"filtered":0,"skipped":0,"isolated":0,"warnings":[],"columns":["1","2"]}', '{"source":"upload","address":null,"release":null,"time":"2026-12-20T08:09:16.953505182Z","checksum":"20aec56cbbd1b2119dfc6eb2c416040670a47d47cb5dfc5404add1b5e7171a2f","options":{}}', '2026-12-20 08:09:16.982476+00');
INSERT INTO ingest.network VALUES ('01a2927f-783a-7000-81cf-efccb12e1ddd', 'second', 1, '80b4f628b9728a1d1f6097c5bb0290636d2b479f54bef4985e958900267275ae', 24, 44, '{}', '{"format":"table","records":50,"selfLoops":4,"duplicates":2,"negative":0,"filtered":0,"skipped":0,"isolated":0,"warnings":[],"columns":["1","2"]}', '{"source":"upload","address":null,"release":null,"time":"2026-12-20T08:09:17.103430851Z","checksum":"d054261e47f17299c41cfb4605ddbf4a74d849753c752838b676d3662074f986","options":{}}', '2026-12-20 08:09:17.113072+00');
INSERT INTO ingest.network VALUES ('01a2927f-7c22-7000-a9ec-ee48587951a6', 'fed/study', 1, '254017bcdb4e0aff5b158009e49d02e592a243c766adbc68bc86e1c934625056', 14, 23, '{}', '{"format":"table","records":30,"selfLoops":1,"duplicates":6,"negative":0,"filtered":0,"skipped":0,"isolated":0,"warnings":[],"columns":["1","2"]}', '{"source":"fed","address":"folder:in/study.tsv","release":"2001-09-09T01:46:40Z","time":"2026-12-20T08:09:18.089809292Z","checksum":"4233cb513a324a47bb8112076c0a762d8f3dc46a46e612b7e77fc6491705f757","options":{}}', '2026-12-20 08:09:18.096581+00');
INSERT INTO ingest.source VALUES ('01a2927f-78ae-7000-a66b-78ee99688246', 'fed', 'folder', '{"path":"in"}', '{}', '{}', 'P365D', false, '2200-01-01 00:00:00+00', false, 0);
INSERT INTO ingest.source_item VALUES ('01a2927f-78ae-7000-a66b-78ee99688246', 'study', 'study.tsv 195 2001-09-09T01:46:40Z', '4233cb513a324a47bb8112076c0a762d8f3dc46a46e612b7e77fc6491705f757', '2001-09-09T01:46:40Z', '[{"id": "01a2927f-7c22-7000-a9ec-ee48587951a6", "name": "fed/study", "created": true, "version": 1}]');
INSERT INTO ingest.source_run VALUES ('01a2927f-7971-7000-9a84-ef4c454fff4f', '01a2927f-78ae-7000-a66b-78ee99688246', 'updated', '2026-12-20 08:09:17.456203+00', '2026-12-20 08:09:18.214377+00', '2026-12-20 08:09:47.423166+00', 'folder:in', NULL, NULL, '[{"id": "01a2927f-7c22-7000-a9ec-ee48587951a6", "name": "fed/study", "created": true, "version": 1}]');
INSERT INTO platform.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"platform"', NULL, 'nettailor', '2026-12-20 08:09:12.861624', 0, true);
INSERT INTO platform.flyway_schema_history VALUES (1, '1', 'platform', 'SQL', 'V1__platform.sql', 568065868, 'nettailor', '2026-12-20 08:09:12.904132', 40, true);
INSERT INTO platform.graph VALUES ('ebfc46810d57b1e53b43718a08226c34a3eb29257e3ca5fc4f9efe780054fec0', '\x4e54475201090e027030027031027033027034027035027036027037027038027039000100010003000100010001010101010001010200010102000101018cf5176b');
INSERT INTO platform.graph VALUES ('e59ce511ea8dabc30360aff22e8efa4e0b0fd982ba45169632a850696edda893', '\x4e544752011325027030027031037031300370313103703132037031330370313403703135037031360370313703703138037031390270320270340270350270360270370270380270390001000200010004000601060001000200050104000100060004010100030001000601040103000600040102000300010005010100030002010100030003000201010002010604040201ef8b41d5');
INSERT INTO platform.graph VALUES ('80b4f628b9728a1d1f6097c5bb0290636d2b479f54bef4985e958900267275ae', '\x4e54475201182c02703002703103703130037031310370313203703133037031340370313503703136037031370370313803703139027032037032300370323103703232037032330370323402703302703402703502703602703702703800030002000200030001000200020002000100050101000700050004000300010102000400050109000801010001000800070105010c01060201000a00030101000500020002000200010107010501060001020801040601e1f9546d');
INSERT INTO platform.graph VALUES ('254017bcdb4e0aff5b158009e49d02e592a243c766adbc68bc86e1c934625056', '\x4e544752010e170270300270310370313103703132037031330370313402703202703302703402703502703602703702703802703900020002000200010001000100020102000200010001000401010101010601020006010300020102000403010001c572bf72');
INSERT INTO sampler.chain VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 1, 10, '\x4e544350010000000100000001000000000064be24103915e44b6f26aad30e777328362cb0d0e913150da911f40a35929d4a4fca5001a4fc9203c19aad0101404e54505201090000000000050000020500000104030000030002040000030404040100000002010200000000000000000000010000010402030100009b4b8c17404e54505201090000000000050000020500000104030000030002040000030404040100000002010200000000000000000000010000010402030100009b4b8c170000004a00000006000000120000000b0000000e0000000000000003000000030000000d0000000000000007000000000000000a0000000300000008000000080000000e0000000000000002000000010000000a00000001000000040000000f0000001100000000000000040000000900000011000000000000000d000000030000000400000001000000050000000b0000000d00000003000000060000000200000008000000000000000900000002000000050000000500000006000000010000000f0000000000000006000000050000000c00000002000000070000000000000008000000040000000b0000000100000010000000000000000c0000000500000010000000000000001200000001000000020000000400000009000000070000000c000000070000000a7bdc62b4', 0.14868751928330298, false);
INSERT INTO sampler.chain VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 0, 10, '\x4e54435001000000010000000000000000006cbe242dbc93be51ad766a41ab2a9d65796ae615afa6cc98416e0cd79b1b9dbd70e17001a4fcb2039fedba0101404e5450520109000000000005000002050000000003000002030204000004050206010000000401000000000000000000000001000002030203010000336bca73404e5450520109000000000005000002050000000003000002030204000004050206010000000401000000000000000000000001000002030203010000336bca730000004a000000000000000c00000003000000090000000000000004000000000000000300000004000000070000000300000006000000040000000b0000000100000002000000000000000b000000000000000d000000020000000d000000010000001200000004000000090000000000000002000000020000000b00000006000000080000000100000007000000100000001100000001000000050000000a0000000e0000000300000008000000060000001200000000000000080000000d0000000f000000050000001100000000000000070000000a0000000f000000050000000e00000000000000100000000000000001000000050000000700000002000000090000000500000006000000030000000c000000040000000c0000000100000008000000000000000a0f8f6e56', 0.1604948236295624, false);
INSERT INTO sampler.event VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 1, 'checkpoint', '{"chain":2,"sequence":1,"progress":0.25,"samples":1,"attempts":1540,"accepted":304,"trace":[{"sample":2,"triangles":5.0,"squares":5.0,"transitivity":0.39473684210526316,"meanClustering":0.5222222222222223,"assortativity":-0.4717948717948718,"wiringComplexity":0.5405590228115587,"hamming":0.42857142857142855}]}');
INSERT INTO sampler.event VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 2, 'checkpoint', '{"chain":3,"sequence":1,"progress":0.5,"samples":1,"attempts":1540,"accepted":304,"trace":[{"sample":3,"triangles":6.0,"squares":5.0,"transitivity":0.47368421052631576,"meanClustering":0.5555555555555556,"assortativity":-0.2564102564102564,"wiringComplexity":0.30950996262491026,"hamming":0.2857142857142857}]}');
INSERT INTO sampler.event VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 3, 'checkpoint', '{"chain":1,"sequence":1,"progress":0.75,"samples":1,"attempts":1540,"accepted":308,"trace":[{"sample":1,"triangles":3.0,"squares":7.0,"transitivity":0.23684210526315788,"meanClustering":0.18888888888888888,"assortativity":-0.4358974358974359,"wiringComplexity":0.4824203401710534,"hamming":0.5}]}');
INSERT INTO sampler.event VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 1, 'checkpoint', '{"chain":2,"sequence":1,"progress":0.25,"samples":1,"attempts":1540,"accepted":80,"trace":[{"sample":2,"triangles":4.0,"squares":5.0,"transitivity":0.3157894736842105,"meanClustering":0.3555555555555555,"assortativity":-0.5076923076923077,"wiringComplexity":0.6063889797900588,"hamming":0.2857142857142857}]}');
INSERT INTO sampler.event VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 2, 'checkpoint', '{"chain":1,"sequence":1,"progress":0.5,"samples":1,"attempts":1540,"accepted":100,"trace":[{"sample":1,"triangles":5.0,"squares":4.0,"transitivity":0.39473684210526316,"meanClustering":0.5407407407407407,"assortativity":-0.5076923076923077,"wiringComplexity":0.6063889797900588,"hamming":0.2857142857142857}]}');
INSERT INTO sampler.event VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 4, 'checkpoint', '{"chain":4,"sequence":1,"progress":1.0,"samples":1,"attempts":1540,"accepted":312,"trace":[{"sample":4,"triangles":4.0,"squares":10.0,"transitivity":0.3157894736842105,"meanClustering":0.3074074074074074,"assortativity":-0.18461538461538463,"wiringComplexity":0.5405590228115587,"hamming":0.35714285714285715}]}');
INSERT INTO sampler.event VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 3, 'checkpoint', '{"chain":4,"sequence":1,"progress":0.75,"samples":1,"attempts":1540,"accepted":80,"trace":[{"sample":4,"triangles":2.0,"squares":10.0,"transitivity":0.15789473684210525,"meanClustering":0.1259259259259259,"assortativity":-0.4717948717948718,"wiringComplexity":0.9837794724298115,"hamming":0.21428571428571427}]}');
INSERT INTO sampler.event VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 4, 'checkpoint', '{"chain":3,"sequence":1,"progress":1.0,"samples":1,"attempts":1540,"accepted":110,"trace":[{"sample":3,"triangles":5.0,"squares":4.0,"transitivity":0.39473684210526316,"meanClustering":0.5407407407407407,"assortativity":-0.5076923076923077,"wiringComplexity":0.6063889797900588,"hamming":0.35714285714285715}]}');
INSERT INTO sampler.event VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 5, 'finished', '{"state":"finished","error":null}');
INSERT INTO sampler.event VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 5, 'finished', '{"state":"finished","error":null}');
INSERT INTO sampler.event VALUES ('01a2927f-7e16-7000-8626-1659b5ecf06d', 1, 'checkpoint', '{"chain":1,"sequence":1,"progress":1.0,"samples":8,"attempts":7920,"accepted":2800,"trace":[{"sample":1,"triangles":17.0,"squares":34.0,"transitivity":0.28651685393258425,"meanClustering":0.2900462962962963,"assortativity":-0.05093525179856115,"wiringComplexity":0.4685886779675464,"hamming":0.6818181818181818},{"sample":2,"triangles":13.0,"squares":26.0,"transitivity":0.21910112359550563,"meanClustering":0.28217592592592594,"assortativity":-0.19654676258992806,"wiringComplexity":0.5363142974240982,"hamming":0.75},{"sample":3,"triangles":9.0,"squares":41.0,"transitivity":0.15168539325842698,"meanClustering":0.10138888888888888,"assortativity":-0.1427338129496403,"wiringComplexity":0.5806643537933577,"hamming":0.7272727272727273},{"sample":4,"triangles":15.0,"squares":34.0,"transitivity":0.25280898876404495,"meanClustering":0.2118055555555556,"assortativity":-0.02877697841726619,"wiringComplexity":0.46439377931115283,"hamming":0.6818181818181818},{"sample":5,"triangles":11.0,"squares":29.0,"transitivity":0.1853932584269663,"meanClustering":0.12407407407407407,"assortativity":-0.10158273381294965,"wiringComplexity":0.6312453230579465,"hamming":0.7272727272727273},{"sample":6,"triangles":13.0,"squares":24.0,"transitivity":0.21910112359550563,"meanClustering":0.2800925925925926,"assortativity":-0.2092086330935252,"wiringComplexity":0.5116280635571606,"hamming":0.7727272727272727},{"sample":7,"triangles":13.0,"squares":34.0,"transitivity":0.21910112359550563,"meanClustering":0.2863425925925926,"assortativity":-0.17755395683453237,"wiringComplexity":0.3861401790539467,"hamming":0.7045454545454546},{"sample":8,"triangles":10.0,"squares":25.0,"transitivity":0.16853932584269662,"meanClustering":0.16782407407407407,"assortativity":-0.2092086330935252,"wiringComplexity":0.4875064560809879,"hamming":0.6818181818181818}]}');
INSERT INTO sampler.event VALUES ('01a2927f-7e16-7000-8626-1659b5ecf06d', 2, 'finished', '{"state":"finished","error":null}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 1, 'checkpoint', '{"chain":1,"sequence":1,"progress":0.005903652173129717,"samples":0,"attempts":524288,"accepted":225598,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 2, 'checkpoint', '{"chain":2,"sequence":1,"progress":0.011807304346259434,"samples":0,"attempts":524288,"accepted":225899,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 3, 'checkpoint', '{"chain":1,"sequence":2,"progress":0.01771095651938915,"samples":0,"attempts":1048576,"accepted":450499,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 4, 'checkpoint', '{"chain":2,"sequence":2,"progress":0.023614608692518867,"samples":0,"attempts":1048576,"accepted":451333,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 5, 'checkpoint', '{"chain":1,"sequence":3,"progress":0.029518260865648585,"samples":0,"attempts":1572864,"accepted":675194,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 6, 'checkpoint', '{"chain":2,"sequence":3,"progress":0.0354219130387783,"samples":0,"attempts":1572864,"accepted":676745,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 7, 'checkpoint', '{"chain":1,"sequence":4,"progress":0.047229217385037735,"samples":0,"attempts":2621440,"accepted":1126321,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 8, 'checkpoint', '{"chain":2,"sequence":4,"progress":0.05903652173129717,"samples":0,"attempts":2621440,"accepted":1128076,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 9, 'checkpoint', '{"chain":1,"sequence":5,"progress":0.0708438260775566,"samples":0,"attempts":3670016,"accepted":1576703,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 10, 'checkpoint', '{"chain":2,"sequence":5,"progress":0.08265113042381604,"samples":0,"attempts":3670016,"accepted":1578166,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 11, 'checkpoint', '{"chain":1,"sequence":6,"progress":0.09445843477007548,"samples":0,"attempts":4718592,"accepted":2027731,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 12, 'checkpoint', '{"chain":2,"sequence":6,"progress":0.10626573911633491,"samples":0,"attempts":4718592,"accepted":2028488,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 13, 'checkpoint', '{"chain":2,"sequence":7,"progress":0.11216939128946463,"samples":0,"attempts":5242880,"accepted":2254075,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 14, 'checkpoint', '{"chain":1,"sequence":7,"progress":0.11807304346259434,"samples":0,"attempts":5242880,"accepted":2252739,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 15, 'checkpoint', '{"chain":2,"sequence":8,"progress":0.12157297702668922,"samples":1,"attempts":5553700,"accepted":2387789,"trace":[{"sample":2,"triangles":9.0,"squares":32.0,"transitivity":0.18243243243243243,"meanClustering":0.23827751196172245,"assortativity":-0.15602836879432624,"wiringComplexity":0.33454064409501283,"hamming":0.5405405405405406}]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 16, 'checkpoint', '{"chain":1,"sequence":8,"progress":0.1309765627639138,"samples":1,"attempts":6077988,"accepted":2611777,"trace":[{"sample":1,"triangles":11.0,"squares":19.0,"transitivity":0.22297297297297297,"meanClustering":0.22886762360446572,"assortativity":-0.23049645390070922,"wiringComplexity":0.5302462989379304,"hamming":0.7297297297297297}]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 17, 'checkpoint', '{"chain":2,"sequence":9,"progress":0.13688021493704353,"samples":1,"attempts":6077988,"accepted":2613124,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 20, 'checkpoint', '{"chain":1,"sequence":10,"progress":0.1545911714564327,"samples":1,"attempts":7126564,"accepted":3061407,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 18, 'checkpoint', '{"chain":1,"sequence":9,"progress":0.14278386711017327,"samples":1,"attempts":6602276,"accepted":2836766,"trace":[]}');
INSERT INTO sampler.event VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 19, 'checkpoint', '{"chain":2,"sequence":10,"progress":0.14868751928330298,"samples":1,"attempts":6602276,"accepted":2837825,"trace":[]}');
INSERT INTO sampler.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"sampler"', NULL, 'nettailor', '2026-12-20 08:09:13.521829', 0, true);
INSERT INTO sampler.flyway_schema_history VALUES (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 1667687621, 'nettailor', '2026-12-20 08:09:13.52946', 42, true);
INSERT INTO sampler.job VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', '01a2927f-7697-7000-bc4d-b11db4121654', 'first', 1, '{"network":"01a2927f-7697-7000-bc4d-b11db4121654","model":"tailored","samples":4,"seed":1,"chains":4,"burnIn":100,"spacing":10,"exponent":1.0,"keep":0}', NULL, true, true, 'finished', DEFAULT, false, 1, 5, '{"model":"tailored","seed":1,"samplerVersion":1,"samples":4,"chains":4,"attempts":6160,"accepted":370,"converged":false,"warnings":["There are too few samples to tell whether the chains have converged. Draw at least 8 for each chain."],"observables":{"triangles":{"observed":3.0,"mean":4.0,"sd":1.4142135623730951,"z":-0.7071067811865475,"pGreater":0.8,"pLess":0.4,"rHat":null,"ess":null},"squares":{"observed":7.0,"mean":5.75,"sd":2.8722813232690143,"z":0.4351941398892446,"pGreater":0.4,"pLess":0.8,"rHat":null,"ess":null},"transitivity":{"observed":0.23684210526315788,"mean":0.3157894736842105,"sd":0.11164843913471803,"z":-0.7071067811865475,"pGreater":0.8,"pLess":0.4,"rHat":null,"ess":null},"meanClustering":{"observed":0.29259259259259257,"mean":0.3907407407407408,"sd":0.19694744087524166,"z":-0.49834690774337675,"pGreater":0.8,"pLess":0.4,"rHat":null,"ess":null},"assortativity":{"observed":-0.5076923076923077,"mean":-0.4987179487179487,"sd":0.01794871794871794,"z":-0.49999999999999845,"pGreater":1.0,"pLess":0.8,"rHat":null,"ess":null},"wiringComplexity":{"observed":0.6063889797900588,"mean":0.700736602949997,"sd":0.18869524631987633,"z":null,"pGreater":null,"pLess":null,"rHat":null,"ess":null},"hamming":{"observed":0.0,"mean":0.2857142857142857,"sd":0.058321184351980436,"z":null,"pGreater":null,"pLess":null,"rHat":null,"ess":null}},"correlations":{"observed":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[0.0,0.0,0.0,0.0,4.666666666666667],[0.0,0.0,0.7777777777777778,0.875,2.3333333333333335],[0.0,0.7777777777777778,0.691358024691358,1.9444444444444444,0.5185185185185185],[0.0,0.875,1.9444444444444444,0.0,1.1666666666666667],[4.666666666666667,2.3333333333333335,0.5185185185185185,1.1666666666666667,0.0]]},"targeted":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[0.0,0.0,0.0,0.0,4.666666666667042],[0.0,0.0,0.7777777777778143,0.8750000000001574,2.3333333333332322],[0.0,0.7777777777778143,0.6913580246912904,1.9444444444445126,0.5185185185184208],[0.0,0.8750000000001574,1.9444444444445126,0.0,1.1666666666666023],[4.666666666667042,2.3333333333332322,0.5185185185184208,1.1666666666666023,0.0]]},"sampled":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[0.0,0.0,0.0,0.0,4.666666666666667],[0.0,0.0,0.9722222222222222,0.65625,2.3333333333333335],[0.0,0.9722222222222222,0.5185185185185185,2.0416666666666665,0.5185185185185185],[0.0,0.65625,2.0416666666666665,0.0,1.1666666666666667],[4.666666666666667,2.3333333333333335,0.5185185185185185,1.1666666666666667,0.0]]}},"noiseFloor":{"toSamples":0.009838321284904175,"betweenSamples":0.01967664256980835}}', NULL, NULL, NULL, '2026-12-20 08:09:16.949863+00', '2026-12-20 08:09:17.986521+00', '2026-12-20 08:09:18.520601+00');
INSERT INTO sampler.job VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', '01a2927f-7697-7000-bc4d-b11db4121654', 'first', 1, '{"network":"01a2927f-7697-7000-bc4d-b11db4121654","model":"degree","samples":4,"seed":1,"chains":4,"burnIn":100,"spacing":10,"exponent":1.0,"keep":0}', NULL, true, true, 'finished', DEFAULT, false, 1, 5, '{"model":"degree","seed":1,"samplerVersion":1,"samples":4,"chains":4,"attempts":6160,"accepted":1228,"converged":false,"warnings":["There are too few samples to tell whether the chains have converged. Draw at least 8 for each chain."],"observables":{"triangles":{"observed":3.0,"mean":4.5,"sd":1.2909944487358056,"z":-1.161895003862225,"pGreater":1.0,"pLess":0.4,"rHat":null,"ess":null},"squares":{"observed":7.0,"mean":6.75,"sd":2.362907813126304,"z":0.10580184237878976,"pGreater":0.6,"pLess":0.8,"rHat":null,"ess":null},"transitivity":{"observed":0.23684210526315788,"mean":0.35526315789473684,"sd":0.10192061437387939,"z":-1.161895003862225,"pGreater":1.0,"pLess":0.4,"rHat":null,"ess":null},"meanClustering":{"observed":0.29259259259259257,"mean":0.3935185185185185,"sd":0.1752227663080556,"z":-0.5759863746728555,"pGreater":0.8,"pLess":0.4,"rHat":null,"ess":null},"assortativity":{"observed":-0.5076923076923077,"mean":-0.33717948717948715,"sd":0.13864343860477824,"z":-1.2298657782059939,"pGreater":1.0,"pLess":0.2,"rHat":null,"ess":null},"wiringComplexity":{"observed":0.6063889797900588,"mean":0.46826208710477024,"sd":0.10932579290350602,"z":1.2634428620810751,"pGreater":0.2,"pLess":1.0,"rHat":null,"ess":null},"hamming":{"observed":0.0,"mean":0.3928571428571429,"sd":0.09221388919541469,"z":null,"pGreater":null,"pLess":null,"rHat":null,"ess":null}},"correlations":{"observed":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[0.0,0.0,0.0,0.0,4.666666666666667],[0.0,0.0,0.7777777777777778,0.875,2.3333333333333335],[0.0,0.7777777777777778,0.691358024691358,1.9444444444444444,0.5185185185185185],[0.0,0.875,1.9444444444444444,0.0,1.1666666666666667],[4.666666666666667,2.3333333333333335,0.5185185185185185,1.1666666666666667,0.0]]},"targeted":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[1.0,1.0,1.0,1.0,1.0],[1.0,1.0,1.0,1.0,1.0],[1.0,1.0,1.0,1.0,1.0],[1.0,1.0,1.0,1.0,1.0],[1.0,1.0,1.0,1.0,1.0]]},"sampled":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":6,"to":6}],"values":[[0.0,1.75,0.7777777777777778,0.0,2.3333333333333335],[1.75,0.0,0.7777777777777778,1.09375,1.75],[0.7777777777777778,0.7777777777777778,0.691358024691358,1.3611111111111112,1.1666666666666667],[0.0,1.09375,1.3611111111111112,0.65625,1.0208333333333333],[2.3333333333333335,1.75,1.1666666666666667,1.0208333333333333,0.0]]}},"noiseFloor":{"toSamples":0.059084188839057666,"betweenSamples":0.08214241748049912}}', NULL, NULL, NULL, '2026-12-20 08:09:16.949863+00', '2026-12-20 08:09:17.326405+00', '2026-12-20 08:09:18.519321+00');
INSERT INTO sampler.job VALUES ('01a2927f-7e16-7000-8626-1659b5ecf06d', '01a2927f-783a-7000-81cf-efccb12e1ddd', 'second', 1, '{"network":"01a2927f-783a-7000-81cf-efccb12e1ddd","model":"tailored","samples":8,"seed":1,"chains":1,"burnIn":100,"spacing":10,"exponent":1.0,"correlationsOf":"01a2927f-77c1-7000-ade2-e7283cc64b7b","keep":1}', '\x4e54505201090000000000050000000500000204030000030102040000020404040100000200010200000000000000000000010000010401040100008a737218', false, true, 'finished', DEFAULT, false, 1, 2, '{"model":"tailored","seed":1,"samplerVersion":1,"samples":8,"chains":1,"attempts":7920,"accepted":2800,"converged":true,"warnings":[],"observables":{"triangles":{"observed":12.0,"mean":12.625,"sd":2.615202805574687,"z":-0.23898720155382258,"pGreater":0.6666666666666666,"pLess":0.4444444444444444,"rHat":0.984916179296249,"ess":4.909090909090908},"squares":{"observed":25.0,"mean":30.875,"sd":5.866064633612068,"z":-1.0015232301288897,"pGreater":0.8888888888888888,"pLess":0.3333333333333333,"rHat":1.1478660925925137,"ess":3.5169451073985685},"transitivity":{"observed":0.20224719101123595,"mean":0.21278089887640447,"sd":0.04407645177934865,"z":-0.23898720155382225,"pGreater":0.6666666666666666,"pLess":0.4444444444444444,"rHat":0.9849161792962492,"ess":4.909090909090903},"meanClustering":{"observed":0.26689814814814816,"mean":0.21796875,"sd":0.07820452668960882,"z":0.6256594115369732,"pGreater":0.5555555555555556,"pLess":0.5555555555555556,"rHat":0.8678821342181342,"ess":8.0},"assortativity":{"observed":-0.2725179856115108,"mean":-0.13956834532374102,"sd":0.07168628599003238,"z":-1.8546035472706144,"pGreater":1.0,"pLess":0.1111111111111111,"rHat":1.14182999772606,"ess":3.0664349386107514},"wiringComplexity":{"observed":0.6719651071615775,"mean":0.5083101412807746,"sd":0.07560061114758782,"z":null,"pGreater":null,"pLess":null,"rHat":0.8690565958767581,"ess":8.0},"hamming":{"observed":0.0,"mean":0.7159090909090908,"sd":0.03436040663720249,"z":null,"pGreater":null,"pLess":null,"rHat":0.8935250957719058,"ess":8.0}},"correlations":{"observed":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":5,"to":5},{"from":6,"to":6},{"from":8,"to":11}],"values":[[0.0,0.0,0.0,5.5,1.76,0.0,0.0],[0.0,0.6875,0.4583333333333333,0.0,1.54,1.8333333333333333,1.1578947368421053],[0.0,0.4583333333333333,0.0,0.0,1.1733333333333333,1.2222222222222223,2.3157894736842106],[5.5,0.0,0.0,0.0,1.76,3.6666666666666665,0.5789473684210527],[1.76,1.54,1.1733333333333333,1.76,0.2816,0.5866666666666667,1.111578947368421],[0.0,1.8333333333333333,1.2222222222222223,3.6666666666666665,0.5866666666666667,0.0,0.0],[0.0,1.1578947368421053,2.3157894736842106,0.5789473684210527,1.111578947368421,0.0,0.48753462603878117]]},"targeted":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":5,"to":5},{"from":6,"to":6},{"from":8,"to":11}],"values":[[0.9833995167619969,1.0852862073563125,0.9278038426484942,0.9530809755910811,1.0039286742548068,0.9259410772076366,1.013498126981502],[1.0852862073563125,0.7147737775237211,1.0170584374262717,1.4521484776640403,0.9423877215410092,1.454206294797128,0.9624330140617204],[0.9278038426484942,1.0170584374262717,1.0419730384590982,0.6086044279551642,0.9387155048496406,0.5432431835898172,1.3563999319975735],[0.9530809755910811,1.4521484776640403,0.6086044279551642,0.9363505511705593,1.113406912912113,0.9055521265131848,0.7787852252359788],[1.0039286742548068,0.9423877215410092,0.9387155048496406,1.113406912912113,0.8303824054955509,1.0440303798331567,1.2483344909976832],[0.9259410772076366,1.454206294797128,0.5432431835898172,0.9055521265131848,1.0440303798331567,0.7012624809083734,0.9899551332825471],[1.013498126981502,0.9624330140617204,1.3563999319975735,0.7787852252359788,1.2483344909976832,0.9899551332825471,0.5746790242394607]]},"sampled":{"degrees":[{"from":1,"to":1},{"from":2,"to":2},{"from":3,"to":3},{"from":4,"to":4},{"from":5,"to":5},{"from":6,"to":6},{"from":8,"to":11}],"values":[[0.0,1.375,0.9166666666666666,0.6875,1.32,0.0,0.868421052631579],[1.375,0.6015625,0.9166666666666666,1.546875,1.0175,1.1458333333333333,1.049342105263158],[0.9166666666666666,0.9166666666666666,0.9166666666666666,0.4583333333333333,1.1733333333333333,0.6111111111111112,1.2543859649122806],[0.6875,1.546875,0.4583333333333333,1.03125,0.77,1.1458333333333333,1.1578947368421053],[1.32,1.0175,1.1733333333333333,0.77,0.6688,1.1,1.343157894736842],[0.0,1.1458333333333333,0.6111111111111112,1.1458333333333333,1.1,0.0,1.3508771929824561],[0.868421052631579,1.049342105263158,1.2543859649122806,1.1578947368421053,1.343157894736842,1.3508771929824561,0.18282548476454294]]}},"noiseFloor":{"toSamples":0.14454738181413315,"betweenSamples":0.11439417529706895}}', NULL, NULL, NULL, '2026-12-20 08:09:18.621278+00', '2026-12-20 08:09:18.781092+00', '2026-12-20 08:09:18.86303+00');
INSERT INTO sampler.job VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', '01a2927f-77c1-7000-ade2-e7283cc64b7b', 'first', 2, '{"network":"01a2927f-77c1-7000-ade2-e7283cc64b7b","model":"degree","samples":16,"seed":2,"chains":2,"burnIn":100,"spacing":150000,"exponent":1.0,"keep":0}', NULL, false, true, 'running', DEFAULT, false, 0.1545911714564327, 20, NULL, NULL, NULL, NULL, '2026-12-20 08:09:21.076551+00', '2026-12-20 08:09:21.253794+00', NULL);
INSERT INTO sampler.sample VALUES ('01a2927f-7e16-7000-8626-1659b5ecf06d', 1, '\x4e54475201182c02703002703103703130037031310370313203703133037031340370313503703136037031370370313803703139027032037032300370323103703232037032330370323402703302703402703502703602703702703800010002000600010001000200050002000200010105000400060002000201040004000500060106000e01010007000100050005010600060203000801050101000a01020004000400020106020700030101000404040302e9e07839');
INSERT INTO sampler.seen VALUES ('01a2927f-7697-7000-bc4d-b11db4121654');
INSERT INTO sampler.seen VALUES ('01a2927f-77c1-7000-ade2-e7283cc64b7b');
INSERT INTO sampler.seen VALUES ('01a2927f-783a-7000-81cf-efccb12e1ddd');
INSERT INTO sampler.seen VALUES ('01a2927f-7c22-7000-a9ec-ee48587951a6');
INSERT INTO sampler.trace VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 2, '{2}', '{5,5,0.39473684210526316,0.5222222222222223,-0.4717948717948718,0.5405590228115587,0.42857142857142855}');
INSERT INTO sampler.trace VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 3, '{3}', '{6,5,0.47368421052631576,0.5555555555555556,-0.2564102564102564,0.30950996262491026,0.2857142857142857}');
INSERT INTO sampler.trace VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 1, '{1}', '{3,7,0.23684210526315788,0.18888888888888888,-0.4358974358974359,0.4824203401710534,0.5}');
INSERT INTO sampler.trace VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 2, '{2}', '{4,5,0.3157894736842105,0.3555555555555555,-0.5076923076923077,0.6063889797900588,0.2857142857142857}');
INSERT INTO sampler.trace VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 1, '{1}', '{5,4,0.39473684210526316,0.5407407407407407,-0.5076923076923077,0.6063889797900588,0.2857142857142857}');
INSERT INTO sampler.trace VALUES ('01a2927f-77c2-7000-b081-ceaacf8d33c0', 4, '{4}', '{4,10,0.3157894736842105,0.3074074074074074,-0.18461538461538463,0.5405590228115587,0.35714285714285715}');
INSERT INTO sampler.trace VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 4, '{4}', '{2,10,0.15789473684210525,0.1259259259259259,-0.4717948717948718,0.9837794724298115,0.21428571428571427}');
INSERT INTO sampler.trace VALUES ('01a2927f-7815-7000-9233-26e5ae1e2c3f', 3, '{3}', '{5,4,0.39473684210526316,0.5407407407407407,-0.5076923076923077,0.6063889797900588,0.35714285714285715}');
INSERT INTO sampler.trace VALUES ('01a2927f-7e16-7000-8626-1659b5ecf06d', 1, '{1,2,3,4,5,6,7,8}', '{17,34,0.28651685393258425,0.2900462962962963,-0.05093525179856115,0.4685886779675464,0.6818181818181818,13,26,0.21910112359550563,0.28217592592592594,-0.19654676258992806,0.5363142974240982,0.75,9,41,0.15168539325842698,0.10138888888888888,-0.1427338129496403,0.5806643537933577,0.7272727272727273,15,34,0.25280898876404495,0.2118055555555556,-0.02877697841726619,0.46439377931115283,0.6818181818181818,11,29,0.1853932584269663,0.12407407407407407,-0.10158273381294965,0.6312453230579465,0.7272727272727273,13,24,0.21910112359550563,0.2800925925925926,-0.2092086330935252,0.5116280635571606,0.7727272727272727,13,34,0.21910112359550563,0.2863425925925926,-0.17755395683453237,0.3861401790539467,0.7045454545454546,10,25,0.16853932584269662,0.16782407407407407,-0.2092086330935252,0.4875064560809879,0.6818181818181818}');
INSERT INTO sampler.trace VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 2, '{2}', '{9,32,0.18243243243243243,0.23827751196172245,-0.15602836879432624,0.33454064409501283,0.5405405405405406}');
INSERT INTO sampler.trace VALUES ('01a2927f-87b2-7000-be05-d48f9d3130cf', 1, '{1}', '{11,19,0.22297297297297297,0.22886762360446572,-0.23049645390070922,0.5302462989379304,0.7297297297297297}');
INSERT INTO stats.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"stats"', NULL, 'nettailor', '2026-12-20 08:09:13.331529', 0, true);
INSERT INTO stats.flyway_schema_history VALUES (1, '1', 'measures', 'SQL', 'V1__measures.sql', 538472761, 'nettailor', '2026-12-20 08:09:13.340875', 18, true);
INSERT INTO stats.measures VALUES ('01a2927f-7697-7000-bc4d-b11db4121654', 'first', 1, 9, 14, 3.111111111111111, 6, 2.355891810068238, 3.2079361136623654, 0.8520443035941274, 0.24565532380406863, 0.6063889797900588, -0.5076923076923077, 3, 7, 0.23684210526315788, 0.29259259259259257, 40, '{"The mean degree is above a tenth of the number of nodes. Entropy and complexity assume a sparse network, so they are rough here."}', '2026-12-20 08:09:17.012131+00');
INSERT INTO stats.measures VALUES ('01a2927f-77c1-7000-ade2-e7283cc64b7b', 'first', 2, 19, 37, 3.8947368421052633, 11, 4.319274300950507, 5.033582947882227, 0.7143086469317192, 0.39836532425613536, 0.31594332267558384, -0.1453900709219858, 15, 24, 0.30405405405405406, 0.4376395534290271, 578, '{"The mean degree is above a tenth of the number of nodes. Entropy and complexity assume a sparse network, so they are rough here."}', '2026-12-20 08:09:17.193342+00');
INSERT INTO stats.measures VALUES ('01a2927f-783a-7000-81cf-efccb12e1ddd', 'second', 1, 24, 44, 3.6666666666666665, 10, 4.277382840417516, 5.277746551399089, 1.000363710981572, 0.3283986038199943, 0.6719651071615775, -0.2725179856115108, 12, 25, 0.20224719101123595, 0.26689814814814816, 988, '{"The mean degree is above a tenth of the number of nodes. Entropy and complexity assume a sparse network, so they are rough here."}', '2026-12-20 08:09:17.227797+00');
INSERT INTO stats.measures VALUES ('01a2927f-7c22-7000-a9ec-ee48587951a6', 'fed/study', 1, 14, 23, 3.2857142857142856, 7, 3.5537527277741607, 4.024134645932336, 0.4703819181581756, 0.19471725217325198, 0.2756646659849236, -0.2303851640513552, 6, 9, 0.2571428571428571, 0.27210884353741494, 203, '{"The mean degree is above a tenth of the number of nodes. Entropy and complexity assume a sparse network, so they are rough here."}', '2026-12-20 08:09:18.247039+00');
INSERT INTO stats.structure VALUES ('01a2927f-7697-7000-bc4d-b11db4121654', '{"meanDegree":3.111111111111111,"degrees":[{"k":1,"nodes":1,"p":0.1111111111111111,"poisson":0.13860443720507903},{"k":2,"nodes":2,"p":0.2222222222222222,"poisson":0.21560690231901178},{"k":3,"nodes":3,"p":0.3333333333333333,"poisson":0.2235923431456419},{"k":4,"nodes":2,"p":0.2222222222222222,"poisson":0.17390515577994362},{"k":6,"nodes":1,"p":0.1111111111111111,"poisson":0.05610767165904355}]}', '\x4e5450520107000001000002000000030000010202000001050000000000000000010001020102000044b65f87');
INSERT INTO stats.structure VALUES ('01a2927f-77c1-7000-ade2-e7283cc64b7b', '{"meanDegree":3.8947368421052633,"degrees":[{"k":2,"nodes":5,"p":0.2631578947368421,"poisson":0.15433467896756078},{"k":3,"nodes":5,"p":0.2631578947368421,"poisson":0.20036432006314914},{"k":4,"nodes":3,"p":0.15789473684210525,"poisson":0.19509157479832936},{"k":5,"nodes":4,"p":0.21052631578947367,"poisson":0.1519660687902776},{"k":6,"nodes":1,"p":0.05263157894736842,"poisson":0.09864464114456614},{"k":11,"nodes":1,"p":0.05263157894736842,"poisson":0.0015945600148407379}]}', '\x4e54505201090000000000050000000500000204030000030102040000020404040100000200010200000000000000000000010000010401040100008a737218');
INSERT INTO stats.structure VALUES ('01a2927f-783a-7000-81cf-efccb12e1ddd', '{"meanDegree":3.6666666666666665,"degrees":[{"k":1,"nodes":2,"p":0.08333333333333333,"poisson":0.09372562175719383},{"k":2,"nodes":8,"p":0.3333333333333333,"poisson":0.17183030655485532},{"k":3,"nodes":4,"p":0.16666666666666666,"poisson":0.21001481912260103},{"k":4,"nodes":2,"p":0.08333333333333333,"poisson":0.19251358419571754},{"k":5,"nodes":5,"p":0.20833333333333334,"poisson":0.14117662841019288},{"k":6,"nodes":1,"p":0.041666666666666664,"poisson":0.08627460625067349},{"k":9,"nodes":1,"p":0.041666666666666664,"poisson":0.008438528874165678},{"k":10,"nodes":1,"p":0.041666666666666664,"poisson":0.003094127253860742}]}', '\x4e5450520109000002000008000002040000010002000100000005000107040402010000020102010000000000000000000002000004060106000002e4fa099c');
INSERT INTO stats.structure VALUES ('01a2927f-7c22-7000-a9ec-ee48587951a6', '{"meanDegree":3.2857142857142856,"degrees":[{"k":1,"nodes":2,"p":0.14285714285714285,"poisson":0.12293122592092022},{"k":2,"nodes":2,"p":0.14285714285714285,"poisson":0.20195844258436899},{"k":3,"nodes":5,"p":0.35714285714285715,"poisson":0.2211925799733566},{"k":4,"nodes":2,"p":0.14285714285714285,"poisson":0.18169390497811427},{"k":5,"nodes":2,"p":0.14285714285714285,"poisson":0.11939885184276083},{"k":7,"nodes":1,"p":0.07142857142857142,"poisson":0.030690958515461848}]}', '\x4e5450520108000002000002000000050001020402000000020202000001040202000000000000000001000101020201000019bbf0a0');
SELECT pg_catalog.setval('distance.member_ordinal_seq', 4, true);
SELECT pg_catalog.setval('platform.outbox_id_seq', 76, true);
ALTER TABLE ONLY distance.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY distance.member
    ADD CONSTRAINT member_network_id_key UNIQUE (network_id);
ALTER TABLE ONLY distance.member
    ADD CONSTRAINT member_pkey PRIMARY KEY (ordinal);
ALTER TABLE ONLY distance.pair
    ADD CONSTRAINT pair_pkey PRIMARY KEY (later, earlier);
ALTER TABLE ONLY ingest.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY ingest.network
    ADD CONSTRAINT network_name_version_key UNIQUE (name, version);
ALTER TABLE ONLY ingest.network
    ADD CONSTRAINT network_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ingest.source_item
    ADD CONSTRAINT source_item_pkey PRIMARY KEY (source_id, item);
ALTER TABLE ONLY ingest.source
    ADD CONSTRAINT source_name_key UNIQUE (name);
ALTER TABLE ONLY ingest.source
    ADD CONSTRAINT source_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ingest.source_run
    ADD CONSTRAINT source_run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY platform.dead_letter
    ADD CONSTRAINT dead_letter_consumer_topic_digest_key UNIQUE (consumer, topic, digest);
ALTER TABLE ONLY platform.dead_letter
    ADD CONSTRAINT dead_letter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY platform.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY platform.graph
    ADD CONSTRAINT graph_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY platform.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sampler.chain
    ADD CONSTRAINT chain_pkey PRIMARY KEY (job_id, chain);
ALTER TABLE ONLY sampler.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (job_id, number);
ALTER TABLE ONLY sampler.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY sampler.job
    ADD CONSTRAINT job_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY sampler.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sampler.sample
    ADD CONSTRAINT sample_pkey PRIMARY KEY (job_id, number);
ALTER TABLE ONLY sampler.seen
    ADD CONSTRAINT seen_pkey PRIMARY KEY (network_id);
ALTER TABLE ONLY sampler.trace
    ADD CONSTRAINT trace_pkey PRIMARY KEY (job_id, first);
ALTER TABLE ONLY stats.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY stats.measures
    ADD CONSTRAINT measures_pkey PRIMARY KEY (network_id);
ALTER TABLE ONLY stats.structure
    ADD CONSTRAINT structure_pkey PRIMARY KEY (network_id);
CREATE INDEX flyway_schema_history_s_idx ON distance.flyway_schema_history USING btree (success);
CREATE INDEX flyway_schema_history_s_idx ON ingest.flyway_schema_history USING btree (success);
CREATE INDEX network_hash_idx ON ingest.network USING btree (hash);
CREATE INDEX source_run_source_id_id_idx ON ingest.source_run USING btree (source_id, id);
CREATE UNIQUE INDEX source_run_source_id_idx ON ingest.source_run USING btree (source_id) WHERE (state = 'running'::text);
CREATE INDEX dead_letter_key_idx ON platform.dead_letter USING hash (key);
CREATE INDEX flyway_schema_history_s_idx ON platform.flyway_schema_history USING btree (success);
CREATE INDEX flyway_schema_history_s_idx ON sampler.flyway_schema_history USING btree (success);
CREATE INDEX job_baseline_admitted_id_idx ON sampler.job USING btree (baseline, admitted, id) WHERE active;
CREATE INDEX job_network_id_idx ON sampler.job USING btree (network_id);
CREATE INDEX flyway_schema_history_s_idx ON stats.flyway_schema_history USING btree (success);
ALTER TABLE ONLY ingest.network
    ADD CONSTRAINT network_hash_fkey FOREIGN KEY (hash) REFERENCES platform.graph(hash);
ALTER TABLE ONLY ingest.source_item
    ADD CONSTRAINT source_item_source_id_fkey FOREIGN KEY (source_id) REFERENCES ingest.source(id) ON DELETE CASCADE;
ALTER TABLE ONLY ingest.source_run
    ADD CONSTRAINT source_run_source_id_fkey FOREIGN KEY (source_id) REFERENCES ingest.source(id) ON DELETE CASCADE;
ALTER TABLE ONLY sampler.chain
    ADD CONSTRAINT chain_job_id_fkey FOREIGN KEY (job_id) REFERENCES sampler.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY sampler.event
    ADD CONSTRAINT event_job_id_fkey FOREIGN KEY (job_id) REFERENCES sampler.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY sampler.sample
    ADD CONSTRAINT sample_job_id_fkey FOREIGN KEY (job_id) REFERENCES sampler.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY sampler.trace
    ADD CONSTRAINT trace_job_id_fkey FOREIGN KEY (job_id) REFERENCES sampler.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY stats.structure
    ADD CONSTRAINT structure_network_id_fkey FOREIGN KEY (network_id) REFERENCES stats.measures(network_id) ON DELETE CASCADE;
GRANT USAGE ON SCHEMA report TO nettailor_reader;
GRANT SELECT ON TABLE report.distances TO nettailor_reader;
GRANT SELECT ON TABLE report.jobs TO nettailor_reader;
GRANT SELECT ON TABLE report.measures TO nettailor_reader;
GRANT SELECT ON TABLE report.networks TO nettailor_reader;
GRANT SELECT ON TABLE report.null_model_results TO nettailor_reader;
ALTER DEFAULT PRIVILEGES FOR ROLE nettailor IN SCHEMA report GRANT SELECT ON TABLES  TO nettailor_reader;
