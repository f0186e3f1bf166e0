package org.loopwright.analysis.frequency;

/**
 * Relates a frequency ω to the height ν on the imaginary axis at which a response is computed. In continuous time they
 * are the same. In discrete time z = (1 + w)/(1 − w) maps the unit circle onto the axis w = jν, ν = tan(ωT/2), so that
 * one set of algorithms serves both.
 *
 * @param sampleTime 0 in continuous time
 */
record FrequencyScale(double sampleTime) {
    boolean isDiscrete() {
        return sampleTime > 0;
    }

    double frequency(double height) {
        return isDiscrete() ? 2 * Math.atan(height) / sampleTime : height;
    }

    double height(double frequency) {
        // Rounding must not carry the Nyquist frequency past the tangent's pole.
        return isDiscrete() ? Math.tan(Math.min(frequency * sampleTime / 2, Math.PI / 2)) : frequency;
    }

    /** Returns the Nyquist frequency, or infinity. */
    double highest() {
        return frequency(Double.POSITIVE_INFINITY);
    }
}
