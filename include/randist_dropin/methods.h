// The methods that both editions of Random.h have. Each edition includes this inside its class, so
// that a pointer to one is a pointer to a member of Random itself, as in the original. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0

double arcsine(double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(arcsine), xMin, xMax);
}
double beta(double shapeV, double shapeW, double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(beta), shapeV, shapeW, xMin, xMax);
}
double cauchy(double location = 0., double scale = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(cauchy), location, scale);
}
double chiSquare(int df) { return this->dropin_value(RANDIST_DROPIN_LAW(chi_square), df); }
double cosine(double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(cosine), xMin, xMax);
}
double doubleLog(double xMin = -1., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(double_log), xMin, xMax);
}
double erlang(double scale, int shape) {
    return this->dropin_value(RANDIST_DROPIN_LAW(erlang), scale, shape);
}
double exponential(double location = 0., double scale = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(exponential), location, scale);
}
double extremeValue(double location = 0., double scale = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(extreme_value), location, scale);
}
double fRatio(int dfV, int dfW) {
    return this->dropin_value(RANDIST_DROPIN_LAW(f_ratio), dfV, dfW);
}
double gamma(double location, double scale, double shape) {
    return this->dropin_value(RANDIST_DROPIN_LAW(gamma), location, scale, shape);
}
double laplace(double location = 0., double scale = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(laplace), location, scale);
}
double logarithmic(double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(logarithmic), xMin, xMax);
}
double logistic(double location = 0., double scale = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(logistic), location, scale);
}
double lognormal(double location, double mu, double sigma) {
    return this->dropin_value(RANDIST_DROPIN_LAW(lognormal), location, mu, sigma);
}
double normal(double mu = 0., double sigma = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(normal), mu, sigma);
}
double parabolic(double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(parabolic), xMin, xMax);
}
double pareto(double shape) { return this->dropin_value(RANDIST_DROPIN_LAW(pareto), shape); }
double pearson5(double scale, double shape) {
    return this->dropin_value(RANDIST_DROPIN_LAW(pearson5), scale, shape);
}
double pearson6(double scale, double shapeV, double shapeW) {
    return this->dropin_value(RANDIST_DROPIN_LAW(pearson6), scale, shapeV, shapeW);
}
double power(double shape) { return this->dropin_value(RANDIST_DROPIN_LAW(power), shape); }
double rayleigh(double location, double scale) {
    return this->dropin_value(RANDIST_DROPIN_LAW(rayleigh), location, scale);
}
double studentT(int df) { return this->dropin_value(RANDIST_DROPIN_LAW(student_t), df); }
double triangular(double xMin = 0., double xMax = 1., double mode = 0.5) {
    return this->dropin_value(RANDIST_DROPIN_LAW(triangular), xMin, xMax, mode);
}
double uniform(double xMin = 0., double xMax = 1.) {
    return this->dropin_value(RANDIST_DROPIN_LAW(uniform), xMin, xMax);
}
double weibull(double location, double scale, double shape) {
    return this->dropin_value(RANDIST_DROPIN_LAW(weibull), location, scale, shape);
}

double userSpecified(double (*density)(double, double, double), double xMin, double xMax,
                     double yMin, double yMax) {
    if (!density)
        randist_dropin::dropin_fail(RANDIST_ERROR_ARGUMENT, "userSpecified: the density is NULL");
    for (long tries = 0; tries < 100000000; ++tries) {
        double trial[2];
        this->dropin_vector(RANDIST_DROPIN_VECTOR(point_in_box), trial, xMin, xMax, yMin, yMax);
        if (!(trial[1] > density(trial[0], xMin, xMax))) return trial[0];
    }
    randist_dropin::dropin_fail(RANDIST_ERROR_CONVERGENCE,
                                "userSpecified: none of 10^8 points fell under the density");
}

bool bernoulli(double chance = 0.5) {
    return this->dropin_count(RANDIST_DROPIN_LAW(bernoulli), chance) != 0;
}
int binomial(int trials, double chance) {
    return this->dropin_count(RANDIST_DROPIN_LAW(binomial), trials, chance);
}
int geometric(double chance) { return this->dropin_count(RANDIST_DROPIN_LAW(geometric), chance); }
int hypergeometric(int trials, int total, int marked) {
    return this->dropin_count(RANDIST_DROPIN_LAW(hypergeometric), trials, total, marked);
}
int negativeBinomial(int successes, double chance) {
    return this->dropin_count(RANDIST_DROPIN_LAW(negative_binomial), successes, chance);
}
int pascal(int successes, double chance) {
    return this->dropin_count(RANDIST_DROPIN_LAW(pascal_trials), successes, chance);
}
int poisson(double mu) { return this->dropin_count(RANDIST_DROPIN_LAW(poisson), mu); }
int uniformDiscrete(int lowest, int highest) {
    return this->dropin_count(RANDIST_DROPIN_LAW(uniform_discrete), lowest, highest);
}

void multinomial(int trials, const double chances[], int counts[], int outcomes) {
    DropinLink link(*this);
    link.check(randist_dropin_multinomial(link.engine(), randist_dropin::Code::options, trials,
                                          chances, counts, outcomes));
}

// These read the files empiricalDistribution, empiricalDiscrete, sampleData and stochasticData
// from the working directory, each at its first use.
double empirical() { return this->dropin_recall(randist_dropin::Code::empirical); }
int empiricalDiscrete() {
    return int(this->dropin_recall(randist_dropin::Code::empirical_discrete));
}
double sample(bool withReplacement = true) {
    return withReplacement ? this->dropin_recall(randist_dropin::Code::sample)
                           : this->dropin_recall(randist_dropin::Code::sample_once);
}
void sample(double row[], int ndim) {
    this->dropin_recall(randist_dropin::Code::sample_row, row, ndim);
}
DropinDataPoint stochasticInterpolation() {
    double both[2];
    this->dropin_recall(randist_dropin::Code::interpolation, both, 2);
    const DropinDataPoint blend = {both[0], both[1]};
    return blend;
}
double avoidance() { return this->dropin_recall(randist_dropin::Code::avoidance); }

DropinPoint bivariateNormal(double muX = 0., double sigmaX = 1., double muY = 0.,
                            double sigmaY = 1.) {
    return this->dropin_point(RANDIST_DROPIN_VECTOR(bivariate_normal), muX, sigmaX, muY, sigmaY);
}
DropinPoint bivariateUniform(double xMin = -1., double xMax = 1., double yMin = -1.,
                             double yMax = 1.) {
    return this->dropin_point(RANDIST_DROPIN_VECTOR(bivariate_uniform), xMin, xMax, yMin, yMax);
}
DropinPoint corrNormal(double correlation, double muX = 0., double sigmaX = 1., double muY = 0.,
                       double sigmaY = 1.) {
    return this->dropin_point(RANDIST_DROPIN_VECTOR(correlated_normal), correlation, muX, sigmaX,
                              muY, sigmaY);
}
DropinPoint corrUniform(double correlation, double xMin = 0., double xMax = 1., double yMin = 0.,
                        double yMax = 1.) {
    return this->dropin_point(RANDIST_DROPIN_VECTOR(correlated_uniform), correlation, xMin, xMax,
                              yMin, yMax);
}
DropinAngles spherical(double thMin = 0., double thMax = RANDIST_DROPIN_PI, double phMin = 0.,
                       double phMax = 2. * RANDIST_DROPIN_PI) {
    double both[2];
    this->dropin_vector(RANDIST_DROPIN_VECTOR(spherical), both, thMin, thMax, phMin, phMax);
    const DropinAngles direction = {both[0], both[1]};
    return direction;
}
void sphericalND(double coordinates[], int ndim) {
    this->dropin_vector(RANDIST_DROPIN_VECTOR(spherical_nd), coordinates, ndim);
}
