package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.scene.Look;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.convert.NodeEquation;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Determinant;
import org.loopwright.reduction.mason.Labelled;
import org.loopwright.reduction.mason.Mason;

/** Mason's working in the names of the blocks, with each path and loop lit up on the graph while they are few. */
final class MasonSection {

    private static final int MOST_LISTED = 60;
    private static final int MOST_DRAWN = 10;
    private static final int MOST_NODES_DRAWN = 14;

    private final Pages pages;
    private final Document document;
    private final FlowGraph graph;
    private final Mason mason;

    MasonSection(Study study, Pages pages) {
        this.pages = pages;
        Document studied = study.document();
        document =
                Report.derived(studied.diagram().kind() == Diagram.Kind.GRAPH ? studied : Conversions.toGraph(studied));
        graph = FlowGraph.of(document, Expansion.NAMES);
        mason = Mason.of(graph, graph.signal(study.from()), graph.signal(study.to()), MOST_LISTED);
    }

    void write() {
        if (graph.signals().size() <= MOST_NODES_DRAWN) {
            pages.subsection("Node equations");
            pages.leadIn("Each node is the sum of the branches that enter it.");
            NodeEquation.of(graph).stream()
                    .map(equation -> Text.of(equation.left()).equalTo(Text.of(equation.right())))
                    .reduce(Equations::listed)
                    .ifPresent(pages::formula);
        }
        walks(
                "Forward paths",
                mason.paths(),
                "A forward path leads from the input to the output and passes no node twice.",
                "No path leads from " + mason.from().name() + " to "
                        + mason.to().name() + ".");
        walks(
                "Loops",
                mason.loops(),
                "A loop returns to its first node and passes no other twice.",
                "The graph has no loop.");
        if (mason.loops().size() > 1) {
            nonTouching();
        }
        pages.subsection("Determinant and cofactors");
        pages.leadIn("The determinant is 1, less the loops, plus the products of non-touching pairs, less those of"
                + " triples, and so on. A path's cofactor keeps only the terms whose loops do not touch that path.");
        pages.formula(determinant(mason.determinant()));
        mason.cofactors().stream()
                .map(MasonSection::determinant)
                .reduce(Equations::listed)
                .ifPresent(pages::formula);
        pages.subsection("Result");
        List<Expression> sides = new ArrayList<>(
                List.of(Transfer.ratio(mason.to().name(), mason.from().name()), mason.inLabels(), mason.inGains()));

        Equations.unlessTooLarge(() -> mason.transfer().toExpression()).ifPresent(sides::add);

        Equations.writeBriefly(sides, pages);
    }

    private void walks(String title, List<Labelled> walks, String meaning, String none) {
        pages.subsection(title);
        if (walks.isEmpty()) {
            pages.paragraph(none);
            return;
        }
        pages.leadIn(meaning);
        if (walks.size() <= MOST_DRAWN && graph.signals().size() <= MOST_NODES_DRAWN) {
            pages.gallery(walks.stream()
                    .map(walk -> new Pages.Picture(
                            document.diagram(),
                            Look.NAMES.in(document).withHighlighted(walk.walk().ids()),
                            gain(walk)))
                    .toList());
        } else {
            pages.table(Table.of(
                    "",
                    List.of("Gain", "Nodes"),
                    walks.stream().map(walk -> List.of(gain(walk), route(walk))).toList()));
        }
    }

    private void nonTouching() {
        pages.subsection("Non-touching loops");
        pages.paragraph(
                mason.nonTouching().isEmpty()
                        ? "Every two loops share a node, so there are none."
                        : "The loops of each of these sets share no node.");
        mason.nonTouching().stream()
                .map(set -> Equations.chain(List.of(set.inLabels(), set.inGains())))
                .reduce(Equations::listed)
                .ifPresent(pages::formula);
    }

    private static Text determinant(Determinant delta) {
        return Equations.chain(List.of(delta.label(), delta.inLabels(), delta.inGains()));
    }

    private static Text gain(Labelled walk) {
        return Equations.chain(List.of(walk.label(), walk.walk().expression()));
    }

    private static Text route(Labelled walk) {
        return Text.math(
                walk.walk().route(),
                walk.walk().names().stream().map(LatexPrinter::name).collect(Collectors.joining(" \\to ")));
    }
}
