#ifndef RUNNING_H
#define RUNNING_H

/** The fewest samples that have a deviation. */
#define RUNNING_MIN_SAMPLES 2

/** Statistics of a stream of numbers, in constant memory. */
typedef struct Summary {
    /** How many samples have been added. */
    unsigned long count;
    /** Their mean. */
    double mean;
    /** The sum of their squared distances from the mean. */
    double squares;
} Summary;

/** Adds one sample, by Welford's method. */
void summary_add(Summary *summary, double sample);

/** Gives the range within one standard deviation of the mean. */
void summary_spread(const Summary *summary, double *low, double *high);

#endif
