package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.system.Hold;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.typeset.Typesetter;

/** The textbook's switch for a sampler, and the waveforms that stand in holds. */
public final class SamplerSymbols {
    /** From the middle of a switch to each of its contacts. */
    static final double HALF_GAP = 11;

    private static final double LIFT = 14;
    private static final double CONTACT_RADIUS = 2;
    private static final double TEXT_SIZE = 13;
    private static final double NAME_SIZE = 11;
    private static final double WIDEST_PERIOD = 60;
    private static final Pattern SWITCH = Pattern.compile("\\s*" + Hold.IMPULSE.function() + "\\s*\\(\\s*\\)\\s*");

    private SamplerSymbols() {}

    /** Whether a block or a branch is nothing but an ideal sampler. */
    public static boolean isSwitch(Item item) {
        return !(item instanceof Block block && block.isForeign())
                && GainText.of(item)
                        .filter(gain -> SWITCH.matcher(gain.formula()).matches())
                        .isPresent();
    }

    /** The two contacts and the open lever, which is hinged on the side that the signal comes from. */
    public static List<Mark> lever(PagePoint middle, PagePoint heading, Pen pen) {
        PagePoint hinge = middle.minus(heading.times(HALF_GAP));
        PagePoint contact = middle.plus(heading.times(HALF_GAP));
        PagePoint up = heading.left().times(heading.left().y() > 0 ? -LIFT : LIFT);
        return List.of(
                Strokes.line(hinge, contact.plus(up).minus(heading.times(2)), pen),
                new Mark.Fill(Outline.circle(hinge, CONTACT_RADIUS), pen.ink()),
                new Mark.Fill(Outline.circle(contact, CONTACT_RADIUS), pen.ink()));
    }

    /** The sample time, as fully as the width of a switch allows. */
    static Lettering period(Look look) {
        String period = look.sampled().period().strip();
        Stream<String> texts = period.isEmpty() || !Inscriptions.parses(period)
                ? Stream.empty()
                : Names.read(period).isPresent()
                        ? Stream.of(Inscriptions.latex(period))
                        : Stream.of("T{=}" + Inscriptions.latex(period), Inscriptions.latex(period));
        return texts.map(latex -> Typesetter.math(latex, TEXT_SIZE))
                .filter(lettering -> lettering.width() <= WIDEST_PERIOD && lettering.height() <= TEXT_SIZE + 3)
                .findFirst()
                .orElseGet(() -> Typesetter.math("T", TEXT_SIZE));
    }

    /** What a hold makes of four samples, centred on the origin. */
    public static Outline waveform(Hold hold) {
        double[] samples = {7, -1, -6, -3};
        double step = 8;
        List<PagePoint> points = new ArrayList<>();
        for (int k = 0; k < samples.length; k++) {
            double slope = hold == Hold.FIRST_ORDER ? samples[k] - (k == 0 ? samples[0] + 3 : samples[k - 1]) : 0;
            points.add(new PagePoint((k - 2) * step, samples[k]));
            points.add(new PagePoint((k - 1) * step, samples[k] + slope));
        }
        return Outline.polyline(points);
    }

    /** What a branch shows that is nothing but a hold. */
    static Optional<Lettering> nameOfHold(String gain) {
        return Stream.of(Hold.ZERO_ORDER, Hold.FIRST_ORDER)
                .filter(hold -> gain.strip().equals(hold.function() + "()"))
                .findFirst()
                .map(SamplerSymbols::name);
    }

    private static Lettering name(Hold hold) {
        return Typesetter.text(hold.function().toUpperCase(Locale.ROOT), NAME_SIZE);
    }

    /** The inside of a hold's block. */
    static Drawing icon(Hold hold) {
        Lettering name = name(hold);
        return Drawing.of(
                new Mark.Stroke(waveform(hold), Pen.solid(Ink.TEXT, 1.3)),
                Mark.Label.at(name, -name.width() / 2, 9, Ink.TEXT));
    }
}
