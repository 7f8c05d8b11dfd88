/* Theorem 3.9's equivalence on every path up to a length, as a careful programmer would write it
 * without vectors: no allocation, D_n decided on the way down, and both patterns in one linear pass.
 * Prints the number of paths, the number in D_n, and the number of counterexamples. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int n, first[32]; /* first[b]: the factor of column b is s_b ... s_first[b]; b + 1 if none. */
static int opened[32];   /* The column before which the n step from each height was taken. */
static uint64_t paths, in_d, wrong;

static void visit(int is_in_d) {
    int w[32];
    uint64_t unplaced = 0xFEDCBA9876543210u >> 4 * (15 - n); /* Four bits each, in rising order. */
    for (int b = n; b >= 0; b--) {
        int shift = 4 * (b + 1 - first[b]);
        uint64_t low = ((uint64_t)1 << shift) - 1;
        w[n - b] = 15 - (int)(unplaced >> shift & 15); /* Stored as the reverse-complement. */
        unplaced = (unplaced & low) | (unplaced >> 4 & ~low);
    }
    /* 1243 or 2143: an entry, two smaller ones before it, and a later one between those and it. */
    uint32_t before = 0, after = (1u << (n + 1)) - 1, found = 0;
    for (int i = 0; i <= n; i++) {
        uint32_t bit = 1u << w[i], from_second = before & (before - 1);
        after ^= bit;
        found |= after & (bit - 1) & -(from_second & -from_second);
        before |= bit;
    }
    paths++;
    in_d += is_in_d;
    wrong += (found == 0) != is_in_d;
}

/* Leaves opened[0 .. arrival - 1] as it found them. */
static void extend(int x, int arrival, int is_in_d) {
    if (x == n) {
        visit(is_in_d);
        return;
    }
    for (int h = arrival; h <= n - x; h++) {
        int plain = is_in_d && (h == arrival || arrival < 2);
        if (h > arrival) opened[h - 1] = x + 1;
        if (h < n - x) {
            first[x + 1] = x + 2;
            extend(x + 1, h, plain && h < 2);
        }
        if (h > 0) {
            int closed = first[x + 1] = opened[h - 1];
            extend(x + 1, h - 1, plain);
            opened[h - 1] = closed;
        }
    }
}

int main(int argc, char **argv) {
    int bound = argc > 1 ? atoi(argv[1]) : 11;
    first[0] = 1;
    for (n = 0; n <= bound && n < 16; n++) extend(0, 0, 1);
    printf("%llu %llu %llu\n", (unsigned long long)paths, (unsigned long long)in_d,
           (unsigned long long)wrong);
    return 0;
}
