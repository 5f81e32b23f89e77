/* The vector and data-driven laws through the C ABI. Their laws are tested in tests/vectors. */
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __LINE__)
#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* A whole number of variates of dimension 2, 3 or 4. */
enum { VALUES = 60 };

static randist_rng *rng;

static void check(int holds, const char *condition, int line) {
    if (!holds) {
        fprintf(stderr, "line %d: %s (last error: %s)\n", line, condition, randist_last_error());
        exit(1);
    }
}

static randist_rng *reseeded(void) {
    randist_free(rng);
    return rng = randist_new(NULL, 42);
}

static int failed(randist_status status, const char *cause) {
    return randist_last_status() == status && strstr(randist_last_error(), cause) != NULL;
}

/* Whether `dist`, which this frees, gives `values` from a new generator. */
static int gives(randist_dist *dist, const double *values) {
    double drawn[VALUES];
    int status = randist_fill(reseeded(), dist, drawn, VALUES);
    randist_dist_free(dist);
    return status == RANDIST_OK && memcmp(drawn, values, sizeof drawn) == 0;
}

/* Single calls, the fill and the law by name agree. `flat` holds the parameters as one list. */
#define CHECK_LAW(law, type, dimension, flat, ...)                                                 \
    do {                                                                                           \
        type singles[VALUES], filled[VALUES];                                                      \
        double values[VALUES];                                                                     \
        reseeded();                                                                                \
        for (size_t i = 0; i < VALUES; i += dimension)                                             \
            CHECK(randist_##law(rng, __VA_ARGS__, singles + i) == RANDIST_OK);                     \
        CHECK(randist_##law##_fill(reseeded(), __VA_ARGS__, filled, VALUES) == RANDIST_OK);        \
        CHECK(memcmp(singles, filled, sizeof filled) == 0);                                        \
        for (size_t i = 0; i < VALUES; i++) values[i] = (double)filled[i];                         \
        CHECK(gives(randist_dist_new(#law, flat, LENGTH(flat)), values));                          \
        CHECK(randist_##law(rng, __VA_ARGS__, NULL) && failed(RANDIST_ERROR_ARGUMENT, "out"));     \
        CHECK(randist_##law##_fill(rng, __VA_ARGS__, filled, dimension + 1));                      \
        CHECK(failed(RANDIST_ERROR_ARGUMENT, "randist_" #law "_fill: length of out"));             \
    } while (0)

static void vector_laws(void) {
    const double four[] = {0.1, 2, 0.3, 4}, five[] = {-0.5, 0.1, 2, 0.3, 4}, three[] = {3};
    const double trials[] = {100, 0.2, 0.5, 0.3}, alpha[] = {0.5, 1, 2};
    const double normal[] = {1, 2, 4, 1, 1, 3}, cholesky[] = {1, 2, 4, 0, 1, 3};
    const double urn[] = {20, 12, 30, 7}, scatter[] = {2.5, 4, 1, 1, 3};
    const int64_t kinds[] = {12, 30, 7};
    double points[VALUES];
    CHECK_LAW(bivariate_normal, double, 2, four, 0.1, 2, 0.3, 4);
    CHECK_LAW(bivariate_uniform, double, 2, four, 0.1, 2, 0.3, 4);
    CHECK_LAW(circular_uniform, double, 2, four, 0.1, 2, 0.3, 4);
    CHECK_LAW(spherical, double, 2, four, 0.1, 2, 0.3, 4);
    CHECK_LAW(corr_normal, double, 2, five, -0.5, 0.1, 2, 0.3, 4);
    CHECK_LAW(corr_uniform, double, 2, five, -0.5, 0.1, 2, 0.3, 4);
    CHECK_LAW(spherical_nd, double, 3, three, 3);
    CHECK_LAW(dirichlet, double, 3, alpha, alpha, 3);
    CHECK_LAW(multinomial, int64_t, 3, trials, 100, trials + 1, 3);
    CHECK_LAW(multivariate_normal, double, 2, normal, normal, 2, normal + 2);
    CHECK_LAW(multivariate_normal_cholesky, double, 2, cholesky, cholesky, 2, cholesky + 2);
    CHECK_LAW(multivariate_hypergeometric, int64_t, 3, urn, 20, kinds, 3);
    CHECK_LAW(wishart, double, 4, scatter, 2.5, scatter + 1, 2);

    CHECK(!randist_multivariate_normal_fill(reseeded(), normal, 2, normal + 2, points, VALUES));
    CHECK(gives(randist_dist_multivariate_normal(normal, 2, normal + 2), points));
    CHECK(!randist_multivariate_normal_cholesky_fill(reseeded(), normal, 2, cholesky + 2, points,
                                                     VALUES));
    CHECK(gives(randist_dist_multivariate_normal_cholesky(normal, 2, cholesky + 2), points));
    CHECK(!randist_dist_multivariate_normal(normal, (size_t)1 << 32, normal + 2));
    CHECK(failed(RANDIST_ERROR_ARGUMENT, "length of covariance"));
}

static void rotations(void) {
    double singles[VALUES], filled[VALUES];
    CHECK(randist_uniform_rotation_fill(reseeded(), filled, VALUES) == RANDIST_OK);
    reseeded();
    for (size_t i = 0; i < VALUES; i += 4) CHECK(!randist_uniform_rotation(rng, singles + i));
    CHECK(memcmp(singles, filled, sizeof filled) == 0);
    CHECK(gives(randist_dist_new("uniform_rotation", NULL, 0), filled));
}

static void joint_density(void) {
    const double mean[] = {1, 2}, factor[] = {2, 0, 1, 3}, x[] = {1, 2, 3, 6};
    const double peak = -log(12 * acos(-1));
    double out[2];
    randist_dist *dist = randist_dist_multivariate_normal_cholesky(mean, 2, factor);
    CHECK(randist_joint_log_pdf_fill(dist, x, out, 2) == RANDIST_OK);
    CHECK(randist_joint_log_pdf(dist, x + 2) == out[1]);
    CHECK(fabs(out[0] - peak) < 1e-14 && fabs(out[1] - (peak - 1)) < 1e-14);
    randist_dist_free(dist);
}

static void categories(void) {
    const double weights[] = {1, 0, 3};
    int64_t filled[VALUES];
    double values[VALUES];
    CHECK(randist_categorical_fill(reseeded(), weights, 3, filled, VALUES) == RANDIST_OK);
    reseeded();
    for (size_t i = 0; i < VALUES; i++) {
        CHECK(randist_categorical(rng, weights, 3) == filled[i] && filled[i] != 1);
        values[i] = (double)filled[i];
    }
    CHECK(gives(randist_dist_new("categorical", weights, 3), values));
    CHECK(randist_categorical(rng, NULL, 0) == INT64_MIN);
}

static double power(double x, void *exponent) { return pow(x, *(double *)exponent); }

static void densities(void) {
    double exponent = 2, values[VALUES];
    CHECK(!randist_user_density_fill(reseeded(), power, &exponent, 0, 2, 0, 4, values, VALUES));
    CHECK(gives(randist_dist_user_density(power, &exponent, 0, 2, 0, 4), values));
    reseeded();
    exponent = NAN;
    CHECK(isnan(randist_user_density(rng, power, &exponent, 0, 2, 0, 4)));
    CHECK(failed(RANDIST_ERROR_SOURCE, "NaN"));
    CHECK(isnan(randist_user_density(rng, NULL, NULL, 0, 2, 0, 4)));
    CHECK(failed(RANDIST_ERROR_ARGUMENT, "density = NULL"));
    exponent = 2;
    for (size_t i = 0; i < VALUES; i++)
        CHECK(randist_user_density(rng, power, &exponent, 0, 2, 0, 4) == values[i]);
}

/* Whether the law `name` from the file is `dist`. */
static int file_gives(const char *name, size_t columns, randist_dist *dist) {
    double values[VALUES];
    CHECK(randist_fill(reseeded(), dist, values, VALUES) == RANDIST_OK);
    randist_dist_free(dist);
    return gives(randist_dist_from_file(name, "table.csv", columns), values);
}

static void data(void) {
    const double rows[] = {1, 0, 2, 0.25, 5, 1}, x[] = {1, 2, 5}, cdf[] = {0, 0.25, 1};
    const int64_t k[] = {1, 2, 5};
    double drawn[7] = {0};
    randist_dist *sample = randist_dist_sample(x, 3, 1);
    FILE *file = fopen("table.csv", "w");
    CHECK(file && fputs("x,F\n1,0\n2,0.25\n5,1\n", file) >= 0 && fclose(file) == 0);
    CHECK(file_gives("empirical", 0, randist_dist_empirical(x, cdf, 3)));
    CHECK(file_gives("empirical_discrete", 2, randist_dist_empirical_discrete(k, cdf, 3)));
    CHECK(file_gives("piecewise_linear", 0, randist_dist_piecewise_linear(x, cdf, 3)));
    CHECK(file_gives("sample", 0, randist_dist_sample(rows, 6, 2)));
    CHECK(file_gives("stochastic_interpolation", 2,
                     randist_dist_stochastic_interpolation(rows, 6, 2)));
    CHECK(remove("table.csv") == 0 && !randist_dist_from_file("sample", "table.csv", 0));
    CHECK(failed(RANDIST_ERROR_IO, "table.csv"));

    CHECK(randist_fill_without_replacement(rng, sample, drawn, 4) == RANDIST_ERROR_RANGE);
    CHECK(drawn[0] == 0 && randist_fill_without_replacement(rng, sample, drawn, 3) == RANDIST_OK);
    CHECK(drawn[0] * drawn[1] * drawn[2] == 10);
    randist_dist_free(sample);
}

static void orders(void) {
    int64_t chosen[VALUES];
    double x[] = {3, 1, 2}, y[] = {10, 30, 20};
    CHECK(randist_choose(reseeded(), VALUES, chosen, VALUES) == RANDIST_OK);
    for (size_t size = 1; size <= 12; size++) {
        /* Offset by a byte, since items need no alignment. */
        unsigned char room[1 + VALUES * 12], *items = room + 1;
        for (size_t i = 0; i < VALUES * size; i++) items[i] = (unsigned char)(i / size + i % size);
        CHECK(randist_shuffle(reseeded(), items, VALUES, size) == RANDIST_OK);
        for (size_t i = 0; i < VALUES * size; i++)
            CHECK(items[i] == (size_t)chosen[VALUES - 1 - i / size] + i % size);
    }
    CHECK(randist_shuffle(rng, NULL, 0, 8) == RANDIST_OK);
    CHECK(randist_shuffle(rng, x, 3, 0) == RANDIST_ERROR_ARGUMENT);
    CHECK(randist_shuffle(rng, x, SIZE_MAX / 8 + 2, 8) == RANDIST_ERROR_ARGUMENT);
    CHECK(randist_choose(rng, 2, chosen, 3) == RANDIST_ERROR_ARGUMENT);

    CHECK(randist_corr_dist(rng, -1, x, y, 3) == RANDIST_OK);
    for (size_t i = 0; i < 3; i++) CHECK(10 * x[i] + y[i] == 40);
    CHECK(randist_corr_dist(rng, 0.5, x, x, 3) == RANDIST_ERROR_ARGUMENT);
}

int main(void) {
    vector_laws();
    rotations();
    joint_density();
    categories();
    densities();
    data();
    orders();
    randist_free(rng);
    puts("vectors: ok");
    return 0;
}
