package org.nettailor.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nettailor.system.harness.Launched;

/** Runs a whole process to its end and gives its output. A failure is never timed as a success. */
final class Commands {
    static final Map<String, String> SMALL_HEAP = Map.of("NETTAILOR_JAVA_OPTS", "-Xmx512m");

    /** The tuning that the launcher and the images give to Java. */
    static final List<String> TUNING = List.of(
            "-XX:+UseSerialGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000");

    private Commands() {}

    static String nettailor(Map<String, String> environment, Object... arguments) {
        return output(Launched.nettailor(environment, arguments));
    }

    /** A main class of this module, in a fresh JVM with a 512 MB heap. */
    static String java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-XX:+UseSerialGC", "-Xmx512m", main.getName()));
        command.addAll(List.of(arguments));
        return output(Launched.start(main.getSimpleName(), Map.of(), command));
    }

    static String output(Launched process) {
        if (process.exitCode() != 0) {
            throw new IllegalStateException("A benchmarked process failed: " + process.err());
        }
        return process.out();
    }
}
