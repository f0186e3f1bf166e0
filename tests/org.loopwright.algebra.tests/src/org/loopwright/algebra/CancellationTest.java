package org.loopwright.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private static final class Constants {
        static final RationalFunction SUM = compute();

        private static RationalFunction compute() {
            Cancellation.check();
            return RationalFunction.parse("z/(z-1)");
        }
    }

    @Test
    void aCancelledJobThatIsFirstToUseAClassLeavesItUsable() {
        RationalFunction expected = RationalFunction.parse("z/(z-1)");
        Thread.currentThread().interrupt();
        try {
            assertEquals(expected, Constants.SUM);
            assertThrows(CancellationException.class, Cancellation::check);
        } finally {
            Thread.interrupted();
        }
    }
}
