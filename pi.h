/*
 * Written by Loopwright from block G:
 * 2 + 5/s
 *
 * Converted from s: Tustin, with a period of 0.001 s.
 * The output stays between -10 and 10, and the integrator stops where it would push the output past a
 * limit.
 *
 * Rounded for reading, the difference equation is
 * y[k] = y[k-1] + 2.0025 u[k] - 1.9975 u[k-1]
 */
#ifndef LOOPWRIGHT_pi_H
#define LOOPWRIGHT_pi_H

#ifdef __cplusplus
extern "C" {
#endif

/* All that one controller remembers. */
typedef struct {
    float x[1]; /* the states */
    float lost[1]; /* what rounding took from each, to be added next time */
} pi_state;

/* Puts the controller at rest. Call it before the first step. */
void pi_reset(pi_state *state);

/* Takes one sample of the input and returns the output. Call it once in each sample time. */
float pi_step(pi_state *state, float u);

#ifdef __cplusplus
}
#endif

#endif
