package org.loopwright.notation;

import java.util.HashMap;
import java.util.Map;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * Diagrams from one line of text. Chains of words are separated by semicolons, and a word is also its element's id. R, D
 * and N start inputs, Y outputs, j junctions and t take-off points; the rest are blocks.
 */
public final class Sketch {

    private Sketch() {}

    /**
     * As in {@code R j 'E G=1/s t Y; t H -j}: a minus subtracts, a quote names the next wire, and {@code G@100,40} gives
     * a position. The id of a wire is {@code source>target}.
     */
    public static Diagram blocks(String chains) {
        DiagramBuilder builder = Document.empty(Diagram.Kind.BLOCKS).diagram().toBuilder();
        Map<String, Element> known = new HashMap<>();
        for (String chain : chains.split(";")) {
            String previous = "";
            String signal = "";
            for (String word : chain.strip().split(" +")) {
                if (word.startsWith("'")) {
                    signal = word.substring(1);
                    continue;
                }
                String bare = word.replaceFirst("^-", "");
                String id = known.computeIfAbsent(bare.split("[=@]")[0], key -> builder.put(element(key, bare)))
                        .id();
                if (!previous.isEmpty()) {
                    builder.put(new Wire(previous + ">" + id, Port.of(previous), Port.of(id))
                            .withName(signal)
                            .withNegative(word.startsWith("-")));
                }
                previous = id;
                signal = "";
            }
        }
        return builder.build();
    }

    /** As in {@code R 1 x G Y; Y -H x}: nodes and gains in turn. Branches are numbered from {@code e0}. */
    public static Diagram graph(String chains) {
        DiagramBuilder builder = Document.empty(Diagram.Kind.GRAPH).diagram().toBuilder();
        int branches = 0;
        for (String chain : chains.split(";")) {
            String[] words = chain.strip().split(" +");
            for (int i = 0; i < words.length; i += 2) {
                Node.Role role = words[i].startsWith("Y") ? Node.Role.OUTPUT : Node.Role.MIXED;
                builder.put(new Node(words[i], words[i], words[i].matches("[RDN].*") ? Node.Role.INPUT : role));
                if (i > 0) {
                    builder.put(new Branch("e" + branches++, words[i - 2], words[i], words[i - 1]));
                }
            }
        }
        return builder.build();
    }

    private static Element element(String id, String word) {
        String[] placed = word.split("[@,]");
        String expression = placed[0].contains("=") ? placed[0].split("=")[1] : "";
        Element element =
                switch (id.charAt(0)) {
                    case 'R', 'D', 'N' -> new Input(id, id);
                    case 'Y' -> new Output(id, id);
                    case 'j' -> new Junction(id);
                    case 't' -> new TakeOff(id);
                    default -> new Block(id, id, expression);
                };
        return placed.length < 3
                ? element
                : element.at(new Point(Integer.parseInt(placed[1]), Integer.parseInt(placed[2])));
    }
}
