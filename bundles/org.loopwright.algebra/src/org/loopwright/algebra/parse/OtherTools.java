package org.loopwright.algebra.parse;

import java.util.Map;
import java.util.Set;
import org.loopwright.algebra.ExpressionException;

/** The functions of MATLAB, Scilab and python-control that we lack. Read as symbols, they would give wrong answers. */
public final class OtherTools {
    private static final Set<String> LACKING = Set.of("""
            abs acker acos acosh allmargin angle append arccos arcsin arctan asin asinh atan2 atanh augstate balreal
            balred bandwidth besself bilin black blkdiag bode bode_plot bodemag bodeplot butter c2d canon canonical_form
            care ceil cheby1 cheby2 chgTimeUnit clean cls2dls coeff conj connect cont_mat convol convolve cot covar csim
            ctrb d2c d2d damp dare db2mag dbphi dcgain deconv deg2rad delay2z delayss denom describing_function det diff
            dlqe dlqr dlyap drss dscr dsimul dss eig ellip estim evalfr evans expm filt filter floor flts forced_response
            frd FRD freqresp frequency_response FrequencyResponseData g_margin gangof4 getGainCrossover getIOTransfer
            getLoopTransfer getPeakGain gram h2norm h2syn h_norm hinfnorm hinfsyn horner hsvd hypot idtf ilaplace imag
            impulse impulse_response initial_response interconnect isstable iztrans kalman kpure krac2 laplace lft
            linearize linmod linspace log2 loopsens logm logspace lqe lqg lqgreg lqi lqr lqry lsim lti lyap mag2db
            makeweight margin max min minimal_realization minss mixsyn mod model_reduction modred ncfsyn nichols
            nichols_plot nlsys norm nthroot numer nyquist nyquist_plot obsv obsv_mat p_margin pfss pid2 pidstd pidstd2
            pidtune pinv place place_varga plzr pole poles poly polyadd polyder polymul polyval power ppol prescale
            pzmap pzplot rad2deg rank real realp reg repfreq repmat residue rlocfind rlocus root_locus roots round
            routh_t rss sample_system sgn sign simp simplify sinc sisotool sminreal spec sqrtm ss2ss ss2tf ss2zp ssdata
            stability_margins StateSpace step step_info step_response stepinfo sumblk summing_junction syslin tf2ss tf2zp
            tfdata thiran transpose TransferFunction trfmod tunableGain tunablePID tzero trzeros ureal zero zp2ss zp2tf
            zpkdata ztrans""".split("\\s+"));

    private static final Map<String, String> ADVICE = Map.of(
            "c2d", "The Discretisation analysis (the command \"discretize\") converts a system.",
            "dscr", "The Discretisation analysis (the command \"discretize\") converts a system.",
            "syslin", "Write the fraction itself, or ss(A, B, C, D).",
            "TransferFunction", "Write tf in its place.",
            "StateSpace", "Write ss in its place.",
            "poly", "For a system with given roots, write zpk(zeros, poles, gain).",
            "pidstd", "Write pid(Kp, Kp/Ti, Kp*Td).",
            "polymul", "Write conv in its place.",
            "convolve", "Write conv in its place.");

    private OtherTools() {}

    /** Whether a bracket after this name is refused, unless the model has a name of its own that is spelled so. */
    public static boolean lacks(String name) {
        return LACKING.contains(name);
    }

    static ExpressionException refusal(Token name) {
        String text = name.text();
        return new ExpressionException(
                "Loopwright has no function " + text + ". "
                        + ADVICE.getOrDefault(text, "If " + text + " is a symbol, write " + text + "*(…)."),
                name.span());
    }
}
