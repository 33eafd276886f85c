package org.nettailor.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.standalone.embedded.DataFolder;
import org.nettailor.standalone.embedded.Login;

/** A running {@code nettailor up}, with its real broker and database, on a free port. */
public record Up(Launched process, Api api, Path data) implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at (\\S+)/ ");

    /** Returns once it has said that it is ready. */
    public static Up start(Path data, Map<String, String> environment, Object... arguments) {
        Object[] all = Stream.concat(Stream.of("up", "--port", 0, "--data", data), Stream.of(arguments))
                .toArray();
        Launched process = Launched.nettailor(environment, all);
        process.awaitUntil(() -> READY.matcher(process.out()).find());
        Matcher ready = READY.matcher(process.out());
        return new Up(process, new Api(ready.results().findFirst().orElseThrow().group(1)), data);
    }

    /** The database as its owner. */
    public Jdbi database() {
        return connect(true);
    }

    /** The database as the read-only role. */
    public Jdbi reports() {
        return connect(false);
    }

    private Jdbi connect(boolean owner) {
        try {
            Login login = owner ? Login.owner(DataFolder.settings(data)) : Login.reader(DataFolder.settings(data));
            return Jdbi.create(login.jdbcUrl(), login.user(), login.password());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
