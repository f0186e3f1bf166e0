package org.loopwright.io.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.forms.WrittenForm;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.wording.Spelling;
import org.loopwright.io.Transfers;
import org.loopwright.io.Transfers.Transfer;

/** Transfer functions, each written in a form, for the command line, the window and the report. */
public record FormedTransfers(List<Formed> all) {

    private static final Set<String> FORMATS_TO_READ = Set.of("text", "latex", "mathml");

    /**
     * One of them.
     *
     * @param whyNot why it is expanded, if the form that was asked for does not apply to it
     */
    public record Formed(Transfer transfer, WrittenForm written, Optional<String> whyNot) {}

    /** Returns whether people read a format. The others are run, and get all the digits of a double. */
    public static boolean isRead(String format) {
        return FORMATS_TO_READ.contains(format);
    }

    /**
     * Writes transfer functions in a form, or if none is given, each in its own or its shortest readable one.
     *
     * @param toRead whether they are for people
     */
    public static FormedTransfers of(List<Transfer> transfers, Study study, Optional<Form> form, boolean toRead) {
        return new FormedTransfers(transfers.stream()
                .map(each -> write(
                        each,
                        new Forms(each.function(), study.timeBase(), toRead ? Spelling.PEOPLE : Spelling.PROGRAMS),
                        form,
                        study))
                .toList());
    }

    private static Formed write(Transfer transfer, Forms forms, Optional<Form> form, Study study) {
        if (form.isEmpty() && transfer.form().isPresent()) {
            return formed(
                    transfer,
                    new WrittenForm(Form.FACTORED, transfer.written(), Map.of(), List.of(), Map.of(), Assurance.EXACT),
                    Optional.empty());
        }
        if (PulseTransfers.isNamed(transfer.function())
                && form.filter(Form::showsRoots).isPresent()) {
            return formed(
                    transfer,
                    forms.in(Form.EXPANDED),
                    Optional.of("This form needs the values of the named transforms."));
        }
        try {
            form.filter(Form::showsRoots).ifPresent(chosen -> requireNoBlockNames(transfer.function(), chosen, study));
            return formed(transfer, form.map(forms::in).orElseGet(forms::readable), Optional.empty());
        } catch (InputException e) {
            if (!e.isBadInput()) {
                throw e;
            }
            return formed(transfer, forms.in(Form.EXPANDED), Optional.of(e.getMessage()));
        }
    }

    /** A block that is kept by its name would hide its own poles and zeros. */
    private static void requireNoBlockNames(RationalFunction function, Form form, Study study) {
        String variable = study.timeBase().variable();
        for (String symbol : function.symbols()) {
            if (!symbol.equals(variable)
                    && study.evaluate(Expressions.symbol(symbol)).dependsOn(variable)) {
                throw new InputException(
                        "There is no " + form.noun() + " while " + symbol + " stands for a function of " + variable
                                + ". Have the blocks expanded, or take the factored form.");
            }
        }
    }

    private static Formed formed(Transfer bare, WrittenForm written, Optional<String> whyNot) {
        Transfer transfer = new Transfer(
                bare.from(), bare.to(), bare.function(), Optional.of(written.expression()), written.quantities());
        return new Formed(transfer, written, whyNot);
    }

    /**
     * Returns this, unless the form applies to none but those that are zero.
     *
     * @throws InputException with the first reason
     */
    public FormedTransfers requireAny() {
        List<Formed> refused =
                all.stream().filter(each -> each.whyNot().isPresent()).toList();
        if (!refused.isEmpty()
                && all.stream()
                        .allMatch(each -> each.whyNot().isPresent()
                                || each.transfer().function().isZero())) {
            throw new InputException(refused.stream()
                    .min(Comparator.comparing(each -> each.transfer().function().isZero()))
                    .flatMap(Formed::whyNot)
                    .orElseThrow());
        }
        return this;
    }

    /** Returns the transfer functions with their forms. */
    public List<Transfer> transfers() {
        return all.stream().map(Formed::transfer).toList();
    }

    /** Returns how sure the forms are. */
    public Assurance assurance() {
        return all.stream().map(each -> each.written().assurance()).reduce(Assurance.EXACT, Assurance::and);
    }

    /** Returns a sentence for each function, other than zero, to which the form does not apply. */
    public List<String> refusals() {
        return all.stream()
                .filter(each -> !each.transfer().function().isZero())
                .flatMap(each ->
                        each.whyNot().map(why -> each.transfer().ratio().toText() + " stays expanded. " + why).stream())
                .toList();
    }

    /** Returns what an exporter takes. A script repeats in comments what it cannot hold as code. */
    public Transfers forExport(Study study) {
        Transfers plain = Transfers.of(study, transfers());
        List<String> comments = new ArrayList<>(plain.caveats());
        comments.addAll(assurance().caveats());
        comments.addAll(refusals());
        for (Transfer each : transfers()) {
            each.quantities()
                    .forEach((name, value) ->
                            comments.add(each.ratio().toText() + " has " + name + " = " + value.toText()));
        }
        return new Transfers(plain.functions(), plain.values(), plain.sampleTime(), comments);
    }
}
