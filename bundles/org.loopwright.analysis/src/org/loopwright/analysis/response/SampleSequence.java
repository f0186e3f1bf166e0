package org.loopwright.analysis.response;

/** A waveform whose time counts samples, and which has nothing between them. */
interface SampleSequence extends Waveform {
    int FEWEST_SHOWN = 10;
    int STRETCH_SAMPLES = 8;
    /** The share of a sample's size that the rounding of a sum of modes may reach. */
    double ROUNDING = 1e-13;

    @Override
    default double split(double from, double to) {
        double middle = Math.floor((from + to) / 2);
        return to - from <= STRETCH_SAMPLES || middle <= from || middle >= to ? Double.NaN : middle;
    }

    @Override
    default TurningPoints stretch(double from, double to) {
        return TurningPoints.samples(from, to, this::transientAt);
    }

    @Override
    default double noise() {
        return ROUNDING;
    }

    @Override
    default double tie() {
        return ROUNDING;
    }
}
