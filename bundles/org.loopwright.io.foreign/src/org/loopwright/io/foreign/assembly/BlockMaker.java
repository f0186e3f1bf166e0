package org.loopwright.io.foreign.assembly;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Names;
import org.loopwright.io.foreign.script.UniqueNames;
import org.loopwright.io.foreign.script.Variables;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Frame;
import org.loopwright.model.snapshot.Block;

/** Makes blocks, and keeps track of the symbols in them. Each marked block gets a symbol that means nothing else. */
final class BlockMaker {
    private final Netlist netlist;
    private final Variables variables;
    private final Set<String> symbols = new HashSet<>();
    /** The names that exactly one block bears and no variable, which that block may keep as its symbol. */
    private final Set<String> ownNames = new HashSet<>();

    BlockMaker(Netlist netlist, Variables variables) {
        this.netlist = netlist;
        this.variables = variables;
        for (ForeignBlock part : netlist.parts()) {
            String name = Names.normalize(part.name().replaceFirst("^-\\s*", ""));
            if (variables.reserve(name)) {
                ownNames.add(name);
            } else {
                ownNames.remove(name);
            }
        }
    }

    /** The workspace variables that the blocks hold. */
    Set<String> symbols() {
        return symbols;
    }

    Block gain(Page page, ForeignBlock part, String name, Expression gain, String mark) {
        symbols.addAll(gain.symbols());
        return page.builder()
                .block(name, gain.toExplicitText())
                .withForeignType(mark)
                .withFlipped(facesLeft(part));
    }

    /** One block for all channels: a state-space model, a matrix or a marked symbol. */
    Block coupled(Page page, ForeignBlock part, int inputs, int outputs) {
        Optional<Expression> known =
                Behaviours.expressions(part.behaviour()).stream().findFirst();
        Block block;
        if (part.behaviour() instanceof Behaviour.Opaque opaque && (known.isEmpty() || inputs != 1 || outputs != 1)) {
            String wish = UniqueNames.symbolLike(known.map(Expression::toText).orElse(part.title()));
            // A block with several ports derives its symbols from this one without the underscores.
            String symbol = ownNames.remove(wish)
                    ? wish
                    : inputs * outputs == 1 ? variables.fresh(wish) : distinctWithoutUnderscores(wish);
            block = page.builder()
                    .block(part.name().isEmpty() ? symbol : part.name(), symbol)
                    .withForeignType(opaque.label().isEmpty() ? "?" : opaque.label())
                    .withFlipped(facesLeft(part));
        } else {
            block = gain(page, part, part.name(), known.orElseThrow(), "");
        }
        return block.withInputs(inputs).withOutputs(outputs);
    }

    private String distinctWithoutUnderscores(String wish) {
        String symbol = variables.fresh(wish.replace("_", ""));
        return symbol.contains("_") && !variables.reserve(symbol.replace("_", ""))
                ? distinctWithoutUnderscores(wish)
                : symbol;
    }

    /** Blocks here face left or right, so one that faced up or down follows its signal. */
    boolean facesLeft(ForeignBlock part) {
        Frame frame = part.frame();
        if (frame.facing().isHorizontal()) {
            return frame.facing() == Frame.Facing.LEFT;
        }
        int from = netlist.feed(part.port(0))
                .map(line -> line.from().part())
                .orElse(part)
                .frame()
                .centre()
                .x();
        return netlist.readers(part).stream()
                        .findFirst()
                        .orElse(part)
                        .frame()
                        .centre()
                        .x()
                < from;
    }
}
