package org.loopwright.analysis.response;

import java.util.stream.Stream;

/**
 * The real part of (re + j im) t^power e^((rate + j frequency) t), in doubles.
 *
 * @param amplitude the magnitude of the factor in front
 * @param speed the magnitude of the exponent's factor: how fast the term changes
 */
record Exponential(double re, double im, int power, double rate, double frequency, double amplitude, double speed) {
    Exponential(double re, double im, int power, double rate, double frequency) {
        this(re, im, power, rate, frequency, Math.hypot(re, im), Math.hypot(rate, frequency));
    }

    double at(double time) {
        return growth(time) * wave(time);
    }

    double wave(double time) {
        return frequency == 0 ? re : re * Math.cos(frequency * time) - im * Math.sin(frequency * time);
    }

    double envelope(double time) {
        return amplitude * growth(time);
    }

    /** Returns how far rounding may take {@link #at} from the truth. */
    double error(double time) {
        return growth(time) * rounding(time);
    }

    /** Returns the same for the {@link #wave}, with the error of the growth's exponent. */
    double rounding(double time) {
        return Math.ulp(1.0) * amplitude * (4 + power + speed * time);
    }

    /** Returns the time from which the envelope of a decaying term only falls. */
    double crest() {
        return power == 0 ? 0 : -power / rate;
    }

    double largestEnvelope(double from, double to) {
        return envelope(rate < 0 ? Math.max(from, Math.min(crest(), to)) : to);
    }

    Waveform.Bounds bounds(double from, double to) {
        double largest = largestEnvelope(from, to);
        if (frequency != 0) {
            return boundsOfWave(from, to, largest);
        }
        double least = Math.min(envelope(from), envelope(to));
        return re > 0 ? new Waveform.Bounds(least, largest) : new Waveform.Bounds(-largest, -least);
    }

    /** Within a fraction of a turn, the wave stays near its value in the middle. Fast sampling has many samples there. */
    private Waveform.Bounds boundsOfWave(double from, double to, double largest) {
        double turn = Math.abs(frequency) * (to - from) / 2;
        if (!(turn < 1)) {
            return new Waveform.Bounds(-largest, largest);
        }
        double middle = wave((from + to) / 2) / amplitude;
        double doubt = turn + rounding(to) / amplitude;
        double low = Math.max(-1, middle - doubt);
        double high = Math.min(1, middle + doubt);
        double least = Math.min(envelope(from), envelope(to));
        return new Waveform.Bounds(low * (low < 0 ? largest : least), high * (high > 0 ? largest : least));
    }

    Stream<Exponential> derivative() {
        Exponential same =
                new Exponential(re * rate - im * frequency, re * frequency + im * rate, power, rate, frequency);
        return power == 0
                ? Stream.of(same)
                : Stream.of(same, new Exponential(re * power, im * power, power - 1, rate, frequency));
    }

    double growth(double time) {
        return Math.exp(power == 0 ? rate * time : rate * time + power * Math.log(time));
    }
}
