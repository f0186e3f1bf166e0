package org.loopwright.analysis.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * A certainty with its reasons. Anything less sure than {@link Certainty#NUMERIC} has to say why.
 *
 * @param caveats sentences that say where a search looked, or what stood in for what
 */
public record Assurance(Certainty certainty, List<String> caveats) {
    /** For what was decided in exact arithmetic. */
    public static final Assurance EXACT = new Assurance(Certainty.EXACT, List.of());

    /** For floating point, by a method that cannot miss a root or a crossing. */
    public static final Assurance NUMERIC = new Assurance(Certainty.NUMERIC, List.of());

    /** Drops repeated caveats. */
    public Assurance {
        caveats = caveats.stream().distinct().toList();
        if (certainty == Certainty.EXACT && !caveats.isEmpty()) {
            throw new IllegalArgumentException("An exact result has no caveats");
        }
        if (certainty.compareTo(Certainty.NUMERIC) > 0 && caveats.isEmpty()) {
            throw new IllegalArgumentException("A result that is " + certainty.word() + " needs a caveat");
        }
    }

    /** Returns a certainty with one caveat. */
    public static Assurance of(Certainty certainty, String caveat) {
        return new Assurance(certainty, List.of(caveat));
    }

    /** Returns the assurance of a result that rests on this and on another. */
    public Assurance and(Assurance other) {
        return new Assurance(
                certainty.and(other.certainty),
                Stream.concat(caveats.stream(), other.caveats.stream()).toList());
    }

    /** Returns the certainty for people, such as "Certainty: exact." */
    public String sentence() {
        return "Certainty: " + certainty.word() + ".";
    }

    /** Puts the members {@code certainty} and {@code caveats} into a JSON object, and returns it. */
    public Json addTo(Json json) {
        return json.put("certainty", certainty.word()).put("caveats", caveats);
    }
}
