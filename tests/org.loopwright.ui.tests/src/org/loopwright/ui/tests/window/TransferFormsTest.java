package org.loopwright.ui.tests.window;

import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.transfer.TransferView;

class TransferFormsTest extends WindowTest {
    @Test
    void theShortestFormComesFirstAndOneClickGivesAnother() {
        Samples.open("input R\noutput Y\nX = G1*(R - H1*X)\nY = G2*(X - H2*Y)");
        Views.awaitText(TransferView.ID, "G1 G2/((1 + G1 H1)(1 + G2 H2))");
        user.click(Views.spot(Views.show(TransferView.ID), "Expanded"));
        Views.awaitText(TransferView.ID, "G1 G2/(1 + G1 H1 + G2 H2 + G1 G2 H1 H2)");
    }

    @Test
    void aFormFollowsEditsAndSaysWhyItDoesNotApply() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = K/(s*(J*s + B))*(R - Y)");
        Views.awaitText(TransferView.ID, "K/(J s^2 + B s + K)");
        user.click(Views.spot(Views.show(TransferView.ID), "Standard"));
        Views.awaitText(TransferView.ID, "zeta = B/(2 sqrt(J K))");
        Document third = Samples.document(Samples.THIRD_ORDER);
        Ui.run(() -> session.apply("Replace", third));
        Views.awaitText(TransferView.ID, "There is no standard form");
    }
}
