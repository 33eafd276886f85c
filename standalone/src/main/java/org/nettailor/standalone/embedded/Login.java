package org.nettailor.standalone.embedded;

import java.util.Properties;

/** A way into the embedded database. */
public record Login(String host, int port, String database, String user, String password) {
    static final String OWNER = "nettailor";
    static final String READER = "nettailor_reader";
    static final String PORT_KEY = "postgres.port";

    /** Whether the folder with these settings has an embedded database. */
    public static boolean existsIn(Properties settings) {
        return settings.containsKey(PORT_KEY);
    }

    public static Login owner(Properties settings) {
        return of(settings, OWNER);
    }

    /** May only select from the views in the schema {@code report}. */
    public static Login reader(Properties settings) {
        return of(settings, READER);
    }

    static String passwordKey(String user) {
        return "postgres.password." + user;
    }

    private static Login of(Properties settings, String user) {
        return new Login(
                Ports.LOOPBACK,
                Integer.parseInt(settings.getProperty(PORT_KEY)),
                "nettailor",
                user,
                settings.getProperty(passwordKey(user)));
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + host + ":" + port + "/" + database;
    }

    /** As psql and most drivers take it. */
    public String uri() {
        return "postgresql://" + user + ":" + password + "@" + host + ":" + port + "/" + database;
    }

    @Override
    public String toString() {
        return user + " at " + jdbcUrl();
    }
}
