package org.loopwright.io.report;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.ReportSection;
import org.loopwright.io.working.Workings;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;
import org.loopwright.reduction.convert.Conversions;

/** The contents of a report, in any format. A section that cannot be had says why, and the others still come. */
final class Report {

    private static final String CLOSED_ONLY =
            "Mason's working and the reduction are left out: they would be those of the closed diagram.";

    private static final double SHRUNK = 1.4;

    private final Study study;
    private final Pages pages;
    private final ModelSection model;
    private final Document document;
    private final Look look;

    Report(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
        model = new ModelSection(study.document());
        document = model.document();
        look = Look.EXPRESSIONS.in(document);
    }

    /**
     * The line under the title.
     *
     * @throws InputException if the diagram is unfinished, or s and z meet in it with no sampler between them
     */
    static String subtitle(Study study) {
        Workings.requireTransferFunction(study);
        return "From " + study.from() + " to " + study.to()
                + (study.opened().isEmpty() ? "" : ". " + OpenedNote.places(study));
    }

    /** A document laid out for a later picture, which does not repeat the notes of the first. */
    static Document derived(Document document) {
        Diagram page = document.diagram();
        List<Element> elements = page.elements().stream()
                .filter(element -> !(element instanceof Note))
                .toList();
        return document.withDiagram(Tidy.complete(new Diagram(page.kind(), elements, page.connections())));
    }

    void write(ReportChoice choice) {
        boolean chosen = !choice.sections().isEmpty();
        List<ReportSection> sections = chosen ? choice.sections() : ShortReport.sections(study);
        boolean summary = sections.contains(ReportSection.SUMMARY);
        FormChoice forms = new FormChoice(study, choice.form());
        boolean transferShown = !summary || new SummarySection(study, forms, pages).write(model.topPage());
        if (!transferShown && !sections.contains(ReportSection.TRANSFER)) {
            sections = Stream.concat(sections.stream(), Stream.of(ReportSection.TRANSFER))
                    .toList();
        }
        AnalysisSections analyses = new AnalysisSections(study, pages);
        for (ReportSection section : sections) {
            Cancellation.check();
            if (section.equals(ReportSection.MODEL)) {
                model(summary);
            } else if (!section.equals(ReportSection.SUMMARY)) {
                write(section, forms, analyses);
            }
        }
        analyses.writeLeftOut();
        if (!chosen) {
            pages.subsection("Not in this short report");
            pages.paragraph(
                    ShortReport.omissions(sections, study) + (study.opened().isEmpty() ? "" : " " + CLOSED_ONLY));
        }
    }

    private void write(ReportSection section, FormChoice forms, AnalysisSections analyses) {
        boolean graph = document.diagram().kind() == Diagram.Kind.GRAPH;
        boolean sampled = SamplingNote.of(study.whole()).applies();
        StarredSections starred = new StarredSections(study, pages);
        if (section.equals(ReportSection.TRANSFER)) {
            section(
                    section.name(),
                    sampled && study.isDiscrete()
                            ? () -> starred.transfers(forms)
                            : () -> new TransferSection(study, forms, pages).write());
        } else if (section.equals(ReportSection.GRAPH)) {
            section(graph ? "Block Diagram" : "Signal-Flow Graph", graph ? this::asBlocks : this::asGraph);
        } else if (section.equals(ReportSection.MASON)) {
            working(section, sampled ? starred::mason : () -> new MasonSection(study, pages).write());
        } else if (section.equals(ReportSection.REDUCTION)) {
            working(
                    section,
                    sampled ? starred::reduction : () -> new StepsSection(pages).write(study.withDocument(document)));
        } else {
            analyses.write(InstalledAnalysis.find(section.id()).orElseThrow());
        }
    }

    /** After a summary, the top page comes again only if it was much shrunk there. */
    private void model(boolean afterSummary) {
        Box top = model.topPage().figure().page();
        if (!afterSummary || top.height() > SHRUNK * Pages.OVERVIEW_HEIGHT && top.width() < 2 * top.height()) {
            section(ReportSection.MODEL.name(), () -> model.write(pages));
        } else if (model.hasDetails()) {
            section(ReportSection.MODEL.name(), () -> model.writeDetails(pages));
        }
    }

    private void working(ReportSection section, Runnable body) {
        section(section.name(), study.opened().isEmpty() ? body : () -> pages.paragraph(CLOSED_ONLY));
    }

    private void section(String title, Runnable body) {
        pages.section(title);
        try {
            body.run();
        } catch (InputException e) {
            pages.warning(String.valueOf(e.getMessage()));
        }
    }

    private void asBlocks() {
        pages.picture(new Pages.Picture(derived(Conversions.toBlocks(document)).diagram(), look, Text.plain("")));
    }

    private void asGraph() {
        pages.leadIn("Each signal becomes a node, and each block a branch. A subtracted signal changes the sign of its"
                + " branch.");
        Diagram graph = derived(Conversions.toGraph(document)).diagram();
        pages.picture(new Pages.Picture(graph, look.withExpressions(false), Text.plain("")));
    }
}
