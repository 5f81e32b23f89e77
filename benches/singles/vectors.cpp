// The distributions whose parameters or variates are arrays, each with the peers that have it.
#include "rows.hpp"
#include "xoshiro.hpp"

#include <boost/random/discrete_distribution.hpp>
#include <boost/random/piecewise_linear_distribution.hpp>
#include <boost/random/uniform_on_sphere.hpp>
#include <gsl/gsl_linalg.h>
#include <numeric>

namespace {

constexpr int MOST = 200;
double weights[MOST], mean[10], matrix[100];
unsigned counts[4];

// Each of these changes its array in place.
const double *weighted(double v) {
    weights[0] = v;
    return weights;
}

const double *shapes(double v) {
    static double alpha[] = {0.5, 1.5, 2.5, 4};
    alpha[1] = 1.5 * v;
    return alpha;
}

const double *chances(double v) {
    static double p[] = {0.1, 0.2, 0.3, 0.4};
    p[0] = 0.1 * v, p[1] = 0.3 - p[0];
    return p;
}

// A covariance whose lower triangle serves as a factor too.
template <int D> const double *square(bool is_triangle, double v) {
    static const auto filled = [](bool lower) {
        std::vector<double> entries(D * D);
        for (int i = 0; i < D * D; i++)
            entries[i] = lower && i % D > i / D ? 0 : std::pow(0.5, std::abs(i / D - i % D));
        return entries;
    };
    static std::vector<double> both[] = {filled(false), filled(true)};
    both[is_triangle][0] = v;
    return both[is_triangle].data();
}

template <int D> int gsl_normal(const double *lower) {
    gsl_vector_const_view centre = gsl_vector_const_view_array(mean, D);
    gsl_matrix_const_view view = gsl_matrix_const_view_array(lower, D, D);
    gsl_vector_view point = gsl_vector_view_array(reals, D);
    return gsl_ran_multivariate_gaussian(gsl, &centre.vector, &view.matrix, &point.vector);
}

template <int D> int gsl_factored_normal(double v) {
    std::copy_n(square<D>(false, v), D * D, matrix);
    gsl_matrix_view view = gsl_matrix_view_array(matrix, D, D);
    gsl_linalg_cholesky_decomp1(&view.matrix);
    return gsl_normal<D>(matrix);
}

template <int D> Row normal() {
    return {"multivariate_normal, " + std::to_string(D) + " coordinates",
            CALLS(randist_multivariate_normal(ours, mean, D, square<D>(false, v), reals)),
            nullptr,
            nullptr,
            {{"GSL", CALLS(gsl_normal<D>(square<D>(true, 1))), CALLS(gsl_factored_normal<D>(v))}}};
}

template <int D> Row cholesky() {
    return {"multivariate_normal_cholesky, " + std::to_string(D) + " coordinates",
            CALLS(randist_multivariate_normal_cholesky(ours, mean, D, square<D>(true, v), reals)),
            nullptr,
            nullptr,
            {GSL(gsl_normal<D>(square<D>(true, v)))}};
}

template <int D> int gsl_wishart(double df, const double *lower) {
    double room[D * D];
    gsl_matrix_const_view view = gsl_matrix_const_view_array(lower, D, D);
    gsl_matrix_view out = gsl_matrix_view_array(reals, D, D),
                    work = gsl_matrix_view_array(room, D, D);
    return gsl_ran_wishart(gsl, df, &view.matrix, &out.matrix, &work.matrix);
}

template <int D> int gsl_factored_wishart(double v) {
    std::copy_n(square<D>(false, v), D * D, matrix);
    gsl_matrix_view view = gsl_matrix_view_array(matrix, D, D);
    gsl_linalg_cholesky_decomp1(&view.matrix);
    return gsl_wishart<D>(12.5, matrix);
}

template <int D> Row wishart() {
    return {"wishart, order " + std::to_string(D),
            CALLS(randist_wishart(ours, 12.5, square<D>(false, v), D, reals)),
            nullptr,
            nullptr,
            {{"GSL", CALLS(gsl_wishart<D>(12.5, square<D>(true, 1))),
              CALLS(gsl_factored_wishart<D>(v))}}};
}

// GSL has only the univariate one, so this is the loop that its users write.
unsigned gsl_urn(unsigned left, const int64_t *kinds) {
    unsigned later = kinds[1] + kinds[2] + kinds[3];
    for (int i = 0; i < 3; later -= kinds[++i])
        left -= counts[i] = gsl_ran_hypergeometric(gsl, kinds[i], later, left);
    return left;
}

template <int N> Row urn() {
    static const int64_t kinds[] = {N / 2, N, 3 * N / 2, 2 * N};
    return {"multivariate_hypergeometric, " + std::to_string(N) + " of 4 kinds",
            CALLS(randist_multivariate_hypergeometric(ours, N * v, kinds, 4, integers)),
            nullptr,
            nullptr,
            {GSL(gsl_urn(N * v, kinds))}};
}

template <int N> size_t gsl_tabled_once(double v) {
    gsl_ran_discrete_t *table = gsl_ran_discrete_preproc(N, weighted(v));
    const size_t index = gsl_ran_discrete(gsl, table);
    gsl_ran_discrete_free(table);
    return index;
}

template <int N> Row categorical() {
    static gsl_ran_discrete_t *const table = gsl_ran_discrete_preproc(N, weighted(1));
    return {"categorical, " + std::to_string(N) + " weights",
            CALLS(randist_categorical(ours, weighted(v), N)),
            randist_dist_new("categorical", weighted(1), N),
            [](int length) {
                for (int i = 0; i < BATCH; i += length)
                    randist_categorical_fill(ours, weights, N, integers, length);
            },
            {{"GSL", CALLS(gsl_ran_discrete(gsl, table)), CALLS(gsl_tabled_once<N>(v))},
             BOTH(discrete_distribution<>(weighted(v), weighted(v) + N))}};
}

// What a program of Gillespie's method has. It checks nothing.
inline int picked_by_hand(const double *rates, int n) {
    double left = xoshiro.unit() * std::accumulate(rates, rates + n, 0.0);
    int index = 0;
    while (index < n - 1 && (left -= rates[index]) >= 0) index++;
    return index;
}

template <int N> Row pick() {
    const Batch by_hand = CALLS(picked_by_hand(weighted(v), N));
    return {"pick, " + std::to_string(N) + " weights",
            CALLS(randist_pick(ours, weighted(v), N)),
            nullptr,
            nullptr,
            {{"a loop on xoshiro256++", by_hand, by_hand}}};
}

// Picks one index after another, and takes each out.
int chosen_by_hand(const double *rates, int n, int m) {
    double left[MOST];
    std::copy_n(rates, n, left);
    for (int i = 0; i < m; i++) left[integers[i] = picked_by_hand(left, n)] = 0;
    return 0;
}

template <int N, int M> Row choose_weighted() {
    const Batch by_hand = CALLS(chosen_by_hand(weighted(v), N, M));
    return {"choose_weighted, " + std::to_string(M) + " of " + std::to_string(N),
            CALLS(randist_choose_weighted(ours, weighted(v), N, integers, M)),
            nullptr,
            nullptr,
            {{"a loop on xoshiro256++", by_hand, by_hand}}};
}

// Every library has it only as an object, so nothing changes from call to call.
template <int N> Row piecewise_linear() {
    const double *heights = weighted(1);
    double x[N];
    std::iota(x, x + N, 0.0);
    static randist_dist *const dist = randist_dist_piecewise_linear(x, heights, N);
    static boost::random::piecewise_linear_distribution<> of_boost(x, x + N, heights);
    static std::piecewise_linear_distribution<> of_std(x, x + N, heights);
    return {"piecewise_linear, " + std::to_string(N) + " points",
            CALLS(randist_draw(ours, dist)),
            nullptr,
            nullptr,
            {{"Boost", CALLS(of_boost(boost_engine)), CALLS(of_boost(boost_engine))},
             {"libstdc++", CALLS(of_std(std_engine)), CALLS(of_std(std_engine))}}};
}

template <int D> Peer boost_sphere() {
    static boost::random::uniform_on_sphere<> sphere(D);
    return {"Boost", CALLS(sphere(boost_engine)[0]), CALLS(sphere(boost_engine)[0])};
}

} // namespace

#define ROW(label, call, ...)                                                                      \
    Row {                                                                                          \
        label, CALLS(call), nullptr, nullptr, { __VA_ARGS__ }                                      \
    }
#define POINT(law, ...) #law "(" #__VA_ARGS__ ")", randist_##law(ours, __VA_ARGS__, reals)
#define PLANAR(point, ...) ROW(point, __VA_ARGS__)
#define GSL_VOID(...) GSL((__VA_ARGS__, 0))
#define MULTINOMIAL(n)                                                                             \
    ROW("multinomial, " #n " trials, 4 outcomes",                                                  \
        randist_multinomial(ours, n, chances(v), 4, integers),                                     \
        GSL_VOID(gsl_ran_multinomial(gsl, 4, n, chances(v), counts)))

std::vector<Row> vector_rows() {
    for (int i = 0; i < MOST; i++) weights[i] = 1.0 / (i + 1);
    return {
        PLANAR(POINT(bivariate_normal, 0, v, 0, 1),
               GSL_VOID(gsl_ran_bivariate_gaussian(gsl, v, 1, 0, reals, reals + 1))),
        PLANAR(POINT(bivariate_uniform, 0, v, 0, 1), ),
        PLANAR(POINT(circular_uniform, 0, v, 0, 6), ),
        PLANAR(POINT(corr_normal, 0.5 * v, 0, 1, 0, 1),
               GSL_VOID(gsl_ran_bivariate_gaussian(gsl, 1, 1, 0.5 * v, reals, reals + 1))),
        PLANAR(POINT(corr_uniform, 0.5 * v, 0, 1, 0, 1), ),
        PLANAR(POINT(spherical, 0, 2 * v, 0, 6), ),
        PLANAR(POINT(spherical_nd, 2), GSL_VOID(gsl_ran_dir_2d(gsl, reals, reals + 1)),
               boost_sphere<2>()),
        PLANAR(POINT(spherical_nd, 3), GSL_VOID(gsl_ran_dir_3d(gsl, reals, reals + 1, reals + 2)),
               boost_sphere<3>()),
        PLANAR(POINT(spherical_nd, 10), GSL_VOID(gsl_ran_dir_nd(gsl, 10, reals)),
               boost_sphere<10>()),
        ROW("dirichlet, 4 shapes", randist_dirichlet(ours, shapes(v), 4, reals),
            GSL_VOID(gsl_ran_dirichlet(gsl, 4, shapes(v), reals))),
        MULTINOMIAL(1),
        MULTINOMIAL(20),
        MULTINOMIAL(10000),
        normal<3>(),
        normal<10>(),
        cholesky<3>(),
        cholesky<10>(),
        urn<20>(),
        urn<1000>(),
        ROW("uniform_rotation", randist_uniform_rotation(ours, reals),
            GSL_VOID(gsl_ran_dir_nd(gsl, 4, reals)), boost_sphere<4>()),
        wishart<3>(),
        wishart<10>(),
        piecewise_linear<4>(),
        piecewise_linear<200>(),
        categorical<4>(),
        categorical<20>(),
        categorical<200>(),
        pick<2>(),
        pick<4>(),
        pick<8>(),
        pick<12>(),
        pick<20>(),
        pick<50>(),
        pick<200>(),
        choose_weighted<20, 5>(),
        choose_weighted<200, 20>(),
    };
}
