package org.loopwright.notation.scene;

import org.loopwright.model.snapshot.Branch;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.typeset.Typesetter;

/** Typesets what users have typed into a diagram. */
public final class Inscriptions {

    private Inscriptions() {}

    public static Lettering gain(String text) {
        return plain(text);
    }

    public static Lettering gain(Branch branch, Look look) {
        return gain(look.expressions() || branch.name().isBlank() ? branch.gain() : branch.name());
    }

    public static Lettering name(String name) {
        return name(name, Typesetter.MATH_SIZE);
    }

    static Lettering name(String name, double size) {
        return Typesetter.text(name, size);
    }

    static Lettering plain(String text) {
        return Typesetter.text(text, Typesetter.TEXT_SIZE);
    }

    static boolean parses(String text) {
        return !text.isBlank();
    }
}
