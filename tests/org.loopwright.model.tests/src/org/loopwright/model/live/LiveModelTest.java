package org.loopwright.model.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.junit.jupiter.api.Test;
import org.loopwright.model.file.Samples;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

class LiveModelTest {

    private final Document sample = Samples.blocks();
    private final MDocument live = LiveModel.create(sample);

    @Test
    void aMergeTouchesOnlyWhatDiffers() {
        List<Object> changed = new ArrayList<>();
        live.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification notification) {
                changed.add(notification.getFeature());
            }
        });
        Diagram inner = sample.diagramOf("s1");
        LiveModel.merge(
                sample.withDiagramOf("s1", inner.with(inner.element("b1").withName("Limit"))), live);
        assertEquals(List.of(MLoopPackage.Literals.ITEM__NAME), changed);
    }

    @Test
    void anyDocumentMergesIntoAnyOtherAndBack() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            Document wanted = trial % 10 == 0 ? Samples.graph() : trial % 2 == 0 ? sample : shaken(random);
            LiveModel.merge(wanted, live);
            assertEquals(wanted, LiveModel.snapshot(live));
            for (MElement element : live.getDiagram().getElements()) {
                assertEquals(
                        wanted.diagram().incoming(element.getId()).size(),
                        element.getIncoming().size());
                assertEquals(
                        wanted.diagram().outgoing(element.getId()).size(),
                        element.getOutgoing().size());
            }
        }
    }

    private Document shaken(Random random) {
        List<Element> elements = new ArrayList<>(sample.diagram().elements());
        List<Connection> connections = new ArrayList<>(sample.diagram().connections());
        Collections.shuffle(elements, random);
        Collections.shuffle(connections, random);
        DiagramBuilder builder = new Diagram(Diagram.Kind.BLOCKS, elements, connections).toBuilder();
        builder.remove(elements.get(0).id());
        builder.put(new Junction(elements.get(1).id()));
        builder.put(elements.get(2).withPosition(Optional.empty()));
        builder.put(new Wire(
                connections.get(0).id(),
                Port.of(elements.get(3).id()),
                Port.of(builder.block("N", "").id())));
        return new Document(builder.build()).withParameter(new Parameter("K", "2"));
    }
}
