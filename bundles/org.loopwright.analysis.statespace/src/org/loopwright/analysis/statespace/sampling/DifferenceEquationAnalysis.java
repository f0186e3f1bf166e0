package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.OfWholeDiagram;
import org.loopwright.analysis.digital.DigitalBlock;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;

/** Lists the difference equation of each block in z. */
public final class DifferenceEquationAnalysis implements Analysis, OfWholeDiagram {
    @Override
    public Result run(Study study, Arguments arguments) {
        List<Item> blocks = DigitalBlock.allIn(study.document());
        if (blocks.isEmpty()) {
            throw new InputException(
                    "No block is written in z. The Discretisation analysis (the command \"discretize\") converts one in s.");
        }
        Result.Builder result = Result.builder(Assurance.NUMERIC);
        List<Json> equations = new ArrayList<>();
        for (Item item : blocks) {
            Json json = new Json().put("block", DigitalBlock.label(item));
            try {
                Text equation = DigitalBlock.of(study, item).equation();
                result.formula(Descriptions.capitalised(item), equation);
                json.put("equation", equation.plain());
            } catch (InputException e) {
                if (!e.isBadInput() || blocks.size() == 1) {
                    throw e;
                }
                result.warning("There is no equation for " + Descriptions.of(item) + ". " + e.getMessage());
                json.put("equation", null);
            }
            equations.add(json);
        }
        return result.remark("Here u is a block's input, y its output, and k counts the samples.")
                .json("equations", equations)
                .build();
    }
}
