package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.typeset.Typesetter;

/** Draws the rectangular symbols: blocks, subsystems and notes. Sides and pins fall on the grid if the centre does. */
final class BlockSymbols {

    static final int PIN_PITCH = 20;

    private static final double LEAST_WIDTH = 60;
    private static final double LEAST_HEIGHT = 40;
    private static final double CAPTION_GAP = 4;
    private static final double CAPTION_SIZE = 14;
    private static final double PORT_NAME_SIZE = 12;
    private static final double NOTE_WIDTH = 360;
    private static final double NOTE_PADDING = 8;
    private static final double FOLD = 8;

    private BlockSymbols() {}

    static Symbol block(Block block, Look look, boolean lit) {
        if (SamplerSymbols.isSwitch(block)) {
            return sampler(block, look, lit);
        }
        boolean named = !block.name().isBlank();
        boolean wrong = !block.isForeign() && !Inscriptions.parses(block.gain());
        boolean both = named && !block.expression().isBlank() && !block.name().equals(block.expression());
        boolean nameInside = both && !look.expressions() && !wrong && !block.isForeign();
        Pen pen = Strokes.pen(lit);
        Drawing inside;
        if (wrong || block.isForeign()) {
            pen = Pen.dashed(lit ? Ink.HIGHLIGHT : wrong ? Ink.ERROR : Ink.WARNING, pen.width());
            String text = block.isForeign() ? block.foreignType() : block.gain();
            inside = written(Inscriptions.plain(text.isBlank() ? "?" : text), pen.ink());
        } else if (nameInside) {
            inside = written(Inscriptions.name(block.name()), Ink.TEXT);
        } else {
            inside = Inscriptions.icon(block.gain())
                    .orElseGet(() -> written(Inscriptions.gain(block.gain(), look), Ink.TEXT));
        }
        Box content = inside.bounds();
        Box body = body(block, content.width(), content.height());
        List<Mark> marks = frame(Outline.rectangle(body), wrong ? Ink.ERROR_FILL : Ink.BLOCK, pen, lit);
        PagePoint shift = body.centre().minus(content.centre());
        marks.addAll(inside.moved(shift.x(), shift.y()).marks());
        Symbol symbol = withPins(block, block.flipped(), body, marks);
        return (block.isForeign() ? named : both && !nameInside) ? captioned(symbol, block.name()) : symbol;
    }

    /** A switch without a frame, with the sample time under it. */
    private static Symbol sampler(Block block, Look look, boolean lit) {
        Box body = body(block, 0, 0);
        PagePoint centre = body.centre();
        PagePoint heading = new PagePoint(block.flipped() ? -1 : 1, 0);
        PagePoint gap = heading.times(SamplerSymbols.HALF_GAP);
        PagePoint half = heading.times(body.width() / 2);
        List<Mark> marks = new ArrayList<>(SamplerSymbols.lever(centre, heading, Strokes.pen(lit)));
        marks.add(Strokes.line(centre.minus(half), centre.minus(gap), Strokes.pen(lit)));
        marks.add(Strokes.line(centre.plus(gap), centre.plus(half), Strokes.pen(lit, true)));
        Lettering period = SamplerSymbols.period(look);
        marks.add(Mark.Label.at(period, centre.x() - period.width() / 2, centre.y() + 6, Strokes.text(lit)));
        Symbol symbol = withPins(block, block.flipped(), body, marks);
        return block.name().isBlank() || block.expression().isBlank() ? symbol : captioned(symbol, block.name());
    }

    private static Drawing written(Lettering lettering, Ink ink) {
        return Drawing.of(Mark.Label.at(lettering, 0, 0, ink));
    }

    /** A block with a double edge. With several ports it names each one inside, and its own name stands below. */
    static Symbol subsystem(Subsystem subsystem, boolean lit) {
        boolean simple = subsystem.inputs() <= 1 && subsystem.outputs() <= 1;
        List<Lettering> inputs = portNames(subsystem, Input.class);
        List<Lettering> outputs = portNames(subsystem, Output.class);
        Lettering name = Inscriptions.name(subsystem.name());
        Box body = simple
                ? body(subsystem, name.width() + 6, name.height() + 16)
                : body(subsystem, widest(inputs) + widest(outputs) + 16, 0);
        List<Mark> marks = frame(Outline.rectangle(body), Ink.SUBSYSTEM, Strokes.pen(lit), lit);
        marks.add(new Mark.Stroke(Outline.rectangle(body.grown(-3)), Pen.solid(Ink.MUTED, 0.7)));
        if (simple) {
            marks.add(Mark.Label.centred(name, body.centre(), Ink.TEXT));
            return withPins(subsystem, subsystem.flipped(), body, marks);
        }
        Side in = subsystem.flipped() ? Side.RIGHT : Side.LEFT;
        marks.addAll(namesAt(pins(body, in, inputs.size()), inputs));
        marks.addAll(namesAt(pins(body, in.opposite(), outputs.size()), outputs));
        Symbol symbol = withPins(subsystem, subsystem.flipped(), body, marks);
        return subsystem.name().isBlank() ? symbol : captioned(symbol, subsystem.name());
    }

    static Symbol note(Note note, boolean lit) {
        double room = note.width() > 0 ? note.width() - 2 * NOTE_PADDING : NOTE_WIDTH;
        Lettering text = Typesetter.paragraph(note.text(), Typesetter.TEXT_SIZE, room);
        double fitted = Math.max(note.width() > 0 ? note.width() : LEAST_WIDTH, text.width() + 2 * NOTE_PADDING);
        Box body = Box.around(Positions.centre(note), roundUp(fitted, 2), roundUp(text.height() + 2 * NOTE_PADDING, 2));
        Outline sheet = Outline.polygon(
                new PagePoint(body.x(), body.y()),
                new PagePoint(body.right() - FOLD, body.y()),
                new PagePoint(body.right(), body.y() + FOLD),
                new PagePoint(body.right(), body.bottom()),
                new PagePoint(body.x(), body.bottom()));
        List<Mark> marks = frame(sheet, Ink.NOTE, lit ? Strokes.pen(true) : Pen.solid(Ink.NOTE_EDGE, 1), lit);
        marks.add(Mark.Label.at(text, body.x() + NOTE_PADDING, body.y() + NOTE_PADDING, Ink.TEXT));
        return withPins(note, false, body, marks);
    }

    static List<Mark> frame(Outline outline, Ink inside, Pen pen, boolean lit) {
        return new ArrayList<>(
                List.of(new Mark.Fill(outline, lit ? Ink.HIGHLIGHT_FILL : inside), new Mark.Stroke(outline, pen)));
    }

    static double roundUp(double length, double step) {
        return step * Math.ceil(length / step);
    }

    private static Box body(Element element, double contentWidth, double contentHeight) {
        double forPins = PIN_PITCH * (Math.max(element.inputs(), element.outputs()) + 1);
        return Box.around(
                Positions.centre(element),
                Math.max(LEAST_WIDTH, roundUp(contentWidth + 18, 20)),
                Math.max(Math.max(LEAST_HEIGHT, forPins), roundUp(contentHeight + 14, 10)));
    }

    private static Symbol withPins(Element element, boolean flipped, Box body, List<Mark> marks) {
        Side in = flipped ? Side.RIGHT : Side.LEFT;
        return new Symbol(
                element.id(),
                body,
                Optional.empty(),
                pins(body, in, element.inputs()),
                pins(body, in.opposite(), element.outputs()),
                new Drawing(marks));
    }

    private static List<Pin> pins(Box body, Side side, int count) {
        double x = side == Side.LEFT ? body.x() : body.right();
        return IntStream.range(0, count)
                .mapToObj(i -> new Pin(new PagePoint(x, body.centre().y() + Symbols.pinOffset(i, count)), side))
                .toList();
    }

    private static Symbol captioned(Symbol symbol, String name) {
        Lettering caption = Inscriptions.name(name, CAPTION_SIZE);
        Box body = symbol.body();
        return symbol.withCaption(Mark.Label.at(
                caption, body.centre().x() - caption.width() / 2, body.bottom() + CAPTION_GAP, Ink.MUTED));
    }

    private static List<Lettering> portNames(Subsystem subsystem, Class<? extends Element> type) {
        return subsystem.diagram().elements(type).stream()
                .map(port -> Inscriptions.name(port.name(), PORT_NAME_SIZE))
                .toList();
    }

    private static double widest(List<Lettering> names) {
        return names.stream().mapToDouble(Lettering::width).max().orElse(0);
    }

    private static List<Mark> namesAt(List<Pin> pins, List<Lettering> names) {
        return IntStream.range(0, pins.size())
                .<Mark>mapToObj(i -> Mark.Label.centred(
                        names.get(i), pins.get(i).out(-7 - names.get(i).width() / 2), Ink.TEXT))
                .toList();
    }
}
