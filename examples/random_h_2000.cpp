// A program written for the Random.h of 2000. Only its build line knows of randist:
//     c++ -Iinclude/random2000 random_h_2000.cpp -lrandist
// It estimates how often a shot with normal errors lands within a circle.
#include "Random.h"

Random rv(123456789);

int main(void) {
    const int SHOTS = 1000000;
    const double SIGMA = 0.8, RADIUS = 1.;

    int hits = 0;
    for (int i = 0; i < SHOTS; i++) {
        cartesianCoord p = rv.bivariateNormal(0., SIGMA, 0., SIGMA);
        if (p.x * p.x + p.y * p.y < RADIUS * RADIUS) hits++;
    }
    cout << "share of hits " << double(hits) / SHOTS << " (theory "
         << 1. - exp(-0.5 * RADIUS * RADIUS / (SIGMA * SIGMA)) << ")" << endl;
    return 0;
}
