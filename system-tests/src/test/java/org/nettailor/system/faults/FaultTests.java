package org.nettailor.system.faults;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Gives a class of faults one running system, and checks after each fault that all it acknowledged still holds. */
abstract class FaultTests {
    static Lab lab;

    @BeforeAll
    static void start() throws IOException {
        lab = new Lab();
    }

    @AfterEach
    void nothingIsLostOrWrong() throws Exception {
        lab.assertWhole();
    }

    @AfterAll
    static void stop() throws IOException {
        lab.close();
    }
}
