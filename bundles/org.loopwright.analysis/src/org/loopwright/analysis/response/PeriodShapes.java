package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.analysis.integration.DelayIntegrator;
import org.loopwright.analysis.integration.SchurForm;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.sampled.SampledSignal;

/**
 * What each term of a {@link SampledSignal} adds over one period, as polynomials on common panels. The signal is the first
 * state, so one integration of the transposed system gives the shapes of all terms that start together.
 */
final class PeriodShapes {
    private final List<List<Segment>> panels = new ArrayList<>();
    private final double[] starts;
    private final Waveform.Bounds[] ranges;

    PeriodShapes(SampledSignal signal) {
        List<SampledSignal.Term> terms = signal.terms();
        int order = signal.rates().length;
        double[] arrivals = terms.stream()
                .mapToDouble(SampledSignal.Term::start)
                .sorted()
                .distinct()
                .toArray();
        int states = order * arrivals.length;
        RealMatrix all = MatrixUtils.createRealMatrix(states + terms.size(), states);
        double[][] transposed =
                MatrixUtils.createRealMatrix(signal.rates()).transpose().getData();
        for (int i = 0; i < arrivals.length; i++) {
            all.setSubMatrix(transposed, i * order, i * order);
        }
        for (int i = 0; i < terms.size(); i++) {
            all.setSubMatrix(
                    new double[][] {terms.get(i).vector()},
                    states + i,
                    order * Arrays.binarySearch(arrivals, terms.get(i).start()));
        }
        SchurForm form = new SchurForm(all, states, 1);
        DelayIntegrator integrator = new DelayIntegrator(
                form.system(),
                List.of(),
                DelayIntegrator.Drive.NONE,
                1,
                terms.stream()
                        .mapToDouble(term ->
                                MatrixUtils.createRealVector(term.vector()).getLInfNorm())
                        .toArray());
        for (int i = 0; i < arrivals.length; i++) {
            double[] state = form.original(integrator.state());
            state[i * order] = 1;
            integrator.restart(form.system(), form.triangular(state), 0);
            double end = i + 1 < arrivals.length ? arrivals[i + 1] : 1;
            while (integrator.time() < end) {
                DelayIntegrator.Step step = integrator.attempt(end);
                integrator.accept(step);
                panels.add(step.outputs());
            }
        }
        starts = panels.stream().mapToDouble(panel -> panel.get(0).from()).toArray();
        ranges = IntStream.range(0, terms.size()).mapToObj(this::measure).toArray(Waveform.Bounds[]::new);
    }

    /** Returns the index of the panel that holds a time within the period. */
    int panelAt(double time) {
        int found = Arrays.binarySearch(starts, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    double start(int panel) {
        return starts[panel];
    }

    Waveform.Bounds range(int term) {
        return ranges[term];
    }

    /** Returns the sum of multiples of the shapes on one panel. */
    Segment sum(int panel, double[] multiples) {
        List<Segment> shapes = panels.get(panel);
        double[] series = new double[shapes.get(0).series().length];
        for (int term = 0; term < multiples.length; term++) {
            for (int k = 0; k < series.length; k++) {
                series[k] += multiples[term] * shapes.get(term).series()[k];
            }
        }
        return new Segment(shapes.get(0).from(), shapes.get(0).to(), series);
    }

    private Waveform.Bounds measure(int term) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (List<Segment> panel : panels) {
            low = Math.min(low, panel.get(term).mean() - panel.get(term).spread());
            high = Math.max(high, panel.get(term).mean() + panel.get(term).spread());
        }
        return new Waveform.Bounds(low, high);
    }
}
