package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Launched;
import org.nettailor.system.harness.Reply;
import org.nettailor.system.harness.SharedUp;

@ExtendWith(SharedUp.class)
class OpenModeIT {
    @Test
    void onLoopbackEveryoneIsAdmin(Api api) {
        assertThat(api.get("/api/access").json(200)).isEqualTo(Reply.parse("""
                {"mode": "open", "role": "admin", "tokens": false, "oidc": null}"""));
    }

    /** By hand, as the JDK's client does not let a caller choose the header. */
    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/networks", "/q/metrics"})
    void aForeignHostIsRefused(String path, Api api) throws IOException {
        URI address = URI.create(api.base());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 403")
                    .contains("application/problem+json", "addressed to localhost");
        }
    }

    /** There is no such port, so nothing would listen even if the refusal were missing. */
    @Test
    void offLoopbackUpRefusesInOneLineAndStoresNothing(@TempDir Path data) {
        Launched up = Launched.nettailor(Map.of(), "up", "--host", "0.0.0.0", "--port", 99999, "--data", data);
        assertThat(up.exitCode()).isEqualTo(1);
        assertThat(up.err()).contains("0.0.0.0 needs access control").hasLineCount(1);
        assertThat(data).isEmptyDirectory();
    }
}
