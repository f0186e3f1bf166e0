package org.loopwright.analysis.response;

import org.loopwright.analysis.plot.Curve;

/** How a waveform's own time, in seconds or in periods, relates to seconds and to pictures. */
interface TimeScale {
    /** Returns the waveform's own time at which it takes the value that it has after some seconds. */
    double local(double seconds);

    double seconds(double local);

    /** Returns the last time, up to one of the waveform's own, at which it has a value. */
    double instant(double local);

    /** Returns where a picture ends that has to show some of the waveform's own time. */
    double shown(double local);

    Curve curve(String name, TimeResponse response, double end);
}
