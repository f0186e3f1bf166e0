package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedModesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Y = ss([0 0;0 0],[1;1],[1 1],0)*R                                   | marginal
            Y = ss([0 1;0 0],[0;1],[0 1],0)*R                                   | unstable
            Y = ss([0 1 0 0;-2 0 0 0;0 0 0 1;0 0 -2 0],[0;1;0;1],[1 0 1 0],0)*R | marginal
            Y = ss([0 1 0 0;-2 0 1 0;0 0 0 1;0 0 -2 0],[0;0;0;1],[1 0 0 0],0)*R | unstable
            sample 1 & Y = ss([1 0;0 1],[1;1],[1 1],0)*R                        | marginal
            A = R/s & B = (exp(-s)/s)*R & Y = A + B                             | marginal
            A = R/s & Y = (exp(-s)/s)*A                                         | unstable
            A = R/s & B = exp(-s)*A & C = A - B & Y = C/s                       | marginal
            A = R/s & B = ((1-exp(-s))/s)*A & Y = B/s                           | unstable
            A = R/s & B = R/s & Y = (exp(-s)/(s+2))*(A + B - Y)                 | marginal
            A = R/s & B = A/s & Y = (exp(-s)/(s+2))*(B - Y)                     | unstable
            A = R/s & B = s*A & Y = B/s                                         | marginal
            A = (K/s)*R & B = R/s & Y = A + B                                   | marginal
            A = R/(s^2+pi^2) & B = R/(s^2+pi^2) & Y = A + B                     | marginal
            """)
    void onlyModesThatDriveOneAnotherGrow(String equations, String verdict) {
        assertEquals(
                verdict,
                Systems.run("stability", Systems.equations(equations.replace('&', '\n')))
                        .json()
                        .get("verdict"));
    }
}
