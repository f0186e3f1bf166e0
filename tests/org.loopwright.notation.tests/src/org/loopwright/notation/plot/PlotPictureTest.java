package org.loopwright.notation.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.plot.Span;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;

class PlotPictureTest {

    private static final double[] OMEGA = IntStream.rangeClosed(-20, 20)
            .mapToDouble(i -> Math.pow(10, i / 10.0))
            .toArray();
    private static final Plot BODE = new Plot(
            "bode",
            "Lag",
            Axis.log("Frequency", Axis.RAD_PER_S),
            List.of(
                    panel(
                            "dB",
                            Arrays.stream(OMEGA)
                                    .map(w -> -10 * Math.log10(1 + w * w))
                                    .toArray()),
                    panel(
                            Axis.DEGREES,
                            Arrays.stream(OMEGA)
                                    .map(w -> -2 * Math.toDegrees(Math.atan(w)))
                                    .toArray())));

    @Test
    void decadesAreEvenlySpacedAndPixelsMapBackToValues() {
        PanelFrame frame = draw(BODE, PlotView.WHOLE).frames().get(0);
        assertEquals(frame.area().x(), frame.x().pixel(0.01), 1e-9);
        assertEquals(frame.area().centre().x(), frame.x().pixel(1), 1e-9);
        assertEquals(7, frame.x().value(frame.x().pixel(7)), 1e-9);
        assertEquals(-3, frame.y().value(frame.y().pixel(-3)), 1e-9);
        assertTrue(frame.y().pixel(0) < frame.y().pixel(-20));
    }

    @Test
    void eachNumberStandsAtItsValue() {
        PlotPicture picture = draw(BODE, PlotView.WHOLE);
        PanelFrame phase = picture.frames().get(1);
        assertEquals(phase.x().pixel(0.1), label(picture, "0.1").centre().x(), 1);
        assertEquals(phase.y().pixel(-135), label(picture, "−135").centre().y(), 2);
    }

    @Test
    void inHertzTheNumbersMoveButTheMappingStaysInRadiansPerSecond() {
        PlotPicture picture = draw(BODE, PlotView.WHOLE.withHertz(true));
        assertEquals(
                picture.frames().get(0).x().pixel(0.2 * Math.PI),
                label(picture, "0.1").centre().x(),
                1);
        assertTrue(label(picture, "Frequency (Hz)").width() > 0);
    }

    @Test
    void zoomKeepsTheValueUnderThePointerAndPanFollowsIt() {
        Scale scale = draw(BODE, PlotView.WHOLE).frames().get(0).x();
        assertEquals(scale.value(150), scale.with(scale.zoomed(150, 3)).value(150), 1e-9);
        assertEquals(scale.value(150), scale.with(scale.panned(40)).value(190), 1e-9);
        assertEquals(scale.range(), scale.zoomed(150, 1e-9));
    }

    @Test
    void aCircleIsRoundInTheComplexPlane() {
        Points poles = new Points("Poles", new double[] {-1, -1, -9}, new double[] {0, 0, 1}, Glyph.CROSS, 0);
        PlotPicture picture = draw(
                Plot.complexPlane("p", "", Axis.linear("Re", ""), Axis.linear("Im", ""), List.of(poles)),
                PlotView.WHOLE);
        PanelFrame frame = picture.frames().get(0);
        assertEquals(
                frame.pixel(0, 0).distance(frame.pixel(1, 0)), frame.pixel(0, 0).distance(frame.pixel(0, 1)), 1e-9);
        assertTrue(label(picture, "(2)").centre().distance(frame.pixel(-1, 0)) < 30);
    }

    @Test
    void aCurveIsCutAtThePanelAndBrokenAtNaN() {
        List<PagePoint> line = List.of(
                new PagePoint(-10, 0),
                new PagePoint(10, 10),
                new PagePoint(Double.NaN, 0),
                new PagePoint(5, 5),
                new PagePoint(5, 1e30));
        assertEquals(
                List.of(
                        List.of(new PagePoint(0, 5), new PagePoint(10, 10)),
                        List.of(new PagePoint(5, 5), new PagePoint(5, 20))),
                Clipping.pieces(line, new Box(0, 0, 20, 20)));
    }

    @Test
    void nothingLeavesThePictureWhateverTheData() {
        double[] odd = {0, 1, -1, 1e-12, 3e7, 1e300, Double.NaN, Double.POSITIVE_INFINITY, 1000.0001, 1000};
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int count = random.nextInt(5);
            double[] x =
                    random.ints(count, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
            double[] y =
                    random.ints(count, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
            double at = odd[random.nextInt(odd.length)];
            List<Layer> layers = List.of(
                    new Region("Band", x, y, 0),
                    Curve.of("A", x, y).styled(Curve.Style.values()[seed % 5]).withArrows(),
                    Callout.at("Peak", at, at),
                    Guide.atX("Corner", at),
                    new Span("Margin", at, 0, at, 1));
            Axis axis = seed % 3 == 0 ? Axis.log("x", "") : Axis.linear("x", "");
            Plot plot = Plot.of("odd", "", axis, seed % 7 == 0 ? Axis.log("y", "") : Axis.linear("y", ""), layers);
            Box page = new Box(0, 0, 460, 330).grown(2);
            assertEquals(page, page.union(draw(plot, PlotView.WHOLE).drawing().bounds()), "seed " + seed);
        }
    }

    @Test
    void theLabelOfAPeakAtTheTopEdgeKeepsOffTheCurve() {
        double[] gain = Arrays.stream(OMEGA)
                .map(w -> -20 * Math.log10(Math.hypot(1 - w * w, 0.45 * w) * Math.hypot(1, w / 5)))
                .toArray();
        Panel panel = Panel.of(
                Axis.linear("", "dB"),
                List.of(
                        Curve.of("G", OMEGA, gain),
                        Callout.at("Peak 7.32 dB", 1, gain[20]),
                        Callout.at("Bandwidth", OMEGA[22], gain[22])));
        PlotPicture picture =
                draw(new Plot("bode", "", BODE.x(), List.of(panel, BODE.panels().get(1))), PlotView.WHOLE);
        Box label = label(picture, "Peak 7.32 dB");
        for (int i = 0; i < OMEGA.length; i++) {
            assertFalse(label.contains(picture.frames().get(0).pixel(OMEGA[i], gain[i])));
        }
    }

    @Test
    void labelsOfNeighbouringPointsOnAFlatTopStandAtTheirOwn() {
        double[] gain = Arrays.stream(OMEGA)
                .map(w -> -10 * Math.log10(1 + Math.pow(w, 6)))
                .toArray();
        List<Callout> callouts =
                List.of(Callout.at("Bandwidth", 1, gain[20]), Callout.at("Peak 0.166 dB", OMEGA[16], gain[16]));
        Panel panel =
                Panel.of(Axis.linear("", "dB"), List.of(Curve.of("G", OMEGA, gain), callouts.get(0), callouts.get(1)));
        PlotPicture picture =
                draw(new Plot("bode", "", BODE.x(), List.of(panel, BODE.panels().get(1))), PlotView.WHOLE);
        for (Callout callout : callouts) {
            PagePoint dot = picture.frames().get(0).pixel(callout.x(), callout.y());
            assertTrue(label(picture, callout.label()).grown(8).contains(dot), callout.label());
        }
    }

    @Test
    void aLabelThatIsCrowdedOutKeepsALineToItsPoint() {
        List<Layer> crowd = IntStream.range(0, 7)
                .<Layer>mapToObj(i -> Callout.at("Label " + i, 0, 0))
                .toList();
        PlotPicture picture = draw(Plot.of("p", "", Axis.linear("x", ""), Axis.linear("y", ""), crowd), PlotView.WHOLE);
        PagePoint dot = picture.frames().get(0).pixel(0, 0);
        Box last = label(picture, "Label 6");
        assertFalse(last.grown(10).contains(dot));
        assertTrue(picture.drawing().marks().stream()
                .anyMatch(mark -> mark instanceof Mark.Stroke stroke
                        && stroke.pen().ink() == Ink.TEXT
                        && mark.bounds().contains(dot)
                        && mark.bounds().intersects(last.grown(2))));
    }

    @Test
    void aSecondCurveBringsALegendAndItsOwnColour() {
        Curve first = Curve.of("Now", OMEGA, OMEGA);
        Plot plot = Plot.of(
                "p",
                "",
                BODE.x(),
                Axis.log("y", ""),
                List.of(first, Curve.of("Pinned", OMEGA, OMEGA).coloured(1)));
        PlotPicture picture = draw(plot, PlotView.WHOLE);
        assertTrue(label(picture, "Pinned").bottom()
                <= picture.frames().get(0).area().y());
        assertTrue(picture.drawing().marks().stream()
                .anyMatch(mark ->
                        mark instanceof Mark.Stroke stroke && stroke.pen().ink() == Ink.CURVE_2));
    }

    private static Panel panel(String unit, double[] values) {
        return Panel.of(Axis.linear("", unit), List.of(Curve.of("G", OMEGA, values)));
    }

    private static PlotPicture draw(Plot plot, PlotView view) {
        return PlotPicture.of(plot, 460, 330, view);
    }

    private static Box label(PlotPicture picture, String text) {
        return picture.drawing().marks().stream()
                .filter(mark -> mark instanceof Mark.Label label
                        && label.lettering().source().equals(text))
                .findFirst()
                .orElseThrow()
                .bounds();
    }
}
