/*
 * Written by Loopwright. pi.h says what this computes.
 * To test it: cc -std=c99 -DPI_TEST "pi.c" && ./a.out
 */
#include "pi.h"

/* Adds to a state without losing small steps. Options such as -ffast-math would undo this. */
static void pi_add(pi_state *state, int i, float change)
{
    const float due = change + state->lost[i];
    const float sum = state->x[i] + due;
    state->lost[i] = due - (sum - state->x[i]);
    state->x[i] = sum;
}

/* Anti-windup: the part of an integrator's change that does not push the output past a limit. */
static float pi_allowed(float change, float excess)
{
    if (change > 0 && excess > 0) {
        return change > excess ? change - excess : 0;
    }
    if (change < 0 && excess < 0) {
        return change < excess ? change - excess : 0;
    }
    return change;
}

void pi_reset(pi_state *state)
{
    const pi_state rest = {.x = {0}};
    *state = rest;
}

float pi_step(pi_state *state, float u)
{
    /* The integral part, side by side with the rest. */
    const float change1 = 0.005f * u;
    const float wanted = 1.9975f * u + (state->x[0] + change1);
    const float y = wanted > 10.0f ? 10.0f : wanted < -10.0f ? -10.0f : wanted;
    pi_add(state, 0, pi_allowed(change1, wanted - y));
    return y;
}

#ifdef PI_TEST
#include <stdio.h>

/* The expected outputs are those of the difference equation, computed with 120 digits. */
int main(void)
{
    const float input[] = {
        16.0f, 16.0f, 16.0f, 16.0f,
        16.0f, 16.0f, 16.0f, 16.0f,
        16.0f, 16.0f, 16.0f, 16.0f,
        16.0f, 16.0f, 16.0f, 16.0f,
        -16.0f, -16.0f, -16.0f, -16.0f,
        -16.0f, -16.0f, -16.0f, -16.0f,
        -16.0f, -16.0f, -16.0f, -16.0f,
        -16.0f, -16.0f, -16.0f, -16.0f,
        -8.0f, -14.0f, -16.0f, -14.0f,
        -8.0f, 2.0f, 16.0f, 0.0f,
        -12.0f, 14.0f, 10.0f, 10.0f,
        14.0f, -12.0f, 0.0f, 16.0f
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
        -10.0, -10.0, -10.0, -10.0,
        -10.0, 4.005, 10.0, 0.01,
        -10.0, 10.0, 10.0, 10.0,
        10.0, -10.0, 0.01, 10.0
    };
    const double tolerance = 3.2e-03;
    const int count = (int) (sizeof input / sizeof input[0]);
    pi_state state;
    pi_reset(&state);
    for (int k = 0; k < count; k++) {
        const double y = (double) pi_step(&state, input[k]);
        if (!(y - expected[k] <= tolerance && expected[k] - y <= tolerance)) {
            printf("pi: sample %d is %.17g, but should be %.17g\n", k, y, expected[k]);
            return 1;
        }
    }
    printf("pi: all %d samples are right\n", count);
    return 0;
}
#endif
