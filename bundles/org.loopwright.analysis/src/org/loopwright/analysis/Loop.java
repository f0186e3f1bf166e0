package org.loopwright.analysis;

import java.util.List;
import org.loopwright.algebra.RationalFunction;

/**
 * The diagram broken at one place, with all other loops closed.
 *
 * @param place for sentences: a signal's name, or a phrase such as "the wire from block H to its sum with R"
 * @param connectionIds the wires or branches that are cut
 * @param gain L, signed so that the closed loop is 1 + L = 0
 * @param characteristic of the broken diagram, before any cancellation; the closed one's is this times 1 + L
 */
public record Loop(String place, List<String> connectionIds, RationalFunction gain, RationalFunction characteristic) {}
