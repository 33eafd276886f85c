package org.nettailor.ingest;

import java.util.Map;
import org.nettailor.formats.ReadNetwork;
import org.nettailor.platform.networks.GraphStore;

/** A network that has been read and checked, and is about to be stored. */
record Arrival(String name, Map<String, String> labels, ReadNetwork read, GraphStore.Encoded graph, Origin origin) {}
