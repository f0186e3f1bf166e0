package org.loopwright.io.foreign.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;

/** Finds the Goto block of a From block: one on its own sheet, else the nearest scoped one, else a global one. */
final class Tags {
    private record Place(ForeignSheet sheet, String tag) {}

    private final Netlist netlist;
    private final Set<Place> scopes = new HashSet<>();
    private final Map<Place, ForeignBlock> local = new HashMap<>();
    private final Map<Place, ForeignBlock> scoped = new HashMap<>();
    private final Map<String, ForeignBlock> global = new HashMap<>();

    Tags(Netlist netlist) {
        this.netlist = netlist;
        for (ForeignBlock part : netlist.parts()) {
            if (part.behaviour() instanceof Behaviour.TagScope scope) {
                scopes.add(placeOf(part, scope.tag()));
            }
        }
        for (ForeignBlock part : netlist.parts()) {
            if (part.behaviour() instanceof Behaviour.Goto sender) {
                local.putIfAbsent(placeOf(part, sender.tag()), part);
                if (sender.reach() == Behaviour.Reach.SCOPED) {
                    scopeOf(part, sender.tag()).ifPresent(scope -> scoped.putIfAbsent(scope, part));
                } else if (sender.reach() == Behaviour.Reach.GLOBAL) {
                    global.putIfAbsent(sender.tag(), part);
                }
            }
        }
    }

    Optional<ForeignBlock> sender(ForeignBlock from, String tag) {
        return Optional.ofNullable(local.get(placeOf(from, tag)))
                .or(() -> scopeOf(from, tag).flatMap(scope -> Optional.ofNullable(scoped.get(scope))))
                .or(() -> Optional.ofNullable(global.get(tag)));
    }

    private Optional<Place> scopeOf(ForeignBlock part, String tag) {
        return Optional.of(placeOf(part, tag))
                .filter(scopes::contains)
                .or(() -> netlist.owner(part).flatMap(owner -> scopeOf(owner, tag)));
    }

    private Place placeOf(ForeignBlock part, String tag) {
        return new Place(netlist.sheetOf(part), tag);
    }
}
