/*
 * Written by Loopwright. ctl.h says what this computes.
 * To test it: cc -std=c99 -DCTL_TEST "ctl.c" && ./a.out
 */
#include "ctl.h"

/* Anti-windup: the part of an integrator's change that does not push the output past a limit. */
static double ctl_allowed(double change, double excess)
{
    if (change > 0 && excess > 0) {
        return change > excess ? change - excess : 0;
    }
    if (change < 0 && excess < 0) {
        return change < excess ? change - excess : 0;
    }
    return change;
}

void ctl_reset(ctl_state *state)
{
    const ctl_state rest = {.x = {0}};
    *state = rest;
}

double ctl_step(ctl_state *state, double u)
{
    /* The integral part, side by side with the rest. */
    const double change1 = 0.05 * u;
    const double wanted = 1.975 * u + (state->x[0] + change1);
    const double y = wanted > 10.0 ? 10.0 : wanted < -10.0 ? -10.0 : wanted;
    state->x[0] += ctl_allowed(change1, wanted - y);
    return y;
}

#ifdef CTL_TEST
#include <stdio.h>

/* The expected outputs are those of the difference equation, computed with 120 digits. */
int main(void)
{
    const double input[] = {
        8.0, 8.0, 8.0, 8.0,
        8.0, 8.0, 8.0, 8.0,
        8.0, 8.0, 8.0, 8.0,
        8.0, 8.0, 8.0, 8.0,
        -8.0, -8.0, -8.0, -8.0,
        -8.0, -8.0, -8.0, -8.0,
        -8.0, -8.0, -8.0, -8.0,
        -8.0, -8.0, -8.0, -8.0,
        -4.0, -7.0, -8.0, -7.0,
        -4.0, 1.0, 8.0, 0.0,
        -6.0, 7.0, 5.0, 5.0,
        7.0, -6.0, 0.0, 8.0
    };
    const double expected[] = {
        10.0, 10.0, 10.0, 10.0,
        10.0, 10.0, 10.0, 10.0,
        10.0, 10.0, 10.0, 10.0,
        10.0, 10.0, 10.0, 10.0,
        -10.0, -10.0, -10.0, -10.0,
        -10.0, -10.0, -10.0, -10.0,
        -10.0, -10.0, -10.0, -10.0,
        -10.0, -10.0, -10.0, -10.0,
        -8.1, -10.0, -10.0, -10.0,
        -8.3, 1.625, 10.0, -0.35,
        -10.0, 10.0, 9.775, 10.0,
        10.0, -10.0, 0.125, 10.0
    };
    const double tolerance = 1.6e-08;
    const int count = (int) (sizeof input / sizeof input[0]);
    ctl_state state;
    ctl_reset(&state);
    for (int k = 0; k < count; k++) {
        const double y = (double) ctl_step(&state, input[k]);
        if (!(y - expected[k] <= tolerance && expected[k] - y <= tolerance)) {
            printf("ctl: sample %d is %.17g, but should be %.17g\n", k, y, expected[k]);
            return 1;
        }
    }
    printf("ctl: all %d samples are right\n", count);
    return 0;
}
#endif
