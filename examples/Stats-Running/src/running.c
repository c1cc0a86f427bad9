#include "running.h"

#include <math.h>

void summary_add(Summary *summary, double sample) {
    double distance = sample - summary->mean;
    summary->count++;
    summary->mean += distance / summary->count;
    summary->squares += distance * (sample - summary->mean);
}

void summary_spread(const Summary *summary, double *low, double *high) {
    double deviation = summary->count < RUNNING_MIN_SAMPLES ? 0 : sqrt(summary->squares / summary->count);
    *low = summary->mean - deviation;
    *high = summary->mean + deviation;
}
