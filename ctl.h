/*
 * Written by Loopwright from block G:
 * 2 + 5/s
 *
 * Converted from s: Tustin, with a period of 0.01 s.
 * The output stays between -10 and 10, and the integrator stops where it would push the output past a
 * limit.
 *
 * Rounded for reading, the difference equation is
 * y[k] = y[k-1] + 2.025 u[k] - 1.975 u[k-1]
 */
#ifndef LOOPWRIGHT_ctl_H
#define LOOPWRIGHT_ctl_H

#ifdef __cplusplus
extern "C" {
#endif

/* All that one controller remembers. */
typedef struct {
    double x[1]; /* the states */
} ctl_state;

/* Puts the controller at rest. Call it before the first step. */
void ctl_reset(ctl_state *state);

/* Takes one sample of the input and returns the output. Call it once in each sample time. */
double ctl_step(ctl_state *state, double u);

#ifdef __cplusplus
}
#endif

#endif
