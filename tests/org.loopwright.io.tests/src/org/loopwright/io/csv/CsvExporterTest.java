package org.loopwright.io.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;

class CsvExporterTest {
    private static final double[] X = {1, 2};

    private static String csv(Plot plot) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvExporter().write(plot, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void curvesOverTheSamePointsStandSideBySide() throws IOException {
        Panel gain = Panel.of(
                Axis.linear("Gain", "dB"),
                List.of(
                        Curve.of("L", X, new double[] {0.5, -3}),
                        Curve.of("grid", X, X).styled(Curve.Style.GRID)));
        Panel phase = Panel.of(Axis.linear("Phase", ""), List.of(Curve.of("L", X, new double[] {-90, Double.NaN})));
        assertEquals(
                "f,Gain (dB),Phase\n1.0,0.5,-90.0\n2.0,-3.0,\n",
                csv(new Plot("", "", Axis.log("f", ""), List.of(gain, phase))));
    }

    @Test
    void otherCurvesAreNamedInEachRowAndNamesStayText() throws IOException {
        Curve curve = Curve.of("=A1,\"x\"", new double[] {1}, new double[] {2}).along("K", "", new double[] {3});
        Plot plot = Plot.complexPlane(
                "",
                "",
                Axis.linear("Re", ""),
                Axis.linear("Im", ""),
                List.of(curve, new Points("Poles", X, X, Glyph.CROSS, 0)));
        assertEquals("Curve,Re,Im,K\n\"'=A1,\"\"x\"\"\",1.0,2.0,3.0\nPoles,1.0,1.0,\nPoles,2.0,2.0,\n", csv(plot));
    }
}
