package org.loopwright.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.plot.PlotPicture;
import org.loopwright.notation.plot.PlotView;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;

/** Times layout, routing and plotting without the painting: 500 blocks from a cold start, a drag in them, a Bode plot. */
public final class NotationBenchmark {

    private static final int LOOPS = 250;
    private static final int REPEATS = 200;

    private NotationBenchmark() {}

    public static void main(String[] arguments) {
        Diagram loops = loops();
        long start = System.nanoTime();
        Diagram tidy = Tidy.tidy(loops);
        Scene[] scene = {Scene.of(tidy, Look.EXPRESSIONS)};
        print("Tidy and scene of 500 blocks, cold", (System.nanoTime() - start) / 1e6);
        Element block = tidy.element("b101");
        print(
                "One step of a drag, median",
                median(step -> scene[0] = scene[0].next(
                        tidy.with(block.at(block.position().orElseThrow().translate(step % 50, step % 170))),
                        Look.EXPRESSIONS)));
        print(
                "Bode plot of 2 x 1000 points, median",
                median(step -> PlotPicture.of(bode(step), 460, 330, PlotView.WHOLE)));
    }

    private static Diagram loops() {
        DiagramBuilder builder = Document.empty(Diagram.Kind.BLOCKS).diagram().toBuilder();
        Element last = builder.input("R");
        for (int i = 1; i <= LOOPS; i++) {
            Junction sum = builder.junction();
            Element plant = builder.block("G" + i, i + "/(s+" + i + ")");
            Element sensor = builder.block("H" + i, "");
            builder.wire(last, sum);
            builder.wire(sum, plant);
            last = builder.takeOff();
            builder.wire(plant, last);
            builder.wire(last, sensor);
            builder.negativeWire(sensor, sum);
        }
        builder.wire(last, builder.output("Y"));
        return builder.build();
    }

    private static Plot bode(int corner) {
        double[] omega = IntStream.range(0, 1000)
                .mapToDouble(i -> Math.pow(10, i / 200.0 - 2))
                .toArray();
        double[] gain = Arrays.stream(omega)
                .map(w -> -20 * Math.log10(Math.hypot(w, 1 + corner)))
                .toArray();
        Panel panel = Panel.of(
                Axis.linear("Magnitude", "dB"),
                List.of(Curve.of("G", omega, gain), Callout.at("Corner " + corner, omega[500], gain[500])));
        return new Plot("bode", "", Axis.log("Frequency", Axis.RAD_PER_S), List.of(panel, panel));
    }

    private static double median(IntConsumer work) {
        double[] times = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            work.accept(i);
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[REPEATS / 2];
    }

    private static void print(String what, double milliseconds) {
        System.out.printf(Locale.ROOT, "%-40s %8.1f ms%n", what, milliseconds);
    }
}
