package org.nettailor.ingest.sources;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.ingest.sources.kinds.Kinds;
import org.nettailor.ingest.sources.runs.ItemRepository;
import org.nettailor.ingest.sources.runs.RunRepository;
import org.nettailor.ingest.sources.runs.Scheduler;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.Locks;
import org.nettailor.platform.web.Problem;

/** Adds, changes and removes sources. */
@Singleton
class Sources {
    /** Held while a name is given out. */
    private static final String NAMES = "source names";

    private final Jdbi jdbi;
    private final Kinds kinds;
    private final SourceRepository sources;
    private final RunRepository runs;
    private final ItemRepository items;
    private final Scheduler scheduler;

    Sources(
            Jdbi jdbi,
            Kinds kinds,
            SourceRepository sources,
            RunRepository runs,
            ItemRepository items,
            Scheduler scheduler) {
        this.jdbi = jdbi;
        this.kinds = kinds;
        this.sources = sources;
        this.runs = runs;
        this.items = items;
        this.scheduler = scheduler;
    }

    UUID add(SourceRequest request) {
        SourceRepository.Stored source = new SourceRepository.Stored(Ids.next(), request.checked(kinds, null), false);
        change(transaction -> {
            Locks.exclusive(transaction, NAMES);
            requireFreeName(transaction, source);
            sources.put(transaction, source);
        });
        return source.id();
    }

    void replace(UUID id, SourceRequest request) {
        change(transaction -> {
            Locks.exclusive(transaction, NAMES);
            Definition before = lockUndeclared(transaction, id);
            SourceRepository.Stored source = new SourceRepository.Stored(id, request.checked(kinds, before), false);
            requireFreeName(transaction, source);
            replace(transaction, before, source);
        });
    }

    void remove(UUID id) {
        change(transaction -> {
            lockUndeclared(transaction, id);
            sources.delete(transaction, id);
        });
    }

    /** This also brings back networks of the source that have been deleted. */
    void refresh(UUID id) {
        change(transaction -> {
            sources.request(transaction, id);
            items.forgetIncomplete(transaction, id);
        });
    }

    /** Makes the declared sources these and no others. One of the same name that was added over HTTP gives way. */
    void declare(Map<String, Definition> declared) {
        change(transaction -> {
            Locks.exclusive(transaction, NAMES);
            sources.declared(transaction).stream()
                    .filter(source -> !declared.containsKey(source.definition().name()))
                    .forEach(source -> sources.delete(transaction, source.id()));
            declared.forEach((name, definition) -> sources.named(transaction, name)
                    .ifPresentOrElse(
                            id -> replace(
                                    transaction,
                                    sources.lock(transaction, id).definition(),
                                    new SourceRepository.Stored(id, definition, true)),
                            () -> sources.put(transaction, new SourceRepository.Stored(Ids.next(), definition, true))));
        });
    }

    private void replace(Handle transaction, Definition before, SourceRepository.Stored source) {
        sources.put(transaction, source);
        if (!before.readsLike(source.definition())) {
            items.forget(transaction, source.id());
            runs.abort(transaction, source.id(), "The source was changed during this run.");
        }
        if (!before.equals(source.definition())) {
            sources.request(transaction, source.id());
        }
    }

    private Definition lockUndeclared(Handle transaction, UUID id) {
        SourceRepository.Stored source = sources.lock(transaction, id);
        if (source.declared()) {
            throw Problem.conflict("This source is declared in NETTAILOR_SOURCES_FILE. Change it there, and restart.");
        }
        return source.definition();
    }

    private void requireFreeName(Handle transaction, SourceRepository.Stored source) {
        String name = source.definition().name();
        sources.named(transaction, name).filter(id -> !id.equals(source.id())).ifPresent(id -> {
            throw Problem.conflict(
                    "A source named '" + name + "' exists. Choose another name, or change /api/sources/" + id + ".");
        });
    }

    private void change(Consumer<Handle> work) {
        jdbi.useTransaction(work::accept);
        scheduler.wake();
    }
}
