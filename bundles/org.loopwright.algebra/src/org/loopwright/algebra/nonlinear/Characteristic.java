package org.loopwright.algebra.nonlinear;

import java.util.List;
import java.util.stream.IntStream;

/** What a nonlinear element, with numbers for its arguments, does to its input. */
public sealed interface Characteristic {
    /** An input of the size at which the nonlinearity shows. */
    double scale();

    /** Play in a gear: the output stands still until the input has crossed a gap, and then trails it by half the gap. */
    record Play(double halfGap) implements Characteristic {
        @Override
        public double scale() {
            return halfGap;
        }
    }

    /** The input, rounded to the nearest multiple of a step. */
    record Stairs(double step) implements Characteristic {
        @Override
        public double scale() {
            return step;
        }
    }

    /** The output follows the input, at a rate between a negative and a positive limit. */
    record Slew(double falling, double rising) implements Characteristic {
        @Override
        public double scale() {
            return Math.max(-falling, rising);
        }
    }

    /**
     * The output is slope × input + offset while the input stays between two limits.
     *
     * @param name for people, such as "upper limit"; different for each piece
     */
    record Piece(String name, double low, double high, double slope, double offset) {
        public double output(double input) {
            return slope * input + offset;
        }
    }

    /**
     * Where one piece gives way to the next.
     *
     * @param up the input at which that happens on the way up
     * @param down the same on the way down; lower than {@code up} with hysteresis
     * @param jump how much the output rises there
     * @param bend how much the slope rises there
     */
    record Corner(double up, double down, double jump, double bend) {}

    /** Straight pieces from left to right, which cover all inputs. Two that overlap make hysteresis, and are parallel. */
    record Pieces(List<Piece> pieces) implements Characteristic {
        /** A jump below this share of the offsets is the rounding of two pieces that meet. */
        private static final double ROUNDING = 1e-14;

        public Pieces {
            pieces = List.copyOf(pieces);
        }

        static Pieces of(Piece... pieces) {
            return new Pieces(List.of(pieces));
        }

        /** The corner at an index lies after the piece at that index. */
        public List<Corner> corners() {
            return IntStream.range(1, pieces.size())
                    .mapToObj(i -> between(pieces.get(i - 1), pieces.get(i)))
                    .toList();
        }

        /** Whether the opposite input gives the opposite output. */
        public boolean isSymmetric() {
            return IntStream.range(0, pieces.size()).allMatch(i -> {
                Piece piece = pieces.get(i);
                Piece mirror = pieces.get(pieces.size() - 1 - i);
                return piece.low() == -mirror.high()
                        && piece.slope() == mirror.slope()
                        && piece.offset() == -mirror.offset();
            });
        }

        /** The farthest corner or, if the only one is at zero, half its jump. */
        @Override
        public double scale() {
            List<Corner> corners = corners();
            double farthest = Math.max(
                    corners.get(corners.size() - 1).up(), -corners.get(0).down());
            double jump = Math.abs(corners.get(0).jump());
            return farthest > 0 ? farthest : jump > 0 ? jump / 2 : 1;
        }

        private static Corner between(Piece left, Piece right) {
            double jump = right.output(left.high()) - left.output(left.high());
            boolean continuous = Math.abs(jump) <= ROUNDING * (Math.abs(left.offset()) + Math.abs(right.offset()));
            return new Corner(left.high(), right.low(), continuous ? 0 : jump, right.slope() - left.slope());
        }
    }
}
