package org.loopwright.algebra.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LehmerGcdTest {
    @Test
    void agreesWithTheBinaryMethod() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            BigInteger common = new BigInteger(random.nextInt(300), random);
            BigInteger first = new BigInteger(random.nextInt(600), random).multiply(common);
            BigInteger second = i % 7 == 0
                    ? first.add(common)
                    : new BigInteger(random.nextInt(600), random)
                            .multiply(common)
                            .negate();
            assertEquals(first.gcd(second), LehmerGcd.of(first, second));
        }
    }
}
