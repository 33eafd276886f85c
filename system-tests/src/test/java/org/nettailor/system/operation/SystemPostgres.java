package org.nettailor.system.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.standalone.embedded.Ports;
import org.nettailor.system.harness.Launched;

/** A new server from the system's own PostgreSQL, prepared by the scripts that the compose file gives its database. */
final class SystemPostgres implements AutoCloseable {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path programs;
    private final Path folder;
    private final int port;

    SystemPostgres() throws IOException {
        programs = Programs.find("initdb", "postgres.required", debianFolders())
                .toRealPath()
                .getParent();
        port = Ports.claim("127.0.0.1", 0);
        folder = Files.createTempDirectory("nettailor-postgres");
        if (ROOT) {
            Programs.run(Map.of(), List.of("chown", "postgres", folder));
        }
        server("initdb", "--username=postgres", "--auth-local=trust", "--auth-host=scram-sha-256", "--no-sync");
        server("pg_ctl", "start", "-l", folder.resolve("log"), "-o", "-h 127.0.0.1 -p " + port + " -k " + folder);
        Path scripts = Launched.ROOT.resolve("deploy/postgres");
        Programs.run(
                Map.of(
                        "NETTAILOR_OWNER_PASSWORD",
                        Tokens.of("nettailor"),
                        "NETTAILOR_READER_PASSWORD",
                        Tokens.of("nettailor_reader")),
                List.of(
                        programs.resolve("psql"),
                        "-X",
                        "-h",
                        folder,
                        "-p",
                        port,
                        "-U",
                        "postgres",
                        "-f",
                        scripts.resolve("roles.sql"),
                        "-f",
                        scripts.resolve("superuser.sql")));
    }

    String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/nettailor";
    }

    Map<String, String> login() {
        return Map.of(
                "QUARKUS_DATASOURCE_USERNAME", "nettailor", "QUARKUS_DATASOURCE_PASSWORD", Tokens.of("nettailor"));
    }

    Jdbi reports() {
        return Jdbi.create(jdbcUrl(), "nettailor_reader", Tokens.of("nettailor_reader"));
    }

    /** Runs pg_dump or pg_restore as the database's owner. */
    void client(String program, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of(
                programs.resolve(program), "-h", "127.0.0.1", "-p", port, "-U", "nettailor", "--dbname=nettailor"));
        command.addAll(List.of(arguments));
        Programs.run(Map.of("PGPASSWORD", Tokens.of("nettailor")), command);
    }

    @Override
    public void close() throws IOException {
        server("pg_ctl", "stop", "--mode=immediate");
        PathUtils.deleteDirectory(folder);
    }

    /** PostgreSQL does not run as root. */
    private void server(String program, Object... arguments) {
        List<Object> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of(programs.resolve(program), "-D", folder.resolve("data")));
        command.addAll(List.of(arguments));
        Programs.run(Map.of(), command);
    }

    private static List<Path> debianFolders() throws IOException {
        try (Stream<Path> versions = Files.isDirectory(DEBIAN) ? Files.list(DEBIAN) : Stream.empty()) {
            return versions.map(version -> version.resolve("bin")).toList();
        }
    }
}
