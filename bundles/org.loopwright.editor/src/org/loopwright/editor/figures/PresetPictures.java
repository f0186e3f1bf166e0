package org.loopwright.editor.figures;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.system.Hold;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.NonlinearPreset;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.SampledPreset;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.scene.Icons;
import org.loopwright.notation.scene.SamplerSymbols;
import org.loopwright.notation.typeset.Typesetter;

/** The small pictures of the presets, centred on the origin and at most 40 by 26 pixels. */
public final class PresetPictures {
    private static final Pen PEN = Pen.solid(Ink.LINE, 1.2);
    private static final PagePoint ORIGIN = new PagePoint(0, 0);
    private static final Outline FRAME = Outline.rectangle(Box.around(ORIGIN, 40, 24));
    private static final AffineTransform SHRINK = AffineTransform.getScaleInstance(0.7, 0.7);
    private static final double FORMULA_SIZE = 12;

    private PresetPictures() {}

    public static Drawing of(ElementTemplate preset) {
        if (preset instanceof SampledPreset sampled) {
            return sampled.hold()
                    .map(PresetPictures::sampler)
                    .orElseGet(() -> framed(sampled.symbol(), Ink.BLOCK, PEN));
        }
        return preset instanceof NonlinearPreset nonlinear ? characteristic(nonlinear) : linear((Preset) preset);
    }

    private static Drawing linear(Preset preset) {
        return switch (preset) {
            case JUNCTION ->
                Drawing.of(
                        line(-16, 0, -8, 0),
                        line(8, 0, 16, 0),
                        line(0, 8, 0, 13),
                        ring(8),
                        line(-4, 0, 4, 0),
                        line(0, -4, 0, 4));
            case TAKE_OFF -> Drawing.of(line(-15, 0, 15, 0), line(0, 0, 0, 12), dot(3));
            case INPUT -> Drawing.of(formula(preset.symbol(), -10, Ink.TEXT), line(-2, 0, 12, 0), arrow(16));
            case OUTPUT -> Drawing.of(line(-16, 0, -2, 0), arrow(2), formula(preset.symbol(), 10, Ink.TEXT));
            case NODE -> Drawing.of(line(-15, 0, -4, 0), line(4, 0, 15, 0), ring(4));
            case INPUT_NODE -> Drawing.of(line(0, 0, 15, 0), arrow(15), dot(4));
            case OUTPUT_NODE -> Drawing.of(line(-16, 0, 0, 0), arrow(-6), dot(4));
            case NOTE -> framed(preset.symbol(), Ink.NOTE, Pen.solid(Ink.NOTE_EDGE, 1));
            default -> framed(preset.symbol(), Ink.BLOCK, PEN);
        };
    }

    /** The picture of a wire, or of a branch. */
    public static Drawing ofConnection(boolean branch) {
        return branch
                ? Drawing.of(line(-13, 0, 13, 0), arrow(4), dot(3).moved(-14, 0), dot(3).moved(14, 0))
                : Drawing.of(line(-16, 8, -3, 8), line(-3, 8, -3, 0), line(-3, 0, 12, 0), arrow(16));
    }

    /** Three dots, for the presets that are out of sight. */
    public static Drawing ofMore() {
        return Drawing.of(dot(2).moved(-8, 0), dot(2), dot(2).moved(8, 0));
    }

    private static Drawing framed(String symbol, Ink inside, Pen pen) {
        return Drawing.of(new Mark.Fill(FRAME, inside), new Mark.Stroke(FRAME, pen), formula(symbol, 0, Ink.TEXT));
    }

    private static Drawing sampler(Hold hold) {
        if (hold != Hold.IMPULSE) {
            return Drawing.of(
                    new Mark.Fill(FRAME, Ink.BLOCK),
                    new Mark.Stroke(FRAME, PEN),
                    new Mark.Stroke(SamplerSymbols.waveform(hold).transformed(SHRINK), Pen.solid(Ink.TEXT, 1)));
        }
        List<Mark> marks = new ArrayList<>(List.of(line(-19, 5, -11, 5), line(11, 5, 19, 5)));
        marks.addAll(SamplerSymbols.lever(new PagePoint(0, 5), new PagePoint(1, 0), PEN));
        return new Drawing(marks);
    }

    /** The block's own icon, smaller and without its numbers. */
    private static Drawing characteristic(NonlinearPreset preset) {
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Fill(FRAME, Ink.BLOCK), new Mark.Stroke(FRAME, PEN)));
        for (Mark mark : Icons.of(preset.gain()).orElseThrow().marks()) {
            if (mark instanceof Mark.Stroke line) {
                marks.add(new Mark.Stroke(
                        line.outline().transformed(SHRINK), Pen.solid(line.pen().ink(), 1)));
            }
        }
        return new Drawing(marks);
    }

    private static Mark formula(String symbol, double x, Ink ink) {
        return Mark.Label.centred(Typesetter.math("\\textstyle " + symbol, FORMULA_SIZE), new PagePoint(x, 0), ink);
    }

    private static Mark line(double x1, double y1, double x2, double y2) {
        return new Mark.Stroke(Outline.polyline(List.of(new PagePoint(x1, y1), new PagePoint(x2, y2))), PEN);
    }

    private static Mark ring(double radius) {
        return new Mark.Stroke(Outline.circle(ORIGIN, radius), PEN);
    }

    private static Mark dot(double radius) {
        return new Mark.Fill(Outline.circle(ORIGIN, radius), Ink.LINE);
    }

    private static Mark arrow(double tip) {
        return new Mark.Fill(
                Outline.polygon(new PagePoint(tip, 0), new PagePoint(tip - 7, -3), new PagePoint(tip - 7, 3)),
                Ink.LINE);
    }
}
