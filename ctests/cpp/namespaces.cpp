// randist.hpp alone leaves the standard's names unambiguous in a program that uses both namespaces.
#include <algorithm>
#include <randist.hpp>
#include <random>
#include <vector>

using namespace std;
using namespace randist;

double mixed(rng &g, vector<int> &cards) {
    shuffle(cards.begin(), cards.end(), g);
    return normal_distribution<double>()(g) + generate_canonical<double, 53>(g);
}
