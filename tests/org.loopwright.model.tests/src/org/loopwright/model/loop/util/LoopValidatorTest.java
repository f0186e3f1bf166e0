package org.loopwright.model.loop.util;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.loopwright.model.file.ObjectConstraint;
import org.loopwright.model.file.Samples;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.DiagramKind;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MWire;
import org.loopwright.model.loop.impl.ElementImpl;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.Constraint;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

class LoopValidatorTest {
    private static final MLoopPackage METAMODEL = MLoopPackage.eINSTANCE;

    @Test
    void theDiagnosticianFindsWhatTheCommandsFind() {
        int found = 0;
        for (Document sample : List.of(Samples.blocks(), Samples.graph())) {
            for (Diagram page : sample.diagrams()) {
                for (Item item : page.items()) {
                    Document broken = sample.withDiagramOf(
                                    sample.ownerOf(item.id()),
                                    page.toBuilder().remove(item.id()).build())
                            .withParameter(new Parameter("q", "1+"))
                            .withSampleTime("1");
                    List<Problem> expected = Validator.validate(broken);
                    List<Problem> actual = LoopValidator.problems(broken);
                    assertEquals(expected.size(), actual.size());
                    assertEquals(Set.copyOf(expected), Set.copyOf(actual));
                    found += actual.size();
                }
            }
        }
        assertTrue(found > 50, "only " + found);
    }

    @Test
    void aDiagnosticLeadsToItsObject() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.output("Y");
        MDocument live = LiveModel.create(new Document(builder.build()));
        Diagnostic open =
                Diagnostician.INSTANCE.validate(live.getDiagram()).getChildren().get(0);
        assertEquals("No wire enters output Y.", open.getMessage());
        assertEquals(Diagnostic.ERROR, open.getSeverity());
        assertEquals(live.getDiagram().getElements().get(0), open.getData().get(0));
    }

    @Test
    void objectsThatMakeNoSnapshotAreReported() {
        assertReports("source", page -> page.getConnections().get(0).setSource(null));
        assertReports("x,y pairs", page -> ((MWire) page.getConnections().get(0)).setRoute("up"));
        assertReports(
                "Duplicate id",
                page -> page.getElements()
                        .get(0)
                        .setId(page.getElements().get(1).getId()));
        assertReports("mixed", page -> page.setKind(DiagramKind.GRAPH));
    }

    private static void assertReports(String text, Consumer<MDiagram> damage) {
        MDocument live = LiveModel.create(Samples.blocks());
        damage.accept(live.getDiagram());
        Diagnostic result = Diagnostician.INSTANCE.validate(live);
        assertEquals(Diagnostic.ERROR, result.getSeverity());
        assertTrue(
                result.getChildren().stream().anyMatch(each -> each.getMessage().contains(text)), result.toString());
    }

    @Test
    void theEcoreDeclaresEveryConstraint() {
        assertEquals(
                Stream.<Enum<?>>concat(Stream.of(ObjectConstraint.values()), Stream.of(Constraint.values()))
                        .map(each -> each.name().replace("_", ""))
                        .sorted()
                        .toList(),
                METAMODEL.getEClassifiers().stream()
                        .flatMap(type -> EcoreUtil.getConstraints(type).stream())
                        .map(name -> name.toUpperCase(Locale.ROOT))
                        .sorted()
                        .toList());
    }

    @Test
    void everythingInTheEcoreIsDocumentedAndGenerated() throws IOException {
        Resource ecore = new EcoreResourceFactoryImpl().createResource(URI.createURI("loopwright.ecore"));
        try (InputStream in = Files.newInputStream(Path.of(
                System.getProperty("loopwright.root"), "bundles/org.loopwright.model/model/loopwright.ecore"))) {
            ecore.load(in, null);
        }
        List<ENamedElement> declared = namedIn(ecore.getContents().get(0));
        assertEquals(
                List.of(),
                declared.stream()
                        .filter(each -> EcoreUtil.getDocumentation(each) == null)
                        .map(ENamedElement::getName)
                        .toList());
        assertEquals(
                declared.stream().map(ENamedElement::getName).sorted().toList(),
                namedIn(METAMODEL).stream().map(ENamedElement::getName).sorted().toList());
    }

    private static List<ENamedElement> namedIn(EObject root) {
        List<ENamedElement> named = new ArrayList<>();
        root.eAllContents().forEachRemaining(each -> {
            if (each instanceof ENamedElement element) {
                named.add(element);
            }
        });
        return named;
    }

    @Test
    void everyKindOfElementKeepsItsKindAndAnUnknownOneIsAnError() {
        for (EClassifier each : METAMODEL.getEClassifiers()) {
            if (each instanceof EClass type
                    && !type.isAbstract()
                    && MLoopPackage.Literals.ELEMENT.isSuperTypeOf(type)
                    && type != MLoopPackage.Literals.SUBSYSTEM) {
                MElement live = (MElement) EcoreUtil.create(type);
                live.setId("a");
                assertEquals(type.getName(), LiveModel.snapshot(live).getClass().getSimpleName());
            }
        }
        MElement unknown = new ElementImpl() {};
        assertThrows(IllegalArgumentException.class, () -> LiveModel.snapshot(unknown));
    }
}
