package org.nettailor.standalone.server;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that names the data folder. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:NETTAILOR_DATA:-${env:HOME:-${sys:user.home}}/.nettailor}",
            description = "The data folder (NETTAILOR_DATA, or ~/.nettailor).")
    Path path = Path.of("");
}
