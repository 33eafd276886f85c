-- Makes nettailor's database and its two roles. A superuser runs it once, with psql 15 or newer.
\set ON_ERROR_STOP on
\getenv owner_password NETTAILOR_OWNER_PASSWORD
\getenv reader_password NETTAILOR_READER_PASSWORD

-- A statement that fails would be logged, password and all.
SET log_min_error_statement = panic;

CREATE ROLE nettailor LOGIN PASSWORD :'owner_password';
CREATE ROLE nettailor_reader LOGIN CONNECTION LIMIT 20 PASSWORD :'reader_password';
CREATE DATABASE nettailor OWNER nettailor ENCODING 'UTF8' TEMPLATE template0;
