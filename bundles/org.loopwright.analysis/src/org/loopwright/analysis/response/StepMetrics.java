package org.loopwright.analysis.response;

import java.util.Optional;

/**
 * The figures of a step response, as fractions of its final value. They come from root finding on the true response; for
 * a sampled one they are times of samples. Times count from the step, and NaN means that there is none.
 *
 * @param riseStart when 10 % is first reached
 * @param riseEnd when 90 % is first reached
 * @param delayTime when 50 % is first reached
 * @param settlingTime from when the response stays within 2 %
 * @param settlingTime5 from when it stays within 5 %
 * @param peakTime when it is farthest beyond its final value
 * @param overshoot how far that is, in per cent
 * @param troughTime when it is farthest on the wrong side of zero
 * @param undershoot how far that is, in per cent
 */
public record StepMetrics(
        double riseStart,
        double riseEnd,
        double delayTime,
        double settlingTime,
        double settlingTime5,
        double peakTime,
        double overshoot,
        double troughTime,
        double undershoot) {
    /** The half-width of the settling band. */
    public static final double BAND = 0.02;

    private static final double WIDE_BAND = 0.05;
    private static final double NONE = Double.NaN;

    /** Measures a response; there are no figures if it has impulses, or no final value other than zero. */
    public static Optional<StepMetrics> of(TimeResponse response) {
        synchronized (response) {
            return response.offset() == 0 || !response.impulses().isEmpty()
                    ? Optional.empty()
                    : Optional.of(measure(response));
        }
    }

    private static StepMetrics measure(TimeResponse response) {
        double last = response.offset();
        Waveform waveform = response.waveform();
        double noise = waveform.noise() * last;
        TransientSearch above = new TransientSearch(waveform);
        TransientSearch below = new TransientSearch(waveform);
        double end = waveform.quietFrom(BAND * Math.abs(last));
        Optional<TransientSearch.Extreme> peak =
                Double.isNaN(end) ? Optional.empty() : above.extreme(noise, Math.signum(last), end);
        // A low peak, or none, may still be outdone after the response has settled.
        double later = Double.isNaN(end)
                ? end
                : waveform.quietFrom(
                        Math.abs(peak.map(TransientSearch.Extreme::value).orElse(noise)));
        if (!(later <= end)) {
            peak = Double.isNaN(later) ? Optional.empty() : above.extreme(noise, Math.signum(last), later);
        }
        Optional<TransientSearch.Extreme> trough =
                Double.isNaN(end) ? Optional.empty() : below.extreme(-last - noise, -Math.signum(last), end);
        // The transient cannot tell a start from zero from a very small undershoot, but the value itself can.
        trough = trough.filter(lowest -> waveform.at(lowest.time()) / last < -waveform.noise());
        return new StepMetrics(
                response.crossing(0.1 * last).time(),
                response.crossing(0.9 * last).time(),
                response.crossing(0.5 * last).time(),
                settling(response, BAND),
                settling(response, WIDE_BAND),
                peak.map(highest -> response.seconds(highest.time())).orElse(NONE),
                peak.map(highest -> 100 * highest.value() / last)
                        .orElse(above.isComplete() && !Double.isNaN(later) ? 0 : NONE),
                trough.map(lowest -> response.seconds(lowest.time())).orElse(NONE),
                trough.map(lowest -> -100 * waveform.at(lowest.time()) / last)
                        .orElse(below.isComplete() && !Double.isNaN(end) ? 0 : NONE));
    }

    /** Returns the time from 10 % to 90 %. */
    public double riseTime() {
        return riseEnd - riseStart;
    }

    /** Returns whether every search came to an end. */
    public boolean isComplete() {
        return !Double.isNaN(riseTime() + delayTime + settlingTime + settlingTime5 + overshoot + undershoot);
    }

    private static double settling(TimeResponse response, double band) {
        // A sample that is meant to lie on the edge of the band counts as inside.
        double size = Math.abs(response.offset()) * (band + response.waveform().tie());
        double end = response.waveform().quietFrom(size);
        if (Double.isNaN(end)) {
            return NONE;
        }
        TransientSearch search = new TransientSearch(response.waveform());
        double entry = search.lastEntry(size, 0, end);
        return !search.isComplete() ? NONE : response.seconds(Double.isNaN(entry) ? 0 : entry);
    }
}
