package org.loopwright.analysis.forms;

import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.wording.ValueTexts;

/**
 * A transfer function in one form.
 *
 * @param expression equal to the function, but for the rounding that the assurance names
 * @param quantities what the form is written for, such as ωn and ζ, by symbols that the function does not use
 * @param details for people: what can be read off the form
 * @param members the same for JSON
 */
public record WrittenForm(
        Form form,
        Expression expression,
        Map<String, Expression> quantities,
        List<Value> details,
        Map<String, Object> members,
        Assurance assurance) {

    /** Returns the quantities as equations for people. */
    public List<Text> equations() {
        return quantities.entrySet().stream()
                .map(each ->
                        Text.of(Expressions.symbol(each.getKey())).equalTo(ValueTexts.withDecimal(each.getValue())))
                .toList();
    }

    /** Puts {@code form} and the members into a JSON object, and returns it. */
    public Json addTo(Json json) {
        json.put("form", expression.toExplicitText());
        members.forEach(json::put);
        return json;
    }
}
