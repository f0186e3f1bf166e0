package org.loopwright.reduction.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Chinese remaindering: the whole coefficients, least in magnitude, that have the given images. */
final class Remainders {
    private final List<ModularImage> images;
    private final BigInteger modulus;
    /** For each image, the number that is 1 modulo its prime and 0 modulo the others. */
    private final List<BigInteger> units = new ArrayList<>();

    Remainders(List<ModularImage> images) {
        this.images = images;
        BigInteger product = BigInteger.ONE;
        for (ModularImage image : images) {
            product = product.multiply(image.field().modulus());
        }
        modulus = product;
        for (ModularImage image : images) {
            BigInteger prime = image.field().modulus();
            BigInteger others = modulus.divide(prime);
            units.add(others.multiply(others.modInverse(prime)));
        }
    }

    BigInteger coefficient(int polynomial, int index) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < images.size(); i++) {
            ModularImage image = images.get(i);
            long residue = image.field().decode(image.coefficients().get(polynomial)[index]);
            sum = sum.add(units.get(i).multiply(BigInteger.valueOf(residue)));
        }
        sum = sum.mod(modulus);
        return sum.shiftLeft(1).compareTo(modulus) > 0 ? sum.subtract(modulus) : sum;
    }
}
