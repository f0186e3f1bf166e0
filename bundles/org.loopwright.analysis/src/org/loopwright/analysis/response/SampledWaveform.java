package org.loopwright.analysis.response;

/** A sequence: some first samples, which stand for the poles at 0, and then a sum of modes. Time counts samples. */
record SampledWaveform(double[] head, double offset, ModalWaveform tail) implements SampleSequence {

    @Override
    public double at(double time) {
        return time < head.length ? head[(int) time] : tail.at(time - head.length);
    }

    @Override
    public double transientAt(double time) {
        return time < head.length ? head[(int) time] - offset : tail.transientAt(time - head.length);
    }

    @Override
    public Bounds bounds(double from, double to) {
        Bounds later = to < head.length
                ? new Bounds(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                : tail.bounds(Math.max(0, from - head.length), to - head.length);
        double low = later.low();
        double high = later.high();
        for (double time = from; time <= to && time < head.length; time++) {
            low = Math.min(low, transientAt(time));
            high = Math.max(high, transientAt(time));
        }
        return new Bounds(low, high);
    }

    @Override
    public double quietFrom(double size) {
        return head.length + tail.quietFrom(size);
    }

    @Override
    public double cancellation() {
        return tail.cancellation();
    }

    @Override
    public double naturalSpan() {
        return Math.max(FEWEST_SHOWN, Math.ceil(head.length + tail.naturalSpan()));
    }
}
