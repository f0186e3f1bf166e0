package org.loopwright.analysis.response;

import org.loopwright.analysis.plot.Curve;

/** Time in periods and fractions of them, for a signal that has values between its samples. */
record PeriodScale(SampledTimeline samples) implements TimeScale {
    @Override
    public double local(double seconds) {
        return seconds / samples.period();
    }

    @Override
    public double seconds(double local) {
        return local * samples.period();
    }

    @Override
    public double instant(double local) {
        return local;
    }

    @Override
    public double shown(double local) {
        return samples.shown(local);
    }

    @Override
    public Curve curve(String name, TimeResponse response, double end) {
        return CurveTracer.line(name, response, end);
    }
}
