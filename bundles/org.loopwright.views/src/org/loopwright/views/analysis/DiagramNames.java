package org.loopwright.views.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.analysis.Option;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/** The names in a diagram that an option can refer to. */
record DiagramNames(List<String> symbols, List<String> blocks) {
    private static final int MOST = 300;

    static DiagramNames of(Document document) {
        Scope scope = Scope.of(document);
        return new DiagramNames(
                scope.symbols().stream().limit(MOST).toList(),
                scope.declared().stream()
                        .filter(scope::isNamedGain)
                        .sorted()
                        .limit(MOST)
                        .toList());
    }

    static boolean areOfferedFor(Option option) {
        return option.kind() == Option.Kind.PARAMETER || option.kind() == Option.Kind.BLOCK_OR_PARAMETER;
    }

    List<String> offeredFor(Option option) {
        return option.kind() == Option.Kind.PARAMETER
                ? symbols
                : Stream.concat(blocks.stream(), symbols.stream()).distinct().toList();
    }

    /** Leaves out the options that name something which this diagram does not have. */
    Map<String, String> applicable(List<Option> options, Map<String, String> given) {
        Map<String, String> kept = new HashMap<>(given);
        for (Option option : options) {

            if (areOfferedFor(option) && !offeredFor(option).contains(given.getOrDefault(option.name(), ""))) {
                kept.remove(option.name());
            }
        }
        return kept;
    }
}
