package org.nettailor.standalone.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;

/** Finds free ports on loopback. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    /** Ports that are promised to a server which may not be listening yet. */
    private static final Set<Integer> PROMISED = new HashSet<>();

    private Ports() {}

    /** The port, or any free one for 0. Throws if it cannot be listened on. */
    public static synchronized int claim(String host, int port) throws IOException {
        while (true) {
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
                if (PROMISED.add(probe.getLocalPort()) || port != 0) {
                    return probe.getLocalPort();
                }
            }
        }
    }

    static synchronized void release(int port) {
        PROMISED.remove(port);
    }

    /** The preferred port if it is free, and otherwise any. */
    static synchronized int preferring(int port) throws IOException {
        try {
            return claim(LOOPBACK, PROMISED.contains(port) ? 0 : port);
        } catch (IOException taken) {
            return claim(LOOPBACK, 0);
        }
    }
}
