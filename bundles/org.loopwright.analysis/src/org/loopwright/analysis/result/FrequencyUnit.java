package org.loopwright.analysis.result;

import java.util.function.Supplier;

/**
 * The unit in which people read frequencies. Numbers in code, plots and JSON are always in rad/s.
 *
 * <p>Like a locale, the unit holds for a whole piece of work: the host runs each analysis {@link #during} the user's
 * choice, and {@link Numbers#format(double, String)} follows it. So a sentence made deep in a search, or by a plug-in
 * that knows nothing of Hz, is in the same unit as the rest, and is rounded only once.
 */
public enum FrequencyUnit {
    RADIANS_PER_SECOND("rad/s", 1, ""),
    HERTZ("Hz", 2 * Math.PI, "/2π");

    private static final ThreadLocal<FrequencyUnit> SHOWN = ThreadLocal.withInitial(() -> RADIANS_PER_SECOND);

    private final String symbol;
    private final double size;
    private final String afterOmega;

    FrequencyUnit(String symbol, double size, String afterOmega) {
        this.symbol = symbol;
        this.size = size;
        this.afterOmega = afterOmega;
    }

    /** Returns the unit of the work in hand. */
    public static FrequencyUnit shown() {
        return SHOWN.get();
    }

    /** Does some work on this thread, with its frequencies spelled in this unit. */
    public <T> T during(Supplier<T> work) {
        FrequencyUnit outer = SHOWN.get();
        SHOWN.set(this);
        try {
            return work.get();
        } finally {
            SHOWN.set(outer);
        }
    }

    /** Returns "rad/s" or "Hz". */
    public String symbol() {
        return symbol;
    }

    /** Returns a frequency as a number of this unit. */
    public double of(double radiansPerSecond) {
        return radiansPerSecond / size;
    }

    /** Returns a frequency with its unit, such as "50 kHz". */
    public String format(double radiansPerSecond, int digits) {
        double number = of(radiansPerSecond);
        return this == HERTZ && Math.abs(number) >= 1
                ? Numbers.withPrefix(number, digits, symbol)
                : Numbers.format(number, digits) + " " + symbol;
    }

    /** Returns the heading of a column of {@link #of numbers}, such as "Frequency (Hz)". */
    public String caption(String label) {
        return label + " (" + symbol + ")";
    }

    /** Returns what equals a frequency in this unit, given its name in rad/s: "ωn", or "ωn/2π". */
    public String name(String omega) {
        return omega + afterOmega;
    }
}
