package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.analysis.Study;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;

/** The commands and the exporters on a file that keeps a step by hand, which copies an unstable block. */
class KeptStepsTest {

    private static final String MODEL =
            "input R\noutput Y\nblock G3 = 1/(s-1)\nblock G2 = 1/(s+1)\nV = G2*(5*(R - 0.1*V) - 8*Y)\nY = G3*V\n";

    @TempDir
    Path folder;

    private Path file;
    private Document document;

    @BeforeEach
    void takeTheStep() {
        Document problem = Tidy.complete(
                EquationReader.read(MODEL, "model", Diagram.Kind.BLOCKS).document());
        List<String> plant = problem.diagram().elements(Block.class).stream()
                .filter(block -> block.name().equals("G3"))
                .map(Block::id)
                .toList();
        List<Step> step = Rules.offers(problem, plant).stream()
                .filter(offer -> offer.rule() == Rule.TAKE_OFF_AHEAD_OF_BLOCK)
                .map(offer -> offer.step().orElseThrow().arranged(StepSpacing::keepingPlaces))
                .toList();
        document = StepHistory.of(problem).continued(0, step);
        file = folder.resolve("worked.loop");
        ModelFiles.save(document, file);
    }

    @Test
    void reduceGoesOnFromTheStepAndTheVerdictIsTheOriginals() {
        String text = Run.of("reduce", file).text();

        assertTrue(text.startsWith("1. Move a take-off point ahead of a block\n"), text);
        assertTrue(text.contains("Warning: This step duplicates G3") && text.contains("(automatic)"), text);
        assertFalse(Run.of("reduce", file, "--afresh").text().contains("Warning"));
        assertTrue(Run.of("stability", file).text().contains("Stable"));
    }

    @Test
    void everyFormatHasTheStepItsWarningAndTheDefinitionsAndNoMore() throws IOException {
        assertEquals(
                List.of("html", "pdf", "latex", "text", "json"),
                Formats.steps().stream().map(Format::id).toList());
        for (Format<ReportExporter> format : Formats.steps()) {
            if (format.id().equals("pdf")) {
                // Its text is compressed; the report's own tests read it.
                continue;
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.create().write("worked", Study.of(document), out);
            String text = out.toString(StandardCharsets.UTF_8);

            assertTrue(text.contains("The branch is multiplied by") && text.contains("duplicates G3"), format.id());
            assertTrue(text.contains("1/(s + 1)") || text.contains("\\frac{1}{s + 1}"), format.id());
            assertFalse(text.contains("Close the"), format.id());
        }
    }
}
