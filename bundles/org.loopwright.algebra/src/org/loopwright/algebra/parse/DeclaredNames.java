package org.loopwright.algebra.parse;

import java.util.Set;

/** What a model says its names are. They give some spellings a second reading, and go before the names of other tools' functions. */
@FunctionalInterface
public interface DeclaredNames {
    /** For a text that stands alone. */
    DeclaredNames NONE = name -> Role.UNDECLARED;

    /** What a name is in a model. */
    enum Role {
        PARAMETER,
        /** A block, a branch or a definition, or any name of which it is known only that it may be a factor. */
        GAIN,
        /** A name that the model knows but that cannot be a factor of this gain, such as a signal. */
        OTHER,
        /** The name that the text defines. */
        OWN,
        UNDECLARED;

        boolean isFactor() {
            return this == PARAMETER || this == GAIN;
        }
    }

    Role roleOf(String name);

    static DeclaredNames of(Set<String> gains) {
        return name -> gains.contains(name) ? Role.GAIN : Role.UNDECLARED;
    }

    /** The names as the text that defines one of them sees them: nothing is defined in terms of itself. */
    default DeclaredNames defining(String own) {
        return name -> name.equals(own) ? Role.OWN : roleOf(name);
    }
}
