package org.loopwright.notation.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Numbers;

/** Makes JFreeChart axes whose ticks are those of a control textbook: decades, round numbers and multiples of 45°. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class Ticks {

    private static final double HORIZONTAL_PITCH = 48;
    private static final double VERTICAL_PITCH = 24;
    private static final double CHARACTER_WIDTH = 7.5;
    private static final int DIGITS = 12;
    private static final double SMALLEST_PLAIN = 0.99e-5;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Ticks() {}

    static ValueAxis axis(Axis axis, Scale scale, boolean horizontal) {
        double pitch = horizontal ? HORIZONTAL_PITCH : VERTICAL_PITCH;
        ValueAxis made;
        if (scale.logarithmic()) {
            made = new Decades(scale, pitch);
        } else {
            NumberAxis linear = new NumberAxis();
            linear.setTickUnit(new Unit(step(
                    scale.range(),
                    scale.unitsPerPixel(),
                    horizontal,
                    axis.unit().equals(Axis.DEGREES))));
            made = linear;
        }
        made.setRange(scale.range().min(), scale.range().max());
        return made;
    }

    /** The smallest round step whose labels have room. */
    static double step(Range range, double unitsPerPixel, boolean horizontal, boolean degrees) {
        double step = roundStep((horizontal ? HORIZONTAL_PITCH : VERTICAL_PITCH) * unitsPerPixel, degrees);
        double outermost = step * Math.floor(Math.max(Math.abs(range.min()), Math.abs(range.max())) / step);
        int characters =
                2 + Math.max(label(outermost).length(), label(outermost - step).length());
        return horizontal ? Math.max(step, roundStep(characters * CHARACTER_WIDTH * unitsPerPixel, degrees)) : step;
    }

    static String label(double value) {
        double size = Math.abs(value);
        // Ticks such as 0.00005 stand beside 0.0001, so they keep its form.
        String text = size > SMALLEST_PLAIN && size < 1
                ? new BigDecimal(value, new MathContext(DIGITS))
                        .stripTrailingZeros()
                        .toPlainString()
                : Numbers.format(value, DIGITS);
        return text.replace('-', '−');
    }

    private static double roundStep(double least, boolean degrees) {
        if (degrees && least > 10) {
            double multiple = least <= 30 ? 15 : 45;
            return multiple * Math.pow(2, Math.max(0, Math.ceil(Math.log(least / multiple) / Math.log(2))));
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        for (double factor : new double[] {1, 2, 5}) {
            if (factor * decade >= least) {
                return factor * decade;
            }
        }
        return 10 * decade;
    }

    /** A step whose labels are the same in every locale. */
    private static final class Unit extends NumberTickUnit {
        private static final long serialVersionUID = 1;

        Unit(double size) {
            super(size);
        }

        @Override
        public String valueToString(double value) {
            return label(Math.rint(value / getSize()) * getSize());
        }
    }

    /** A logarithmic axis that labels decades, and more or fewer of them as the zoom allows. */
    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1;

        private final transient Scale scale;
        private final double pitch;

        Decades(Scale scale, double pitch) {
            this.scale = scale;
            this.pitch = pitch;
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean horizontal = RectangleEdge.isTopOrBottom(edge);
            TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            Range range = scale.range();
            if (range.max() < 6 * range.min()) {
                double step = step(range, range.max() * Math.log(10) * scale.unitsPerPixel(), horizontal, false);
                for (double i = Math.ceil(range.min() / step); i * step <= range.max(); i++) {
                    ticks.add(new Tick(TickType.MAJOR, i * step, label(i * step), anchor));
                }
                return ticks;
            }
            double decade = 1 / scale.unitsPerPixel();
            int every = (int) Math.ceil(0.8 * pitch / decade);
            boolean plain = range.min() >= 0.9e-3 && range.max() <= 1.1e4;
            for (int power = (int) Math.floor(Math.log10(range.min()));
                    power <= Math.log10(range.max()) + 1e-9;
                    power++) {
                for (int digit = 1; digit < (decade > 36 ? 10 : 2); digit++) {
                    double value = digit * Math.pow(10, power);
                    boolean named =
                            digit == 1 ? power % every == 0 : (digit == 2 || digit == 5) && decade > 3.5 * pitch;
                    if (value >= range.min() * (1 - 1e-9) && value <= range.max() * (1 + 1e-9)) {
                        String text = plain || decade > 3.5 * pitch ? label(value) : power(power);
                        ticks.add(new Tick(named ? TickType.MAJOR : TickType.MINOR, value, named ? text : "", anchor));
                    }
                }
            }
            return ticks;
        }

        private static String power(int exponent) {
            StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
            Integer.toString(Math.abs(exponent))
                    .chars()
                    .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
            return text.toString();
        }
    }

    /** An upright tick. */
    private static final class Tick extends NumberTick {
        private static final long serialVersionUID = 1;

        Tick(TickType type, double value, String label, TextAnchor anchor) {
            super(type, value, label, anchor, TextAnchor.CENTER, 0);
        }
    }
}
