package org.loopwright.notation.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThemeTest {

    @ParameterizedTest
    @EnumSource
    void textHasEnoughContrastOnEveryBackground(Theme theme) {
        for (Ink text : List.of(Ink.TEXT, Ink.LINE, Ink.MUTED, Ink.ERROR, Ink.WARNING)) {
            for (Ink ground : List.of(Ink.PAPER, Ink.BLOCK, Ink.ERROR_FILL, Ink.NOTE)) {
                double a = luminance(theme.rgb(text)) + 0.05;
                double b = luminance(theme.rgb(ground)) + 0.05;
                assertTrue(Math.max(a, b) / Math.min(a, b) >= 4.5, text + " on " + ground);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anImageShowsTheDrawingOnTheThemesPaper(Theme theme) {
        Drawing drawing = Drawing.of(new Mark.Fill(Outline.rectangle(new Box(10, 10, 10, 10)), Ink.CURVE_1));
        var image = Raster.image(drawing, new Box(5, 5, 20, 20), theme, 2);
        assertEquals(40, image.getWidth());
        assertEquals(theme.rgb(Ink.PAPER), image.getRGB(9, 9) & 0xFFFFFF);
        assertEquals(theme.rgb(Ink.CURVE_1), image.getRGB(10, 10) & 0xFFFFFF);
    }

    /** Relative luminance as WCAG defines it. */
    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
