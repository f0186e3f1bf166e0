package org.loopwright.analysis.response;

/** One step of a simulation: the signal between two times as a {@link Legendre} series. */
record Segment(double from, double to, double[] series) {
    double at(double time) {
        return Legendre.value(series, place(time));
    }

    double middle() {
        return (from + to) / 2;
    }

    /** Returns a bound on the distance from the mean, which is the first coefficient. */
    double spread() {
        double sum = 0;
        for (int k = 1; k < series.length; k++) {
            sum += Math.abs(series[k]);
        }
        return sum;
    }

    /** Returns a part of this segment, less an offset. */
    Stretch stretch(double start, double end, double offset) {
        double[] slope = Legendre.derivative(series);
        return Stretch.smooth(
                start, end, time -> at(time) - offset, time -> Legendre.value(slope, place(time)) * 2 / (to - from));
    }

    private double place(double time) {
        return (2 * time - from - to) / (to - from);
    }
}
