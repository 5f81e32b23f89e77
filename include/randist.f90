! randist: random variates for Monte Carlo simulation. Fortran 2018.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Compile this file with your program, and link with -lrandist.
! Generated from tools/bindings/f90, the catalogue and randist.h by `make bindings`.
!
! Generators and distributions are plain values: assignment copies them, and they are freed with
! their variables. A number given as a parameter can be of any usual integer or real kind. `stat`
! and `errmsg` work as on `allocate`: without `stat`, an error stops the program with its message.
module randist
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
  implicit none
  private

  public :: randist_borrow, randist_string, randist_file_column
  public :: randist_jackknife_estimate, randist_serial_test, randist_runs_up_test, &
      randist_ks_two_sample_test

  !> What a generator starts from. The constructor returns only this, because gfortran leaks what
  !! the function results in an array constructor have allocated.
  type :: seeding
    logical :: given = .false.
    integer(int64) :: seed = 0, stream = 0
    character(24) :: engine = '', method = ''
  end type

  !> A generator. Its whole state is in `words`, so the compiler's own copying and deallocation are
  !! right wherever they happen, which a handle with a finaliser could not rely on.
  type, public :: randist_rng
    private
    integer(int64), allocatable :: words(:)
    type(seeding) :: start
    ! Without `words`, a borrowed generator. With them, the one inside them, if `direct` agrees.
    type(c_ptr) :: handle = c_null_ptr
    ! While a call with a callback runs: where `words` are, and the handle that the call holds.
    integer(c_intptr_t) :: pinned_at = 0
    type(c_ptr) :: pinned = c_null_ptr
  contains
    procedure :: engine => get_engine, method => get_method, seed => get_seed, state => get_state
    procedure :: set_method, set_callback
    procedure :: save => save_text, load => load_text, save_file, load_file
    procedure :: jump_ahead, jump_back, jump_cycle, skip, seek, tell
    generic :: fill_keyed => fill_keyed_one, fill_keyed_int64, fill_keyed_int32
    procedure, private :: fill_keyed_one, fill_keyed_int64, fill_keyed_int32
    procedure :: lend, reclaim
    procedure :: fill_parallel, fill_without_replacement, corr_dist, user_density, avoidance
    procedure :: integrate, bootstrap, latin_hypercube
    generic :: fill => fill_real64, fill_real32, fill_int64, fill_int32
    procedure, private :: fill_real64, fill_real32, fill_int64, fill_int32
    generic :: shuffle => shuffle_real64, shuffle_real32, shuffle_int64, shuffle_int32
    procedure, private :: shuffle_real64, shuffle_real32, shuffle_int64, shuffle_int32
    generic :: bits => bits_int64, bits_int32
    generic :: choose => choose_int64, choose_int32
    procedure, private :: bits_int64, bits_int32, bits_int64_rest, bits_int32_rest, choose_int64, &
        choose_int32
    !> Uniform on [0, 1), as the intrinsic.
    generic :: random_number => random_number_real64, random_number_real32
    procedure, private :: random_number_real64, random_number_real32
    !> The arcsine distribution, which piles up at both ends of an interval.
    generic :: arcsine => arcsine_real64, arcsine_real32
    procedure :: draw_arcsine
    procedure, private :: arcsine_real64, arcsine_real32
    !> The beta distribution, stretched to an interval.
    generic :: beta => beta_real64, beta_real32
    procedure :: draw_beta
    procedure, private :: beta_real64, beta_real32
    !> The Cauchy (Lorentz) distribution.
    generic :: cauchy => cauchy_real64, cauchy_real32
    procedure :: draw_cauchy
    procedure, private :: cauchy_real64, cauchy_real32
    !> The chi-square distribution.
    generic :: chi_square => chi_square_real64, chi_square_real32
    procedure :: draw_chi_square
    procedure, private :: chi_square_real64, chi_square_real32
    !> The distribution whose density is one arch of a cosine.
    generic :: cosine => cosine_real64, cosine_real32
    procedure :: draw_cosine
    procedure, private :: cosine_real64, cosine_real32
    !> The distribution whose density falls logarithmically from the centre of an interval.
    generic :: double_log => double_log_real64, double_log_real32
    procedure :: draw_double_log
    procedure, private :: double_log_real64, double_log_real32
    !> The Erlang distribution: a sum of exponential variates.
    generic :: erlang => erlang_real64, erlang_real32
    procedure :: draw_erlang
    procedure, private :: erlang_real64, erlang_real32
    !> The exponential distribution.
    generic :: exponential => exponential_real64, exponential_real32
    procedure :: draw_exponential
    procedure, private :: exponential_real64, exponential_real32
    !> The distribution of the smallest extreme value.
    generic :: extreme_value => extreme_value_real64, extreme_value_real32
    procedure :: draw_extreme_value
    procedure, private :: extreme_value_real64, extreme_value_real32
    !> The F distribution.
    generic :: f_ratio => f_ratio_real64, f_ratio_real32
    procedure :: draw_f_ratio
    procedure, private :: f_ratio_real64, f_ratio_real32
    !> The gamma distribution.
    generic :: gamma => gamma_real64, gamma_real32
    procedure :: draw_gamma
    procedure, private :: gamma_real64, gamma_real32
    !> The Gumbel distribution, of the largest extreme value.
    generic :: gumbel => gumbel_real64, gumbel_real32
    procedure :: draw_gumbel
    procedure, private :: gumbel_real64, gumbel_real32
    !> The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift takes
    !! to reach a level.
    generic :: inverse_gaussian => inverse_gaussian_real64, inverse_gaussian_real32
    procedure :: draw_inverse_gaussian
    procedure, private :: inverse_gaussian_real64, inverse_gaussian_real32
    !> The Laplace (double exponential) distribution.
    generic :: laplace => laplace_real64, laplace_real32
    procedure :: draw_laplace
    procedure, private :: laplace_real64, laplace_real32
    !> The Levy distribution.
    generic :: levy => levy_real64, levy_real32
    procedure :: draw_levy
    procedure, private :: levy_real64, levy_real32
    !> The logarithm of a gamma variate of scale 1. It stays right for shapes so small that the
    !! gamma variate would be 0.
    generic :: log_gamma => log_gamma_real64, log_gamma_real32
    procedure :: draw_log_gamma
    procedure, private :: log_gamma_real64, log_gamma_real32
    !> The distribution whose density falls logarithmically from the lower end of an interval.
    generic :: logarithmic => logarithmic_real64, logarithmic_real32
    procedure :: draw_logarithmic
    procedure, private :: logarithmic_real64, logarithmic_real32
    !> The logistic distribution.
    generic :: logistic => logistic_real64, logistic_real32
    procedure :: draw_logistic
    procedure, private :: logistic_real64, logistic_real32
    !> The lognormal distribution: `a + exp(X)`, for a normal X.
    generic :: lognormal => lognormal_real64, lognormal_real32
    procedure :: draw_lognormal
    procedure, private :: lognormal_real64, lognormal_real32
    !> The Maxwell distribution: the speed of a particle whose velocity has three normal components.
    generic :: maxwell => maxwell_real64, maxwell_real32
    procedure :: draw_maxwell
    procedure, private :: maxwell_real64, maxwell_real32
    !> The noncentral chi-square distribution: a sum of squares of normal variates whose means are
    !! not 0.
    generic :: noncentral_chi_square => noncentral_chi_square_real64, noncentral_chi_square_real32
    procedure :: draw_noncentral_chi_square
    procedure, private :: noncentral_chi_square_real64, noncentral_chi_square_real32
    !> The noncentral F distribution, whose numerator is a noncentral chi-square.
    generic :: noncentral_f => noncentral_f_real64, noncentral_f_real32
    procedure :: draw_noncentral_f
    procedure, private :: noncentral_f_real64, noncentral_f_real32
    !> The normal (Gaussian) distribution.
    generic :: normal => normal_real64, normal_real32, normal_complex64, normal_complex32
    procedure :: draw_normal
    procedure, private :: normal_real64, normal_real32, normal_complex64, normal_complex32
    !> The distribution whose density is a parabola that vanishes at both ends of an interval.
    generic :: parabolic => parabolic_real64, parabolic_real32
    procedure :: draw_parabolic
    procedure, private :: parabolic_real64, parabolic_real32
    !> The Pareto distribution on `x >= 1`.
    generic :: pareto => pareto_real64, pareto_real32
    procedure :: draw_pareto
    procedure, private :: pareto_real64, pareto_real32
    !> Pearson's type 5 (inverse gamma) distribution.
    generic :: pearson5 => pearson5_real64, pearson5_real32
    procedure :: draw_pearson5
    procedure, private :: pearson5_real64, pearson5_real32
    !> Pearson's type 6 (beta prime) distribution.
    generic :: pearson6 => pearson6_real64, pearson6_real32
    procedure :: draw_pearson6
    procedure, private :: pearson6_real64, pearson6_real32
    !> The power distribution, whose distribution function is `x^c` from 0 to 1.
    generic :: power => power_real64, power_real32
    procedure :: draw_power
    procedure, private :: power_real64, power_real32
    !> The Raab-Green (raised cosine) distribution.
    generic :: raab_green => raab_green_real64, raab_green_real32
    procedure :: draw_raab_green
    procedure, private :: raab_green_real64, raab_green_real32
    !> The Rayleigh distribution.
    generic :: rayleigh => rayleigh_real64, rayleigh_real32
    procedure :: draw_rayleigh
    procedure, private :: rayleigh_real64, rayleigh_real32
    !> The stable distribution, in the S1 form.
    generic :: stable => stable_real64, stable_real32
    procedure :: draw_stable
    procedure, private :: stable_real64, stable_real32
    !> Student's t distribution. Infinite `df` gives the normal.
    generic :: student_t => student_t_real64, student_t_real32
    procedure :: draw_student_t
    procedure, private :: student_t_real64, student_t_real32
    !> The triangular distribution.
    generic :: triangular => triangular_real64, triangular_real32
    procedure :: draw_triangular
    procedure, private :: triangular_real64, triangular_real32
    !> The normal distribution, kept within an interval.
    generic :: truncated_normal => truncated_normal_real64, truncated_normal_real32
    procedure :: draw_truncated_normal
    procedure, private :: truncated_normal_real64, truncated_normal_real32
    !> The uniform distribution on `[min, max)`.
    generic :: uniform => uniform_real64, uniform_real32, uniform_complex64, uniform_complex32
    procedure :: draw_uniform
    procedure, private :: uniform_real64, uniform_real32, uniform_complex64, uniform_complex32, &
        uniform_real64_short, uniform_real64_rest, uniform_real32_short, uniform_real32_rest
    !> Uniform on `[0, 1]`, in steps of `2^-53`.
    generic :: unit_closed => unit_closed_real64, unit_closed_real32
    procedure :: draw_unit_closed
    procedure, private :: unit_closed_real64, unit_closed_real32
    !> Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
    generic :: unit_closed_open => unit_closed_open_real64, unit_closed_open_real32
    procedure :: draw_unit_closed_open
    procedure, private :: unit_closed_open_real64, unit_closed_open_real32, &
        unit_closed_open_real64_short, unit_closed_open_real64_rest, &
        unit_closed_open_real32_short, unit_closed_open_real32_rest
    !> Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
    generic :: unit_open => unit_open_real64, unit_open_real32
    procedure :: draw_unit_open
    procedure, private :: unit_open_real64, unit_open_real32
    !> Uniform on `(0, 1]`: from `2^-53` to 1.
    generic :: unit_open_closed => unit_open_closed_real64, unit_open_closed_real32
    procedure :: draw_unit_open_closed
    procedure, private :: unit_open_closed_real64, unit_open_closed_real32
    !> The von Mises distribution of an angle in radians, from `mu - pi` to `mu + pi`.
    generic :: von_mises => von_mises_real64, von_mises_real32
    procedure :: draw_von_mises
    procedure, private :: von_mises_real64, von_mises_real32
    !> The Weibull distribution.
    generic :: weibull => weibull_real64, weibull_real32
    procedure :: draw_weibull
    procedure, private :: weibull_real64, weibull_real32
    !> One trial: 1 for a success, else 0.
    generic :: bernoulli => bernoulli_real64, bernoulli_real32, bernoulli_int64, bernoulli_int32, &
        bernoulli_logical
    procedure :: draw_bernoulli
    procedure, private :: bernoulli_real64, bernoulli_real32, bernoulli_int64, bernoulli_int32, &
        bernoulli_logical, bernoulli_int64_short, bernoulli_int64_rest, bernoulli_int32_short, &
        bernoulli_int32_rest, bernoulli_logical_short, bernoulli_logical_rest
    !> The number of successes in `n` trials.
    generic :: binomial => binomial_real64, binomial_real32, binomial_int64, binomial_int32
    procedure :: draw_binomial
    procedure, private :: binomial_real64, binomial_real32, binomial_int64, binomial_int32
    !> The number of failures before the first success.
    generic :: geometric => geometric_real64, geometric_real32, geometric_int64, geometric_int32
    procedure :: draw_geometric
    procedure, private :: geometric_real64, geometric_real32, geometric_int64, geometric_int32
    !> The number of marked items among `n` that are drawn without replacement.
    generic :: hypergeometric => hypergeometric_real64, hypergeometric_real32, &
        hypergeometric_int64, hypergeometric_int32
    procedure :: draw_hypergeometric
    procedure, private :: hypergeometric_real64, hypergeometric_real32, hypergeometric_int64, &
        hypergeometric_int32
    !> The number of failures before success number `s`.
    generic :: negative_binomial => negative_binomial_real64, negative_binomial_real32, &
        negative_binomial_int64, negative_binomial_int32
    procedure :: draw_negative_binomial
    procedure, private :: negative_binomial_real64, negative_binomial_real32, &
        negative_binomial_int64, negative_binomial_int32
    !> The number of trials up to and including success number `s`.
    generic :: pascal => pascal_real64, pascal_real32, pascal_int64, pascal_int32
    procedure :: draw_pascal
    procedure, private :: pascal_real64, pascal_real32, pascal_int64, pascal_int32
    !> The Poisson distribution.
    generic :: poisson => poisson_real64, poisson_real32, poisson_int64, poisson_int32
    procedure :: draw_poisson
    procedure, private :: poisson_real64, poisson_real32, poisson_int64, poisson_int32
    !> The integers from `i` to `j`, both included, equally likely.
    generic :: uniform_discrete => uniform_discrete_real64, uniform_discrete_real32, &
        uniform_discrete_int64, uniform_discrete_int32
    procedure :: draw_uniform_discrete
    procedure, private :: uniform_discrete_real64, uniform_discrete_real32, &
        uniform_discrete_int64, uniform_discrete_int32, uniform_discrete_int64_short, &
        uniform_discrete_int64_rest, uniform_discrete_int32_short, uniform_discrete_int32_rest
    !> A point `(x, y)` of two independent normal variates.
    generic :: bivariate_normal => bivariate_normal_real64, bivariate_normal_real32
    procedure :: draw_bivariate_normal
    procedure, private :: bivariate_normal_real64, bivariate_normal_real32
    !> A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
    generic :: bivariate_uniform => bivariate_uniform_real64, bivariate_uniform_real32
    procedure :: draw_bivariate_uniform
    procedure, private :: bivariate_uniform_real64, bivariate_uniform_real32
    !> A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring.
    generic :: circular_uniform => circular_uniform_real64, circular_uniform_real32
    procedure :: draw_circular_uniform
    procedure, private :: circular_uniform_real64, circular_uniform_real32
    !> A point `(x, y)` of two correlated normal variates.
    generic :: corr_normal => corr_normal_real64, corr_normal_real32
    procedure :: draw_corr_normal
    procedure, private :: corr_normal_real64, corr_normal_real32
    !> A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box and is
    !! tilted to give a correlation. Each coordinate alone is semicircular, not uniform.
    generic :: corr_uniform => corr_uniform_real64, corr_uniform_real32
    procedure :: draw_corr_uniform
    procedure, private :: corr_uniform_real64, corr_uniform_real32
    !> A direction `(theta, phi)`, uniform by area over a patch of the sphere.
    generic :: spherical => spherical_real64, spherical_real32
    procedure :: draw_spherical
    procedure, private :: spherical_real64, spherical_real32
    !> The Dirichlet distribution: shares that add up to 1. Shapes can be subnormal; a shape of 0
    !! gives exactly 0.
    generic :: dirichlet => dirichlet_real64, dirichlet_real32
    procedure :: draw_dirichlet
    procedure, private :: dirichlet_real64, dirichlet_real32
    !> How often each outcome comes up in `n` trials.
    generic :: multinomial => multinomial_real64, multinomial_real32, multinomial_int64, &
        multinomial_int32
    procedure :: draw_multinomial
    procedure, private :: multinomial_real64, multinomial_real32, multinomial_int64, &
        multinomial_int32
    !> How many items of each kind are among `n` that are drawn without replacement. `n` is at
    !! most the sum of the counts.
    generic :: multivariate_hypergeometric => multivariate_hypergeometric_real64, &
        multivariate_hypergeometric_real32, multivariate_hypergeometric_int64, &
        multivariate_hypergeometric_int32, multivariate_hypergeometric_real64_narrow, &
        multivariate_hypergeometric_real32_narrow, multivariate_hypergeometric_int64_narrow, &
        multivariate_hypergeometric_int32_narrow
    generic :: draw_multivariate_hypergeometric => draw_multivariate_hypergeometric_wide, &
        draw_multivariate_hypergeometric_narrow
    procedure, private :: draw_multivariate_hypergeometric_wide => &
        draw_multivariate_hypergeometric, draw_multivariate_hypergeometric_narrow
    procedure, private :: multivariate_hypergeometric_real64, multivariate_hypergeometric_real32, &
        multivariate_hypergeometric_int64, multivariate_hypergeometric_int32, &
        multivariate_hypergeometric_real64_narrow, multivariate_hypergeometric_real32_narrow, &
        multivariate_hypergeometric_int64_narrow, multivariate_hypergeometric_int32_narrow
    !> The multivariate normal distribution. The covariance can be singular.
    generic :: multivariate_normal => multivariate_normal_real64, multivariate_normal_real32
    procedure :: draw_multivariate_normal
    procedure, private :: multivariate_normal_real64, multivariate_normal_real32
    !> The distribution of `mean + L z`, for standard normal variates z.
    generic :: multivariate_normal_cholesky => multivariate_normal_cholesky_real64, &
        multivariate_normal_cholesky_real32
    procedure :: draw_multivariate_normal_cholesky
    procedure, private :: multivariate_normal_cholesky_real64, multivariate_normal_cholesky_real32
    !> A point that is uniform on the surface of the unit sphere.
    generic :: spherical_nd => spherical_nd_real64, spherical_nd_real32
    procedure :: draw_spherical_nd
    procedure, private :: spherical_nd_real64, spherical_nd_real32
    !> A rotation of space, uniform over all rotations, as the unit quaternion `(w, x, y, z)`. The
    !! scalar part comes first.
    generic :: uniform_rotation => uniform_rotation_real64, uniform_rotation_real32
    procedure :: draw_uniform_rotation
    procedure, private :: uniform_rotation_real64, uniform_rotation_real32
    !> A symmetric d by d matrix from the Wishart distribution, whose mean is `df` times the
    !! covariance. `df` is greater than d - 1, or is a whole number.
    generic :: wishart => wishart_real64, wishart_real32
    procedure :: draw_wishart
    procedure, private :: wishart_real64, wishart_real32
    !> An index from 0, chosen in proportion to its weight.
    generic :: categorical => categorical_real64, categorical_real32, categorical_int64, &
        categorical_int32
    procedure :: draw_categorical
    procedure, private :: categorical_real64, categorical_real32, categorical_int64, &
        categorical_int32
    !> The next bit, 0 or 1, of Tausworthe's shift register.
    generic :: tausworthe => tausworthe_int64, tausworthe_int32
    procedure :: draw_tausworthe
    procedure, private :: tausworthe_int64, tausworthe_int32
    !> The next step of Tausworthe's shift register, with all its bits.
    generic :: tausworthe_word => tausworthe_word_int64, tausworthe_word_int32
    procedure :: draw_tausworthe_word
    procedure, private :: tausworthe_word_int64, tausworthe_word_int32
    generic :: arcsine => arcsine_real64_real64_1_1, arcsine_real64_real64_1_2, &
        arcsine_real64_real64_1_3, arcsine_real64_real64_2_1, arcsine_real64_real64_2_2, &
        arcsine_real64_real64_2_3, arcsine_real32_real32_1_1, arcsine_real32_real32_1_2, &
        arcsine_real32_real32_1_3, arcsine_real32_real32_2_1, arcsine_real32_real32_2_2, &
        arcsine_real32_real32_2_3
    procedure, private :: arcsine_real64_real64_1_1, arcsine_real64_real64_1_2, &
        arcsine_real64_real64_1_3, arcsine_real64_real64_2_1, arcsine_real64_real64_2_2, &
        arcsine_real64_real64_2_3, arcsine_real32_real32_1_1, arcsine_real32_real32_1_2, &
        arcsine_real32_real32_1_3, arcsine_real32_real32_2_1, arcsine_real32_real32_2_2, &
        arcsine_real32_real32_2_3
    generic :: beta => beta_real64_real64_1_1, beta_real64_real64_1_2, beta_real64_real64_1_3, &
        beta_real64_real64_2_1, beta_real64_real64_2_2, beta_real64_real64_2_3, &
        beta_real64_real64_3_1, beta_real64_real64_3_2, beta_real64_real64_3_3, &
        beta_real64_real64_4_1, beta_real64_real64_4_2, beta_real64_real64_4_3, &
        beta_real32_real32_1_1, beta_real32_real32_1_2, beta_real32_real32_1_3, &
        beta_real32_real32_2_1, beta_real32_real32_2_2, beta_real32_real32_2_3, &
        beta_real32_real32_3_1, beta_real32_real32_3_2, beta_real32_real32_3_3, &
        beta_real32_real32_4_1, beta_real32_real32_4_2, beta_real32_real32_4_3
    procedure, private :: beta_real64_real64_1_1, beta_real64_real64_1_2, beta_real64_real64_1_3, &
        beta_real64_real64_2_1, beta_real64_real64_2_2, beta_real64_real64_2_3, &
        beta_real64_real64_3_1, beta_real64_real64_3_2, beta_real64_real64_3_3, &
        beta_real64_real64_4_1, beta_real64_real64_4_2, beta_real64_real64_4_3, &
        beta_real32_real32_1_1, beta_real32_real32_1_2, beta_real32_real32_1_3, &
        beta_real32_real32_2_1, beta_real32_real32_2_2, beta_real32_real32_2_3, &
        beta_real32_real32_3_1, beta_real32_real32_3_2, beta_real32_real32_3_3, &
        beta_real32_real32_4_1, beta_real32_real32_4_2, beta_real32_real32_4_3
    generic :: cauchy => cauchy_real64_real64_1_1, cauchy_real64_real64_1_2, &
        cauchy_real64_real64_1_3, cauchy_real64_real64_2_1, cauchy_real64_real64_2_2, &
        cauchy_real64_real64_2_3, cauchy_real32_real32_1_1, cauchy_real32_real32_1_2, &
        cauchy_real32_real32_1_3, cauchy_real32_real32_2_1, cauchy_real32_real32_2_2, &
        cauchy_real32_real32_2_3
    procedure, private :: cauchy_real64_real64_1_1, cauchy_real64_real64_1_2, &
        cauchy_real64_real64_1_3, cauchy_real64_real64_2_1, cauchy_real64_real64_2_2, &
        cauchy_real64_real64_2_3, cauchy_real32_real32_1_1, cauchy_real32_real32_1_2, &
        cauchy_real32_real32_1_3, cauchy_real32_real32_2_1, cauchy_real32_real32_2_2, &
        cauchy_real32_real32_2_3
    generic :: chi_square => chi_square_real64_real64_1_1, chi_square_real64_real64_1_2, &
        chi_square_real64_real64_1_3, chi_square_real32_real32_1_1, chi_square_real32_real32_1_2, &
        chi_square_real32_real32_1_3
    procedure, private :: chi_square_real64_real64_1_1, chi_square_real64_real64_1_2, &
        chi_square_real64_real64_1_3, chi_square_real32_real32_1_1, chi_square_real32_real32_1_2, &
        chi_square_real32_real32_1_3
    generic :: cosine => cosine_real64_real64_1_1, cosine_real64_real64_1_2, &
        cosine_real64_real64_1_3, cosine_real64_real64_2_1, cosine_real64_real64_2_2, &
        cosine_real64_real64_2_3, cosine_real32_real32_1_1, cosine_real32_real32_1_2, &
        cosine_real32_real32_1_3, cosine_real32_real32_2_1, cosine_real32_real32_2_2, &
        cosine_real32_real32_2_3
    procedure, private :: cosine_real64_real64_1_1, cosine_real64_real64_1_2, &
        cosine_real64_real64_1_3, cosine_real64_real64_2_1, cosine_real64_real64_2_2, &
        cosine_real64_real64_2_3, cosine_real32_real32_1_1, cosine_real32_real32_1_2, &
        cosine_real32_real32_1_3, cosine_real32_real32_2_1, cosine_real32_real32_2_2, &
        cosine_real32_real32_2_3
    generic :: double_log => double_log_real64_real64_1_1, double_log_real64_real64_1_2, &
        double_log_real64_real64_1_3, double_log_real64_real64_2_1, double_log_real64_real64_2_2, &
        double_log_real64_real64_2_3, double_log_real32_real32_1_1, double_log_real32_real32_1_2, &
        double_log_real32_real32_1_3, double_log_real32_real32_2_1, double_log_real32_real32_2_2, &
        double_log_real32_real32_2_3
    procedure, private :: double_log_real64_real64_1_1, double_log_real64_real64_1_2, &
        double_log_real64_real64_1_3, double_log_real64_real64_2_1, double_log_real64_real64_2_2, &
        double_log_real64_real64_2_3, double_log_real32_real32_1_1, double_log_real32_real32_1_2, &
        double_log_real32_real32_1_3, double_log_real32_real32_2_1, double_log_real32_real32_2_2, &
        double_log_real32_real32_2_3
    generic :: erlang => erlang_real64_real64_1_1, erlang_real64_real64_1_2, &
        erlang_real64_real64_1_3, erlang_real64_real64_2_1, erlang_real64_real64_2_2, &
        erlang_real64_real64_2_3, erlang_real32_real32_1_1, erlang_real32_real32_1_2, &
        erlang_real32_real32_1_3, erlang_real32_real32_2_1, erlang_real32_real32_2_2, &
        erlang_real32_real32_2_3
    procedure, private :: erlang_real64_real64_1_1, erlang_real64_real64_1_2, &
        erlang_real64_real64_1_3, erlang_real64_real64_2_1, erlang_real64_real64_2_2, &
        erlang_real64_real64_2_3, erlang_real32_real32_1_1, erlang_real32_real32_1_2, &
        erlang_real32_real32_1_3, erlang_real32_real32_2_1, erlang_real32_real32_2_2, &
        erlang_real32_real32_2_3
    generic :: exponential => exponential_real64_real64_1_1, exponential_real64_real64_1_2, &
        exponential_real64_real64_1_3, exponential_real64_real64_2_1, &
        exponential_real64_real64_2_2, exponential_real64_real64_2_3, &
        exponential_real32_real32_1_1, exponential_real32_real32_1_2, &
        exponential_real32_real32_1_3, exponential_real32_real32_2_1, &
        exponential_real32_real32_2_2, exponential_real32_real32_2_3
    procedure, private :: exponential_real64_real64_1_1, exponential_real64_real64_1_2, &
        exponential_real64_real64_1_3, exponential_real64_real64_2_1, &
        exponential_real64_real64_2_2, exponential_real64_real64_2_3, &
        exponential_real32_real32_1_1, exponential_real32_real32_1_2, &
        exponential_real32_real32_1_3, exponential_real32_real32_2_1, &
        exponential_real32_real32_2_2, exponential_real32_real32_2_3
    generic :: extreme_value => extreme_value_real64_real64_1_1, extreme_value_real64_real64_1_2, &
        extreme_value_real64_real64_1_3, extreme_value_real64_real64_2_1, &
        extreme_value_real64_real64_2_2, extreme_value_real64_real64_2_3, &
        extreme_value_real32_real32_1_1, extreme_value_real32_real32_1_2, &
        extreme_value_real32_real32_1_3, extreme_value_real32_real32_2_1, &
        extreme_value_real32_real32_2_2, extreme_value_real32_real32_2_3
    procedure, private :: extreme_value_real64_real64_1_1, extreme_value_real64_real64_1_2, &
        extreme_value_real64_real64_1_3, extreme_value_real64_real64_2_1, &
        extreme_value_real64_real64_2_2, extreme_value_real64_real64_2_3, &
        extreme_value_real32_real32_1_1, extreme_value_real32_real32_1_2, &
        extreme_value_real32_real32_1_3, extreme_value_real32_real32_2_1, &
        extreme_value_real32_real32_2_2, extreme_value_real32_real32_2_3
    generic :: f_ratio => f_ratio_real64_real64_1_1, f_ratio_real64_real64_1_2, &
        f_ratio_real64_real64_1_3, f_ratio_real64_real64_2_1, f_ratio_real64_real64_2_2, &
        f_ratio_real64_real64_2_3, f_ratio_real32_real32_1_1, f_ratio_real32_real32_1_2, &
        f_ratio_real32_real32_1_3, f_ratio_real32_real32_2_1, f_ratio_real32_real32_2_2, &
        f_ratio_real32_real32_2_3
    procedure, private :: f_ratio_real64_real64_1_1, f_ratio_real64_real64_1_2, &
        f_ratio_real64_real64_1_3, f_ratio_real64_real64_2_1, f_ratio_real64_real64_2_2, &
        f_ratio_real64_real64_2_3, f_ratio_real32_real32_1_1, f_ratio_real32_real32_1_2, &
        f_ratio_real32_real32_1_3, f_ratio_real32_real32_2_1, f_ratio_real32_real32_2_2, &
        f_ratio_real32_real32_2_3
    generic :: gamma => gamma_real64_real64_1_1, gamma_real64_real64_1_2, gamma_real64_real64_1_3, &
        gamma_real64_real64_2_1, gamma_real64_real64_2_2, gamma_real64_real64_2_3, &
        gamma_real64_real64_3_1, gamma_real64_real64_3_2, gamma_real64_real64_3_3, &
        gamma_real32_real32_1_1, gamma_real32_real32_1_2, gamma_real32_real32_1_3, &
        gamma_real32_real32_2_1, gamma_real32_real32_2_2, gamma_real32_real32_2_3, &
        gamma_real32_real32_3_1, gamma_real32_real32_3_2, gamma_real32_real32_3_3
    procedure, private :: gamma_real64_real64_1_1, gamma_real64_real64_1_2, &
        gamma_real64_real64_1_3, gamma_real64_real64_2_1, gamma_real64_real64_2_2, &
        gamma_real64_real64_2_3, gamma_real64_real64_3_1, gamma_real64_real64_3_2, &
        gamma_real64_real64_3_3, gamma_real32_real32_1_1, gamma_real32_real32_1_2, &
        gamma_real32_real32_1_3, gamma_real32_real32_2_1, gamma_real32_real32_2_2, &
        gamma_real32_real32_2_3, gamma_real32_real32_3_1, gamma_real32_real32_3_2, &
        gamma_real32_real32_3_3
    generic :: gumbel => gumbel_real64_real64_1_1, gumbel_real64_real64_1_2, &
        gumbel_real64_real64_1_3, gumbel_real64_real64_2_1, gumbel_real64_real64_2_2, &
        gumbel_real64_real64_2_3, gumbel_real32_real32_1_1, gumbel_real32_real32_1_2, &
        gumbel_real32_real32_1_3, gumbel_real32_real32_2_1, gumbel_real32_real32_2_2, &
        gumbel_real32_real32_2_3
    procedure, private :: gumbel_real64_real64_1_1, gumbel_real64_real64_1_2, &
        gumbel_real64_real64_1_3, gumbel_real64_real64_2_1, gumbel_real64_real64_2_2, &
        gumbel_real64_real64_2_3, gumbel_real32_real32_1_1, gumbel_real32_real32_1_2, &
        gumbel_real32_real32_1_3, gumbel_real32_real32_2_1, gumbel_real32_real32_2_2, &
        gumbel_real32_real32_2_3
    generic :: inverse_gaussian => inverse_gaussian_real64_real64_1_1, &
        inverse_gaussian_real64_real64_1_2, inverse_gaussian_real64_real64_1_3, &
        inverse_gaussian_real64_real64_2_1, inverse_gaussian_real64_real64_2_2, &
        inverse_gaussian_real64_real64_2_3, inverse_gaussian_real32_real32_1_1, &
        inverse_gaussian_real32_real32_1_2, inverse_gaussian_real32_real32_1_3, &
        inverse_gaussian_real32_real32_2_1, inverse_gaussian_real32_real32_2_2, &
        inverse_gaussian_real32_real32_2_3
    procedure, private :: inverse_gaussian_real64_real64_1_1, inverse_gaussian_real64_real64_1_2, &
        inverse_gaussian_real64_real64_1_3, inverse_gaussian_real64_real64_2_1, &
        inverse_gaussian_real64_real64_2_2, inverse_gaussian_real64_real64_2_3, &
        inverse_gaussian_real32_real32_1_1, inverse_gaussian_real32_real32_1_2, &
        inverse_gaussian_real32_real32_1_3, inverse_gaussian_real32_real32_2_1, &
        inverse_gaussian_real32_real32_2_2, inverse_gaussian_real32_real32_2_3
    generic :: laplace => laplace_real64_real64_1_1, laplace_real64_real64_1_2, &
        laplace_real64_real64_1_3, laplace_real64_real64_2_1, laplace_real64_real64_2_2, &
        laplace_real64_real64_2_3, laplace_real32_real32_1_1, laplace_real32_real32_1_2, &
        laplace_real32_real32_1_3, laplace_real32_real32_2_1, laplace_real32_real32_2_2, &
        laplace_real32_real32_2_3
    procedure, private :: laplace_real64_real64_1_1, laplace_real64_real64_1_2, &
        laplace_real64_real64_1_3, laplace_real64_real64_2_1, laplace_real64_real64_2_2, &
        laplace_real64_real64_2_3, laplace_real32_real32_1_1, laplace_real32_real32_1_2, &
        laplace_real32_real32_1_3, laplace_real32_real32_2_1, laplace_real32_real32_2_2, &
        laplace_real32_real32_2_3
    generic :: levy => levy_real64_real64_1_1, levy_real64_real64_1_2, levy_real64_real64_1_3, &
        levy_real64_real64_2_1, levy_real64_real64_2_2, levy_real64_real64_2_3, &
        levy_real32_real32_1_1, levy_real32_real32_1_2, levy_real32_real32_1_3, &
        levy_real32_real32_2_1, levy_real32_real32_2_2, levy_real32_real32_2_3
    procedure, private :: levy_real64_real64_1_1, levy_real64_real64_1_2, levy_real64_real64_1_3, &
        levy_real64_real64_2_1, levy_real64_real64_2_2, levy_real64_real64_2_3, &
        levy_real32_real32_1_1, levy_real32_real32_1_2, levy_real32_real32_1_3, &
        levy_real32_real32_2_1, levy_real32_real32_2_2, levy_real32_real32_2_3
    generic :: log_gamma => log_gamma_real64_real64_1_1, log_gamma_real64_real64_1_2, &
        log_gamma_real64_real64_1_3, log_gamma_real32_real32_1_1, log_gamma_real32_real32_1_2, &
        log_gamma_real32_real32_1_3
    procedure, private :: log_gamma_real64_real64_1_1, log_gamma_real64_real64_1_2, &
        log_gamma_real64_real64_1_3, log_gamma_real32_real32_1_1, log_gamma_real32_real32_1_2, &
        log_gamma_real32_real32_1_3
    generic :: logarithmic => logarithmic_real64_real64_1_1, logarithmic_real64_real64_1_2, &
        logarithmic_real64_real64_1_3, logarithmic_real64_real64_2_1, &
        logarithmic_real64_real64_2_2, logarithmic_real64_real64_2_3, &
        logarithmic_real32_real32_1_1, logarithmic_real32_real32_1_2, &
        logarithmic_real32_real32_1_3, logarithmic_real32_real32_2_1, &
        logarithmic_real32_real32_2_2, logarithmic_real32_real32_2_3
    procedure, private :: logarithmic_real64_real64_1_1, logarithmic_real64_real64_1_2, &
        logarithmic_real64_real64_1_3, logarithmic_real64_real64_2_1, &
        logarithmic_real64_real64_2_2, logarithmic_real64_real64_2_3, &
        logarithmic_real32_real32_1_1, logarithmic_real32_real32_1_2, &
        logarithmic_real32_real32_1_3, logarithmic_real32_real32_2_1, &
        logarithmic_real32_real32_2_2, logarithmic_real32_real32_2_3
    generic :: logistic => logistic_real64_real64_1_1, logistic_real64_real64_1_2, &
        logistic_real64_real64_1_3, logistic_real64_real64_2_1, logistic_real64_real64_2_2, &
        logistic_real64_real64_2_3, logistic_real32_real32_1_1, logistic_real32_real32_1_2, &
        logistic_real32_real32_1_3, logistic_real32_real32_2_1, logistic_real32_real32_2_2, &
        logistic_real32_real32_2_3
    procedure, private :: logistic_real64_real64_1_1, logistic_real64_real64_1_2, &
        logistic_real64_real64_1_3, logistic_real64_real64_2_1, logistic_real64_real64_2_2, &
        logistic_real64_real64_2_3, logistic_real32_real32_1_1, logistic_real32_real32_1_2, &
        logistic_real32_real32_1_3, logistic_real32_real32_2_1, logistic_real32_real32_2_2, &
        logistic_real32_real32_2_3
    generic :: lognormal => lognormal_real64_real64_1_1, lognormal_real64_real64_1_2, &
        lognormal_real64_real64_1_3, lognormal_real64_real64_2_1, lognormal_real64_real64_2_2, &
        lognormal_real64_real64_2_3, lognormal_real64_real64_3_1, lognormal_real64_real64_3_2, &
        lognormal_real64_real64_3_3, lognormal_real32_real32_1_1, lognormal_real32_real32_1_2, &
        lognormal_real32_real32_1_3, lognormal_real32_real32_2_1, lognormal_real32_real32_2_2, &
        lognormal_real32_real32_2_3, lognormal_real32_real32_3_1, lognormal_real32_real32_3_2, &
        lognormal_real32_real32_3_3
    procedure, private :: lognormal_real64_real64_1_1, lognormal_real64_real64_1_2, &
        lognormal_real64_real64_1_3, lognormal_real64_real64_2_1, lognormal_real64_real64_2_2, &
        lognormal_real64_real64_2_3, lognormal_real64_real64_3_1, lognormal_real64_real64_3_2, &
        lognormal_real64_real64_3_3, lognormal_real32_real32_1_1, lognormal_real32_real32_1_2, &
        lognormal_real32_real32_1_3, lognormal_real32_real32_2_1, lognormal_real32_real32_2_2, &
        lognormal_real32_real32_2_3, lognormal_real32_real32_3_1, lognormal_real32_real32_3_2, &
        lognormal_real32_real32_3_3
    generic :: maxwell => maxwell_real64_real64_1_1, maxwell_real64_real64_1_2, &
        maxwell_real64_real64_1_3, maxwell_real64_real64_2_1, maxwell_real64_real64_2_2, &
        maxwell_real64_real64_2_3, maxwell_real32_real32_1_1, maxwell_real32_real32_1_2, &
        maxwell_real32_real32_1_3, maxwell_real32_real32_2_1, maxwell_real32_real32_2_2, &
        maxwell_real32_real32_2_3
    procedure, private :: maxwell_real64_real64_1_1, maxwell_real64_real64_1_2, &
        maxwell_real64_real64_1_3, maxwell_real64_real64_2_1, maxwell_real64_real64_2_2, &
        maxwell_real64_real64_2_3, maxwell_real32_real32_1_1, maxwell_real32_real32_1_2, &
        maxwell_real32_real32_1_3, maxwell_real32_real32_2_1, maxwell_real32_real32_2_2, &
        maxwell_real32_real32_2_3
    generic :: noncentral_chi_square => noncentral_chi_square_real64_real64_1_1, &
        noncentral_chi_square_real64_real64_1_2, noncentral_chi_square_real64_real64_1_3, &
        noncentral_chi_square_real64_real64_2_1, noncentral_chi_square_real64_real64_2_2, &
        noncentral_chi_square_real64_real64_2_3, noncentral_chi_square_real32_real32_1_1, &
        noncentral_chi_square_real32_real32_1_2, noncentral_chi_square_real32_real32_1_3, &
        noncentral_chi_square_real32_real32_2_1, noncentral_chi_square_real32_real32_2_2, &
        noncentral_chi_square_real32_real32_2_3
    procedure, private :: noncentral_chi_square_real64_real64_1_1, &
        noncentral_chi_square_real64_real64_1_2, noncentral_chi_square_real64_real64_1_3, &
        noncentral_chi_square_real64_real64_2_1, noncentral_chi_square_real64_real64_2_2, &
        noncentral_chi_square_real64_real64_2_3, noncentral_chi_square_real32_real32_1_1, &
        noncentral_chi_square_real32_real32_1_2, noncentral_chi_square_real32_real32_1_3, &
        noncentral_chi_square_real32_real32_2_1, noncentral_chi_square_real32_real32_2_2, &
        noncentral_chi_square_real32_real32_2_3
    generic :: noncentral_f => noncentral_f_real64_real64_1_1, noncentral_f_real64_real64_1_2, &
        noncentral_f_real64_real64_1_3, noncentral_f_real64_real64_2_1, &
        noncentral_f_real64_real64_2_2, noncentral_f_real64_real64_2_3, &
        noncentral_f_real64_real64_3_1, noncentral_f_real64_real64_3_2, &
        noncentral_f_real64_real64_3_3, noncentral_f_real32_real32_1_1, &
        noncentral_f_real32_real32_1_2, noncentral_f_real32_real32_1_3, &
        noncentral_f_real32_real32_2_1, noncentral_f_real32_real32_2_2, &
        noncentral_f_real32_real32_2_3, noncentral_f_real32_real32_3_1, &
        noncentral_f_real32_real32_3_2, noncentral_f_real32_real32_3_3
    procedure, private :: noncentral_f_real64_real64_1_1, noncentral_f_real64_real64_1_2, &
        noncentral_f_real64_real64_1_3, noncentral_f_real64_real64_2_1, &
        noncentral_f_real64_real64_2_2, noncentral_f_real64_real64_2_3, &
        noncentral_f_real64_real64_3_1, noncentral_f_real64_real64_3_2, &
        noncentral_f_real64_real64_3_3, noncentral_f_real32_real32_1_1, &
        noncentral_f_real32_real32_1_2, noncentral_f_real32_real32_1_3, &
        noncentral_f_real32_real32_2_1, noncentral_f_real32_real32_2_2, &
        noncentral_f_real32_real32_2_3, noncentral_f_real32_real32_3_1, &
        noncentral_f_real32_real32_3_2, noncentral_f_real32_real32_3_3
    generic :: normal => normal_real64_real64_1_1, normal_real64_real64_1_2, &
        normal_real64_real64_1_3, normal_real64_real64_2_1, normal_real64_real64_2_2, &
        normal_real64_real64_2_3, normal_real32_real32_1_1, normal_real32_real32_1_2, &
        normal_real32_real32_1_3, normal_real32_real32_2_1, normal_real32_real32_2_2, &
        normal_real32_real32_2_3
    procedure, private :: normal_real64_real64_1_1, normal_real64_real64_1_2, &
        normal_real64_real64_1_3, normal_real64_real64_2_1, normal_real64_real64_2_2, &
        normal_real64_real64_2_3, normal_real32_real32_1_1, normal_real32_real32_1_2, &
        normal_real32_real32_1_3, normal_real32_real32_2_1, normal_real32_real32_2_2, &
        normal_real32_real32_2_3
    generic :: parabolic => parabolic_real64_real64_1_1, parabolic_real64_real64_1_2, &
        parabolic_real64_real64_1_3, parabolic_real64_real64_2_1, parabolic_real64_real64_2_2, &
        parabolic_real64_real64_2_3, parabolic_real32_real32_1_1, parabolic_real32_real32_1_2, &
        parabolic_real32_real32_1_3, parabolic_real32_real32_2_1, parabolic_real32_real32_2_2, &
        parabolic_real32_real32_2_3
    procedure, private :: parabolic_real64_real64_1_1, parabolic_real64_real64_1_2, &
        parabolic_real64_real64_1_3, parabolic_real64_real64_2_1, parabolic_real64_real64_2_2, &
        parabolic_real64_real64_2_3, parabolic_real32_real32_1_1, parabolic_real32_real32_1_2, &
        parabolic_real32_real32_1_3, parabolic_real32_real32_2_1, parabolic_real32_real32_2_2, &
        parabolic_real32_real32_2_3
    generic :: pareto => pareto_real64_real64_1_1, pareto_real64_real64_1_2, &
        pareto_real64_real64_1_3, pareto_real32_real32_1_1, pareto_real32_real32_1_2, &
        pareto_real32_real32_1_3
    procedure, private :: pareto_real64_real64_1_1, pareto_real64_real64_1_2, &
        pareto_real64_real64_1_3, pareto_real32_real32_1_1, pareto_real32_real32_1_2, &
        pareto_real32_real32_1_3
    generic :: pearson5 => pearson5_real64_real64_1_1, pearson5_real64_real64_1_2, &
        pearson5_real64_real64_1_3, pearson5_real64_real64_2_1, pearson5_real64_real64_2_2, &
        pearson5_real64_real64_2_3, pearson5_real32_real32_1_1, pearson5_real32_real32_1_2, &
        pearson5_real32_real32_1_3, pearson5_real32_real32_2_1, pearson5_real32_real32_2_2, &
        pearson5_real32_real32_2_3
    procedure, private :: pearson5_real64_real64_1_1, pearson5_real64_real64_1_2, &
        pearson5_real64_real64_1_3, pearson5_real64_real64_2_1, pearson5_real64_real64_2_2, &
        pearson5_real64_real64_2_3, pearson5_real32_real32_1_1, pearson5_real32_real32_1_2, &
        pearson5_real32_real32_1_3, pearson5_real32_real32_2_1, pearson5_real32_real32_2_2, &
        pearson5_real32_real32_2_3
    generic :: pearson6 => pearson6_real64_real64_1_1, pearson6_real64_real64_1_2, &
        pearson6_real64_real64_1_3, pearson6_real64_real64_2_1, pearson6_real64_real64_2_2, &
        pearson6_real64_real64_2_3, pearson6_real64_real64_3_1, pearson6_real64_real64_3_2, &
        pearson6_real64_real64_3_3, pearson6_real32_real32_1_1, pearson6_real32_real32_1_2, &
        pearson6_real32_real32_1_3, pearson6_real32_real32_2_1, pearson6_real32_real32_2_2, &
        pearson6_real32_real32_2_3, pearson6_real32_real32_3_1, pearson6_real32_real32_3_2, &
        pearson6_real32_real32_3_3
    procedure, private :: pearson6_real64_real64_1_1, pearson6_real64_real64_1_2, &
        pearson6_real64_real64_1_3, pearson6_real64_real64_2_1, pearson6_real64_real64_2_2, &
        pearson6_real64_real64_2_3, pearson6_real64_real64_3_1, pearson6_real64_real64_3_2, &
        pearson6_real64_real64_3_3, pearson6_real32_real32_1_1, pearson6_real32_real32_1_2, &
        pearson6_real32_real32_1_3, pearson6_real32_real32_2_1, pearson6_real32_real32_2_2, &
        pearson6_real32_real32_2_3, pearson6_real32_real32_3_1, pearson6_real32_real32_3_2, &
        pearson6_real32_real32_3_3
    generic :: power => power_real64_real64_1_1, power_real64_real64_1_2, power_real64_real64_1_3, &
        power_real32_real32_1_1, power_real32_real32_1_2, power_real32_real32_1_3
    procedure, private :: power_real64_real64_1_1, power_real64_real64_1_2, &
        power_real64_real64_1_3, power_real32_real32_1_1, power_real32_real32_1_2, &
        power_real32_real32_1_3
    generic :: raab_green => raab_green_real64_real64_1_1, raab_green_real64_real64_1_2, &
        raab_green_real64_real64_1_3, raab_green_real64_real64_2_1, raab_green_real64_real64_2_2, &
        raab_green_real64_real64_2_3, raab_green_real32_real32_1_1, raab_green_real32_real32_1_2, &
        raab_green_real32_real32_1_3, raab_green_real32_real32_2_1, raab_green_real32_real32_2_2, &
        raab_green_real32_real32_2_3
    procedure, private :: raab_green_real64_real64_1_1, raab_green_real64_real64_1_2, &
        raab_green_real64_real64_1_3, raab_green_real64_real64_2_1, raab_green_real64_real64_2_2, &
        raab_green_real64_real64_2_3, raab_green_real32_real32_1_1, raab_green_real32_real32_1_2, &
        raab_green_real32_real32_1_3, raab_green_real32_real32_2_1, raab_green_real32_real32_2_2, &
        raab_green_real32_real32_2_3
    generic :: rayleigh => rayleigh_real64_real64_1_1, rayleigh_real64_real64_1_2, &
        rayleigh_real64_real64_1_3, rayleigh_real64_real64_2_1, rayleigh_real64_real64_2_2, &
        rayleigh_real64_real64_2_3, rayleigh_real32_real32_1_1, rayleigh_real32_real32_1_2, &
        rayleigh_real32_real32_1_3, rayleigh_real32_real32_2_1, rayleigh_real32_real32_2_2, &
        rayleigh_real32_real32_2_3
    procedure, private :: rayleigh_real64_real64_1_1, rayleigh_real64_real64_1_2, &
        rayleigh_real64_real64_1_3, rayleigh_real64_real64_2_1, rayleigh_real64_real64_2_2, &
        rayleigh_real64_real64_2_3, rayleigh_real32_real32_1_1, rayleigh_real32_real32_1_2, &
        rayleigh_real32_real32_1_3, rayleigh_real32_real32_2_1, rayleigh_real32_real32_2_2, &
        rayleigh_real32_real32_2_3
    generic :: stable => stable_real64_real64_1_1, stable_real64_real64_1_2, &
        stable_real64_real64_1_3, stable_real64_real64_2_1, stable_real64_real64_2_2, &
        stable_real64_real64_2_3, stable_real64_real64_3_1, stable_real64_real64_3_2, &
        stable_real64_real64_3_3, stable_real64_real64_4_1, stable_real64_real64_4_2, &
        stable_real64_real64_4_3, stable_real32_real32_1_1, stable_real32_real32_1_2, &
        stable_real32_real32_1_3, stable_real32_real32_2_1, stable_real32_real32_2_2, &
        stable_real32_real32_2_3, stable_real32_real32_3_1, stable_real32_real32_3_2, &
        stable_real32_real32_3_3, stable_real32_real32_4_1, stable_real32_real32_4_2, &
        stable_real32_real32_4_3
    procedure, private :: stable_real64_real64_1_1, stable_real64_real64_1_2, &
        stable_real64_real64_1_3, stable_real64_real64_2_1, stable_real64_real64_2_2, &
        stable_real64_real64_2_3, stable_real64_real64_3_1, stable_real64_real64_3_2, &
        stable_real64_real64_3_3, stable_real64_real64_4_1, stable_real64_real64_4_2, &
        stable_real64_real64_4_3, stable_real32_real32_1_1, stable_real32_real32_1_2, &
        stable_real32_real32_1_3, stable_real32_real32_2_1, stable_real32_real32_2_2, &
        stable_real32_real32_2_3, stable_real32_real32_3_1, stable_real32_real32_3_2, &
        stable_real32_real32_3_3, stable_real32_real32_4_1, stable_real32_real32_4_2, &
        stable_real32_real32_4_3
    generic :: student_t => student_t_real64_real64_1_1, student_t_real64_real64_1_2, &
        student_t_real64_real64_1_3, student_t_real32_real32_1_1, student_t_real32_real32_1_2, &
        student_t_real32_real32_1_3
    procedure, private :: student_t_real64_real64_1_1, student_t_real64_real64_1_2, &
        student_t_real64_real64_1_3, student_t_real32_real32_1_1, student_t_real32_real32_1_2, &
        student_t_real32_real32_1_3
    generic :: triangular => triangular_real64_real64_1_1, triangular_real64_real64_1_2, &
        triangular_real64_real64_1_3, triangular_real64_real64_2_1, triangular_real64_real64_2_2, &
        triangular_real64_real64_2_3, triangular_real64_real64_3_1, triangular_real64_real64_3_2, &
        triangular_real64_real64_3_3, triangular_real32_real32_1_1, triangular_real32_real32_1_2, &
        triangular_real32_real32_1_3, triangular_real32_real32_2_1, triangular_real32_real32_2_2, &
        triangular_real32_real32_2_3, triangular_real32_real32_3_1, triangular_real32_real32_3_2, &
        triangular_real32_real32_3_3
    procedure, private :: triangular_real64_real64_1_1, triangular_real64_real64_1_2, &
        triangular_real64_real64_1_3, triangular_real64_real64_2_1, triangular_real64_real64_2_2, &
        triangular_real64_real64_2_3, triangular_real64_real64_3_1, triangular_real64_real64_3_2, &
        triangular_real64_real64_3_3, triangular_real32_real32_1_1, triangular_real32_real32_1_2, &
        triangular_real32_real32_1_3, triangular_real32_real32_2_1, triangular_real32_real32_2_2, &
        triangular_real32_real32_2_3, triangular_real32_real32_3_1, triangular_real32_real32_3_2, &
        triangular_real32_real32_3_3
    generic :: truncated_normal => truncated_normal_real64_real64_1_1, &
        truncated_normal_real64_real64_1_2, truncated_normal_real64_real64_1_3, &
        truncated_normal_real64_real64_2_1, truncated_normal_real64_real64_2_2, &
        truncated_normal_real64_real64_2_3, truncated_normal_real64_real64_3_1, &
        truncated_normal_real64_real64_3_2, truncated_normal_real64_real64_3_3, &
        truncated_normal_real64_real64_4_1, truncated_normal_real64_real64_4_2, &
        truncated_normal_real64_real64_4_3, truncated_normal_real32_real32_1_1, &
        truncated_normal_real32_real32_1_2, truncated_normal_real32_real32_1_3, &
        truncated_normal_real32_real32_2_1, truncated_normal_real32_real32_2_2, &
        truncated_normal_real32_real32_2_3, truncated_normal_real32_real32_3_1, &
        truncated_normal_real32_real32_3_2, truncated_normal_real32_real32_3_3, &
        truncated_normal_real32_real32_4_1, truncated_normal_real32_real32_4_2, &
        truncated_normal_real32_real32_4_3
    procedure, private :: truncated_normal_real64_real64_1_1, truncated_normal_real64_real64_1_2, &
        truncated_normal_real64_real64_1_3, truncated_normal_real64_real64_2_1, &
        truncated_normal_real64_real64_2_2, truncated_normal_real64_real64_2_3, &
        truncated_normal_real64_real64_3_1, truncated_normal_real64_real64_3_2, &
        truncated_normal_real64_real64_3_3, truncated_normal_real64_real64_4_1, &
        truncated_normal_real64_real64_4_2, truncated_normal_real64_real64_4_3, &
        truncated_normal_real32_real32_1_1, truncated_normal_real32_real32_1_2, &
        truncated_normal_real32_real32_1_3, truncated_normal_real32_real32_2_1, &
        truncated_normal_real32_real32_2_2, truncated_normal_real32_real32_2_3, &
        truncated_normal_real32_real32_3_1, truncated_normal_real32_real32_3_2, &
        truncated_normal_real32_real32_3_3, truncated_normal_real32_real32_4_1, &
        truncated_normal_real32_real32_4_2, truncated_normal_real32_real32_4_3
    generic :: uniform => uniform_real64_real64_1_1, uniform_real64_real64_1_2, &
        uniform_real64_real64_1_3, uniform_real64_real64_2_1, uniform_real64_real64_2_2, &
        uniform_real64_real64_2_3, uniform_real32_real32_1_1, uniform_real32_real32_1_2, &
        uniform_real32_real32_1_3, uniform_real32_real32_2_1, uniform_real32_real32_2_2, &
        uniform_real32_real32_2_3
    procedure, private :: uniform_real64_real64_1_1, uniform_real64_real64_1_2, &
        uniform_real64_real64_1_3, uniform_real64_real64_2_1, uniform_real64_real64_2_2, &
        uniform_real64_real64_2_3, uniform_real32_real32_1_1, uniform_real32_real32_1_2, &
        uniform_real32_real32_1_3, uniform_real32_real32_2_1, uniform_real32_real32_2_2, &
        uniform_real32_real32_2_3
    generic :: von_mises => von_mises_real64_real64_1_1, von_mises_real64_real64_1_2, &
        von_mises_real64_real64_1_3, von_mises_real64_real64_2_1, von_mises_real64_real64_2_2, &
        von_mises_real64_real64_2_3, von_mises_real32_real32_1_1, von_mises_real32_real32_1_2, &
        von_mises_real32_real32_1_3, von_mises_real32_real32_2_1, von_mises_real32_real32_2_2, &
        von_mises_real32_real32_2_3
    procedure, private :: von_mises_real64_real64_1_1, von_mises_real64_real64_1_2, &
        von_mises_real64_real64_1_3, von_mises_real64_real64_2_1, von_mises_real64_real64_2_2, &
        von_mises_real64_real64_2_3, von_mises_real32_real32_1_1, von_mises_real32_real32_1_2, &
        von_mises_real32_real32_1_3, von_mises_real32_real32_2_1, von_mises_real32_real32_2_2, &
        von_mises_real32_real32_2_3
    generic :: weibull => weibull_real64_real64_1_1, weibull_real64_real64_1_2, &
        weibull_real64_real64_1_3, weibull_real64_real64_2_1, weibull_real64_real64_2_2, &
        weibull_real64_real64_2_3, weibull_real64_real64_3_1, weibull_real64_real64_3_2, &
        weibull_real64_real64_3_3, weibull_real32_real32_1_1, weibull_real32_real32_1_2, &
        weibull_real32_real32_1_3, weibull_real32_real32_2_1, weibull_real32_real32_2_2, &
        weibull_real32_real32_2_3, weibull_real32_real32_3_1, weibull_real32_real32_3_2, &
        weibull_real32_real32_3_3
    procedure, private :: weibull_real64_real64_1_1, weibull_real64_real64_1_2, &
        weibull_real64_real64_1_3, weibull_real64_real64_2_1, weibull_real64_real64_2_2, &
        weibull_real64_real64_2_3, weibull_real64_real64_3_1, weibull_real64_real64_3_2, &
        weibull_real64_real64_3_3, weibull_real32_real32_1_1, weibull_real32_real32_1_2, &
        weibull_real32_real32_1_3, weibull_real32_real32_2_1, weibull_real32_real32_2_2, &
        weibull_real32_real32_2_3, weibull_real32_real32_3_1, weibull_real32_real32_3_2, &
        weibull_real32_real32_3_3
    generic :: bernoulli => bernoulli_real64_real64_1_1, bernoulli_real64_real64_1_2, &
        bernoulli_real64_real64_1_3, bernoulli_int64_real64_1_1, bernoulli_int64_real64_1_2, &
        bernoulli_int64_real64_1_3, bernoulli_int64_real32_1_1, bernoulli_int64_real32_1_2, &
        bernoulli_int64_real32_1_3, bernoulli_int32_real64_1_1, bernoulli_int32_real64_1_2, &
        bernoulli_int32_real64_1_3, bernoulli_int32_real32_1_1, bernoulli_int32_real32_1_2, &
        bernoulli_int32_real32_1_3, bernoulli_logical_real64_1_1, bernoulli_logical_real64_1_2, &
        bernoulli_logical_real64_1_3, bernoulli_logical_real32_1_1, bernoulli_logical_real32_1_2, &
        bernoulli_logical_real32_1_3
    procedure, private :: bernoulli_real64_real64_1_1, bernoulli_real64_real64_1_2, &
        bernoulli_real64_real64_1_3, bernoulli_int64_real64_1_1, bernoulli_int64_real64_1_2, &
        bernoulli_int64_real64_1_3, bernoulli_int64_real32_1_1, bernoulli_int64_real32_1_2, &
        bernoulli_int64_real32_1_3, bernoulli_int32_real64_1_1, bernoulli_int32_real64_1_2, &
        bernoulli_int32_real64_1_3, bernoulli_int32_real32_1_1, bernoulli_int32_real32_1_2, &
        bernoulli_int32_real32_1_3, bernoulli_logical_real64_1_1, bernoulli_logical_real64_1_2, &
        bernoulli_logical_real64_1_3, bernoulli_logical_real32_1_1, bernoulli_logical_real32_1_2, &
        bernoulli_logical_real32_1_3
    generic :: binomial => binomial_real64_real64_1_1, binomial_real64_real64_1_2, &
        binomial_real64_real64_1_3, binomial_real64_real64_2_1, binomial_real64_real64_2_2, &
        binomial_real64_real64_2_3, binomial_int64_real64_1_1, binomial_int64_real64_1_2, &
        binomial_int64_real64_1_3, binomial_int64_real64_2_1, binomial_int64_real64_2_2, &
        binomial_int64_real64_2_3, binomial_int64_real32_1_1, binomial_int64_real32_1_2, &
        binomial_int64_real32_1_3, binomial_int64_real32_2_1, binomial_int64_real32_2_2, &
        binomial_int64_real32_2_3, binomial_int32_real64_1_1, binomial_int32_real64_1_2, &
        binomial_int32_real64_1_3, binomial_int32_real64_2_1, binomial_int32_real64_2_2, &
        binomial_int32_real64_2_3, binomial_int32_real32_1_1, binomial_int32_real32_1_2, &
        binomial_int32_real32_1_3, binomial_int32_real32_2_1, binomial_int32_real32_2_2, &
        binomial_int32_real32_2_3
    procedure, private :: binomial_real64_real64_1_1, binomial_real64_real64_1_2, &
        binomial_real64_real64_1_3, binomial_real64_real64_2_1, binomial_real64_real64_2_2, &
        binomial_real64_real64_2_3, binomial_int64_real64_1_1, binomial_int64_real64_1_2, &
        binomial_int64_real64_1_3, binomial_int64_real64_2_1, binomial_int64_real64_2_2, &
        binomial_int64_real64_2_3, binomial_int64_real32_1_1, binomial_int64_real32_1_2, &
        binomial_int64_real32_1_3, binomial_int64_real32_2_1, binomial_int64_real32_2_2, &
        binomial_int64_real32_2_3, binomial_int32_real64_1_1, binomial_int32_real64_1_2, &
        binomial_int32_real64_1_3, binomial_int32_real64_2_1, binomial_int32_real64_2_2, &
        binomial_int32_real64_2_3, binomial_int32_real32_1_1, binomial_int32_real32_1_2, &
        binomial_int32_real32_1_3, binomial_int32_real32_2_1, binomial_int32_real32_2_2, &
        binomial_int32_real32_2_3
    generic :: geometric => geometric_real64_real64_1_1, geometric_real64_real64_1_2, &
        geometric_real64_real64_1_3, geometric_int64_real64_1_1, geometric_int64_real64_1_2, &
        geometric_int64_real64_1_3, geometric_int64_real32_1_1, geometric_int64_real32_1_2, &
        geometric_int64_real32_1_3, geometric_int32_real64_1_1, geometric_int32_real64_1_2, &
        geometric_int32_real64_1_3, geometric_int32_real32_1_1, geometric_int32_real32_1_2, &
        geometric_int32_real32_1_3
    procedure, private :: geometric_real64_real64_1_1, geometric_real64_real64_1_2, &
        geometric_real64_real64_1_3, geometric_int64_real64_1_1, geometric_int64_real64_1_2, &
        geometric_int64_real64_1_3, geometric_int64_real32_1_1, geometric_int64_real32_1_2, &
        geometric_int64_real32_1_3, geometric_int32_real64_1_1, geometric_int32_real64_1_2, &
        geometric_int32_real64_1_3, geometric_int32_real32_1_1, geometric_int32_real32_1_2, &
        geometric_int32_real32_1_3
    generic :: hypergeometric => hypergeometric_real64_real64_1_1, &
        hypergeometric_real64_real64_1_2, hypergeometric_real64_real64_1_3, &
        hypergeometric_real64_real64_2_1, hypergeometric_real64_real64_2_2, &
        hypergeometric_real64_real64_2_3, hypergeometric_real64_real64_3_1, &
        hypergeometric_real64_real64_3_2, hypergeometric_real64_real64_3_3, &
        hypergeometric_int64_real64_1_1, hypergeometric_int64_real64_1_2, &
        hypergeometric_int64_real64_1_3, hypergeometric_int64_real64_2_1, &
        hypergeometric_int64_real64_2_2, hypergeometric_int64_real64_2_3, &
        hypergeometric_int64_real64_3_1, hypergeometric_int64_real64_3_2, &
        hypergeometric_int64_real64_3_3, hypergeometric_int32_real64_1_1, &
        hypergeometric_int32_real64_1_2, hypergeometric_int32_real64_1_3, &
        hypergeometric_int32_real64_2_1, hypergeometric_int32_real64_2_2, &
        hypergeometric_int32_real64_2_3, hypergeometric_int32_real64_3_1, &
        hypergeometric_int32_real64_3_2, hypergeometric_int32_real64_3_3
    procedure, private :: hypergeometric_real64_real64_1_1, hypergeometric_real64_real64_1_2, &
        hypergeometric_real64_real64_1_3, hypergeometric_real64_real64_2_1, &
        hypergeometric_real64_real64_2_2, hypergeometric_real64_real64_2_3, &
        hypergeometric_real64_real64_3_1, hypergeometric_real64_real64_3_2, &
        hypergeometric_real64_real64_3_3, hypergeometric_int64_real64_1_1, &
        hypergeometric_int64_real64_1_2, hypergeometric_int64_real64_1_3, &
        hypergeometric_int64_real64_2_1, hypergeometric_int64_real64_2_2, &
        hypergeometric_int64_real64_2_3, hypergeometric_int64_real64_3_1, &
        hypergeometric_int64_real64_3_2, hypergeometric_int64_real64_3_3, &
        hypergeometric_int32_real64_1_1, hypergeometric_int32_real64_1_2, &
        hypergeometric_int32_real64_1_3, hypergeometric_int32_real64_2_1, &
        hypergeometric_int32_real64_2_2, hypergeometric_int32_real64_2_3, &
        hypergeometric_int32_real64_3_1, hypergeometric_int32_real64_3_2, &
        hypergeometric_int32_real64_3_3
    generic :: negative_binomial => negative_binomial_real64_real64_1_1, &
        negative_binomial_real64_real64_1_2, negative_binomial_real64_real64_1_3, &
        negative_binomial_real64_real64_2_1, negative_binomial_real64_real64_2_2, &
        negative_binomial_real64_real64_2_3, negative_binomial_int64_real64_1_1, &
        negative_binomial_int64_real64_1_2, negative_binomial_int64_real64_1_3, &
        negative_binomial_int64_real64_2_1, negative_binomial_int64_real64_2_2, &
        negative_binomial_int64_real64_2_3, negative_binomial_int64_real32_1_1, &
        negative_binomial_int64_real32_1_2, negative_binomial_int64_real32_1_3, &
        negative_binomial_int64_real32_2_1, negative_binomial_int64_real32_2_2, &
        negative_binomial_int64_real32_2_3, negative_binomial_int32_real64_1_1, &
        negative_binomial_int32_real64_1_2, negative_binomial_int32_real64_1_3, &
        negative_binomial_int32_real64_2_1, negative_binomial_int32_real64_2_2, &
        negative_binomial_int32_real64_2_3, negative_binomial_int32_real32_1_1, &
        negative_binomial_int32_real32_1_2, negative_binomial_int32_real32_1_3, &
        negative_binomial_int32_real32_2_1, negative_binomial_int32_real32_2_2, &
        negative_binomial_int32_real32_2_3
    procedure, private :: negative_binomial_real64_real64_1_1, &
        negative_binomial_real64_real64_1_2, negative_binomial_real64_real64_1_3, &
        negative_binomial_real64_real64_2_1, negative_binomial_real64_real64_2_2, &
        negative_binomial_real64_real64_2_3, negative_binomial_int64_real64_1_1, &
        negative_binomial_int64_real64_1_2, negative_binomial_int64_real64_1_3, &
        negative_binomial_int64_real64_2_1, negative_binomial_int64_real64_2_2, &
        negative_binomial_int64_real64_2_3, negative_binomial_int64_real32_1_1, &
        negative_binomial_int64_real32_1_2, negative_binomial_int64_real32_1_3, &
        negative_binomial_int64_real32_2_1, negative_binomial_int64_real32_2_2, &
        negative_binomial_int64_real32_2_3, negative_binomial_int32_real64_1_1, &
        negative_binomial_int32_real64_1_2, negative_binomial_int32_real64_1_3, &
        negative_binomial_int32_real64_2_1, negative_binomial_int32_real64_2_2, &
        negative_binomial_int32_real64_2_3, negative_binomial_int32_real32_1_1, &
        negative_binomial_int32_real32_1_2, negative_binomial_int32_real32_1_3, &
        negative_binomial_int32_real32_2_1, negative_binomial_int32_real32_2_2, &
        negative_binomial_int32_real32_2_3
    generic :: pascal => pascal_real64_real64_1_1, pascal_real64_real64_1_2, &
        pascal_real64_real64_1_3, pascal_real64_real64_2_1, pascal_real64_real64_2_2, &
        pascal_real64_real64_2_3, pascal_int64_real64_1_1, pascal_int64_real64_1_2, &
        pascal_int64_real64_1_3, pascal_int64_real64_2_1, pascal_int64_real64_2_2, &
        pascal_int64_real64_2_3, pascal_int64_real32_1_1, pascal_int64_real32_1_2, &
        pascal_int64_real32_1_3, pascal_int64_real32_2_1, pascal_int64_real32_2_2, &
        pascal_int64_real32_2_3, pascal_int32_real64_1_1, pascal_int32_real64_1_2, &
        pascal_int32_real64_1_3, pascal_int32_real64_2_1, pascal_int32_real64_2_2, &
        pascal_int32_real64_2_3, pascal_int32_real32_1_1, pascal_int32_real32_1_2, &
        pascal_int32_real32_1_3, pascal_int32_real32_2_1, pascal_int32_real32_2_2, &
        pascal_int32_real32_2_3
    procedure, private :: pascal_real64_real64_1_1, pascal_real64_real64_1_2, &
        pascal_real64_real64_1_3, pascal_real64_real64_2_1, pascal_real64_real64_2_2, &
        pascal_real64_real64_2_3, pascal_int64_real64_1_1, pascal_int64_real64_1_2, &
        pascal_int64_real64_1_3, pascal_int64_real64_2_1, pascal_int64_real64_2_2, &
        pascal_int64_real64_2_3, pascal_int64_real32_1_1, pascal_int64_real32_1_2, &
        pascal_int64_real32_1_3, pascal_int64_real32_2_1, pascal_int64_real32_2_2, &
        pascal_int64_real32_2_3, pascal_int32_real64_1_1, pascal_int32_real64_1_2, &
        pascal_int32_real64_1_3, pascal_int32_real64_2_1, pascal_int32_real64_2_2, &
        pascal_int32_real64_2_3, pascal_int32_real32_1_1, pascal_int32_real32_1_2, &
        pascal_int32_real32_1_3, pascal_int32_real32_2_1, pascal_int32_real32_2_2, &
        pascal_int32_real32_2_3
    generic :: poisson => poisson_real64_real64_1_1, poisson_real64_real64_1_2, &
        poisson_real64_real64_1_3, poisson_int64_real64_1_1, poisson_int64_real64_1_2, &
        poisson_int64_real64_1_3, poisson_int64_real32_1_1, poisson_int64_real32_1_2, &
        poisson_int64_real32_1_3, poisson_int32_real64_1_1, poisson_int32_real64_1_2, &
        poisson_int32_real64_1_3, poisson_int32_real32_1_1, poisson_int32_real32_1_2, &
        poisson_int32_real32_1_3
    procedure, private :: poisson_real64_real64_1_1, poisson_real64_real64_1_2, &
        poisson_real64_real64_1_3, poisson_int64_real64_1_1, poisson_int64_real64_1_2, &
        poisson_int64_real64_1_3, poisson_int64_real32_1_1, poisson_int64_real32_1_2, &
        poisson_int64_real32_1_3, poisson_int32_real64_1_1, poisson_int32_real64_1_2, &
        poisson_int32_real64_1_3, poisson_int32_real32_1_1, poisson_int32_real32_1_2, &
        poisson_int32_real32_1_3
    generic :: uniform_discrete => uniform_discrete_real64_real64_1_1, &
        uniform_discrete_real64_real64_1_2, uniform_discrete_real64_real64_1_3, &
        uniform_discrete_real64_real64_2_1, uniform_discrete_real64_real64_2_2, &
        uniform_discrete_real64_real64_2_3, uniform_discrete_int64_real64_1_1, &
        uniform_discrete_int64_real64_1_2, uniform_discrete_int64_real64_1_3, &
        uniform_discrete_int64_real64_2_1, uniform_discrete_int64_real64_2_2, &
        uniform_discrete_int64_real64_2_3, uniform_discrete_int32_real64_1_1, &
        uniform_discrete_int32_real64_1_2, uniform_discrete_int32_real64_1_3, &
        uniform_discrete_int32_real64_2_1, uniform_discrete_int32_real64_2_2, &
        uniform_discrete_int32_real64_2_3
    procedure, private :: uniform_discrete_real64_real64_1_1, uniform_discrete_real64_real64_1_2, &
        uniform_discrete_real64_real64_1_3, uniform_discrete_real64_real64_2_1, &
        uniform_discrete_real64_real64_2_2, uniform_discrete_real64_real64_2_3, &
        uniform_discrete_int64_real64_1_1, uniform_discrete_int64_real64_1_2, &
        uniform_discrete_int64_real64_1_3, uniform_discrete_int64_real64_2_1, &
        uniform_discrete_int64_real64_2_2, uniform_discrete_int64_real64_2_3, &
        uniform_discrete_int32_real64_1_1, uniform_discrete_int32_real64_1_2, &
        uniform_discrete_int32_real64_1_3, uniform_discrete_int32_real64_2_1, &
        uniform_discrete_int32_real64_2_2, uniform_discrete_int32_real64_2_3
  end type

  !> A distribution with its parameters. Threads can share it.
  type, public :: randist_dist
    private
    ! A short description is kept without allocating, for the same reason as `seeding`.
    integer(int64) :: short(48) = 0
    integer(c_size_t) :: length = 0
    integer(int64), allocatable :: long(:)
  contains
    procedure :: name => dist_name, parameters => dist_parameters
    procedure :: dimension => dist_dimension, is_discrete
    procedure :: mean => dist_mean, variance => dist_variance, median => dist_median
    procedure :: mode => dist_mode, support, truncated
    procedure :: fit, fit_censored, log_likelihood, test_ks, test_chi_square
    generic :: pdf => pdf_one, pdf_one_stat, pdf_one_errmsg, pdf_many_stat, pdf_many_errmsg, &
        pdf_real64_1, pdf_real64_2, pdf_real64_3, pdf_real64_4, pdf_real64_5, pdf_real64_6, &
        pdf_real64_7, pdf_real32_1, pdf_real32_2, pdf_real32_3, pdf_real32_4, pdf_real32_5, &
        pdf_real32_6, pdf_real32_7, pdf_int64_1, pdf_int64_2, pdf_int64_3, pdf_int64_4, &
        pdf_int64_5, pdf_int64_6, pdf_int64_7, pdf_int32_1, pdf_int32_2, pdf_int32_3, pdf_int32_4, &
        pdf_int32_5, pdf_int32_6, pdf_int32_7
    procedure, private :: pdf_one, pdf_one_stat, pdf_one_errmsg, pdf_many_stat, pdf_many_errmsg, &
        pdf_real64_1, pdf_real64_2, pdf_real64_3, pdf_real64_4, pdf_real64_5, pdf_real64_6, &
        pdf_real64_7, pdf_real32_1, pdf_real32_2, pdf_real32_3, pdf_real32_4, pdf_real32_5, &
        pdf_real32_6, pdf_real32_7, pdf_int64_1, pdf_int64_2, pdf_int64_3, pdf_int64_4, &
        pdf_int64_5, pdf_int64_6, pdf_int64_7, pdf_int32_1, pdf_int32_2, pdf_int32_3, pdf_int32_4, &
        pdf_int32_5, pdf_int32_6, pdf_int32_7
    generic :: log_pdf => log_pdf_one, log_pdf_one_stat, log_pdf_one_errmsg, log_pdf_many_stat, &
        log_pdf_many_errmsg, log_pdf_real64_1, log_pdf_real64_2, log_pdf_real64_3, &
        log_pdf_real64_4, log_pdf_real64_5, log_pdf_real64_6, log_pdf_real64_7, log_pdf_real32_1, &
        log_pdf_real32_2, log_pdf_real32_3, log_pdf_real32_4, log_pdf_real32_5, log_pdf_real32_6, &
        log_pdf_real32_7, log_pdf_int64_1, log_pdf_int64_2, log_pdf_int64_3, log_pdf_int64_4, &
        log_pdf_int64_5, log_pdf_int64_6, log_pdf_int64_7, log_pdf_int32_1, log_pdf_int32_2, &
        log_pdf_int32_3, log_pdf_int32_4, log_pdf_int32_5, log_pdf_int32_6, log_pdf_int32_7
    procedure, private :: log_pdf_one, log_pdf_one_stat, log_pdf_one_errmsg, log_pdf_many_stat, &
        log_pdf_many_errmsg, log_pdf_real64_1, log_pdf_real64_2, log_pdf_real64_3, &
        log_pdf_real64_4, log_pdf_real64_5, log_pdf_real64_6, log_pdf_real64_7, log_pdf_real32_1, &
        log_pdf_real32_2, log_pdf_real32_3, log_pdf_real32_4, log_pdf_real32_5, log_pdf_real32_6, &
        log_pdf_real32_7, log_pdf_int64_1, log_pdf_int64_2, log_pdf_int64_3, log_pdf_int64_4, &
        log_pdf_int64_5, log_pdf_int64_6, log_pdf_int64_7, log_pdf_int32_1, log_pdf_int32_2, &
        log_pdf_int32_3, log_pdf_int32_4, log_pdf_int32_5, log_pdf_int32_6, log_pdf_int32_7
    generic :: cdf => cdf_one, cdf_one_stat, cdf_one_errmsg, cdf_many_stat, cdf_many_errmsg, &
        cdf_real64_1, cdf_real64_2, cdf_real64_3, cdf_real64_4, cdf_real64_5, cdf_real64_6, &
        cdf_real64_7, cdf_real32_1, cdf_real32_2, cdf_real32_3, cdf_real32_4, cdf_real32_5, &
        cdf_real32_6, cdf_real32_7, cdf_int64_1, cdf_int64_2, cdf_int64_3, cdf_int64_4, &
        cdf_int64_5, cdf_int64_6, cdf_int64_7, cdf_int32_1, cdf_int32_2, cdf_int32_3, cdf_int32_4, &
        cdf_int32_5, cdf_int32_6, cdf_int32_7
    procedure, private :: cdf_one, cdf_one_stat, cdf_one_errmsg, cdf_many_stat, cdf_many_errmsg, &
        cdf_real64_1, cdf_real64_2, cdf_real64_3, cdf_real64_4, cdf_real64_5, cdf_real64_6, &
        cdf_real64_7, cdf_real32_1, cdf_real32_2, cdf_real32_3, cdf_real32_4, cdf_real32_5, &
        cdf_real32_6, cdf_real32_7, cdf_int64_1, cdf_int64_2, cdf_int64_3, cdf_int64_4, &
        cdf_int64_5, cdf_int64_6, cdf_int64_7, cdf_int32_1, cdf_int32_2, cdf_int32_3, cdf_int32_4, &
        cdf_int32_5, cdf_int32_6, cdf_int32_7
    generic :: sf => sf_one, sf_one_stat, sf_one_errmsg, sf_many_stat, sf_many_errmsg, &
        sf_real64_1, sf_real64_2, sf_real64_3, sf_real64_4, sf_real64_5, sf_real64_6, sf_real64_7, &
        sf_real32_1, sf_real32_2, sf_real32_3, sf_real32_4, sf_real32_5, sf_real32_6, sf_real32_7, &
        sf_int64_1, sf_int64_2, sf_int64_3, sf_int64_4, sf_int64_5, sf_int64_6, sf_int64_7, &
        sf_int32_1, sf_int32_2, sf_int32_3, sf_int32_4, sf_int32_5, sf_int32_6, sf_int32_7
    procedure, private :: sf_one, sf_one_stat, sf_one_errmsg, sf_many_stat, sf_many_errmsg, &
        sf_real64_1, sf_real64_2, sf_real64_3, sf_real64_4, sf_real64_5, sf_real64_6, sf_real64_7, &
        sf_real32_1, sf_real32_2, sf_real32_3, sf_real32_4, sf_real32_5, sf_real32_6, sf_real32_7, &
        sf_int64_1, sf_int64_2, sf_int64_3, sf_int64_4, sf_int64_5, sf_int64_6, sf_int64_7, &
        sf_int32_1, sf_int32_2, sf_int32_3, sf_int32_4, sf_int32_5, sf_int32_6, sf_int32_7
    generic :: quantile => quantile_one, quantile_one_stat, quantile_one_errmsg, &
        quantile_many_stat, quantile_many_errmsg, quantile_real64_1, quantile_real64_2, &
        quantile_real64_3, quantile_real64_4, quantile_real64_5, quantile_real64_6, &
        quantile_real64_7, quantile_real32_1, quantile_real32_2, quantile_real32_3, &
        quantile_real32_4, quantile_real32_5, quantile_real32_6, quantile_real32_7, &
        quantile_int64_1, quantile_int64_2, quantile_int64_3, quantile_int64_4, quantile_int64_5, &
        quantile_int64_6, quantile_int64_7, quantile_int32_1, quantile_int32_2, quantile_int32_3, &
        quantile_int32_4, quantile_int32_5, quantile_int32_6, quantile_int32_7
    procedure, private :: quantile_one, quantile_one_stat, quantile_one_errmsg, &
        quantile_many_stat, quantile_many_errmsg, quantile_real64_1, quantile_real64_2, &
        quantile_real64_3, quantile_real64_4, quantile_real64_5, quantile_real64_6, &
        quantile_real64_7, quantile_real32_1, quantile_real32_2, quantile_real32_3, &
        quantile_real32_4, quantile_real32_5, quantile_real32_6, quantile_real32_7, &
        quantile_int64_1, quantile_int64_2, quantile_int64_3, quantile_int64_4, quantile_int64_5, &
        quantile_int64_6, quantile_int64_7, quantile_int32_1, quantile_int32_2, quantile_int32_3, &
        quantile_int32_4, quantile_int32_5, quantile_int32_6, quantile_int32_7
    generic :: log_cdf => log_cdf_one, log_cdf_one_stat, log_cdf_one_errmsg, log_cdf_many_stat, &
        log_cdf_many_errmsg, log_cdf_real64_1, log_cdf_real64_2, log_cdf_real64_3, &
        log_cdf_real64_4, log_cdf_real64_5, log_cdf_real64_6, log_cdf_real64_7, log_cdf_real32_1, &
        log_cdf_real32_2, log_cdf_real32_3, log_cdf_real32_4, log_cdf_real32_5, log_cdf_real32_6, &
        log_cdf_real32_7, log_cdf_int64_1, log_cdf_int64_2, log_cdf_int64_3, log_cdf_int64_4, &
        log_cdf_int64_5, log_cdf_int64_6, log_cdf_int64_7, log_cdf_int32_1, log_cdf_int32_2, &
        log_cdf_int32_3, log_cdf_int32_4, log_cdf_int32_5, log_cdf_int32_6, log_cdf_int32_7
    procedure, private :: log_cdf_one, log_cdf_one_stat, log_cdf_one_errmsg, log_cdf_many_stat, &
        log_cdf_many_errmsg, log_cdf_real64_1, log_cdf_real64_2, log_cdf_real64_3, &
        log_cdf_real64_4, log_cdf_real64_5, log_cdf_real64_6, log_cdf_real64_7, log_cdf_real32_1, &
        log_cdf_real32_2, log_cdf_real32_3, log_cdf_real32_4, log_cdf_real32_5, log_cdf_real32_6, &
        log_cdf_real32_7, log_cdf_int64_1, log_cdf_int64_2, log_cdf_int64_3, log_cdf_int64_4, &
        log_cdf_int64_5, log_cdf_int64_6, log_cdf_int64_7, log_cdf_int32_1, log_cdf_int32_2, &
        log_cdf_int32_3, log_cdf_int32_4, log_cdf_int32_5, log_cdf_int32_6, log_cdf_int32_7
    generic :: log_sf => log_sf_one, log_sf_one_stat, log_sf_one_errmsg, log_sf_many_stat, &
        log_sf_many_errmsg, log_sf_real64_1, log_sf_real64_2, log_sf_real64_3, log_sf_real64_4, &
        log_sf_real64_5, log_sf_real64_6, log_sf_real64_7, log_sf_real32_1, log_sf_real32_2, &
        log_sf_real32_3, log_sf_real32_4, log_sf_real32_5, log_sf_real32_6, log_sf_real32_7, &
        log_sf_int64_1, log_sf_int64_2, log_sf_int64_3, log_sf_int64_4, log_sf_int64_5, &
        log_sf_int64_6, log_sf_int64_7, log_sf_int32_1, log_sf_int32_2, log_sf_int32_3, &
        log_sf_int32_4, log_sf_int32_5, log_sf_int32_6, log_sf_int32_7
    procedure, private :: log_sf_one, log_sf_one_stat, log_sf_one_errmsg, log_sf_many_stat, &
        log_sf_many_errmsg, log_sf_real64_1, log_sf_real64_2, log_sf_real64_3, log_sf_real64_4, &
        log_sf_real64_5, log_sf_real64_6, log_sf_real64_7, log_sf_real32_1, log_sf_real32_2, &
        log_sf_real32_3, log_sf_real32_4, log_sf_real32_5, log_sf_real32_6, log_sf_real32_7, &
        log_sf_int64_1, log_sf_int64_2, log_sf_int64_3, log_sf_int64_4, log_sf_int64_5, &
        log_sf_int64_6, log_sf_int64_7, log_sf_int32_1, log_sf_int32_2, log_sf_int32_3, &
        log_sf_int32_4, log_sf_int32_5, log_sf_int32_6, log_sf_int32_7
    generic :: isf => isf_one, isf_one_stat, isf_one_errmsg, isf_many_stat, isf_many_errmsg, &
        isf_real64_1, isf_real64_2, isf_real64_3, isf_real64_4, isf_real64_5, isf_real64_6, &
        isf_real64_7, isf_real32_1, isf_real32_2, isf_real32_3, isf_real32_4, isf_real32_5, &
        isf_real32_6, isf_real32_7, isf_int64_1, isf_int64_2, isf_int64_3, isf_int64_4, &
        isf_int64_5, isf_int64_6, isf_int64_7, isf_int32_1, isf_int32_2, isf_int32_3, isf_int32_4, &
        isf_int32_5, isf_int32_6, isf_int32_7
    procedure, private :: isf_one, isf_one_stat, isf_one_errmsg, isf_many_stat, isf_many_errmsg, &
        isf_real64_1, isf_real64_2, isf_real64_3, isf_real64_4, isf_real64_5, isf_real64_6, &
        isf_real64_7, isf_real32_1, isf_real32_2, isf_real32_3, isf_real32_4, isf_real32_5, &
        isf_real32_6, isf_real32_7, isf_int64_1, isf_int64_2, isf_int64_3, isf_int64_4, &
        isf_int64_5, isf_int64_6, isf_int64_7, isf_int32_1, isf_int32_2, isf_int32_3, isf_int32_4, &
        isf_int32_5, isf_int32_6, isf_int32_7
    generic :: joint_log_pdf => joint_log_pdf_one, joint_log_pdf_many
    procedure, private :: joint_log_pdf_one, joint_log_pdf_many
  end type

  !> Sobol's sequence, plain or scrambled. Threads can share it.
  type, public :: randist_sobol
    private
    integer(int64), allocatable :: words(:)
    integer :: axes = 0
  contains
    procedure :: dimension => sobol_dimension, fill => sobol_fill
  end type

  !> A local string of any length. Under -fno-automatic, gfortran leaves a bare one undefined.
  type :: string
    character(:), allocatable :: text
  end type

  !> The start of every generator, as randist/inline.h describes it.
  type, bind(C) :: cursor
    integer(c_int64_t) :: next, word_limit, variate_limit, u32_limit, u32_step
  end type

  !> A procedure for C to call, and the generator of that call.
  type :: callback
    type(c_funptr) :: address
    class(randist_rng), pointer :: owner => null()
    logical :: is_outermost = .false.
  end type

  integer, parameter :: most_parameters = 4
  ! The default of each parameter that has one, and then the number of parameters.
  real(real64), parameter :: defaults_of_arcsine(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_beta(*) = [real(real64) :: 0, 0, 0, 1.0_real64, 4]
  real(real64), parameter :: defaults_of_cauchy(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_chi_square(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_cosine(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_double_log(*) = [real(real64) :: -1.0_real64, 1.0_real64, &
      0, 0, 2]
  real(real64), parameter :: defaults_of_erlang(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_exponential(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_extreme_value(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_f_ratio(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_gamma(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_gumbel(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_inverse_gaussian(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_laplace(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_levy(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_log_gamma(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_logarithmic(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_logistic(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_lognormal(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_maxwell(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_noncentral_chi_square(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_noncentral_f(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_normal(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_parabolic(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_pareto(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_pearson5(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_pearson6(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_power(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_raab_green(*) = [real(real64) :: &
      -3.141592653589793_real64, 3.141592653589793_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_rayleigh(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_stable(*) = [real(real64) :: 0, 0, 0, 1.0_real64, 4]
  real(real64), parameter :: defaults_of_student_t(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_triangular(*) = [real(real64) :: 0, 1.0_real64, &
      0.5_real64, 0, 3]
  real(real64), parameter :: defaults_of_truncated_normal(*) = [real(real64) :: 0, 0, 0, 0, 4]
  real(real64), parameter :: defaults_of_uniform(*) = [real(real64) :: 0, 1.0_real64, 0, 0, 2]
  real(real64), parameter :: defaults_of_von_mises(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_weibull(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_bernoulli(*) = [real(real64) :: 0.5_real64, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_binomial(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_geometric(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_hypergeometric(*) = [real(real64) :: 0, 0, 0, 0, 3]
  real(real64), parameter :: defaults_of_negative_binomial(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_pascal(*) = [real(real64) :: 0, 0, 0, 0, 2]
  real(real64), parameter :: defaults_of_poisson(*) = [real(real64) :: 0, 0, 0, 0, 1]
  real(real64), parameter :: defaults_of_uniform_discrete(*) = [real(real64) :: 0, 0, 0, 0, 2]

  type :: array_copy
    real(real64), pointer, contiguous :: values(:) => null()
  end type

  !> The parameters of one draw, as `randist_fill_each` takes them.
  type :: parameter_list
    integer :: count = 0
    integer(c_int) :: fault = 0
    type(c_ptr) :: firsts(most_parameters) = c_null_ptr
    integer(c_size_t) :: strides(most_parameters) = 0
    real(real64) :: numbers(most_parameters) = 0
    type(array_copy) :: copies(most_parameters)
  end type

  interface add_array
    module procedure add_array_real64, add_array_real32, add_array_int64, add_array_int32
  end interface

  interface randist_rng
    module procedure new_rng
  end interface

  interface randist_dist
    module procedure new_dist, new_mixture
  end interface

  interface randist_sobol
    module procedure new_sobol
  end interface

  interface flat
    module procedure flat_real64, flat_real32, flat_int64, flat_int32, flat_logical, &
        flat_complex64, flat_complex32
  end interface

  interface put_back
    module procedure put_back_real64, put_back_real32, put_back_int64, put_back_int32, &
        put_back_logical, put_back_complex64, put_back_complex32
  end interface

  interface is_variate
    module procedure is_real_variate, is_integer_variate
  end interface

  abstract interface
    !> A density, up to a constant factor.
    function density_function(x) result(y)
      import :: real64
      real(real64), intent(in) :: x
      real(real64) :: y
    end function

    !> An integrand at the point `x`, or a statistic of the values `x`.
    function sample_function(x) result(y)
      import :: real64
      real(real64), intent(in) :: x(:)
      real(real64) :: y
    end function

    !> Gives each word 64 uniform bits. A `stat` other than 0 fails the draw.
    subroutine engine_subroutine(words, stat)
      import :: int64
      integer(int64), intent(out) :: words(:)
      integer, intent(out) :: stat
    end subroutine
  end interface

  interface
    pure function strlen(text) bind(C)
      import :: c_ptr, c_size_t
      type(c_ptr), value :: text
      integer(c_size_t) :: strlen
    end function
  end interface

  real(real64), parameter :: not_a_number = transfer(shiftl(4095_int64, 51), 1.0_real64)
  integer(int64), parameter :: least_integer = shiftl(1_int64, 63), bits_of_one = &
      shiftl(1023_int64, 52)
  !> The bytes in `words` before the generator.
  integer(c_intptr_t), parameter :: handle_offset = 16
  !> Up to this length, an array is drawn without allocating.
  integer(int64), parameter :: short_length = 256
  character(*), parameter :: replaced = &
      'randist: a callback must not replace the generator of its call'
  character(*), parameter :: no_memory = 'randist: no memory for the values'
  character(*), parameter :: too_wide = 'randist: a value does not fit int32: make x int64'

  ! The C API, as randist.h describes it. Unsigned integers are signed here, with the same bits.
  integer(c_int), parameter, public :: RANDIST_OK = 0
  integer(c_int), parameter, public :: RANDIST_ERROR_ARGUMENT = 1
  integer(c_int), parameter, public :: RANDIST_ERROR_UNSUPPORTED = 2
  integer(c_int), parameter, public :: RANDIST_ERROR_RANGE = 3
  integer(c_int), parameter, public :: RANDIST_ERROR_MEMORY = 4
  integer(c_int), parameter, public :: RANDIST_ERROR_IO = 5
  integer(c_int), parameter, public :: RANDIST_ERROR_DATA = 6
  integer(c_int), parameter, public :: RANDIST_ERROR_SOURCE = 7
  integer(c_int), parameter, public :: RANDIST_ERROR_CONVERGENCE = 8
  integer(c_int), parameter, public :: RANDIST_ERROR_INTERNAL = 9

  type, bind(C), public :: randist_estimate
    real(c_double) :: value = 0
    real(c_double) :: standard_error = 0
    real(c_double) :: bias = 0
  end type

  type, bind(C), public :: randist_test
    real(c_double) :: statistic = 0
    real(c_double) :: p_value = 0
  end type

  public :: randist_engine_fn, randist_density_fn, randist_sample_fn, randist_dropin_uniform
  abstract interface
    function randist_engine_fn(words, n, context) bind(C)
      import
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: n
      type(c_ptr), value :: context
      integer(c_int) :: randist_engine_fn
    end function
    function randist_density_fn(x, context) bind(C)
      import
      real(c_double), value :: x
      type(c_ptr), value :: context
      real(c_double) :: randist_density_fn
    end function
    function randist_sample_fn(x, n, context) bind(C)
      import
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: n
      type(c_ptr), value :: context
      real(c_double) :: randist_sample_fn
    end function
    function randist_dropin_uniform(context, parts) bind(C)
      import
      type(c_ptr), value :: context
      real(c_double), intent(inout) :: parts(*)
      integer(c_int) :: randist_dropin_uniform
    end function
  end interface

  public :: randist_last_error
  public :: randist_last_status
  public :: randist_clear_error
  public :: randist_simd
  public :: randist_version
  public :: randist_new
  public :: randist_new_stream
  public :: randist_from_entropy
  public :: randist_from_state
  public :: randist_from_callback
  public :: randist_clone
  public :: randist_free
  public :: randist_set_method
  public :: randist_get_engine
  public :: randist_get_method
  public :: randist_get_seed
  public :: randist_get_state
  public :: randist_u32
  public :: randist_u64
  public :: randist_native
  public :: randist_u32_fill
  public :: randist_u64_fill
  public :: randist_native_fill
  public :: randist_save
  public :: randist_load
  public :: randist_save_file
  public :: randist_load_file
  public :: randist_jump_ahead
  public :: randist_jump_back
  public :: randist_jump_ahead_pow2
  public :: randist_jump_back_pow2
  public :: randist_jump_cycle
  public :: randist_seek
  public :: randist_tell
  public :: randist_fill_keyed
  public :: randist_engine_count
  public :: randist_engine_name
  public :: randist_engine_description
  public :: randist_engine_output_bits
  public :: randist_engine_period_log2
  public :: randist_engine_state_words
  public :: randist_engine_jumps_ahead
  public :: randist_engine_jumps_back
  public :: randist_engine_last_stream
  public :: randist_engine_is_recommended
  public :: randist_arcsine
  public :: randist_arcsine_fill
  public :: randist_beta
  public :: randist_beta_fill
  public :: randist_cauchy
  public :: randist_cauchy_fill
  public :: randist_chi_square
  public :: randist_chi_square_fill
  public :: randist_cosine
  public :: randist_cosine_fill
  public :: randist_double_log
  public :: randist_double_log_fill
  public :: randist_erlang
  public :: randist_erlang_fill
  public :: randist_exponential
  public :: randist_exponential_fill
  public :: randist_extreme_value
  public :: randist_extreme_value_fill
  public :: randist_f_ratio
  public :: randist_f_ratio_fill
  public :: randist_gamma
  public :: randist_gamma_fill
  public :: randist_gumbel
  public :: randist_gumbel_fill
  public :: randist_inverse_gaussian
  public :: randist_inverse_gaussian_fill
  public :: randist_laplace
  public :: randist_laplace_fill
  public :: randist_levy
  public :: randist_levy_fill
  public :: randist_log_gamma
  public :: randist_log_gamma_fill
  public :: randist_logarithmic
  public :: randist_logarithmic_fill
  public :: randist_logistic
  public :: randist_logistic_fill
  public :: randist_lognormal
  public :: randist_lognormal_fill
  public :: randist_maxwell
  public :: randist_maxwell_fill
  public :: randist_noncentral_chi_square
  public :: randist_noncentral_chi_square_fill
  public :: randist_noncentral_f
  public :: randist_noncentral_f_fill
  public :: randist_normal
  public :: randist_normal_fill
  public :: randist_parabolic
  public :: randist_parabolic_fill
  public :: randist_pareto
  public :: randist_pareto_fill
  public :: randist_pearson5
  public :: randist_pearson5_fill
  public :: randist_pearson6
  public :: randist_pearson6_fill
  public :: randist_power
  public :: randist_power_fill
  public :: randist_raab_green
  public :: randist_raab_green_fill
  public :: randist_rayleigh
  public :: randist_rayleigh_fill
  public :: randist_stable
  public :: randist_stable_fill
  public :: randist_student_t
  public :: randist_student_t_fill
  public :: randist_triangular
  public :: randist_triangular_fill
  public :: randist_truncated_normal
  public :: randist_truncated_normal_fill
  public :: randist_uniform
  public :: randist_uniform_fill
  public :: randist_unit_closed
  public :: randist_unit_closed_fill
  public :: randist_unit_closed_open
  public :: randist_unit_closed_open_fill
  public :: randist_unit_open
  public :: randist_unit_open_fill
  public :: randist_unit_open_closed
  public :: randist_unit_open_closed_fill
  public :: randist_von_mises
  public :: randist_von_mises_fill
  public :: randist_weibull
  public :: randist_weibull_fill
  public :: randist_bernoulli
  public :: randist_bernoulli_fill
  public :: randist_binomial
  public :: randist_binomial_fill
  public :: randist_geometric
  public :: randist_geometric_fill
  public :: randist_hypergeometric
  public :: randist_hypergeometric_fill
  public :: randist_negative_binomial
  public :: randist_negative_binomial_fill
  public :: randist_pascal
  public :: randist_pascal_fill
  public :: randist_poisson
  public :: randist_poisson_fill
  public :: randist_uniform_discrete
  public :: randist_uniform_discrete_fill
  public :: randist_bivariate_normal
  public :: randist_bivariate_normal_fill
  public :: randist_bivariate_uniform
  public :: randist_bivariate_uniform_fill
  public :: randist_circular_uniform
  public :: randist_circular_uniform_fill
  public :: randist_corr_normal
  public :: randist_corr_normal_fill
  public :: randist_corr_uniform
  public :: randist_corr_uniform_fill
  public :: randist_spherical
  public :: randist_spherical_fill
  public :: randist_categorical
  public :: randist_categorical_fill
  public :: randist_dirichlet
  public :: randist_dirichlet_fill
  public :: randist_multinomial
  public :: randist_multinomial_fill
  public :: randist_multivariate_hypergeometric
  public :: randist_multivariate_hypergeometric_fill
  public :: randist_multivariate_normal
  public :: randist_multivariate_normal_fill
  public :: randist_multivariate_normal_cholesky
  public :: randist_multivariate_normal_cholesky_fill
  public :: randist_spherical_nd
  public :: randist_spherical_nd_fill
  public :: randist_uniform_rotation
  public :: randist_uniform_rotation_fill
  public :: randist_wishart
  public :: randist_wishart_fill
  public :: randist_dist_multivariate_normal
  public :: randist_dist_multivariate_normal_cholesky
  public :: randist_joint_log_pdf
  public :: randist_joint_log_pdf_fill
  public :: randist_user_density
  public :: randist_user_density_fill
  public :: randist_dist_user_density
  public :: randist_dist_empirical
  public :: randist_dist_piecewise_linear
  public :: randist_dist_empirical_discrete
  public :: randist_dist_sample
  public :: randist_dist_stochastic_interpolation
  public :: randist_dist_from_file
  public :: randist_shuffle
  public :: randist_choose
  public :: randist_fill_without_replacement
  public :: randist_corr_dist
  public :: randist_dist_new
  public :: randist_dist_clone
  public :: randist_dist_free
  public :: randist_dist_name
  public :: randist_dist_parameters
  public :: randist_dist_dimension
  public :: randist_dist_is_discrete
  public :: randist_dist_words
  public :: randist_draw
  public :: randist_fill
  public :: randist_fill_f32
  public :: randist_fill_i64
  public :: randist_fill_parallel
  public :: randist_skip
  public :: randist_fill_each
  public :: randist_fill_each_i64
  public :: randist_pdf
  public :: randist_log_pdf
  public :: randist_cdf
  public :: randist_sf
  public :: randist_log_cdf
  public :: randist_log_sf
  public :: randist_quantile
  public :: randist_isf
  public :: randist_mean
  public :: randist_variance
  public :: randist_median
  public :: randist_mode
  public :: randist_pdf_fill
  public :: randist_log_pdf_fill
  public :: randist_cdf_fill
  public :: randist_sf_fill
  public :: randist_log_cdf_fill
  public :: randist_log_sf_fill
  public :: randist_quantile_fill
  public :: randist_isf_fill
  public :: randist_support
  public :: randist_sobol_new
  public :: randist_sobol_fill
  public :: randist_sobol_free
  public :: randist_latin_hypercube
  public :: randist_avoidance
  public :: randist_avoidance_fill
  public :: randist_tausworthe
  public :: randist_tausworthe_fill
  public :: randist_tausworthe_word
  public :: randist_tausworthe_word_fill
  public :: randist_read_column
  public :: randist_read_named_column
  public :: randist_dist_truncated
  public :: randist_dist_mixture
  public :: randist_integrate
  public :: randist_integrate_stratified
  public :: randist_integrate_quasi
  public :: randist_integrate_importance
  public :: randist_bootstrap
  public :: randist_jackknife
  public :: randist_fit
  public :: randist_fit_regression
  public :: randist_fit_censored
  public :: randist_log_likelihood
  public :: randist_test_ks
  public :: randist_test_ks_two_sample
  public :: randist_test_chi_square
  public :: randist_test_serial
  public :: randist_test_runs_up
  public :: randist_dropin_draw
  public :: randist_dropin_draw_vector
  public :: randist_dropin_multinomial
  public :: randist_dropin_correlate
  public :: randist_dropin_recall
  public :: randist_dropin_assign
  public :: randist_dropin_seed
  public :: randist_dropin_attach
  public :: randist_dropin_set_state
  public :: randist_dropin_get_state
  public :: randist_dropin_step
  public :: randist_dropin_jump
  public :: randist_dropin_stretch
  public :: randist_dropin_tausworthe
  public :: randist_fortran_store_dist
  public :: randist_fortran_load_dist
  public :: randist_fortran_fill_each_f32
  public :: randist_fortran_fill_f32
  public :: randist_fortran_store
  public :: randist_fortran_open
  public :: randist_fortran_close
  public :: randist_fortran_is_direct
  public :: randist_fortran_message
  public :: randist_fortran_evaluate
  public :: randist_fortran_fill_keyed
  public :: randist_fortran_store_sobol
  public :: randist_fortran_sobol_fill
  interface
    function randist_last_error() bind(C)
      import
      type(c_ptr) :: randist_last_error
    end function
    function randist_last_status() bind(C)
      import
      integer(c_int) :: randist_last_status
    end function
    subroutine randist_clear_error() bind(C)
      import
    end subroutine
    function randist_simd() bind(C)
      import
      type(c_ptr) :: randist_simd
    end function
    function randist_version() bind(C)
      import
      type(c_ptr) :: randist_version
    end function
    function randist_new(engine, seed) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int64_t), value :: seed
      type(c_ptr) :: randist_new
    end function
    function randist_new_stream(engine, seed, index) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int64_t), value :: seed
      integer(c_int64_t), value :: index
      type(c_ptr) :: randist_new_stream
    end function
    function randist_from_entropy(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      type(c_ptr) :: randist_from_entropy
    end function
    function randist_from_state(engine, words, count) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_from_state
    end function
    function randist_from_callback(fill, context) bind(C)
      import
      type(c_funptr), value :: fill
      type(c_ptr), value :: context
      type(c_ptr) :: randist_from_callback
    end function
    function randist_clone(rng) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr) :: randist_clone
    end function
    subroutine randist_free(rng) bind(C)
      import
      type(c_ptr), value :: rng
    end subroutine
    function randist_set_method(rng, method) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: method(*)
      integer(c_int) :: randist_set_method
    end function
    function randist_get_engine(rng) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr) :: randist_get_engine
    end function
    function randist_get_method(rng) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr) :: randist_get_method
    end function
    function randist_get_seed(rng, seed) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: seed
      integer(c_int) :: randist_get_seed
    end function
    function randist_get_state(rng, words, capacity) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_get_state
    end function
    function randist_u32(rng) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int32_t) :: randist_u32
    end function
    function randist_u64(rng) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t) :: randist_u64
    end function
    function randist_native(rng) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t) :: randist_native
    end function
    function randist_u32_fill(rng, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int32_t), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_u32_fill
    end function
    function randist_u64_fill(rng, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_u64_fill
    end function
    function randist_native_fill(rng, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_native_fill
    end function
    function randist_save(rng, text, capacity) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_save
    end function
    function randist_load(text) bind(C)
      import
      character(kind=c_char), intent(in) :: text(*)
      type(c_ptr) :: randist_load
    end function
    function randist_save_file(rng, path) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: randist_save_file
    end function
    function randist_load_file(path) bind(C)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr) :: randist_load_file
    end function
    function randist_jump_ahead(rng, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int) :: randist_jump_ahead
    end function
    function randist_jump_back(rng, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int) :: randist_jump_back
    end function
    function randist_jump_ahead_pow2(rng, e, c) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: e
      integer(c_int64_t), value :: c
      integer(c_int) :: randist_jump_ahead_pow2
    end function
    function randist_jump_back_pow2(rng, e, c) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: e
      integer(c_int64_t), value :: c
      integer(c_int) :: randist_jump_back_pow2
    end function
    function randist_jump_cycle(rng) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int) :: randist_jump_cycle
    end function
    function randist_seek(rng, stream, position) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: stream
      integer(c_int64_t), value :: position
      integer(c_int) :: randist_seek
    end function
    function randist_tell(rng, stream, position) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: stream
      integer(c_int64_t), intent(inout) :: position
      integer(c_int) :: randist_tell
    end function
    function randist_fill_keyed(rng, dist, streams, count, first, each, out) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      integer(c_int64_t), intent(in) :: streams(*)
      integer(c_size_t), value :: count
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: each
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_fill_keyed
    end function
    function randist_engine_count() bind(C)
      import
      integer(c_size_t) :: randist_engine_count
    end function
    function randist_engine_name(index) bind(C)
      import
      integer(c_size_t), value :: index
      type(c_ptr) :: randist_engine_name
    end function
    function randist_engine_description(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      type(c_ptr) :: randist_engine_description
    end function
    function randist_engine_output_bits(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int) :: randist_engine_output_bits
    end function
    function randist_engine_period_log2(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      real(c_double) :: randist_engine_period_log2
    end function
    function randist_engine_state_words(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int) :: randist_engine_state_words
    end function
    function randist_engine_jumps_ahead(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int) :: randist_engine_jumps_ahead
    end function
    function randist_engine_jumps_back(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int) :: randist_engine_jumps_back
    end function
    function randist_engine_last_stream(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int64_t) :: randist_engine_last_stream
    end function
    function randist_engine_is_recommended(engine) bind(C)
      import
      character(kind=c_char), intent(in), optional :: engine(*)
      integer(c_int) :: randist_engine_is_recommended
    end function
    function randist_arcsine(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_arcsine
    end function
    function randist_arcsine_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_arcsine_fill
    end function
    function randist_beta(rng, v, w, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_beta
    end function
    function randist_beta_fill(rng, v, w, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_beta_fill
    end function
    function randist_cauchy(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_cauchy
    end function
    function randist_cauchy_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_cauchy_fill
    end function
    function randist_chi_square(rng, df) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double) :: randist_chi_square
    end function
    function randist_chi_square_fill(rng, df, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_chi_square_fill
    end function
    function randist_cosine(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_cosine
    end function
    function randist_cosine_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_cosine_fill
    end function
    function randist_double_log(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_double_log
    end function
    function randist_double_log_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_double_log_fill
    end function
    function randist_erlang(rng, b, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      integer(c_int64_t), value :: c
      real(c_double) :: randist_erlang
    end function
    function randist_erlang_fill(rng, b, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      integer(c_int64_t), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_erlang_fill
    end function
    function randist_exponential(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_exponential
    end function
    function randist_exponential_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_exponential_fill
    end function
    function randist_extreme_value(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_extreme_value
    end function
    function randist_extreme_value_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_extreme_value_fill
    end function
    function randist_f_ratio(rng, v, w) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double) :: randist_f_ratio
    end function
    function randist_f_ratio_fill(rng, v, w, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_f_ratio_fill
    end function
    function randist_gamma(rng, a, b, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double) :: randist_gamma
    end function
    function randist_gamma_fill(rng, a, b, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_gamma_fill
    end function
    function randist_gumbel(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_gumbel
    end function
    function randist_gumbel_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_gumbel_fill
    end function
    function randist_inverse_gaussian(rng, mu, lambda) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: lambda
      real(c_double) :: randist_inverse_gaussian
    end function
    function randist_inverse_gaussian_fill(rng, mu, lambda, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: lambda
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_inverse_gaussian_fill
    end function
    function randist_laplace(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_laplace
    end function
    function randist_laplace_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_laplace_fill
    end function
    function randist_levy(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_levy
    end function
    function randist_levy_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_levy_fill
    end function
    function randist_log_gamma(rng, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double) :: randist_log_gamma
    end function
    function randist_log_gamma_fill(rng, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_log_gamma_fill
    end function
    function randist_logarithmic(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_logarithmic
    end function
    function randist_logarithmic_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_logarithmic_fill
    end function
    function randist_logistic(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_logistic
    end function
    function randist_logistic_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_logistic_fill
    end function
    function randist_lognormal(rng, a, mu, sigma) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double) :: randist_lognormal
    end function
    function randist_lognormal_fill(rng, a, mu, sigma, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_lognormal_fill
    end function
    function randist_maxwell(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_maxwell
    end function
    function randist_maxwell_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_maxwell_fill
    end function
    function randist_noncentral_chi_square(rng, df, lambda) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), value :: lambda
      real(c_double) :: randist_noncentral_chi_square
    end function
    function randist_noncentral_chi_square_fill(rng, df, lambda, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), value :: lambda
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_noncentral_chi_square_fill
    end function
    function randist_noncentral_f(rng, v, w, lambda) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), value :: lambda
      real(c_double) :: randist_noncentral_f
    end function
    function randist_noncentral_f_fill(rng, v, w, lambda, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), value :: lambda
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_noncentral_f_fill
    end function
    function randist_normal(rng, mu, sigma) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double) :: randist_normal
    end function
    function randist_normal_fill(rng, mu, sigma, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_normal_fill
    end function
    function randist_parabolic(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_parabolic
    end function
    function randist_parabolic_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_parabolic_fill
    end function
    function randist_pareto(rng, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double) :: randist_pareto
    end function
    function randist_pareto_fill(rng, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_pareto_fill
    end function
    function randist_pearson5(rng, b, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double) :: randist_pearson5
    end function
    function randist_pearson5_fill(rng, b, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_pearson5_fill
    end function
    function randist_pearson6(rng, b, v, w) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double) :: randist_pearson6
    end function
    function randist_pearson6_fill(rng, b, v, w, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: b
      real(c_double), value :: v
      real(c_double), value :: w
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_pearson6_fill
    end function
    function randist_power(rng, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double) :: randist_power
    end function
    function randist_power_fill(rng, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_power_fill
    end function
    function randist_raab_green(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_raab_green
    end function
    function randist_raab_green_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_raab_green_fill
    end function
    function randist_rayleigh(rng, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_rayleigh
    end function
    function randist_rayleigh_fill(rng, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_rayleigh_fill
    end function
    function randist_stable(rng, alpha, beta, a, b) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: alpha
      real(c_double), value :: beta
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double) :: randist_stable
    end function
    function randist_stable_fill(rng, alpha, beta, a, b, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: alpha
      real(c_double), value :: beta
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_stable_fill
    end function
    function randist_student_t(rng, df) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double) :: randist_student_t
    end function
    function randist_student_t_fill(rng, df, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_student_t_fill
    end function
    function randist_triangular(rng, min, max, mode) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), value :: mode
      real(c_double) :: randist_triangular
    end function
    function randist_triangular_fill(rng, min, max, mode, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), value :: mode
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_triangular_fill
    end function
    function randist_truncated_normal(rng, mu, sigma, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_truncated_normal
    end function
    function randist_truncated_normal_fill(rng, mu, sigma, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: sigma
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_truncated_normal_fill
    end function
    function randist_uniform(rng, min, max) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double) :: randist_uniform
    end function
    function randist_uniform_fill(rng, min, max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_uniform_fill
    end function
    function randist_unit_closed(rng) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double) :: randist_unit_closed
    end function
    function randist_unit_closed_fill(rng, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_unit_closed_fill
    end function
    function randist_unit_closed_open(rng) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double) :: randist_unit_closed_open
    end function
    function randist_unit_closed_open_fill(rng, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_unit_closed_open_fill
    end function
    function randist_unit_open(rng) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double) :: randist_unit_open
    end function
    function randist_unit_open_fill(rng, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_unit_open_fill
    end function
    function randist_unit_open_closed(rng) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double) :: randist_unit_open_closed
    end function
    function randist_unit_open_closed_fill(rng, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_unit_open_closed_fill
    end function
    function randist_von_mises(rng, mu, kappa) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: kappa
      real(c_double) :: randist_von_mises
    end function
    function randist_von_mises_fill(rng, mu, kappa, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      real(c_double), value :: kappa
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_von_mises_fill
    end function
    function randist_weibull(rng, a, b, c) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double) :: randist_weibull
    end function
    function randist_weibull_fill(rng, a, b, c, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: a
      real(c_double), value :: b
      real(c_double), value :: c
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_weibull_fill
    end function
    function randist_bernoulli(rng, p) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: p
      integer(c_int64_t) :: randist_bernoulli
    end function
    function randist_bernoulli_fill(rng, p, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: p
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_bernoulli_fill
    end function
    function randist_binomial(rng, n, p) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      real(c_double), value :: p
      integer(c_int64_t) :: randist_binomial
    end function
    function randist_binomial_fill(rng, n, p, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      real(c_double), value :: p
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_binomial_fill
    end function
    function randist_geometric(rng, p) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: p
      integer(c_int64_t) :: randist_geometric
    end function
    function randist_geometric_fill(rng, p, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: p
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_geometric_fill
    end function
    function randist_hypergeometric(rng, n, total, marked) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), value :: total
      integer(c_int64_t), value :: marked
      integer(c_int64_t) :: randist_hypergeometric
    end function
    function randist_hypergeometric_fill(rng, n, total, marked, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), value :: total
      integer(c_int64_t), value :: marked
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_hypergeometric_fill
    end function
    function randist_negative_binomial(rng, s, p) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: s
      real(c_double), value :: p
      integer(c_int64_t) :: randist_negative_binomial
    end function
    function randist_negative_binomial_fill(rng, s, p, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: s
      real(c_double), value :: p
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_negative_binomial_fill
    end function
    function randist_pascal(rng, s, p) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: s
      real(c_double), value :: p
      integer(c_int64_t) :: randist_pascal
    end function
    function randist_pascal_fill(rng, s, p, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: s
      real(c_double), value :: p
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_pascal_fill
    end function
    function randist_poisson(rng, mu) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      integer(c_int64_t) :: randist_poisson
    end function
    function randist_poisson_fill(rng, mu, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_poisson_fill
    end function
    function randist_uniform_discrete(rng, i, j) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: i
      integer(c_int64_t), value :: j
      integer(c_int64_t) :: randist_uniform_discrete
    end function
    function randist_uniform_discrete_fill(rng, i, j, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: i
      integer(c_int64_t), value :: j
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_uniform_discrete_fill
    end function
    function randist_bivariate_normal(rng, mu_x, sigma_x, mu_y, sigma_y, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu_x
      real(c_double), value :: sigma_x
      real(c_double), value :: mu_y
      real(c_double), value :: sigma_y
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_bivariate_normal
    end function
    function randist_bivariate_normal_fill(rng, mu_x, sigma_x, mu_y, sigma_y, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: mu_x
      real(c_double), value :: sigma_x
      real(c_double), value :: mu_y
      real(c_double), value :: sigma_y
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_bivariate_normal_fill
    end function
    function randist_bivariate_uniform(rng, x_min, x_max, y_min, y_max, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_bivariate_uniform
    end function
    function randist_bivariate_uniform_fill(rng, x_min, x_max, y_min, y_max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_bivariate_uniform_fill
    end function
    function randist_circular_uniform(rng, r_min, r_max, theta_min, theta_max, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r_min
      real(c_double), value :: r_max
      real(c_double), value :: theta_min
      real(c_double), value :: theta_max
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_circular_uniform
    end function
    function randist_circular_uniform_fill(rng, r_min, r_max, theta_min, theta_max, out, count) &
        bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r_min
      real(c_double), value :: r_max
      real(c_double), value :: theta_min
      real(c_double), value :: theta_max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_circular_uniform_fill
    end function
    function randist_corr_normal(rng, r, mu_x, sigma_x, mu_y, sigma_y, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r
      real(c_double), value :: mu_x
      real(c_double), value :: sigma_x
      real(c_double), value :: mu_y
      real(c_double), value :: sigma_y
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_corr_normal
    end function
    function randist_corr_normal_fill(rng, r, mu_x, sigma_x, mu_y, sigma_y, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r
      real(c_double), value :: mu_x
      real(c_double), value :: sigma_x
      real(c_double), value :: mu_y
      real(c_double), value :: sigma_y
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_corr_normal_fill
    end function
    function randist_corr_uniform(rng, r, x_min, x_max, y_min, y_max, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_corr_uniform
    end function
    function randist_corr_uniform_fill(rng, r, x_min, x_max, y_min, y_max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: r
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_corr_uniform_fill
    end function
    function randist_spherical(rng, theta_min, theta_max, phi_min, phi_max, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: theta_min
      real(c_double), value :: theta_max
      real(c_double), value :: phi_min
      real(c_double), value :: phi_max
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_spherical
    end function
    function randist_spherical_fill(rng, theta_min, theta_max, phi_min, phi_max, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: theta_min
      real(c_double), value :: theta_max
      real(c_double), value :: phi_min
      real(c_double), value :: phi_max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_spherical_fill
    end function
    function randist_categorical(rng, weights, categories) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: categories
      integer(c_int64_t) :: randist_categorical
    end function
    function randist_categorical_fill(rng, weights, categories, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: categories
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_categorical_fill
    end function
    function randist_dirichlet(rng, alpha, dimension, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: alpha(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_dirichlet
    end function
    function randist_dirichlet_fill(rng, alpha, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: alpha(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_dirichlet_fill
    end function
    function randist_multinomial(rng, n, p, dimension, out) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      real(c_double), intent(in) :: p(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_int) :: randist_multinomial
    end function
    function randist_multinomial_fill(rng, n, p, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      real(c_double), intent(in) :: p(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_multinomial_fill
    end function
    function randist_multivariate_hypergeometric(rng, n, counts, dimension, out) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), intent(in) :: counts(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_int) :: randist_multivariate_hypergeometric
    end function
    function randist_multivariate_hypergeometric_fill(rng, n, counts, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), intent(in) :: counts(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_multivariate_hypergeometric_fill
    end function
    function randist_multivariate_normal(rng, mean, dimension, covariance, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: covariance(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_multivariate_normal
    end function
    function randist_multivariate_normal_fill(rng, mean, dimension, covariance, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: covariance(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_multivariate_normal_fill
    end function
    function randist_multivariate_normal_cholesky(rng, mean, dimension, factor, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: factor(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_multivariate_normal_cholesky
    end function
    function randist_multivariate_normal_cholesky_fill(rng, mean, dimension, factor, out, count) &
        bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: factor(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_multivariate_normal_cholesky_fill
    end function
    function randist_spherical_nd(rng, dimension, out) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_spherical_nd
    end function
    function randist_spherical_nd_fill(rng, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_spherical_nd_fill
    end function
    function randist_uniform_rotation(rng, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_uniform_rotation
    end function
    function randist_uniform_rotation_fill(rng, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_uniform_rotation_fill
    end function
    function randist_wishart(rng, df, covariance, order, out) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), intent(in) :: covariance(*)
      integer(c_size_t), value :: order
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_wishart
    end function
    function randist_wishart_fill(rng, df, covariance, order, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: df
      real(c_double), intent(in) :: covariance(*)
      integer(c_size_t), value :: order
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_wishart_fill
    end function
    function randist_dist_multivariate_normal(mean, dimension, covariance) bind(C)
      import
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: covariance(*)
      type(c_ptr) :: randist_dist_multivariate_normal
    end function
    function randist_dist_multivariate_normal_cholesky(mean, dimension, factor) bind(C)
      import
      real(c_double), intent(in) :: mean(*)
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: factor(*)
      type(c_ptr) :: randist_dist_multivariate_normal_cholesky
    end function
    function randist_joint_log_pdf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double) :: randist_joint_log_pdf
    end function
    function randist_joint_log_pdf_fill(dist, x, out, count) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_joint_log_pdf_fill
    end function
    function randist_user_density(rng, density, context, x_min, x_max, y_min, y_max) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: density
      type(c_ptr), value :: context
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double) :: randist_user_density
    end function
    function randist_user_density_fill(rng, density, context, x_min, x_max, y_min, y_max, out, &
        count) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: density
      type(c_ptr), value :: context
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_user_density_fill
    end function
    function randist_dist_user_density(density, context, x_min, x_max, y_min, y_max) bind(C)
      import
      type(c_funptr), value :: density
      type(c_ptr), value :: context
      real(c_double), value :: x_min
      real(c_double), value :: x_max
      real(c_double), value :: y_min
      real(c_double), value :: y_max
      type(c_ptr) :: randist_dist_user_density
    end function
    function randist_dist_empirical(x, cdf, count) bind(C)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: cdf(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_dist_empirical
    end function
    function randist_dist_piecewise_linear(x, density, count) bind(C)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: density(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_dist_piecewise_linear
    end function
    function randist_dist_empirical_discrete(values, weights, count) bind(C)
      import
      integer(c_int64_t), intent(in) :: values(*)
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_dist_empirical_discrete
    end function
    function randist_dist_sample(values, count, columns) bind(C)
      import
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
      integer(c_size_t), value :: columns
      type(c_ptr) :: randist_dist_sample
    end function
    function randist_dist_stochastic_interpolation(points, count, columns) bind(C)
      import
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: count
      integer(c_size_t), value :: columns
      type(c_ptr) :: randist_dist_stochastic_interpolation
    end function
    function randist_dist_from_file(name, path, columns) bind(C)
      import
      character(kind=c_char), intent(in) :: name(*)
      character(kind=c_char), intent(in) :: path(*)
      integer(c_size_t), value :: columns
      type(c_ptr) :: randist_dist_from_file
    end function
    function randist_shuffle(rng, items, count, size) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: items
      integer(c_size_t), value :: count
      integer(c_size_t), value :: size
      integer(c_int) :: randist_shuffle
    end function
    function randist_choose(rng, n, out, m) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: m
      integer(c_int) :: randist_choose
    end function
    function randist_fill_without_replacement(rng, dist, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_fill_without_replacement
    end function
    function randist_corr_dist(rng, rank_corr, x, y, count) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: rank_corr
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_corr_dist
    end function
    function randist_dist_new(name, params, count) bind(C)
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: params(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_dist_new
    end function
    function randist_dist_clone(dist) bind(C)
      import
      type(c_ptr), value :: dist
      type(c_ptr) :: randist_dist_clone
    end function
    subroutine randist_dist_free(dist) bind(C)
      import
      type(c_ptr), value :: dist
    end subroutine
    function randist_dist_name(dist) bind(C)
      import
      type(c_ptr), value :: dist
      type(c_ptr) :: randist_dist_name
    end function
    function randist_dist_parameters(dist, out, capacity) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_dist_parameters
    end function
    function randist_dist_dimension(dist) bind(C)
      import
      type(c_ptr), value :: dist
      integer(c_size_t) :: randist_dist_dimension
    end function
    function randist_dist_is_discrete(dist) bind(C)
      import
      type(c_ptr), value :: dist
      integer(c_int) :: randist_dist_is_discrete
    end function
    function randist_dist_words(dist) bind(C)
      import
      type(c_ptr), value :: dist
      integer(c_size_t) :: randist_dist_words
    end function
    function randist_draw(rng, dist) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      real(c_double) :: randist_draw
    end function
    function randist_fill(rng, dist, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fill
    end function
    function randist_fill_f32(rng, dist, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      real(c_float), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fill_f32
    end function
    function randist_fill_i64(rng, dist, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fill_i64
    end function
    function randist_fill_parallel(rng, dist, out, n, threads) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_size_t), value :: threads
      integer(c_int) :: randist_fill_parallel
    end function
    function randist_skip(rng, dist, n) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), value :: dist
      integer(c_int64_t), value :: n
      integer(c_int) :: randist_skip
    end function
    function randist_fill_each(rng, name, params, strides, count, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(in) :: params(*)
      integer(c_size_t), intent(in) :: strides(*)
      integer(c_size_t), value :: count
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fill_each
    end function
    function randist_fill_each_i64(rng, name, params, strides, count, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(in) :: params(*)
      integer(c_size_t), intent(in) :: strides(*)
      integer(c_size_t), value :: count
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fill_each_i64
    end function
    function randist_pdf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_pdf
    end function
    function randist_log_pdf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_log_pdf
    end function
    function randist_cdf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_cdf
    end function
    function randist_sf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_sf
    end function
    function randist_log_cdf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_log_cdf
    end function
    function randist_log_sf(dist, x) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: x
      real(c_double) :: randist_log_sf
    end function
    function randist_quantile(dist, p) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: p
      real(c_double) :: randist_quantile
    end function
    function randist_isf(dist, q) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: q
      real(c_double) :: randist_isf
    end function
    function randist_mean(dist) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double) :: randist_mean
    end function
    function randist_variance(dist) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double) :: randist_variance
    end function
    function randist_median(dist) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double) :: randist_median
    end function
    function randist_mode(dist) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double) :: randist_mode
    end function
    function randist_pdf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_pdf_fill
    end function
    function randist_log_pdf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_log_pdf_fill
    end function
    function randist_cdf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_cdf_fill
    end function
    function randist_sf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_sf_fill
    end function
    function randist_log_cdf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_log_cdf_fill
    end function
    function randist_log_sf_fill(dist, x, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_log_sf_fill
    end function
    function randist_quantile_fill(dist, p, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_quantile_fill
    end function
    function randist_isf_fill(dist, q, out, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: q(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_isf_fill
    end function
    function randist_support(dist, min, max) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: min
      real(c_double), intent(inout) :: max
      integer(c_int) :: randist_support
    end function
    function randist_sobol_new(dimension, rng) bind(C)
      import
      integer(c_size_t), value :: dimension
      type(c_ptr), value :: rng
      type(c_ptr) :: randist_sobol_new
    end function
    function randist_sobol_fill(sobol, first, out, count) bind(C)
      import
      type(c_ptr), value :: sobol
      integer(c_int64_t), value :: first
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_sobol_fill
    end function
    subroutine randist_sobol_free(sobol) bind(C)
      import
      type(c_ptr), value :: sobol
    end subroutine
    function randist_latin_hypercube(rng, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_latin_hypercube
    end function
    function randist_avoidance(rng) bind(C)
      import
      type(c_ptr), value :: rng
      real(c_double) :: randist_avoidance
    end function
    function randist_avoidance_fill(rng, dimension, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_size_t), value :: dimension
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_avoidance_fill
    end function
    function randist_tausworthe(rng, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t) :: randist_tausworthe
    end function
    function randist_tausworthe_fill(rng, n, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_tausworthe_fill
    end function
    function randist_tausworthe_word(rng, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t) :: randist_tausworthe_word
    end function
    function randist_tausworthe_word_fill(rng, n, out, count) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: n
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_tausworthe_word_fill
    end function
    function randist_read_column(path, columns, index, out, capacity) bind(C)
      import
      character(kind=c_char), intent(in) :: path(*)
      integer(c_size_t), value :: columns
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_read_column
    end function
    function randist_read_named_column(path, name, out, capacity) bind(C)
      import
      character(kind=c_char), intent(in) :: path(*)
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_read_named_column
    end function
    function randist_dist_truncated(dist, min, max) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: min
      real(c_double), value :: max
      type(c_ptr) :: randist_dist_truncated
    end function
    function randist_dist_mixture(components, weights, count) bind(C)
      import
      type(c_ptr), intent(in) :: components(*)
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_dist_mixture
    end function
    function randist_integrate(rng, f, context, min, max, dimension, samples, result) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: f
      type(c_ptr), value :: context
      real(c_double), intent(in) :: min(*)
      real(c_double), intent(in) :: max(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), value :: samples
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_integrate
    end function
    function randist_integrate_stratified(rng, f, context, min, max, dimension, samples, result) &
        bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: f
      type(c_ptr), value :: context
      real(c_double), intent(in) :: min(*)
      real(c_double), intent(in) :: max(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), value :: samples
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_integrate_stratified
    end function
    function randist_integrate_quasi(rng, f, context, min, max, dimension, samples, result) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: f
      type(c_ptr), value :: context
      real(c_double), intent(in) :: min(*)
      real(c_double), intent(in) :: max(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), value :: samples
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_integrate_quasi
    end function
    function randist_integrate_importance(rng, proposals, f, context, min, max, dimension, &
        samples, result) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_ptr), intent(in) :: proposals(*)
      type(c_funptr), value :: f
      type(c_ptr), value :: context
      real(c_double), intent(in) :: min(*)
      real(c_double), intent(in) :: max(*)
      integer(c_size_t), value :: dimension
      integer(c_int64_t), value :: samples
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_integrate_importance
    end function
    function randist_bootstrap(rng, statistic, context, data, n, columns, resamples, result) bind(C)
      import
      type(c_ptr), value :: rng
      type(c_funptr), value :: statistic
      type(c_ptr), value :: context
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      integer(c_size_t), value :: columns
      integer(c_int64_t), value :: resamples
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_bootstrap
    end function
    function randist_jackknife(statistic, context, data, n, columns, result) bind(C)
      import
      type(c_funptr), value :: statistic
      type(c_ptr), value :: context
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      integer(c_size_t), value :: columns
      type(randist_estimate), intent(inout) :: result
      integer(c_int) :: randist_jackknife
    end function
    function randist_fit(name, data, n, held, values, count) bind(C)
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      character(kind=c_char), intent(in) :: held(*)
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_fit
    end function
    function randist_fit_regression(name, data, n, held, values, count) bind(C)
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      character(kind=c_char), intent(in) :: held(*)
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_fit_regression
    end function
    function randist_fit_censored(name, data, n, censored, m, held, values, count) bind(C)
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: censored(*)
      integer(c_size_t), value :: m
      character(kind=c_char), intent(in) :: held(*)
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_fit_censored
    end function
    function randist_log_likelihood(dist, data, n) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      real(c_double) :: randist_log_likelihood
    end function
    function randist_test_ks(dist, data, n, result) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      type(randist_test), intent(inout) :: result
      integer(c_int) :: randist_test_ks
    end function
    function randist_test_ks_two_sample(data, n, other, m, result) bind(C)
      import
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: other(*)
      integer(c_size_t), value :: m
      type(randist_test), intent(inout) :: result
      integer(c_int) :: randist_test_ks_two_sample
    end function
    function randist_test_chi_square(dist, data, n, bins, fitted, result) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      integer(c_size_t), value :: bins
      integer(c_size_t), value :: fitted
      type(randist_test), intent(inout) :: result
      integer(c_int) :: randist_test_chi_square
    end function
    function randist_test_serial(data, n, dimension, bins, result) bind(C)
      import
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      integer(c_size_t), value :: dimension
      integer(c_size_t), value :: bins
      type(randist_test), intent(inout) :: result
      integer(c_int) :: randist_test_serial
    end function
    function randist_test_runs_up(data, n, result) bind(C)
      import
      real(c_double), intent(in) :: data(*)
      integer(c_size_t), value :: n
      type(randist_test), intent(inout) :: result
      integer(c_int) :: randist_test_runs_up
    end function
    function randist_dropin_draw(engine, fast, law, spare, p1, p2, p3, p4) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: fast
      integer(c_int), value :: law
      real(c_double), intent(inout) :: spare(*)
      real(c_double), value :: p1
      real(c_double), value :: p2
      real(c_double), value :: p3
      real(c_double), value :: p4
      integer(c_int64_t) :: randist_dropin_draw
    end function
    function randist_dropin_draw_vector(engine, fast, law, spare, p1, p2, p3, p4, p5, out) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: fast
      integer(c_int), value :: law
      real(c_double), intent(inout) :: spare(*)
      real(c_double), value :: p1
      real(c_double), value :: p2
      real(c_double), value :: p3
      real(c_double), value :: p4
      real(c_double), value :: p5
      real(c_double), intent(inout) :: out(*)
      integer(c_int) :: randist_dropin_draw_vector
    end function
    function randist_dropin_multinomial(engine, fast, n, p, counts, m) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: fast
      integer(c_int), value :: n
      real(c_double), intent(in) :: p(*)
      integer(c_int), intent(inout) :: counts(*)
      integer(c_int), value :: m
      integer(c_int) :: randist_dropin_multinomial
    end function
    function randist_dropin_correlate(engine, fast, spare, rank_corr, x, x_count, y, y_count) &
        bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: fast
      real(c_double), intent(inout) :: spare(*)
      real(c_double), value :: rank_corr
      real(c_double), intent(inout) :: x(*)
      integer(c_size_t), value :: x_count
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_count
      integer(c_int) :: randist_dropin_correlate
    end function
    function randist_dropin_recall(engine, flags, law, memory, out, count) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: flags
      integer(c_int), value :: law
      integer(c_int64_t), intent(inout) :: memory(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_int64_t), value :: count
      integer(c_int64_t) :: randist_dropin_recall
    end function
    function randist_dropin_assign(memory, original) bind(C)
      import
      integer(c_int64_t), intent(inout) :: memory(*)
      integer(c_int64_t), intent(inout) :: original(*)
      integer(c_int) :: randist_dropin_assign
    end function
    function randist_dropin_seed(engine, kind, seed, bits) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: kind
      integer(c_int64_t), value :: seed
      integer(c_int32_t), intent(inout) :: bits
      integer(c_int) :: randist_dropin_seed
    end function
    function randist_dropin_attach(engine, uniform, context) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      type(c_funptr), value :: uniform
      type(c_ptr), value :: context
      integer(c_int) :: randist_dropin_attach
    end function
    function randist_dropin_set_state(engine, words, count, stuck) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      integer(c_int), intent(inout) :: stuck
      integer(c_int) :: randist_dropin_set_state
    end function
    function randist_dropin_get_state(engine, words, count) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: count
      integer(c_int) :: randist_dropin_get_state
    end function
    function randist_dropin_step(engine, bits) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: bits
      integer(c_int64_t) :: randist_dropin_step
    end function
    function randist_dropin_jump(engine, how, e, c) bind(C)
      import
      integer(c_int64_t), intent(inout) :: engine(*)
      integer(c_int), value :: how
      integer(c_int64_t), value :: e
      integer(c_int64_t), value :: c
      integer(c_int) :: randist_dropin_jump
    end function
    function randist_dropin_stretch(min, max, head, tail, extended) bind(C)
      import
      real(c_double), value :: min
      real(c_double), value :: max
      real(c_double), value :: head
      real(c_double), value :: tail
      integer(c_int), value :: extended
      real(c_double) :: randist_dropin_stretch
    end function
    function randist_dropin_tausworthe(bits, n) bind(C)
      import
      integer(c_int32_t), intent(inout) :: bits
      integer(c_int32_t), value :: n
      integer(c_int64_t) :: randist_dropin_tausworthe
    end function
    function randist_fortran_store_dist(dist, words, capacity) bind(C)
      import
      type(c_ptr), value :: dist
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_fortran_store_dist
    end function
    function randist_fortran_load_dist(words, count) bind(C)
      import
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_fortran_load_dist
    end function
    function randist_fortran_fill_each_f32(rng, name, params, strides, count, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(in) :: params(*)
      integer(c_size_t), intent(in) :: strides(*)
      integer(c_size_t), value :: count
      real(c_float), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fortran_fill_each_f32
    end function
    function randist_fortran_fill_f32(rng, law, params, count, out, n) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int32_t), value :: law
      real(c_double), intent(in) :: params(*)
      integer(c_size_t), value :: count
      real(c_float), intent(inout) :: out(*)
      integer(c_size_t), value :: n
      integer(c_int) :: randist_fortran_fill_f32
    end function
    function randist_fortran_store(rng, words, capacity) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_fortran_store
    end function
    function randist_fortran_open(words, count) bind(C)
      import
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: count
      type(c_ptr) :: randist_fortran_open
    end function
    function randist_fortran_close(rng, words) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: words(*)
      type(c_ptr) :: randist_fortran_close
    end function
    function randist_fortran_is_direct(rng) bind(C)
      import
      type(c_ptr), value :: rng
      integer(c_int) :: randist_fortran_is_direct
    end function
    pure subroutine randist_fortran_message(text, length) bind(C)
      import
      character(kind=c_char), intent(inout) :: text(*)
      integer(c_size_t), value :: length
    end subroutine
    pure subroutine randist_fortran_evaluate(words, count, which, values, n, status) bind(C)
      import
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      integer(c_int), value :: which
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: n
      integer(c_int), intent(inout) :: status
    end subroutine
    pure subroutine randist_fortran_fill_keyed(words, count, rng, names, seed, dist_words, &
        dist_count, streams, stream_count, first, out, n, status) bind(C)
      import
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      type(c_ptr), value :: rng
      character(kind=c_char), intent(in) :: names(*)
      integer(c_int64_t), value :: seed
      integer(c_int64_t), intent(in) :: dist_words(*)
      integer(c_size_t), value :: dist_count
      integer(c_int64_t), intent(in) :: streams(*)
      integer(c_size_t), value :: stream_count
      integer(c_int64_t), value :: first
      type(c_ptr), value :: out
      integer(c_size_t), value :: n
      integer(c_int), intent(inout) :: status
    end subroutine
    function randist_fortran_store_sobol(sobol, words, capacity) bind(C)
      import
      type(c_ptr), value :: sobol
      integer(c_int64_t), intent(inout) :: words(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t) :: randist_fortran_store_sobol
    end function
    pure subroutine randist_fortran_sobol_fill(words, count, first, out, n, status) bind(C)
      import
      integer(c_int64_t), intent(in) :: words(*)
      integer(c_size_t), value :: count
      integer(c_int64_t), value :: first
      type(c_ptr), value :: out
      integer(c_size_t), value :: n
      integer(c_int), intent(inout) :: status
    end subroutine
  end interface

contains

  recursive pure integer function length_of(pointer)
    type(c_ptr), intent(in) :: pointer
    length_of = 0
    if (c_associated(pointer)) length_of = int(strlen(pointer))
  end function

  !> The string that a C function returned, such as `randist_version()`; empty for NULL.
  recursive function randist_string(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    ! Not of deferred length, which gfortran keeps in a variable that threads share.
    character(length_of(pointer)) :: text
    character(kind=c_char), pointer :: letters(:)
    if (len(text) == 0) return
    call c_f_pointer(pointer, letters, [len(text)])
    text = transfer(letters, text)
  end function

  recursive pure subroutine fail(code, message, stat, errmsg)
    integer(c_int), intent(in) :: code
    character(*), intent(in) :: message
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. present(stat)) error stop message
    stat = code
    if (present(errmsg)) errmsg = message
  end subroutine

  !> `fail`, with the name of what was drawn in place of the C function that drew it.
  recursive subroutine fail_as(name, code, message, stat, errmsg)
    character(*), intent(in) :: name, message
    integer(c_int), intent(in) :: code
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fail(code, 'randist_'//name//message(max(index(message, ':'), 1):), stat, errmsg)
  end subroutine

  !> Passes on the outcome of the C call that was just made.
  recursive subroutine check(status, stat, errmsg)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (status /= RANDIST_OK) then
      call fail(status, randist_string(randist_last_error()), stat, errmsg)
    else if (present(stat)) then
      stat = 0
    end if
  end subroutine

  !> Whether a C function returned a handle. If not, its error is passed on.
  recursive logical function made(handle, stat, errmsg)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    made = c_associated(handle)
    if (.not. made) call check(randist_last_status(), stat, errmsg)
  end function

  !> Whether a rule of this layer's own holds. If not, that is the error.
  recursive logical function holds(condition, rule, stat, errmsg)
    logical, intent(in) :: condition
    character(*), intent(in) :: rule
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    holds = condition
    if (.not. holds) call fail(RANDIST_ERROR_ARGUMENT, 'randist: '//rule, stat, errmsg)
  end function

  !> Whether an earlier step has already failed.
  recursive pure logical function failed(stat)
    integer, intent(in), optional :: stat
    failed = .false.
    if (present(stat)) failed = stat /= 0
  end function

  ! The procedures of this part are so short that an optimising compiler inlines them.

  !> Whether `handle` is the generator inside `words`. In a copy it is still that of the original.
  recursive pure logical function has_cursor(self)
    class(randist_rng), intent(in), target :: self
    has_cursor = allocated(self%words)
    if (has_cursor) has_cursor = address_of(self%handle) == address_of(c_loc(self%words)) + &
        handle_offset
  end function

  !> The generator's handle, if it can be used as it is for a draw; otherwise NULL.
  recursive type(c_ptr) function direct(self)
    class(randist_rng), intent(in), target :: self
    direct = self%handle
    if (allocated(self%words) .and. .not. has_cursor(self)) direct = c_null_ptr
  end function

  recursive pure integer(c_intptr_t) function address_of(pointer)
    type(c_ptr), value :: pointer
    address_of = transfer(pointer, address_of)
  end function

  !> A word that was read ahead. It can start in the middle of an `int64`.
  recursive integer(int64) function word_at(rng, offset)
    type(c_ptr), value :: rng
    integer(int64), value :: offset
    character(8), pointer :: bytes
    call c_f_pointer(transfer(address_of(rng) + int(offset, c_intptr_t), rng), bytes)
    word_at = transfer(bytes, word_at)
  end function

  recursive pure real(real64) function unit64(word)
    integer(int64), value :: word
    unit64 = real(shiftr(word, 11), real64)*2.0_real64**(-53)
  end function

  !> Rounded, but never to 1.
  recursive pure real(real32) function unit32(word)
    integer(int64), value :: word
    unit32 = real(min(shiftr(word, 11), 2_int64**53 - 2**29), real32)*2.0_real32**(-53)
  end function

  recursive pure integer(int64) function bits_of(value)
    real(real64), value :: value
    bits_of = transfer(value, bits_of)
  end function

  !> By its bits, since compilers can be told that NaN does not occur.
  recursive pure logical function is_real_variate(value)
    real(real64), value :: value
    is_real_variate = ibclr(bits_of(value), 63) <= shiftl(2047_int64, 52)
  end function

  !> The one law that can give this value is drawn in a way that does not ask.
  recursive pure logical function is_integer_variate(value)
    integer(int64), value :: value
    is_integer_variate = value /= least_integer
  end function

  !> For rank 1 and two or more elements: `is_contiguous`, without its call.
  recursive logical function is_gapless_real64(x) result(is_gapless)
    real(real64), intent(in), target :: x(..)
    is_gapless = .false.
    select rank (x)
    rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
    end select
  end function

  !> For rank 1 and two or more elements: `is_contiguous`, without its call.
  recursive logical function is_gapless_real32(x) result(is_gapless)
    real(real32), intent(in), target :: x(..)
    is_gapless = .false.
    select rank (x)
    rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
    end select
  end function

  !> For rank 1 and two or more elements: `is_contiguous`, without its call.
  recursive logical function is_gapless_int64(x) result(is_gapless)
    integer(int64), intent(in), target :: x(..)
    is_gapless = .false.
    select rank (x)
    rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
    end select
  end function

  !> For rank 1 and two or more elements: `is_contiguous`, without its call.
  recursive logical function is_gapless_int32(x) result(is_gapless)
    integer(int32), intent(in), target :: x(..)
    is_gapless = .false.
    select rank (x)
    rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
    end select
  end function

  !> For rank 1 and two or more elements: `is_contiguous`, without its call.
  recursive logical function is_gapless_logical(x) result(is_gapless)
    logical, intent(in), target :: x(..)
    is_gapless = .false.
    select rank (x)
    rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
    end select
  end function

  ! Numbers are class(*) so that no procedure is needed for each mixture of kinds. Any other type is
  ! a mistake that a compiler would refuse, so it stops the program even with `stat`.
  recursive pure integer(int64) function integer_of(number)
    class(*), intent(in) :: number
    select type (number)
    type is (integer(int32)); integer_of = number
    type is (integer(int64)); integer_of = number
    type is (integer(int16)); integer_of = number
    type is (integer(int8)); integer_of = number
    class default; error stop &
        'randist: a count or seed must be an integer, and a parameter a number'
    end select
  end function

  !> A dimension. It can be a whole real, too; anything else becomes 0, which no law takes.
  recursive pure integer(c_size_t) function size_of(number)
    class(*), intent(in) :: number
    real(real64) :: value
    value = real_of(number)
    size_of = 0
    if (bge(bits_of(value), bits_of(2.0_real64**31))) return
    if (bits_of(aint(value)) == bits_of(value)) size_of = int(value, c_size_t)
  end function

  recursive pure real(real64) function real_of(number)
    class(*), intent(in) :: number
    select type (number)
    type is (real(real64)); real_of = number
    type is (real(real32)); real_of = real(number, real64)
    class default
      ! An option such as -fdefault-real-8 makes `1d0` wider than real64.
      select type (number)
      type is (double precision); real_of = real(number, real64)
      class default; real_of = real(integer_of(number), real64)
      end select
    end select
  end function

  recursive pure real(real64) function real_or(number, default)
    class(*), intent(in), optional :: number
    real(real64), value :: default
    real_or = default
    if (present(number)) real_or = real_of(number)
  end function

  recursive pure integer(int64) function integer_or(number, default)
    class(*), intent(in), optional :: number
    integer, intent(in) :: default
    integer_or = default
    if (present(number)) integer_or = integer_of(number)
  end function

  !> A count that C takes as unsigned, or 0 if it is absent.
  recursive logical function counted(number, name, count, stat, errmsg)
    class(*), intent(in), optional :: number
    character(*), intent(in) :: name
    integer(int64), intent(out) :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    count = integer_or(number, 0)
    counted = holds(count >= 0, name//' must not be negative', stat, errmsg)
  end function

  recursive logical function is_square(matrix, order, stat, errmsg)
    real(real64), intent(in) :: matrix(:, :)
    integer, intent(in) :: order
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    is_square = holds(all(shape(matrix) == order), 'the matrix must be size(mean) by size(mean)', &
        stat, errmsg)
  end function

  !> Whether each column of `x` takes one variate of a law of this dimension.
  recursive logical function has_columns(x, dimension, stat, errmsg)
    type(*), intent(in) :: x(..)
    integer(c_size_t), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    has_columns = rank(x) < 2 .or. dimension <= 1
    if (has_columns) return
    has_columns = holds(dimension == point_size(x), &
        'size(x, 1) must be the dimension of the distribution', stat, errmsg)
  end function

  !> Whether the first two axes of `x` span a square of `dimension` values.
  recursive pure logical function spans_square(x, dimension)
    type(*), intent(in) :: x(..)
    integer(c_size_t), intent(in) :: dimension
    integer(c_size_t) :: extents(rank(x))
    extents = shape(x, c_size_t)
    spans_square = rank(x) > 1
    if (spans_square) spans_square = extents(1) == extents(2) .and. extents(1)*extents(2) == &
        dimension
  end function

  !> Whether `x` takes matrices of the shape of `matrix`, along its first two axes or one to a
  !! column.
  recursive logical function has_matrices(x, matrix, stat, errmsg)
    type(*), intent(in) :: x(..)
    real(real64), intent(in) :: matrix(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: dimension
    dimension = size(matrix, kind=c_size_t)
    has_matrices = holds(size(matrix, 1) == size(matrix, 2), 'the matrix must be square', stat, &
        errmsg)
    if (.not. has_matrices .or. rank(x) < 2 .or. dimension <= 1) return
    has_matrices = holds(spans_square(x, dimension) .or. point_size(x) == dimension, &
        'the first two axes of x must have the shape of the matrix', stat, errmsg)
  end function

  !> How many values of `x` belong together: an array of rank 2 or more has one point to a column.
  recursive pure integer(c_size_t) function point_size(x)
    type(*), intent(in) :: x(..)
    integer(c_size_t) :: extents(rank(x))
    extents = shape(x, c_size_t)
    point_size = 1
    if (rank(x) > 1) point_size = extents(1)
  end function

  ! From a law's own kind to that of `x`. A failed draw leaves `x` as it was.

  recursive subroutine put_real64(value, address)
    real(real64), value :: value
    type(c_ptr), value :: address
    real(real64), pointer :: x
    call c_f_pointer(address, x)
    x = value
  end subroutine

  recursive subroutine put_int64(value, address)
    integer(int64), value :: value
    type(c_ptr), value :: address
    integer(int64), pointer :: x
    call c_f_pointer(address, x)
    x = value
  end subroutine

  !> Whether `real32` holds it exactly, and is far from overflow.
  recursive pure logical function is_real32(value)
    real(real64), value :: value
    is_real32 = ibits(bits_of(value), 0, 29) == 0 .and. abs(ibits(bits_of(value), 52, 11) - 1023) &
        < 100
    is_real32 = is_real32 .or. bits_of(value) == 0
  end function

  !> Rounding cannot leave a support whose ends are `real32`. It can reach the top of an `interval`.
  recursive subroutine put_real32(value, address, interval)
    real(real64), value :: value
    type(c_ptr), value :: address
    real(real64), intent(in), optional :: interval(2)
    real(real32), pointer :: x
    call c_f_pointer(address, x)
    x = real(value, real32)
    if (.not. present(interval)) return
    if (x >= interval(2) .and. interval(1) < interval(2)) x = nearest(real(interval(2), real32), &
        -1.0_real32)
  end subroutine

  recursive logical function has_room(wide, length, stat, errmsg)
    integer(int64), allocatable, intent(out) :: wide(:)
    integer(int64), intent(in) :: length
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: refusal
    allocate (wide(length), stat=refusal)
    has_room = refusal == 0
    if (refusal /= 0) call fail(RANDIST_ERROR_MEMORY, no_memory, stat, errmsg)
  end function

  recursive subroutine convert_one_int32(value, address, stat, errmsg)
    integer(int64), value :: value
    type(c_ptr), value :: address
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), pointer :: x
    call c_f_pointer(address, x)
    if (value <= huge(x) .and. value >= -1_int64 - huge(x)) then
      x = int(value, int32)
      if (present(stat)) stat = 0
    else
      call fail(RANDIST_ERROR_RANGE, too_wide, stat, errmsg)
    end if
  end subroutine

  recursive subroutine convert_int32(wide, x, stat, errmsg)
    integer(int64), intent(in), contiguous :: wide(:)
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), allocatable, target :: copy(:)
    integer(int64) :: changes, k
    if (failed(stat)) return
    ! A value fits if its top 33 bits are alike, and so no two neighbours among them differ.
    changes = 0
    !GCC$ vector
    do k = 1, size(wide, kind=int64)
      changes = ior(changes, ieor(wide(k), shiftl(wide(k), 1)))
    end do
    if (shiftr(changes, 32) /= 0) then
      call fail(RANDIST_ERROR_RANGE, too_wide, stat, errmsg)
      return
    end if
    call narrow(size(wide, kind=int64), wide, flat(x, copy))
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine narrow(length, wide, values)
    integer(int64), intent(in) :: length, wide(length)
    integer(int32) :: values(length)
    integer(int64) :: k
    !GCC$ vector
    do k = 1, length
      values(k) = int(wide(k), int32)
    end do
  end subroutine

  recursive subroutine convert_real64(wide, x, stat)
    integer(int64), intent(in), contiguous :: wide(:)
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(in), optional :: stat
    real(real64), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: values(:)
    if (failed(stat)) return
    values => flat(x, copy)
    values = real(wide, real64)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine convert_real32(wide, x, stat)
    real(real64), intent(in), contiguous :: wide(:)
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(in), optional :: stat
    real(real32), allocatable, target :: copy(:)
    real(real32), pointer, contiguous :: values(:)
    if (failed(stat)) return
    values => flat(x, copy)
    values = real(max(-real(huge(values), real64), min(real(huge(values), real64), wide)), real32)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine convert_logical(wide, x, stat)
    integer(int64), intent(in), contiguous :: wide(:)
    logical, intent(inout), contiguous, target :: x(..)
    integer, intent(in), optional :: stat
    logical, allocatable, target :: copy(:)
    logical, pointer, contiguous :: values(:)
    if (failed(stat)) return
    values => flat(x, copy)
    values = wide == 1
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Copies the generator behind a handle to `words`, and frees the handle.
  recursive subroutine keep(rng, words, stat, errmsg)
    type(c_ptr), intent(in) :: rng
    integer(int64), allocatable, intent(inout) :: words(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: none(0)
    integer(c_size_t) :: count
    if (.not. made(rng, stat, errmsg)) return
    count = randist_fortran_store(rng, none, 0_c_size_t)
    if (count > 0) then
      if (allocated(words)) deallocate (words)
      allocate (words(count))
      count = randist_fortran_store(rng, words, count)
    end if
    call randist_free(rng)
    call check(merge(RANDIST_OK, randist_last_status(), count > 0), stat, errmsg)
  end subroutine

  !> Makes `self` the generator behind a new handle, unless that is NULL.
  recursive subroutine become(self, rng, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (is_pinned(self)) then
      call randist_free(rng)
      call fail(RANDIST_ERROR_ARGUMENT, replaced, stat, errmsg)
      return
    end if
    call keep(rng, self%words, stat, errmsg)
    if (failed(stat)) return
    self%start%given = .false.
    self%handle = c_null_ptr
  end subroutine

  !> The same generator with its method set; or NULL, if it was NULL or the method is unknown.
  recursive type(c_ptr) function with_method(rng, method)
    type(c_ptr), intent(in) :: rng
    character(*), intent(in) :: method
    with_method = rng
    if (.not. c_associated(rng) .or. method == '') return
    if (randist_set_method(rng, trim(method)//c_null_char) == RANDIST_OK) return
    call randist_free(rng)
    with_method = c_null_ptr
  end function

  recursive subroutine wake(self, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    rng = randist_new_stream(trim(self%start%engine)//c_null_char, self%start%seed, &
        self%start%stream)
    call become(self, with_method(rng, self%start%method), stat, errmsg)
  end subroutine

  !> Whether a call with a callback is holding the generator, which must then stay where it is.
  recursive logical function is_pinned(self)
    class(randist_rng), intent(in), target :: self
    is_pinned = allocated(self%words)
    if (is_pinned) is_pinned = self%pinned_at == address_of(c_loc(self%words))
  end function

  !> A handle for C calls, until `finish`.
  recursive logical function opened(self, rng, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(out) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    rng = direct(self)
    opened = c_associated(rng)
    if (.not. opened) opened = opened_anew(self, rng, stat, errmsg)
  end function

  recursive logical function opened_anew(self, rng, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(out) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: none(0)
    if (self%start%given) call wake(self, stat, errmsg)
    if (is_pinned(self)) then
      rng = self%pinned
    else if (allocated(self%words)) then
      ! These can be left over from the variable that this one is a copy of.
      self%handle = c_null_ptr
      self%pinned_at = 0
      rng = randist_fortran_open(self%words, size(self%words, kind=c_size_t))
    else
      rng = randist_fortran_open(none, 0_c_size_t)
    end if
    opened_anew = made(rng, stat, errmsg)
  end function

  recursive subroutine finish(self, rng, status, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: rng
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: moved
    if (is_pinned(self)) then
      ! The outer call closes it. The method may have changed.
      self%handle = c_null_ptr
    else if (allocated(self%words)) then
      self%handle = c_null_ptr
      moved = randist_fortran_close(rng, self%words)
      if (c_associated(moved)) then
        call keep(moved, self%words, stat, errmsg)
        if (failed(stat)) return
      else if (randist_fortran_is_direct(rng) == 1) then
        self%handle = rng
      end if
    end if
    call check(status, stat, errmsg)
  end subroutine

  !> `finish` after a draw from the catalogue, which leaves a direct generator as plain as it was.
  recursive subroutine finish_draw(self, rng, status, name, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), value :: rng
    integer(c_int), value :: status
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (status /= RANDIST_OK) then
      call finish(self, rng, RANDIST_OK, stat, errmsg)
      call fail_as(name, status, randist_string(randist_last_error()), stat, errmsg)
    else if (.not. c_associated(direct(self))) then
      call finish(self, rng, status, stat, errmsg)
    else if (present(stat)) then
      stat = 0
    end if
  end subroutine

  !> A handle to a clone, for calls that only look. The caller frees it.
  recursive logical function cloned(self, clone, stat, errmsg)
    class(randist_rng), intent(in), target :: self
    type(c_ptr), intent(out) :: clone
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_rng), target :: copy
    type(c_ptr) :: rng
    copy%handle = direct(self)
    if (is_pinned(self)) copy%handle = self%pinned
    if (.not. c_associated(copy%handle)) then
      if (allocated(self%words)) copy%words = self%words
      copy%start = self%start
    end if
    cloned = opened(copy, rng, stat, errmsg)
    if (.not. cloned) return
    clone = randist_clone(rng)
    call finish(copy, rng, RANDIST_OK, stat, errmsg)
  end function

  !> A generator that C or C++ owns. Like a pointer, it and its copies all draw from that one.
  recursive function randist_borrow(handle) result(self)
    type(c_ptr), intent(in) :: handle
    type(randist_rng) :: self
    self%handle = handle
  end function

  !> A `randist_rng *` for C or C++ to draw from. Leave `self` alone until `reclaim`.
  recursive subroutine lend(self, handle, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(out) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (opened(self, handle, stat, errmsg)) call check(RANDIST_OK, stat, errmsg)
  end subroutine

  recursive subroutine reclaim(self, handle, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(inout) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. holds(c_associated(handle), 'the handle is not on loan', stat, errmsg)) return
    call finish(self, handle, RANDIST_OK, stat, errmsg)
    handle = c_null_ptr
  end subroutine

  !> Makes `self` the distribution behind a new handle, unless that is NULL, and frees the handle.
  recursive subroutine keep_dist(self, dist, stat, errmsg)
    class(randist_dist), intent(inout) :: self
    type(c_ptr), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: refusal
    if (.not. made(dist, stat, errmsg)) return
    if (allocated(self%long)) deallocate (self%long)
    self%length = randist_fortran_store_dist(dist, self%short, size(self%short, kind=c_size_t))
    refusal = 0
    if (self%length > size(self%short)) allocate (self%long(self%length), stat=refusal)
    if (allocated(self%long)) self%length = randist_fortran_store_dist(dist, self%long, self%length)
    if (refusal == 0) then
      call check(RANDIST_OK, stat, errmsg)
    else
      self%length = 0
      call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the distribution', stat, errmsg)
    end if
    call randist_dist_free(dist)
  end subroutine

  !> A new handle, or NULL with the last error set.
  recursive type(c_ptr) function handle_of(self)
    class(randist_dist), intent(in) :: self
    if (allocated(self%long)) then
      handle_of = randist_fortran_load_dist(self%long, self%length)
    else
      handle_of = randist_fortran_load_dist(self%short, self%length)
    end if
  end function

  !> A new handle, with the last status cleared for `release` to read.
  recursive logical function loaded(self, dist, stat, errmsg)
    class(randist_dist), intent(in) :: self
    type(c_ptr), intent(out) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call randist_clear_error()
    dist = handle_of(self)
    loaded = made(dist, stat, errmsg)
  end function

  recursive subroutine release(dist, stat, errmsg)
    type(c_ptr), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call randist_dist_free(dist)
    call check(randist_last_status(), stat, errmsg)
  end subroutine

  recursive function handles_of(dists) result(handles)
    type(randist_dist), intent(in) :: dists(:)
    type(c_ptr) :: handles(size(dists))
    integer :: i
    do i = 1, size(dists)
      handles(i) = handle_of(dists(i))
    end do
  end function

  recursive subroutine free_all(dists)
    type(c_ptr), intent(in) :: dists(:)
    integer :: i
    do i = 1, size(dists)
      call randist_dist_free(dists(i))
    end do
  end subroutine

  recursive type(c_ptr) function named(name, params)
    character(*), intent(in) :: name
    real(real64), intent(in) :: params(:)
    named = randist_dist_new(trim(name)//c_null_char, params, size(params, kind=c_size_t))
  end function

  !> From a `seed` and perhaps a `stream`, from the engine's `state` words, or, with neither, from a
  !! seed that the operating system gives and `g%seed()` reports.
  recursive function new_rng(seed, engine, stream, method, state, stat, errmsg) result(self)
    class(*), intent(in), optional :: seed, stream
    character(*), intent(in), optional :: engine, method
    integer(int64), intent(in), optional :: state(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_rng) :: self
    type(string) :: name
    type(c_ptr) :: rng
    if (.not. holds(present(seed) .or. .not. present(stream), 'a stream needs a seed', stat, &
        errmsg)) return
    if (.not. holds(.not. (present(seed) .and. present(state)), 'give a seed or a state', stat, &
        errmsg)) return
    if (present(engine)) then
      name%text = trim(engine)
    else
      name%text = randist_string(randist_engine_name(0_c_size_t))
    end if
    if (present(seed)) then
      rng = randist_new_stream(name%text//c_null_char, integer_of(seed), integer_or(stream, 0))
    else if (present(state)) then
      rng = randist_from_state(name%text//c_null_char, state, size(state, kind=c_size_t))
    else
      rng = randist_from_entropy(name%text//c_null_char)
    end if
    if (present(method)) rng = with_method(rng, method)
    if (present(seed) .and. len(name%text) <= len(self%start%engine) .and. c_associated(rng)) then
      self%start = seeding(.true., integer_of(seed), integer_or(stream, 0), name%text)
      if (present(method)) self%start%method = method
      call randist_free(rng)
      call check(RANDIST_OK, stat, errmsg)
    else
      call become(self, rng, stat, errmsg)
    end if
  end function

  recursive subroutine set_method(self, method, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: method
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_set_method(rng, trim(method)//c_null_char), stat, errmsg)
  end subroutine

  recursive function get_engine(self, stat, errmsg) result(name)
    class(randist_rng), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: name
    type(c_ptr) :: rng
    name = ''
    if (.not. cloned(self, rng, stat, errmsg)) return
    name = randist_string(randist_get_engine(rng))
    call randist_free(rng)
  end function

  recursive function get_method(self, stat, errmsg) result(name)
    class(randist_rng), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: name
    type(c_ptr) :: rng
    name = ''
    if (.not. cloned(self, rng, stat, errmsg)) return
    name = randist_string(randist_get_method(rng))
    call randist_free(rng)
  end function

  recursive integer(int64) function get_seed(self, stat, errmsg) result(seed)
    class(randist_rng), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    seed = 0
    if (.not. cloned(self, rng, stat, errmsg)) return
    call check(randist_get_seed(rng, seed), stat, errmsg)
    call randist_free(rng)
  end function

  recursive function get_state(self, stat, errmsg) result(state)
    class(randist_rng), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: state(:)
    type(c_ptr) :: rng
    integer(c_size_t) :: count
    allocate (state(0))
    if (.not. cloned(self, rng, stat, errmsg)) return
    count = randist_get_state(rng, state, 0_c_size_t)
    state = spread(0_int64, 1, count)
    if (randist_get_state(rng, state, count) == 0) call check(randist_last_status(), stat, errmsg)
    call randist_free(rng)
  end function

  !> A checkpoint: one line of text that holds the whole generator.
  recursive subroutine save_text(self, text, stat, errmsg)
    class(randist_rng), intent(in) :: self
    character(:), allocatable, intent(inout) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(string) :: line
    type(c_ptr) :: rng
    integer(c_size_t) :: length
    if (.not. cloned(self, rng, stat, errmsg)) return
    line%text = ''
    line%text = repeat(' ', randist_save(rng, line%text, 0_c_size_t) + 1)
    length = randist_save(rng, line%text, len(line%text, c_size_t))
    call randist_free(rng)
    if (length == 0) call check(randist_last_status(), stat, errmsg)
    if (length > 0) text = line%text(:length)
  end subroutine

  recursive subroutine load_text(self, text, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_load(text//c_null_char), stat, errmsg)
  end subroutine

  recursive subroutine save_file(self, path, stat, errmsg)
    class(randist_rng), intent(in) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. cloned(self, rng, stat, errmsg)) return
    call check(randist_save_file(rng, trim(path)//c_null_char), stat, errmsg)
    call randist_free(rng)
  end subroutine

  recursive subroutine load_file(self, path, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_load_file(trim(path)//c_null_char), stat, errmsg)
  end subroutine

  recursive subroutine jump(self, ahead, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(in) :: ahead
    class(*), intent(in), optional :: n, pow2
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: c, e
    integer(c_int) :: status
    if (.not. counted(n, 'n', c, stat, errmsg)) return
    if (.not. counted(pow2, 'pow2', e, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    if (present(pow2) .and. ahead) then
      status = randist_jump_ahead_pow2(rng, e, c)
    else if (present(pow2)) then
      status = randist_jump_back_pow2(rng, e, c)
    else if (ahead) then
      status = randist_jump_ahead(rng, c)
    else
      status = randist_jump_back(rng, c)
    end if
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  !> Moves by `n` native outputs, by `2**pow2`, or by their sum.
  recursive subroutine jump_ahead(self, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: n, pow2
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call jump(self, .true., n, pow2, stat, errmsg)
  end subroutine

  recursive subroutine jump_back(self, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: n, pow2
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call jump(self, .false., n, pow2, stat, errmsg)
  end subroutine

  recursive subroutine jump_cycle(self, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (opened(self, rng, stat, errmsg)) call finish(self, rng, randist_jump_cycle(rng), stat, &
        errmsg)
  end subroutine

  !> Goes to a `position` in a `stream` of this generator's seed: by default, to its start.
  recursive subroutine seek(self, stream, position, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: stream
    class(*), intent(in), optional :: position
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_seek(rng, integer_of(stream), integer_or(position, 0)), &
        'seek', stat, errmsg)
  end subroutine

  recursive subroutine tell(self, stream, position, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), optional :: stream, position
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: found(2)
    integer(c_int) :: status
    if (.not. opened(self, rng, stat, errmsg)) return
    status = randist_tell(rng, found(1), found(2))
    call finish_draw(self, rng, status, 'tell', stat, errmsg)
    if (status /= RANDIST_OK) return
    if (present(stream)) stream = found(1)
    if (present(position)) position = found(2)
  end subroutine

  !> Whether `dist` was made, and each column of `x` takes one of its variates.
  recursive logical function suits(dist, x, stat, errmsg)
    type(c_ptr), intent(in) :: dist
    type(*), intent(in) :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    suits = made(dist, stat, errmsg)
    if (.not. suits) return
    if (spans_square(x, randist_dist_dimension(dist))) then
      if (randist_string(randist_dist_name(dist)) == 'wishart') return
    end if
    suits = has_columns(x, randist_dist_dimension(dist), stat, errmsg)
  end function

  recursive logical function ready(self, rng, dist, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(out) :: rng
    type(c_ptr), intent(in) :: dist
    type(*), intent(in) :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    ready = suits(dist, x, stat, errmsg)
    if (ready) ready = opened(self, rng, stat, errmsg)
  end function

  recursive subroutine fill_new_int32(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: dist
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (suits(dist, x, stat, errmsg)) then
      if (has_room(wide, size(x, kind=int64), stat, errmsg)) then
        call fill_new_int64(self, randist_dist_clone(dist), wide, stat, errmsg)
        call convert_int32(wide, x, stat, errmsg)
      end if
    end if
    call randist_dist_free(dist)
  end subroutine

  !> The values and the final state of `fill`, from up to `threads` threads: by default, one a core.
  recursive subroutine fill_parallel(self, x, dist, threads, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    class(*), intent(in), optional :: threads
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng, law
    integer(int64) :: most
    if (.not. counted(threads, 'threads', most, stat, errmsg)) return
    law = handle_of(dist)
    if (ready(self, rng, law, x, stat, errmsg)) then
      call finish(self, rng, randist_fill_parallel(rng, law, flat(x, copy), size(x, &
          kind=c_size_t), int(most, c_size_t)), stat, errmsg)
    end if
    call randist_dist_free(law)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> As `fill` from a 'sample' distribution, but no point comes twice.
  recursive subroutine fill_without_replacement(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng, law
    law = handle_of(dist)
    if (ready(self, rng, law, x, stat, errmsg)) then
      call finish(self, rng, randist_fill_without_replacement(rng, law, flat(x, copy), size(x, &
          kind=c_size_t)), stat, errmsg)
    end if
    call randist_dist_free(law)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Moves past `n` variates of `dist`.
  recursive subroutine skip(self, dist, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(randist_dist), intent(in) :: dist
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng, law
    integer(int64) :: count
    if (.not. counted(n, 'n', count, stat, errmsg)) return
    if (.not. loaded(dist, law, stat, errmsg)) return
    if (opened(self, rng, stat, errmsg)) call finish(self, rng, randist_skip(rng, law, count), &
        stat, errmsg)
    call randist_dist_free(law)
  end subroutine

  recursive subroutine shuffle_packed(self, items, count, bytes, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(*), intent(inout), target :: items(*)
    integer(c_size_t), intent(in) :: count, bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng, first
    first = c_null_ptr
    if (count > 0) first = c_loc(items)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_shuffle(rng, first, count, bytes), stat, errmsg)
  end subroutine

  !> Different integers from 0 to `n - 1`, in random order.
  recursive subroutine choose_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout) :: x(:)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_choose(rng, integer_of(n), x, size(x, kind=c_size_t)), stat, &
        errmsg)
  end subroutine

  recursive subroutine choose_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout) :: x(:)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (.not. has_room(wide, size(x, kind=int64), stat, errmsg)) return
    call choose_int64(self, wide, n, stat, errmsg)
    call convert_int32(wide, x, stat, errmsg)
  end subroutine

  !> Reorders two samples so that they have this rank correlation.
  recursive subroutine corr_dist(self, x, y, rank_corr, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout) :: x(:), y(:)
    class(*), intent(in) :: rank_corr
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. holds(size(x) == size(y), 'x and y must have the same size', stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_corr_dist(rng, real_of(rank_corr), x, y, size(x, &
        kind=c_size_t)), stat, errmsg)
  end subroutine

  !> Points of maximal avoidance (Sobol's sequence). By default their `dimension` is 1, or
  !! `size(x, 1)` if `x` has rank 2 or more.
  recursive subroutine avoidance(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    integer(int64) :: axes
    if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
    if (.not. present(dimension)) axes = point_size(x)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_avoidance_fill(rng, int(axes, c_size_t), flat(x, copy), size(x, &
        kind=c_size_t)), stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Uniform bits, the sign bit among them.
  recursive subroutine bits_int64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(cursor), pointer :: at
    rng = direct(self)
    if (c_associated(rng) .and. rank(x) == 0) then
      call c_f_pointer(rng, at)
      if (at%next < at%word_limit) then
        call put_int64(word_at(rng, at%next), c_loc(x))
        at%next = at%next + 8
        if (present(stat)) stat = 0
        return
      end if
    end if
    call bits_int64_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine bits_int64_rest(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_u64_fill(rng, flat(x, copy), size(x, kind=c_size_t)), &
        'bits', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bits_int32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(cursor), pointer :: at
    integer(int32), pointer :: half, scalar
    rng = direct(self)
    if (c_associated(rng) .and. rank(x) == 0) then
      call c_f_pointer(rng, at)
      if (at%next < at%u32_limit) then
        call c_f_pointer(transfer(address_of(rng) + int(at%next, c_intptr_t), rng), half)
        call c_f_pointer(c_loc(x), scalar)
        scalar = half
        at%next = at%next + at%u32_step
        if (present(stat)) stat = 0
        return
      end if
    end if
    call bits_int32_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine bits_int32_rest(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_u32_fill(rng, flat(x, copy), size(x, kind=c_size_t)), &
        'bits', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_real64(x, copy) result(values)
    real(real64), target :: x(..)
    real(real64), allocatable, target, intent(inout) :: copy(:)
    real(real64), pointer, contiguous :: values(:)
    real(real64), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_real64(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_real64(x, copy)
    real(real64), intent(in) :: x(..)
    real(real64), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_real64(copy, x)
    real(real64), intent(in) :: copy(:)
    real(real64), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_real32(x, copy) result(values)
    real(real32), target :: x(..)
    real(real32), allocatable, target, intent(inout) :: copy(:)
    real(real32), pointer, contiguous :: values(:)
    real(real32), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_real32(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_real32(x, copy)
    real(real32), intent(in) :: x(..)
    real(real32), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_real32(copy, x)
    real(real32), intent(in) :: copy(:)
    real(real32), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_int64(x, copy) result(values)
    integer(int64), target :: x(..)
    integer(int64), allocatable, target, intent(inout) :: copy(:)
    integer(int64), pointer, contiguous :: values(:)
    integer(int64), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_int64(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_int64(x, copy)
    integer(int64), intent(in) :: x(..)
    integer(int64), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_int64(copy, x)
    integer(int64), intent(in) :: copy(:)
    integer(int64), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_int32(x, copy) result(values)
    integer(int32), target :: x(..)
    integer(int32), allocatable, target, intent(inout) :: copy(:)
    integer(int32), pointer, contiguous :: values(:)
    integer(int32), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_int32(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_int32(x, copy)
    integer(int32), intent(in) :: x(..)
    integer(int32), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_int32(copy, x)
    integer(int32), intent(in) :: copy(:)
    integer(int32), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_logical(x, copy) result(values)
    logical, target :: x(..)
    logical, allocatable, target, intent(inout) :: copy(:)
    logical, pointer, contiguous :: values(:)
    logical, target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_logical(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_logical(x, copy)
    logical, intent(in) :: x(..)
    logical, allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_logical(copy, x)
    logical, intent(in) :: copy(:)
    logical, intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_complex64(x, copy) result(values)
    complex(real64), target :: x(..)
    complex(real64), allocatable, target, intent(inout) :: copy(:)
    complex(real64), pointer, contiguous :: values(:)
    complex(real64), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_complex64(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_complex64(x, copy)
    complex(real64), intent(in) :: x(..)
    complex(real64), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_complex64(copy, x)
    complex(real64), intent(in) :: copy(:)
    complex(real64), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  recursive function flat_complex32(x, copy) result(values)
    complex(real32), target :: x(..)
    complex(real32), allocatable, target, intent(inout) :: copy(:)
    complex(real32), pointer, contiguous :: values(:)
    complex(real32), target, save :: none(0)
    integer(int64) :: length
    values => none
    length = size(x, kind=int64)
    if (length == 0) return
    if (length > 1) then
      if (.not. is_contiguous(x)) call gather_complex32(x, copy)
    end if
    if (allocated(copy)) then
      ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
      call c_f_pointer(c_loc(copy), values, [length])
    else
      call c_f_pointer(c_loc(x), values, [length])
    end if
  end function

  recursive pure subroutine gather_complex32(x, copy)
    complex(real32), intent(in) :: x(..)
    complex(real32), allocatable, intent(inout) :: copy(:)
    select rank (x)
    rank (1); copy = reshape(x, [size(x, kind=int64)])
    rank (2); copy = reshape(x, [size(x, kind=int64)])
    rank (3); copy = reshape(x, [size(x, kind=int64)])
    rank (4); copy = reshape(x, [size(x, kind=int64)])
    rank (5); copy = reshape(x, [size(x, kind=int64)])
    rank (6); copy = reshape(x, [size(x, kind=int64)])
    rank (7); copy = reshape(x, [size(x, kind=int64)])
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
  end subroutine

  recursive pure subroutine put_back_complex32(copy, x)
    complex(real32), intent(in) :: copy(:)
    complex(real32), intent(inout) :: x(..)
    select rank (x)
    rank (1); x = reshape(copy, shape(x, int64))
    rank (2); x = reshape(copy, shape(x, int64))
    rank (3); x = reshape(copy, shape(x, int64))
    rank (4); x = reshape(copy, shape(x, int64))
    rank (5); x = reshape(copy, shape(x, int64))
    rank (6); x = reshape(copy, shape(x, int64))
    rank (7); x = reshape(copy, shape(x, int64))
    end select
  end subroutine

  recursive subroutine fill_real64(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_new_real64(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  recursive subroutine shuffle_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  recursive pure subroutine evaluate_real64(self, function, x, y)
    class(randist_dist), intent(in) :: self
    integer(c_int), value :: function
    real(real64), intent(in) :: x(..)
    real(real64), intent(out) :: y(*)
    real(real64), allocatable :: copy(:)
    call gather_real64(x, copy)
    y(:size(copy, kind=int64)) = real(copy, real64)
    call evaluate(self, function, y, size(copy, kind=c_size_t))
  end subroutine

  recursive subroutine fill_real32(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_new_real32(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  recursive subroutine shuffle_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  recursive pure subroutine evaluate_real32(self, function, x, y)
    class(randist_dist), intent(in) :: self
    integer(c_int), value :: function
    real(real32), intent(in) :: x(..)
    real(real64), intent(out) :: y(*)
    real(real32), allocatable :: copy(:)
    call gather_real32(x, copy)
    y(:size(copy, kind=int64)) = real(copy, real64)
    call evaluate(self, function, y, size(copy, kind=c_size_t))
  end subroutine

  recursive subroutine fill_int64(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_new_int64(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  recursive subroutine shuffle_int64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  recursive pure subroutine evaluate_int64(self, function, x, y)
    class(randist_dist), intent(in) :: self
    integer(c_int), value :: function
    integer(int64), intent(in) :: x(..)
    real(real64), intent(out) :: y(*)
    integer(int64), allocatable :: copy(:)
    call gather_int64(x, copy)
    y(:size(copy, kind=int64)) = real(copy, real64)
    call evaluate(self, function, y, size(copy, kind=c_size_t))
  end subroutine

  recursive subroutine fill_int32(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_new_int32(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  recursive subroutine shuffle_int32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  recursive pure subroutine evaluate_int32(self, function, x, y)
    class(randist_dist), intent(in) :: self
    integer(c_int), value :: function
    integer(int32), intent(in) :: x(..)
    real(real64), intent(out) :: y(*)
    integer(int32), allocatable :: copy(:)
    call gather_int32(x, copy)
    y(:size(copy, kind=int64)) = real(copy, real64)
    call evaluate(self, function, y, size(copy, kind=c_size_t))
  end subroutine

  !> Fills `x` from a new handle, and frees it.
  recursive subroutine fill_new_real64(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: dist
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (ready(self, rng, dist, x, stat, errmsg)) then
      call finish(self, rng, randist_fill(rng, dist, flat(x, copy), size(x, kind=c_size_t)), stat, &
          errmsg)
    end if
    call randist_dist_free(dist)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Fills `x` from a new handle, and frees it.
  recursive subroutine fill_new_real32(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: dist
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real32), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (ready(self, rng, dist, x, stat, errmsg)) then
      call finish(self, rng, randist_fill_f32(rng, dist, flat(x, copy), size(x, kind=c_size_t)), &
          stat, errmsg)
    end if
    call randist_dist_free(dist)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Fills `x` from a new handle, and frees it.
  recursive subroutine fill_new_int64(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: dist
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (ready(self, rng, dist, x, stat, errmsg)) then
      call finish(self, rng, randist_fill_i64(rng, dist, flat(x, copy), size(x, kind=c_size_t)), &
          stat, errmsg)
    end if
    call randist_dist_free(dist)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Each real part, followed by its imaginary part.
  recursive function parts_complex64(z) result(parts)
    complex(real64), pointer, contiguous, intent(in) :: z(:)
    real(real64), pointer, contiguous :: parts(:)
    real(real64), target, save :: none(0)
    parts => none
    if (size(z, kind=int64) > 0) call c_f_pointer(c_loc(z), parts, [2*size(z, kind=int64)])
  end function

  !> Each real part, followed by its imaginary part.
  recursive function parts_complex32(z) result(parts)
    complex(real32), pointer, contiguous, intent(in) :: z(:)
    real(real32), pointer, contiguous :: parts(:)
    real(real32), target, save :: none(0)
    parts => none
    if (size(z, kind=int64) > 0) call c_f_pointer(c_loc(z), parts, [2*size(z, kind=int64)])
  end function

  ! A parameter for each element.

  recursive subroutine add_number(given, value)
    type(parameter_list), intent(inout), target :: given
    real(real64), value :: value
    given%count = given%count + 1
    given%numbers(given%count) = value
    given%firsts(given%count) = c_loc(given%numbers(given%count))
    given%strides(given%count) = 0
  end subroutine

  !> If the law has a parameter at this position, and it was left out.
  recursive subroutine add_default(given, position, defaults)
    type(parameter_list), intent(inout), target :: given
    integer, value :: position
    real(real64), intent(in) :: defaults(most_parameters + 1)
    if (given%count < min(position, nint(defaults(most_parameters + 1)))) call add_number(given, &
        defaults(position))
  end subroutine

  !> Adds room for a parameter's values, unless they cannot be used. `forget` frees it.
  recursive function room_for(given, values, x) result(room)
    type(parameter_list), intent(inout), target :: given
    type(*), intent(in) :: values(..), x(..)
    real(real64), pointer, contiguous :: room(:)
    integer :: refusal
    room => null()
    call add_number(given, 0.0_real64)
    if (rank(values) == 0) then
      call c_f_pointer(given%firsts(given%count), room, [1])
    else if (conforms(given, values, x)) then
      allocate (room(size(values, kind=int64)), stat=refusal)
      if (refusal /= 0) then
        given%fault = RANDIST_ERROR_MEMORY
        return
      end if
      given%copies(given%count)%values => room
      given%firsts(given%count) = c_loc(room)
      given%strides(given%count) = 1
    end if
  end function

  !> False for empty arrays too, of which no value is needed.
  recursive logical function conforms(given, values, x)
    type(parameter_list), intent(inout) :: given
    type(*), intent(in) :: values(..), x(..)
    integer :: axis
    conforms = rank(values) == rank(x)
    do axis = 1, merge(rank(x), 0, conforms)
      conforms = conforms .and. size(values, axis, int64) == size(x, axis, int64)
    end do
    if (.not. conforms) given%fault = RANDIST_ERROR_ARGUMENT
    conforms = conforms .and. size(x, kind=int64) > 0
  end function

  recursive subroutine add_array_real64(given, values, x)
    type(parameter_list), intent(inout), target :: given
    real(real64), intent(in), target :: values(..)
    type(*), intent(in), target :: x(..)
    real(real64), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: room(:)
    ! As it is, unless it has gaps or is about to be overwritten.
    if (rank(values) > 0 .and. size(x, kind=int64) > 0 .and. has_no_gaps(values)) then
      if (conforms(given, values, x) .and. .not. may_overlap(values, x)) then
        call add_number(given, 0.0_real64)
        given%firsts(given%count) = c_loc(values)
        given%strides(given%count) = 1
        return
      end if
    end if
    room => room_for(given, values, x)
    if (associated(room)) room = real(flat(values, copy), real64)
  end subroutine

  recursive logical function may_overlap(values, x)
    type(*), intent(in), target :: values(..), x(..)
    may_overlap = abs(address_of(c_loc(values)) - address_of(c_loc(x))) < 8*size(x, kind=c_intptr_t)
  end function

  recursive subroutine add_array_real32(given, values, x)
    type(parameter_list), intent(inout), target :: given
    real(real32), intent(in), target :: values(..)
    type(*), intent(in), target :: x(..)
    real(real32), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: room(:)
    room => room_for(given, values, x)
    if (.not. associated(room)) return
    room = real(flat(values, copy), real64)

  end subroutine

  recursive subroutine add_array_int64(given, values, x)
    type(parameter_list), intent(inout), target :: given
    integer(int64), intent(in), target :: values(..)
    type(*), intent(in), target :: x(..)
    integer(int64), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: room(:)
    room => room_for(given, values, x)
    if (.not. associated(room)) return
    room = real(flat(values, copy), real64)
    if (any(abs(room) >= 2.0_real64**53)) given%fault = RANDIST_ERROR_RANGE
  end subroutine

  recursive subroutine add_array_int32(given, values, x)
    type(parameter_list), intent(inout), target :: given
    integer(int32), intent(in), target :: values(..)
    type(*), intent(in), target :: x(..)
    integer(int32), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: room(:)
    room => room_for(given, values, x)
    if (.not. associated(room)) return
    room = real(flat(values, copy), real64)

  end subroutine

  recursive subroutine forget(given)
    type(parameter_list), intent(inout) :: given
    integer :: k
    do k = 1, given%count
      if (associated(given%copies(k)%values)) deallocate (given%copies(k)%values)
    end do
  end subroutine

  recursive logical function is_sound(given, stat, errmsg)
    type(parameter_list), intent(in) :: given
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    is_sound = given%fault == RANDIST_OK
    select case (given%fault)
    case (RANDIST_ERROR_ARGUMENT); call fail(given%fault, &
        'randist: an array parameter must have the shape of x', stat, errmsg)
    case (RANDIST_ERROR_RANGE); call fail(given%fault, &
        'randist: the integers of an array parameter must be less than 2**53 in size', stat, &
        errmsg)
    case (RANDIST_ERROR_MEMORY); call fail(given%fault, no_memory, stat, errmsg)
    end select
  end function

  !> `finish`, with a bad element counted from 1.
  recursive subroutine finish_each(self, rng, status, name, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), value :: rng
    integer(c_int), value :: status
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(*), parameter :: before = ': element '
    type(string) :: message
    character(20) :: digits
    integer(int64) :: element
    integer :: first, last
    call finish(self, rng, RANDIST_OK, stat, errmsg)
    if (status == RANDIST_OK) return
    message%text = randist_string(randist_last_error())
    first = index(message%text, before) + len(before)
    if (first > len(before)) then
      last = first + index(message%text(first:), ':') - 2
      read (message%text(first:last), *) element
      write (digits, '(i0)') element + 1
      message%text = message%text(:first - 1)//trim(digits)//message%text(last + 1:)
    end if
    call fail_as(name, status, message%text, stat, errmsg)
  end subroutine

  recursive subroutine fill_each_real64(self, name, given, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: name
    type(parameter_list), intent(inout), target :: given
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (is_sound(given, stat, errmsg)) then
      if (opened(self, rng, stat, errmsg)) then
        call finish_each(self, rng, randist_fill_each(rng, name//c_null_char, given%firsts, &
            given%strides, int(given%count, c_size_t), flat(x, copy), size(x, kind=c_size_t)), &
            name, stat, errmsg)
      end if
    end if
    if (allocated(copy)) call put_back(copy, x)
    call forget(given)
  end subroutine

  recursive subroutine fill_each_real32(self, name, given, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: name
    type(parameter_list), intent(inout), target :: given
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real32), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (is_sound(given, stat, errmsg)) then
      if (opened(self, rng, stat, errmsg)) then
        call finish_each(self, rng, randist_fortran_fill_each_f32(rng, name//c_null_char, &
            given%firsts, given%strides, int(given%count, c_size_t), flat(x, copy), size(x, &
            kind=c_size_t)), name, stat, errmsg)
      end if
    end if
    if (allocated(copy)) call put_back(copy, x)
    call forget(given)
  end subroutine

  recursive subroutine fill_each_int64(self, name, given, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: name
    type(parameter_list), intent(inout), target :: given
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (is_sound(given, stat, errmsg)) then
      if (opened(self, rng, stat, errmsg)) then
        call finish_each(self, rng, randist_fill_each_i64(rng, name//c_null_char, given%firsts, &
            given%strides, int(given%count, c_size_t), flat(x, copy), size(x, kind=c_size_t)), &
            name, stat, errmsg)
      end if
    end if
    if (allocated(copy)) call put_back(copy, x)
    call forget(given)
  end subroutine

  recursive subroutine fill_each_int32(self, name, given, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: name
    type(parameter_list), intent(inout), target :: given
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (has_room(wide, size(x, kind=int64), stat, errmsg)) then
      call fill_each_int64(self, name, given, wide, stat, errmsg)
      call convert_int32(wide, x, stat, errmsg)
    end if
    call forget(given)
  end subroutine

  recursive subroutine fill_each_logical(self, name, given, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    character(*), intent(in) :: name
    type(parameter_list), intent(inout), target :: given
    logical, intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (has_room(wide, size(x, kind=int64), stat, errmsg)) then
      call fill_each_int64(self, name, given, wide, stat, errmsg)
      call convert_logical(wide, x, stat)
    end if
    call forget(given)
  end subroutine

  !> The law called `name`: from its `params`, from `data` with one record to a column, or from a
  !! `file` with one record to a line or `columns` values to a record.
  recursive function new_dist(name, params, data, file, columns, stat, errmsg) result(self)
    character(*), intent(in) :: name
    real(real64), intent(in), optional :: params(:), data(:, :)
    character(*), intent(in), optional :: file
    class(*), intent(in), optional :: columns
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_dist) :: self
    type(c_ptr) :: dist
    integer(int64) :: width
    if (.not. holds(count([present(params), present(data), present(file)]) <= 1, &
        'give only one of params, data and file', stat, errmsg)) return
    if (.not. holds(present(file) .or. .not. present(columns), 'columns needs a file', stat, &
        errmsg)) return
    if (.not. counted(columns, 'columns', width, stat, errmsg)) return
    if (present(file)) then
      dist = randist_dist_from_file(trim(name)//c_null_char, trim(file)//c_null_char, int(width, &
          c_size_t))
    else if (present(params)) then
      dist = named(name, params)
    else if (.not. present(data)) then
      dist = named(name, [real(real64) ::])
    else if (name == 'sample') then
      dist = randist_dist_sample(data, size(data, kind=c_size_t), point_size(data))
    else if (name == 'stochastic_interpolation') then
      dist = randist_dist_stochastic_interpolation(data, size(data, kind=c_size_t), &
          point_size(data))
    else
      if (.not. holds(index(name, 'empirical') == 1 .or. name == 'piecewise_linear', &
          trim(name)//' takes params, not data', stat, errmsg)) return
      if (.not. holds(size(data, 1) == 2, 'size(data, 1) must be 2', stat, errmsg)) return
      dist = named(name, [data])
    end if
    call keep_dist(self, dist, stat, errmsg)
  end function

  !> The law that draws from one of `components`, chosen in proportion to `weights`.
  recursive function new_mixture(components, weights, stat, errmsg) result(self)
    type(randist_dist), intent(in) :: components(:)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_dist) :: self
    type(c_ptr) :: parts(size(components))
    if (.not. holds(size(weights) == size(parts), 'each component needs one weight', stat, &
        errmsg)) return
    parts = handles_of(components)
    call keep_dist(self, randist_dist_mixture(parts, weights, size(parts, kind=c_size_t)), stat, &
        errmsg)
    call free_all(parts)
  end function

  !> This law kept within `[min, max]`. An end that is left out is infinite.
  recursive function truncated(self, min, max, stat, errmsg)
    class(randist_dist), intent(in) :: self
    class(*), intent(in), optional :: min, max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_dist) :: truncated
    real(real64), parameter :: infinity = transfer(shiftl(2047_int64, 52), 1.0_real64)
    real(real64), parameter :: minus_infinity = transfer(shiftl(-1_int64, 52), 1.0_real64)
    type(c_ptr) :: dist
    if (.not. loaded(self, dist, stat, errmsg)) return
    call keep_dist(truncated, randist_dist_truncated(dist, real_or(min, minus_infinity), &
        real_or(max, infinity)), stat, errmsg)
    call randist_dist_free(dist)
  end function

  recursive function dist_name(self, stat, errmsg) result(name)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: name
    type(c_ptr) :: dist
    name = ''
    if (.not. loaded(self, dist, stat, errmsg)) return
    name = randist_string(randist_dist_name(dist))
    call release(dist, stat, errmsg)
  end function

  recursive function dist_parameters(self, stat, errmsg) result(params)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: params(:)
    type(c_ptr) :: dist
    integer(c_size_t) :: count
    allocate (params(0))
    if (.not. loaded(self, dist, stat, errmsg)) return
    count = randist_dist_parameters(dist, params, 0_c_size_t)
    params = spread(0.0_real64, 1, count)
    count = randist_dist_parameters(dist, params, count)
    call release(dist, stat, errmsg)
  end function

  recursive integer function dist_dimension(self, stat, errmsg)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    dist_dimension = 0
    if (.not. loaded(self, dist, stat, errmsg)) return
    dist_dimension = int(randist_dist_dimension(dist))
    call release(dist, stat, errmsg)
  end function

  recursive logical function is_discrete(self, stat, errmsg)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    is_discrete = .false.
    if (.not. loaded(self, dist, stat, errmsg)) return
    is_discrete = randist_dist_is_discrete(dist) == 1
    call release(dist, stat, errmsg)
  end function

  !> The log density of a multivariate normal distribution at the point `x`.
  recursive real(real64) function joint_log_pdf_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    call evaluate_joint(self, x, size(x, kind=c_size_t), values, stat, errmsg)
    y = values(1)
  end function

  !> The same at each column of `x`.
  recursive function joint_log_pdf_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, 2, int64)))
    call evaluate_joint(self, x, size(x, 1, c_size_t), y, stat, errmsg)
  end function

  recursive subroutine evaluate_joint(self, x, dimension, y, stat, errmsg)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(*)
    integer(c_size_t), intent(in) :: dimension
    real(real64), intent(out), contiguous :: y(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    if (holds(dimension == randist_dist_dimension(dist), &
        'size(x, 1) must be the dimension of the distribution', stat, errmsg)) then
      call check(randist_joint_log_pdf_fill(dist, x, y, size(y, kind=c_size_t)), stat, errmsg)
    end if
    call randist_dist_free(dist)
  end subroutine

  !> The lowest and the highest possible value.
  recursive function support(self, stat, errmsg) result(ends)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: ends(2)
    type(c_ptr) :: dist
    ends = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    call check(randist_support(dist, ends(1), ends(2)), stat, errmsg)
    call randist_dist_free(dist)
  end function

  ! What pure procedures can call: these only read the generator and the distribution.

  !> `check`, for a pure procedure.
  recursive pure subroutine check_purely(status, stat, errmsg)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(2048) :: message
    if (present(stat)) stat = status
    if (status == RANDIST_OK) return
    call randist_fortran_message(message, len(message, c_size_t))
    call fail(status, trim(message), stat, errmsg)
  end subroutine

  !> Replaces each value by a function of it: NaN where that fails.
  recursive pure subroutine evaluate(self, function, values, n, stat, errmsg)
    class(randist_dist), intent(in) :: self
    integer(c_int), intent(in) :: function
    integer(c_size_t), intent(in) :: n
    real(real64), intent(inout) :: values(n)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int) :: status
    if (allocated(self%long)) then
      call randist_fortran_evaluate(self%long, self%length, function, values, n, status)
    else
      call randist_fortran_evaluate(self%short, self%length, function, values, n, status)
    end if
    call check_purely(status, stat, errmsg)
  end subroutine

  !> A pure function cannot have a `stat`, so the forms that do must require it. A caller may still
  !! pass on an optional one that is absent, and its address is then NULL.
  recursive subroutine evaluate_with(self, function, values, stat_address, errmsg)
    class(randist_dist), intent(in) :: self
    integer(c_int), intent(in) :: function
    real(real64), intent(inout), contiguous :: values(:)
    type(c_ptr), value :: stat_address
    character(*), intent(inout), optional :: errmsg
    ! Or a compiler would reason that it cannot be NULL.
    integer(c_intptr_t), volatile :: address
    integer, pointer :: stat
    address = address_of(stat_address)
    if (address == 0) then
      call evaluate(self, function, values, size(values, kind=c_size_t))
    else
      call c_f_pointer(stat_address, stat)
      call evaluate(self, function, values, size(values, kind=c_size_t), stat, errmsg)
    end if
  end subroutine

  !> Fills `x` with the variates of each stream in turn, from number `first` on. It changes nothing
  !! else, so it can be called in `do concurrent` and from threads.
  recursive pure subroutine fill_keyed_int64(self, x, dist, streams, first, stat, errmsg)
    class(randist_rng), intent(in) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer(int64), intent(in) :: streams(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    integer(c_int) :: status
    integer(int64) :: from
    from = integer_or(first, 0)
    if (from < 0) then
      call fail(RANDIST_ERROR_ARGUMENT, 'randist: first must not be negative', stat, errmsg)
      return
    end if
    if (.not. has_no_gaps(x)) call gather_real64(x, copy)
    if (allocated(copy)) then
      call key(c_loc(copy), status)
      call put_back(copy, x)
    else if (size(x, kind=int64) > 0) then
      call key(c_loc(x), status)
    else
      call key(c_null_ptr, status)
    end if
    call check_purely(status, stat, errmsg)
  contains
    pure recursive subroutine key(out, outcome)
      type(c_ptr), value :: out
      integer(c_int), intent(inout) :: outcome
      if (allocated(dist%long)) then
        call fill_keyed_from(self, dist%long, dist%length, streams, from, out, size(x, &
            kind=c_size_t), outcome)
      else
        call fill_keyed_from(self, dist%short, dist%length, streams, from, out, size(x, &
            kind=c_size_t), outcome)
      end if
    end subroutine
  end subroutine

  recursive pure logical function has_no_gaps(x)
    type(*), intent(in) :: x(..)
    has_no_gaps = size(x, kind=int64) < 2
    if (.not. has_no_gaps) has_no_gaps = is_contiguous(x)
  end function

  !> From the generator in whichever form it has: words, a borrowed handle, or just its seed.
  recursive pure subroutine fill_keyed_from(self, dist, length, streams, first, out, n, status)
    class(randist_rng), intent(in) :: self
    integer(int64), intent(in) :: dist(*), streams(:), first
    integer(c_size_t), intent(in) :: length, n
    type(c_ptr), value :: out
    integer(c_int), intent(inout) :: status
    integer(int64) :: none(0)
    character(len(self%start%engine) + len(self%start%method) + 2) :: names
    if (allocated(self%words)) then
      call randist_fortran_fill_keyed(self%words, size(self%words, kind=c_size_t), c_null_ptr, &
          c_null_char, 0_int64, dist, length, streams, size(streams, kind=c_size_t), first, out, &
          n, status)
    else
      names = c_null_char
      if (self%start%given) names = self%start%engine//' '//self%start%method//c_null_char
      call randist_fortran_fill_keyed(none, 0_c_size_t, self%handle, names, self%start%seed, dist, &
          length, streams, size(streams, kind=c_size_t), first, out, n, status)
    end if
  end subroutine

  recursive pure subroutine fill_keyed_int32(self, x, dist, streams, first, stat, errmsg)
    class(randist_rng), intent(in) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer(int32), intent(in) :: streams(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_keyed_int64(self, x, dist, int(streams, int64), first, stat, errmsg)
  end subroutine

  recursive pure subroutine fill_keyed_one(self, x, dist, streams, first, stat, errmsg)
    class(randist_rng), intent(in) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    class(*), intent(in) :: streams
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_keyed_int64(self, x, dist, [integer_of(streams)], first, stat, errmsg)
  end subroutine

  recursive pure real(real64) function pdf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 0_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function pdf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 0_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function pdf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 0_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function pdf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 0_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function pdf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 0_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function log_pdf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 1_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function log_pdf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 1_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function log_pdf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 1_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function log_pdf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 1_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function log_pdf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 1_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function cdf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 2_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function cdf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 2_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function cdf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 2_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function cdf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 2_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function cdf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 2_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function sf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 3_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function sf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 3_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function sf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 3_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function sf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 3_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function sf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 3_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function quantile_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 4_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function quantile_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 4_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function quantile_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 4_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function quantile_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 4_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function quantile_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 4_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function log_cdf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 5_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function log_cdf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 5_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function log_cdf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 5_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function log_cdf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 5_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function log_cdf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 5_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function log_sf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 6_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function log_sf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 6_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function log_sf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 6_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function log_sf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 6_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function log_sf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 6_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure real(real64) function isf_one(self, x) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate(self, 7_c_int, values, 1_c_size_t)
    y = values(1)
  end function

  recursive real(real64) function isf_one_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 7_c_int, values, c_loc(stat), errmsg)
    y = values(1)
  end function

  recursive function isf_many_stat(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, target :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 7_c_int, y, c_loc(stat), errmsg)
  end function

  recursive real(real64) function isf_one_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    character(*), intent(inout) :: errmsg
    real(real64) :: values(1)
    values = real_of(x)
    call evaluate_with(self, 7_c_int, values, c_null_ptr, errmsg)
    y = values(1)
  end function

  recursive function isf_many_errmsg(self, x, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    character(*), intent(inout) :: errmsg
    real(real64), allocatable :: y(:)
    allocate (y(size(x, kind=int64)), source=x)
    call evaluate_with(self, 7_c_int, y, c_null_ptr, errmsg)
  end function

  recursive pure function pdf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function pdf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 0_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function log_pdf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 1_c_int, x, y)
  end function

  recursive pure function cdf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function cdf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 2_c_int, x, y)
  end function

  recursive pure function sf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function sf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 3_c_int, x, y)
  end function

  recursive pure function quantile_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function quantile_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 4_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_cdf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 5_c_int, x, y)
  end function

  recursive pure function log_sf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function log_sf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 6_c_int, x, y)
  end function

  recursive pure function isf_real64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_real32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    real(real32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_real32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int64_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int64(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_1(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:)
    real(real64) :: y(size(x, 1, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_2(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_3(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_4(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_5(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_6(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function

  recursive pure function isf_int32_7(self, x) result(y)
    class(randist_dist), intent(in) :: self
    integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
    real(real64) :: y(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
        size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
    call evaluate_int32(self, 7_c_int, x, y)
  end function


  recursive real(real64) function dist_mean(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_mean(dist)
    call release(dist, stat, errmsg)
  end function

  recursive real(real64) function dist_variance(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_variance(dist)
    call release(dist, stat, errmsg)
  end function

  recursive real(real64) function dist_median(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_median(dist)
    call release(dist, stat, errmsg)
  end function

  recursive real(real64) function dist_mode(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_mode(dist)
    call release(dist, stat, errmsg)
  end function

  !> Makes `self` the law called `name` that suits the data best: by maximum likelihood, or by
  !! `regression`. The parameters named in `held`, such as 'a' or 'min,max', keep their `values`.
  recursive subroutine fit(self, name, data, held, values, regression, stat, errmsg)
    class(randist_dist), intent(inout) :: self
    character(*), intent(in) :: name
    real(real64), intent(in) :: data(:)
    character(*), intent(in), optional :: held
    real(real64), intent(in), optional :: values(:)
    logical, intent(in), optional :: regression
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    procedure(randist_fit), pointer :: method
    type(string) :: names
    real(real64), allocatable :: fixed(:)
    method => randist_fit
    if (present(regression)) then
      if (regression) method => randist_fit_regression
    end if
    names%text = c_null_char
    if (present(held)) names%text = trim(held)//c_null_char
    allocate (fixed(0))
    if (present(values)) fixed = values
    call keep_dist(self, method(trim(name)//c_null_char, data, size(data, kind=c_size_t), &
        names%text, fixed, size(fixed, kind=c_size_t)), stat, errmsg)
  end subroutine

  !> `fit` by maximum likelihood, for lifetimes: `data` are those that ended, and `censored` the
  !! ages
  !! of the units that were still working when last seen.
  recursive subroutine fit_censored(self, name, data, censored, held, values, stat, errmsg)
    class(randist_dist), intent(inout) :: self
    character(*), intent(in) :: name
    real(real64), intent(in) :: data(:), censored(:)
    character(*), intent(in), optional :: held
    real(real64), intent(in), optional :: values(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(string) :: names
    real(real64), allocatable :: fixed(:)
    names%text = c_null_char
    if (present(held)) names%text = trim(held)//c_null_char
    allocate (fixed(0))
    if (present(values)) fixed = values
    call keep_dist(self, randist_fit_censored(trim(name)//c_null_char, data, size(data, &
        kind=c_size_t), censored, size(censored, kind=c_size_t), names%text, fixed, size(fixed, &
        kind=c_size_t)), stat, errmsg)
  end subroutine

  recursive real(real64) function log_likelihood(self, data, stat, errmsg)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: data(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    log_likelihood = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    log_likelihood = randist_log_likelihood(dist, data, size(data, kind=c_size_t))
    call release(dist, stat, errmsg)
  end function

  recursive type(randist_test) function test_ks(self, data, stat, errmsg) result(test)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: data(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    if (.not. loaded(self, dist, stat, errmsg)) return
    call check(randist_test_ks(dist, data, size(data, kind=c_size_t), test), stat, errmsg)
    call randist_dist_free(dist)
  end function

  !> `fitted` is the number of parameters that were estimated from these data.
  recursive type(randist_test) function test_chi_square(self, data, bins, fitted, stat, errmsg) &
      result(test)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: data(:)
    class(*), intent(in), optional :: bins, fitted
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    integer(int64) :: cells, lost
    if (.not. counted(bins, 'bins', cells, stat, errmsg)) return
    if (.not. counted(fitted, 'fitted', lost, stat, errmsg)) return
    if (.not. loaded(self, dist, stat, errmsg)) return
    call check(randist_test_chi_square(dist, data, size(data, kind=c_size_t), int(cells, &
        c_size_t), int(lost, c_size_t), test), stat, errmsg)
    call randist_dist_free(dist)
  end function

  recursive type(randist_test) function randist_ks_two_sample_test(data, other, stat, errmsg) &
      result(test)
    real(real64), intent(in) :: data(:), other(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call check(randist_test_ks_two_sample(data, size(data, kind=c_size_t), other, size(other, &
        kind=c_size_t), test), stat, errmsg)
  end function

  recursive type(randist_test) function randist_serial_test(data, dimension, bins, stat, errmsg) &
      result(test)
    real(real64), intent(in) :: data(:)
    class(*), intent(in) :: dimension
    class(*), intent(in), optional :: bins
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: axes, cells
    if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
    if (.not. counted(bins, 'bins', cells, stat, errmsg)) return
    call check(randist_test_serial(data, size(data, kind=c_size_t), int(axes, c_size_t), &
        int(cells, c_size_t), test), stat, errmsg)
  end function

  recursive type(randist_test) function randist_runs_up_test(data, stat, errmsg) result(test)
    real(real64), intent(in) :: data(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call check(randist_test_runs_up(data, size(data, kind=c_size_t), test), stat, errmsg)
  end function

  !> A column of a text file: by its number, from 1, or by its name in the header. `columns` is how
  !! many each row must have.
  recursive function randist_file_column(path, column, columns, stat, errmsg) result(values)
    character(*), intent(in) :: path
    class(*), intent(in), optional :: column, columns
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: values(:)
    type(string) :: name
    integer(int64) :: width
    integer(c_size_t) :: index, rows
    allocate (values(0))
    index = 0
    if (present(column)) then
      select type (column)
      type is (character(*)); name%text = trim(column)//c_null_char
      class default; index = int(integer_of(column), c_size_t) - 1
      end select
    end if
    if (.not. holds(index >= 0, 'columns are counted from 1', stat, errmsg)) return
    if (.not. holds(.not. (allocated(name%text) .and. present(columns)), &
        'the header gives the number of columns', stat, errmsg)) return
    if (.not. counted(columns, 'columns', width, stat, errmsg)) return
    rows = read_column(trim(path)//c_null_char, width, index, name, values)
    if (rows > 0) then
      values = spread(0.0_real64, 1, rows)
      rows = read_column(trim(path)//c_null_char, width, index, name, values)
      values = values(:rows)
    end if
    call check(merge(RANDIST_OK, randist_last_status(), rows > 0), stat, errmsg)
  end function

  recursive integer(c_size_t) function read_column(path, width, index, name, values) result(rows)
    character(*), intent(in) :: path
    integer(int64), intent(in) :: width
    integer(c_size_t), intent(in) :: index
    type(string), intent(in) :: name
    real(real64), intent(inout) :: values(:)
    if (allocated(name%text)) then
      rows = randist_read_named_column(path, name%text, values, size(values, kind=c_size_t))
    else
      rows = randist_read_column(path, int(width, c_size_t), index, values, size(values, &
          kind=c_size_t))
    end if
  end function

  !> Sobol's sequence: plain, or scrambled by `rng`.
  recursive function new_sobol(dimension, rng, stat, errmsg) result(self)
    class(*), intent(in) :: dimension
    type(randist_rng), intent(inout), target, optional :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_sobol) :: self
    type(c_ptr) :: source, sobol
    integer(int64) :: axes, none(0)
    integer(c_size_t) :: count
    integer :: refusal
    if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
    source = c_null_ptr
    if (present(rng)) then
      if (.not. opened(rng, source, stat, errmsg)) return
    end if
    sobol = randist_sobol_new(int(axes, c_size_t), source)
    if (present(rng)) call finish(rng, source, RANDIST_OK, stat, errmsg)
    if (.not. made(sobol, stat, errmsg)) return
    count = randist_fortran_store_sobol(sobol, none, 0_c_size_t)
    allocate (self%words(count), stat=refusal)
    if (refusal == 0) then
      count = randist_fortran_store_sobol(sobol, self%words, count)
      self%axes = int(axes)
      call check(RANDIST_OK, stat, errmsg)
    else
      call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the sequence', stat, errmsg)
    end if
    call randist_sobol_free(sobol)
  end function

  recursive pure integer function sobol_dimension(self)
    class(randist_sobol), intent(in) :: self
    sobol_dimension = self%axes
  end function

  !> Fills `x` with one point to a column, from number `first` on, counting from 0. It changes
  !! nothing
  !! else, so it can be called in `do concurrent` and from threads.
  recursive pure subroutine sobol_fill(self, x, first, stat, errmsg)
    class(randist_sobol), intent(in) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: out
    integer(c_int) :: status
    integer(int64) :: from
    from = integer_of(first)
    if (.not. allocated(self%words)) then
      call fail(RANDIST_ERROR_ARGUMENT, 'randist: the sequence has not been given a value', stat, &
          errmsg)
    else if (from < 0) then
      call fail(RANDIST_ERROR_ARGUMENT, 'randist: first must not be negative', stat, errmsg)
    else if (rank(x) > 1 .and. self%axes > 1 .and. point_size(x) /= self%axes) then
      call fail(RANDIST_ERROR_ARGUMENT, &
          'randist: size(x, 1) must be the dimension of the sequence', stat, errmsg)
    else
      if (.not. has_no_gaps(x)) call gather_real64(x, copy)
      out = c_null_ptr
      if (allocated(copy)) then
        out = c_loc(copy)
      else if (size(x, kind=int64) > 0) then
        out = c_loc(x)
      end if
      call randist_fortran_sobol_fill(self%words, size(self%words, kind=c_size_t), from, out, &
          size(x, kind=c_size_t), status)
      if (allocated(copy)) call put_back(copy, x)
      call check_purely(status, stat, errmsg)
    end if
  end subroutine

  !> A Latin hypercube sample, with one point to a column. An array of rank 1 takes points of this
  !! `dimension`, which is 1 by default.
  recursive subroutine latin_hypercube(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    integer(int64) :: axes
    if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
    if (.not. present(dimension)) axes = point_size(x)
    if (.not. has_columns(x, int(axes, c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_latin_hypercube(rng, int(axes, c_size_t), flat(x, copy), &
        size(x, kind=c_size_t)), stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  ! C calls the first two with a `callback` as their context, and the third with a procedure.
  recursive real(c_double) function call_density(x, context) bind(C, name='')
    real(c_double), value :: x
    type(c_ptr), value :: context
    procedure(density_function), pointer :: density
    type(callback), pointer :: given
    call c_f_pointer(context, given)
    call c_f_procpointer(given%address, density)
    call_density = density(x)
    call check_owner(given)
  end function

  recursive real(c_double) function call_sample(x, n, context) bind(C, name='')
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: x(n)
    type(c_ptr), value :: context
    procedure(sample_function), pointer :: f
    type(callback), pointer :: given
    call c_f_pointer(context, given)
    call c_f_procpointer(given%address, f)
    call_sample = f(x)
    call check_owner(given)
  end function

  recursive integer(c_int) function call_engine(words, n, context) bind(C, name='')
    integer(c_size_t), value :: n
    integer(c_int64_t), intent(out) :: words(n)
    type(c_ptr), value :: context
    procedure(engine_subroutine), pointer :: fill
    integer :: stat
    call c_f_procpointer(transfer(context, c_null_funptr), fill)
    call fill(words, stat)
    call_engine = int(stat, c_int)
  end function

  !> As `opened`, for a call whose callback may draw from `self`. It ends with `finish_pinned`.
  recursive logical function opened_pinned(self, rng, address, context, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(out) :: rng
    type(c_funptr), value :: address
    type(callback), intent(out) :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    context%address = address
    opened_pinned = opened(self, rng, stat, errmsg)
    if (.not. opened_pinned .or. .not. allocated(self%words)) return
    context%owner => self
    context%is_outermost = .not. is_pinned(self)
    self%pinned_at = address_of(c_loc(self%words))
    self%pinned = rng
  end function

  recursive subroutine finish_pinned(self, rng, status, context, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    type(c_ptr), intent(in) :: rng
    integer(c_int), intent(in) :: status
    type(callback), intent(in) :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (context%is_outermost) self%pinned_at = 0
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  !> An assignment has freed what the library is drawing from, so there is no way back to it.
  recursive subroutine check_owner(given)
    type(callback), intent(in) :: given
    if (.not. associated(given%owner)) return
    if (.not. is_pinned(given%owner)) error stop replaced
  end subroutine

  !> Makes `self` a new generator on the caller's own engine, which its copies call too.
  recursive subroutine set_callback(self, fill, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    procedure(engine_subroutine) :: fill
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_from_callback(c_funloc(call_engine), transfer(c_funloc(fill), &
        c_null_ptr)), stat, errmsg)
  end subroutine

  !> Values on `[x_min, x_max]` in proportion to the height of `density` between `y_min` and
  !! `y_max`.
  recursive subroutine user_density(self, x, density, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    procedure(density_function) :: density
    class(*), intent(in) :: x_min, x_max, y_max
    class(*), intent(in), optional :: y_min
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(callback), target :: context
    type(c_ptr) :: rng
    if (.not. opened_pinned(self, rng, c_funloc(density), context, stat, errmsg)) return
    call finish_pinned(self, rng, randist_user_density_fill(rng, c_funloc(call_density), &
        c_loc(context), real_of(x_min), real_of(x_max), real_or(y_min, 0.0_real64), &
        real_of(y_max), flat(x, copy), size(x, kind=c_size_t)), context, stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> The integral of `f` over the box from `min` to `max`. The `method` is 'plain', 'stratified' or
  !! 'quasi'; or give `proposals`, one for each coordinate, for importance sampling.
  recursive function integrate(self, f, min, max, samples, method, proposals, stat, errmsg) &
      result(estimate)
    class(randist_rng), intent(inout), target :: self
    procedure(sample_function) :: f
    real(real64), intent(in) :: min(:), max(:)
    class(*), intent(in) :: samples
    character(*), intent(in), optional :: method
    type(randist_dist), intent(in), optional :: proposals(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_estimate) :: estimate
    procedure(randist_integrate), pointer :: rule
    type(callback), target :: context
    type(c_ptr) :: rng, laws(size(min))
    integer(int64) :: points
    integer(c_int) :: status
    if (.not. holds(size(min) == size(max), 'min and max must have the same size', stat, errmsg)) &
        return
    if (.not. counted(samples, 'samples', points, stat, errmsg)) return
    rule => randist_integrate
    if (present(method)) then
      if (.not. holds(.not. present(proposals), 'give a method or proposals', stat, errmsg)) return
      if (method == 'stratified') then
        rule => randist_integrate_stratified
      else if (method == 'quasi') then
        rule => randist_integrate_quasi
      else if (.not. holds(method == 'plain', 'method must be plain, stratified or quasi', stat, &
          errmsg)) then
        return
      end if
    else if (present(proposals)) then
      if (.not. holds(size(proposals) == size(min), 'each coordinate needs one proposal', stat, &
          errmsg)) return
    end if
    if (.not. opened_pinned(self, rng, c_funloc(f), context, stat, errmsg)) return
    if (present(proposals)) then
      laws = handles_of(proposals)
      status = randist_integrate_importance(rng, laws, c_funloc(call_sample), c_loc(context), min, &
          max, size(min, kind=c_size_t), points, estimate)
      call free_all(laws)
    else
      status = rule(rng, c_funloc(call_sample), c_loc(context), min, max, size(min, &
          kind=c_size_t), points, estimate)
    end if
    call finish_pinned(self, rng, status, context, stat, errmsg)
  end function

  !> `statistic` of the data, with its standard error and bias. Data of rank 2 have one record to a
  !! column, and `statistic` sees them as one array.
  recursive function bootstrap(self, statistic, data, resamples, stat, errmsg) result(estimate)
    class(randist_rng), intent(inout), target :: self
    procedure(sample_function) :: statistic
    real(real64), intent(in), contiguous, target :: data(..)
    class(*), intent(in) :: resamples
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(randist_estimate) :: estimate
    type(callback), target :: context
    type(c_ptr) :: rng
    integer(int64) :: count
    if (.not. counted(resamples, 'resamples', count, stat, errmsg)) return
    if (.not. opened_pinned(self, rng, c_funloc(statistic), context, stat, errmsg)) return
    call finish_pinned(self, rng, randist_bootstrap(rng, c_funloc(call_sample), c_loc(context), &
        flat(data, copy), size(data, kind=c_size_t), point_size(data), count, estimate), context, &
        stat, errmsg)
  end function

  !> As `bootstrap`, by leaving out each record in turn.
  recursive function randist_jackknife_estimate(statistic, data, stat, errmsg) result(estimate)
    procedure(sample_function) :: statistic
    real(real64), intent(in), contiguous, target :: data(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(randist_estimate) :: estimate
    type(callback), target :: context
    context%address = c_funloc(statistic)
    call check(randist_jackknife(c_funloc(call_sample), c_loc(context), flat(data, copy), &
        size(data, kind=c_size_t), point_size(data), estimate), stat, errmsg)
  end function

  recursive subroutine arcsine_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_arcsine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_arcsine_fill(rng, real_or(min, 0.0_real64), real_or(max, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'arcsine', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine arcsine_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1505249974_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'arcsine', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine beta_real64(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_beta(rng, real_of(v), real_of(w), real_or(min, 0.0_real64), real_or(max, &
            1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_beta_fill(rng, real_of(v), real_of(w), real_or(min, &
        0.0_real64), real_or(max, 1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'beta', &
        stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine beta_real32(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    given(1) = real_of(v)
    given(2) = real_of(w)
    given(3) = real_or(min, 0.0_real64)
    given(4) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1350441785_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'beta', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine cauchy_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_cauchy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_cauchy_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'cauchy', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine cauchy_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 505489210_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'cauchy', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine chi_square_real64(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_chi_square(rng, real_of(df))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_chi_square_fill(rng, real_of(df), flat(x, copy), size(x, &
        kind=c_size_t)), 'chi_square', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine chi_square_real32(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(df)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 2100381661_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'chi_square', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine cosine_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_cosine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_cosine_fill(rng, real_or(min, 0.0_real64), real_or(max, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'cosine', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine cosine_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1249035646_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'cosine', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine double_log_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_double_log(rng, real_or(min, -1.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_double_log_fill(rng, real_or(min, -1.0_real64), &
        real_or(max, 1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'double_log', stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine double_log_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, -1.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -720558879_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'double_log', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine erlang_real64(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_erlang(rng, real_of(b), integer_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_erlang_fill(rng, real_of(b), integer_of(c), flat(x, copy), &
        size(x, kind=c_size_t)), 'erlang', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine erlang_real32(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(b)
    given(2) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 88406154_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'erlang', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine exponential_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_exponential(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_exponential_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'exponential', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine exponential_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: value
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (rank(x) == 0 .and. is_real32(given(1)) .and. is_real32(given(2))) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_exponential(rng, given(1), given(2))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real32(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 92291688_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'exponential', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine extreme_value_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_extreme_value(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_extreme_value_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'extreme_value', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine extreme_value_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1448027159_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'extreme_value', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine f_ratio_real64(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_f_ratio(rng, real_of(v), real_of(w))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_f_ratio_fill(rng, real_of(v), real_of(w), flat(x, copy), &
        size(x, kind=c_size_t)), 'f_ratio', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine f_ratio_real32(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(v)
    given(2) = real_of(w)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -26787343_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'f_ratio', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine gamma_real64(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_gamma(rng, real_of(a), real_of(b), real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_gamma_fill(rng, real_of(a), real_of(b), real_of(c), &
        flat(x, copy), size(x, kind=c_size_t)), 'gamma', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine gamma_real32(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(a)
    given(2) = real_of(b)
    given(3) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -802614262_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'gamma', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine gumbel_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_gumbel(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_gumbel_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'gumbel', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine gumbel_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1896927485_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'gumbel', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine inverse_gaussian_real64(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_inverse_gaussian(rng, real_of(mu), real_of(lambda))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_inverse_gaussian_fill(rng, real_of(mu), real_of(lambda), &
        flat(x, copy), size(x, kind=c_size_t)), 'inverse_gaussian', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine inverse_gaussian_real32(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(mu)
    given(2) = real_of(lambda)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 2007517563_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'inverse_gaussian', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine laplace_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_laplace(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_laplace_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'laplace', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine laplace_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1250784961_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'laplace', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine levy_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_levy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_levy_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'levy', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine levy_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 527568983_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'levy', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine log_gamma_real64(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_log_gamma(rng, real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_log_gamma_fill(rng, real_of(c), flat(x, copy), size(x, &
        kind=c_size_t)), 'log_gamma', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine log_gamma_real32(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 383862531_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'log_gamma', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine logarithmic_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_logarithmic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_logarithmic_fill(rng, real_or(min, 0.0_real64), &
        real_or(max, 1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'logarithmic', stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine logarithmic_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1656800004_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'logarithmic', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine logistic_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_logistic(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_logistic_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'logistic', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine logistic_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 570081475_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'logistic', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine lognormal_real64(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_lognormal(rng, real_of(a), real_of(mu), real_of(sigma))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_lognormal_fill(rng, real_of(a), real_of(mu), &
        real_of(sigma), flat(x, copy), size(x, kind=c_size_t)), 'lognormal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine lognormal_real32(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(a)
    given(2) = real_of(mu)
    given(3) = real_of(sigma)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1513448542_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'lognormal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine maxwell_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_maxwell(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_maxwell_fill(rng, real_or(a, 0.0_real64), real_or(b, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'maxwell', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine maxwell_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(a, 0.0_real64)
    given(2) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1717808803_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'maxwell', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine noncentral_chi_square_real64(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_noncentral_chi_square(rng, real_of(df), real_of(lambda))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_noncentral_chi_square_fill(rng, real_of(df), &
        real_of(lambda), flat(x, copy), size(x, kind=c_size_t)), 'noncentral_chi_square', stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine noncentral_chi_square_real32(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(df)
    given(2) = real_of(lambda)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 739573026_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'noncentral_chi_square', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine noncentral_f_real64(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_noncentral_f(rng, real_of(v), real_of(w), real_of(lambda))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_noncentral_f_fill(rng, real_of(v), real_of(w), &
        real_of(lambda), flat(x, copy), size(x, kind=c_size_t)), 'noncentral_f', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine noncentral_f_real32(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(v)
    given(2) = real_of(w)
    given(3) = real_of(lambda)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -451691936_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'noncentral_f', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine normal_real64(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_normal(rng, real_or(mu, 0.0_real64), real_or(sigma, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_normal_fill(rng, real_or(mu, 0.0_real64), real_or(sigma, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine normal_real32(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: value
    real(real64) :: given(2)
    given(1) = real_or(mu, 0.0_real64)
    given(2) = real_or(sigma, 1.0_real64)
    if (rank(x) == 0 .and. is_real32(given(1)) .and. is_real32(given(2))) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_normal(rng, given(1), given(2))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real32(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -427058094_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine normal_complex64(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    complex(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    complex(real64), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: parts(:)
    parts => parts_complex64(flat(x, copy))
    call normal_real64(self, parts, mu, sigma, stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine normal_complex32(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    complex(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    complex(real32), allocatable, target :: copy(:)
    real(real32), pointer, contiguous :: parts(:)
    parts => parts_complex32(flat(x, copy))
    call normal_real32(self, parts, mu, sigma, stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine parabolic_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_parabolic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_parabolic_fill(rng, real_or(min, 0.0_real64), real_or(max, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'parabolic', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine parabolic_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1819663912_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'parabolic', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pareto_real64(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pareto(rng, real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_pareto_fill(rng, real_of(c), flat(x, copy), size(x, &
        kind=c_size_t)), 'pareto', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pareto_real32(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -275256606_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'pareto', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pearson5_real64(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pearson5(rng, real_of(b), real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_pearson5_fill(rng, real_of(b), real_of(c), flat(x, copy), &
        size(x, kind=c_size_t)), 'pearson5', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pearson5_real32(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(b)
    given(2) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 15460658_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'pearson5', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pearson6_real64(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pearson6(rng, real_of(b), real_of(v), real_of(w))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_pearson6_fill(rng, real_of(b), real_of(v), real_of(w), &
        flat(x, copy), size(x, kind=c_size_t)), 'pearson6', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pearson6_real32(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(b)
    given(2) = real_of(v)
    given(3) = real_of(w)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1316961_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'pearson6', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine power_real64(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_power(rng, real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_power_fill(rng, real_of(c), flat(x, copy), size(x, &
        kind=c_size_t)), 'power', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine power_real32(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -179363002_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'power', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine raab_green_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_raab_green(rng, real_or(min, -3.141592653589793_real64), real_or(max, &
            3.141592653589793_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_raab_green_fill(rng, real_or(min, &
        -3.141592653589793_real64), real_or(max, 3.141592653589793_real64), flat(x, copy), size(x, &
        kind=c_size_t)), 'raab_green', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine raab_green_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_or(min, -3.141592653589793_real64)
    given(2) = real_or(max, 3.141592653589793_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 89202067_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'raab_green', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine rayleigh_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_rayleigh(rng, real_of(a), real_of(b))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_rayleigh_fill(rng, real_of(a), real_of(b), flat(x, copy), &
        size(x, kind=c_size_t)), 'rayleigh', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine rayleigh_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(a)
    given(2) = real_of(b)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1857312136_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'rayleigh', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine stable_real64(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_stable(rng, real_of(alpha), real_of(beta), real_or(a, 0.0_real64), &
            real_or(b, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_stable_fill(rng, real_of(alpha), real_of(beta), real_or(a, &
        0.0_real64), real_or(b, 1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'stable', &
        stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine stable_real32(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    given(1) = real_of(alpha)
    given(2) = real_of(beta)
    given(3) = real_or(a, 0.0_real64)
    given(4) = real_or(b, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1130579818_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'stable', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine student_t_real64(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_student_t(rng, real_of(df))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_student_t_fill(rng, real_of(df), flat(x, copy), size(x, &
        kind=c_size_t)), 'student_t', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine student_t_real32(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(df)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1858162395_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'student_t', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine triangular_real64(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    class(*), intent(in), optional :: mode
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_triangular(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
            real_or(mode, 0.5_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_triangular_fill(rng, real_or(min, 0.0_real64), &
        real_or(max, 1.0_real64), real_or(mode, 0.5_real64), flat(x, copy), size(x, &
        kind=c_size_t)), 'triangular', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine triangular_real32(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    class(*), intent(in), optional :: mode
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    given(3) = real_or(mode, 0.5_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 718138236_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'triangular', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine truncated_normal_real64(self, x, mu, sigma, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    class(*), intent(in) :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_truncated_normal(rng, real_of(mu), real_of(sigma), real_of(min), &
            real_of(max))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_truncated_normal_fill(rng, real_of(mu), real_of(sigma), &
        real_of(min), real_of(max), flat(x, copy), size(x, kind=c_size_t)), 'truncated_normal', &
        stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine truncated_normal_real32(self, x, mu, sigma, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    class(*), intent(in) :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    given(1) = real_of(mu)
    given(2) = real_of(sigma)
    given(3) = real_of(min)
    given(4) = real_of(max)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 558363537_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'truncated_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call uniform_real64_short(self, x, min, max, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real64), pointer :: scalar
      if (present(min)) then
        select type (min)
        type is (real(real64)); if (bits_of(min) /= bits_of(0.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(min, real64)) /= bits_of(0.0_real64)) exit quick
        type is (integer); if (min /= 0) exit quick
        class default; exit quick
        end select
      end if
      if (present(max)) then
        select type (max)
        type is (real(real64)); if (bits_of(max) /= bits_of(1.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(max, real64)) /= bits_of(1.0_real64)) exit quick
        type is (integer); if (max /= 1) exit quick
        class default; exit quick
        end select
      end if
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit64(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_real64_rest(self, x, min, max, stat, errmsg)
  end subroutine

  recursive subroutine uniform_real64_short(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      integer(int64) :: length, k
      real(real64), pointer, contiguous :: values(:)
      if (present(min)) then
        select type (min)
        type is (real(real64)); if (bits_of(min) /= bits_of(0.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(min, real64)) /= bits_of(0.0_real64)) exit quick
        type is (integer); if (min /= 0) exit quick
        class default; exit quick
        end select
      end if
      if (present(max)) then
        select type (max)
        type is (real(real64)); if (bits_of(max) /= bits_of(1.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(max, real64)) /= bits_of(1.0_real64)) exit quick
        type is (integer); if (max /= 1) exit quick
        class default; exit quick
        end select
      end if
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_real64(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = unit64(word)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_real64_rest(self, x, min, max, stat, errmsg)
  end subroutine

  recursive subroutine uniform_real64_rest(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_uniform(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_uniform_fill(rng, real_or(min, 0.0_real64), real_or(max, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call uniform_real32_short(self, x, min, max, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real32), pointer :: scalar
      if (present(min)) then
        select type (min)
        type is (real(real64)); if (bits_of(min) /= bits_of(0.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(min, real64)) /= bits_of(0.0_real64)) exit quick
        type is (integer); if (min /= 0) exit quick
        class default; exit quick
        end select
      end if
      if (present(max)) then
        select type (max)
        type is (real(real64)); if (bits_of(max) /= bits_of(1.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(max, real64)) /= bits_of(1.0_real64)) exit quick
        type is (integer); if (max /= 1) exit quick
        class default; exit quick
        end select
      end if
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit32(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_real32_rest(self, x, min, max, stat, errmsg)
  end subroutine

  recursive subroutine uniform_real32_short(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      integer(int64) :: length, k
      real(real32), pointer, contiguous :: values(:)
      if (present(min)) then
        select type (min)
        type is (real(real64)); if (bits_of(min) /= bits_of(0.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(min, real64)) /= bits_of(0.0_real64)) exit quick
        type is (integer); if (min /= 0) exit quick
        class default; exit quick
        end select
      end if
      if (present(max)) then
        select type (max)
        type is (real(real64)); if (bits_of(max) /= bits_of(1.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(max, real64)) /= bits_of(1.0_real64)) exit quick
        type is (integer); if (max /= 1) exit quick
        class default; exit quick
        end select
      end if
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_real32(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = unit32(word)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_real32_rest(self, x, min, max, stat, errmsg)
  end subroutine

  recursive subroutine uniform_real32_rest(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: value
    real(real64) :: given(2)
    given(1) = real_or(min, 0.0_real64)
    given(2) = real_or(max, 1.0_real64)
    if (rank(x) == 0 .and. is_real32(given(1)) .and. is_real32(given(2))) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_uniform(rng, given(1), given(2))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real32(value, c_loc(x), given)
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -566797741_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_complex64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    complex(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    complex(real64), allocatable, target :: copy(:)
    real(real64), pointer, contiguous :: parts(:)
    parts => parts_complex64(flat(x, copy))
    call uniform_real64(self, parts, min, max, stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_complex32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    complex(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    complex(real32), allocatable, target :: copy(:)
    real(real32), pointer, contiguous :: parts(:)
    parts => parts_complex32(flat(x, copy))
    call uniform_real32(self, parts, min, max, stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_closed_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_unit_closed(rng)
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_unit_closed_fill(rng, flat(x, copy), size(x, &
        kind=c_size_t)), 'unit_closed', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_closed_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(0)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -635874552_c_int32_t, given, &
        0_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'unit_closed', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_closed_open_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call unit_closed_open_real64_short(self, x, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real64), pointer :: scalar
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit64(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real64_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine unit_closed_open_real64_short(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      integer(int64) :: length, k
      real(real64), pointer, contiguous :: values(:)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_real64(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = unit64(word)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real64_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine unit_closed_open_real64_rest(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_unit_closed_open(rng)
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_unit_closed_open_fill(rng, flat(x, copy), size(x, &
        kind=c_size_t)), 'unit_closed_open', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_closed_open_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call unit_closed_open_real32_short(self, x, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real32), pointer :: scalar
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit32(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real32_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine unit_closed_open_real32_short(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      integer(int64) :: length, k
      real(real32), pointer, contiguous :: values(:)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_real32(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = unit32(word)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real32_rest(self, x, stat, errmsg)
  end subroutine

  recursive subroutine unit_closed_open_real32_rest(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(0)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -72195495_c_int32_t, given, &
        0_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'unit_closed_open', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_open_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_unit_open(rng)
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_unit_open_fill(rng, flat(x, copy), size(x, &
        kind=c_size_t)), 'unit_open', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_open_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(0)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 452677200_c_int32_t, given, &
        0_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'unit_open', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_open_closed_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_unit_open_closed(rng)
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_unit_open_closed_fill(rng, flat(x, copy), size(x, &
        kind=c_size_t)), 'unit_open_closed', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine unit_open_closed_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(0)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 1197995613_c_int32_t, given, &
        0_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'unit_open_closed', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine von_mises_real64(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_von_mises(rng, real_of(mu), real_of(kappa))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_von_mises_fill(rng, real_of(mu), real_of(kappa), flat(x, &
        copy), size(x, kind=c_size_t)), 'von_mises', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine von_mises_real32(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(mu)
    given(2) = real_of(kappa)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 131971352_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'von_mises', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine weibull_real64(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    real(real64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_weibull(rng, real_of(a), real_of(b), real_of(c))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_weibull_fill(rng, real_of(a), real_of(b), real_of(c), &
        flat(x, copy), size(x, kind=c_size_t)), 'weibull', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine weibull_real32(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(a)
    given(2) = real_of(b)
    given(3) = real_of(c)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -226007575_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'weibull', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bernoulli_real64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_bernoulli(rng, real_or(p, 0.5_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call bernoulli_int64(self, few(:length), p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('bernoulli', [real_or(p, 0.5_real64)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine bernoulli_real32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_or(p, 0.5_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1215882285_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'bernoulli', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bernoulli_int64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call bernoulli_int64_short(self, x, p, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      integer(int64), pointer :: scalar
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = merge(1_int64, 0_int64, shiftr(word, 1) < threshold)
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_int64_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_short(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      integer(int64) :: length, k
      integer(int64), pointer, contiguous :: values(:)
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_int64(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = merge(1_int64, 0_int64, shiftr(word, 1) < threshold)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_int64_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_rest(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_bernoulli(rng, real_or(p, 0.5_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_bernoulli_fill(rng, real_or(p, 0.5_real64), flat(x, copy), &
        size(x, kind=c_size_t)), 'bernoulli', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bernoulli_int32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call bernoulli_int32_short(self, x, p, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      integer(int32), pointer :: scalar
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = merge(1_int32, 0_int32, shiftr(word, 1) < threshold)
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_int32_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_short(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      integer(int64) :: length, k
      integer(int32), pointer, contiguous :: values(:)
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_int32(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = merge(1_int32, 0_int32, shiftr(word, 1) < threshold)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_int32_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_rest(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_bernoulli(rng, real_or(p, 0.5_real64))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call bernoulli_int64(self, few(:length), p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call bernoulli_int64(self, many, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine bernoulli_logical(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call bernoulli_logical_short(self, x, p, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      logical, pointer :: scalar
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = shiftr(word, 1) < threshold
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_logical_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_short(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      integer(int64) :: length, k
      logical, pointer, contiguous :: values(:)
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_logical(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        values(k) = shiftr(word, 1) < threshold
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call bernoulli_logical_rest(self, x, p, stat, errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_rest(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    length = size(x, kind=int64)
    if (length <= short_length) then
      call bernoulli_int64(self, few(:length), p, stat, errmsg)
      call convert_logical(few(:length), x, stat)
    else if (has_room(many, length, stat, errmsg)) then
      call bernoulli_int64(self, many, p, stat, errmsg)
      call convert_logical(many, x, stat)
    end if
  end subroutine

  recursive subroutine binomial_real64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_binomial(rng, integer_of(n), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call binomial_int64(self, few(:length), n, p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('binomial', [real_of(n), real_of(p)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine binomial_real32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(n)
    given(2) = real_of(p)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 487678508_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'binomial', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine binomial_int64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_binomial(rng, integer_of(n), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_binomial_fill(rng, integer_of(n), real_of(p), flat(x, &
        copy), size(x, kind=c_size_t)), 'binomial', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine binomial_int32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_binomial(rng, integer_of(n), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call binomial_int64(self, few(:length), n, p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call binomial_int64(self, many, n, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine geometric_real64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_geometric(rng, real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call geometric_int64(self, few(:length), p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('geometric', [real_of(p)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine geometric_real32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(p)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1668237050_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'geometric', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine geometric_int64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_geometric(rng, real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_geometric_fill(rng, real_of(p), flat(x, copy), size(x, &
        kind=c_size_t)), 'geometric', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine geometric_int32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_geometric(rng, real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call geometric_int64(self, few(:length), p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call geometric_int64(self, many, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine hypergeometric_real64(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_hypergeometric(rng, integer_of(n), integer_of(total), integer_of(marked))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call hypergeometric_int64(self, few(:length), n, total, marked, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('hypergeometric', [real_of(n), real_of(total), &
          real_of(marked)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine hypergeometric_real32(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(3)
    given(1) = real_of(n)
    given(2) = real_of(total)
    given(3) = real_of(marked)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -999098718_c_int32_t, given, &
        3_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'hypergeometric', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine hypergeometric_int64(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_hypergeometric(rng, integer_of(n), integer_of(total), integer_of(marked))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_hypergeometric_fill(rng, integer_of(n), integer_of(total), &
        integer_of(marked), flat(x, copy), size(x, kind=c_size_t)), 'hypergeometric', stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine hypergeometric_int32(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_hypergeometric(rng, integer_of(n), integer_of(total), integer_of(marked))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call hypergeometric_int64(self, few(:length), n, total, marked, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call hypergeometric_int64(self, many, n, total, marked, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine negative_binomial_real64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_negative_binomial(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call negative_binomial_int64(self, few(:length), s, p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('negative_binomial', [real_of(s), real_of(p)]), x, stat, &
          errmsg)
    end if
  end subroutine

  recursive subroutine negative_binomial_real32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(s)
    given(2) = real_of(p)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -2132784846_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'negative_binomial', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine negative_binomial_int64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_negative_binomial(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_negative_binomial_fill(rng, integer_of(s), real_of(p), &
        flat(x, copy), size(x, kind=c_size_t)), 'negative_binomial', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine negative_binomial_int32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_negative_binomial(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call negative_binomial_int64(self, few(:length), s, p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call negative_binomial_int64(self, many, s, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine pascal_real64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pascal(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call pascal_int64(self, few(:length), s, p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('pascal', [real_of(s), real_of(p)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine pascal_real32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(s)
    given(2) = real_of(p)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 643930021_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'pascal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pascal_int64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pascal(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_pascal_fill(rng, integer_of(s), real_of(p), flat(x, copy), &
        size(x, kind=c_size_t)), 'pascal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine pascal_int32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_pascal(rng, integer_of(s), real_of(p))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call pascal_int64(self, few(:length), s, p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call pascal_int64(self, many, s, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine poisson_real64(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_poisson(rng, real_of(mu))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call poisson_int64(self, few(:length), mu, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('poisson', [real_of(mu)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine poisson_real32(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(1)
    given(1) = real_of(mu)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -290985524_c_int32_t, given, &
        1_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'poisson', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine poisson_int64(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_poisson(rng, real_of(mu))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_poisson_fill(rng, real_of(mu), flat(x, copy), size(x, &
        kind=c_size_t)), 'poisson', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine poisson_int32(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_poisson(rng, real_of(mu))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call poisson_int64(self, few(:length), mu, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call poisson_int64(self, many, mu, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine uniform_discrete_real64(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64) :: length
    length = size(x, kind=int64)
    if (length <= short_length) then
      call uniform_discrete_int64(self, few(:length), i, j, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('uniform_discrete', [real_of(i), real_of(j)]), x, stat, &
          errmsg)
    end if
  end subroutine

  recursive subroutine uniform_discrete_real32(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(2)
    given(1) = real_of(i)
    given(2) = real_of(j)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -153753857_c_int32_t, given, &
        2_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'uniform_discrete', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_discrete_int64(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call uniform_discrete_int64_short(self, x, i, j, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, first, last, choices
      integer(int64), pointer :: scalar
      select type (i)
      type is (integer(int32)); first = i
      class default; exit quick
      end select
      select type (j)
      type is (integer(int32)); last = j
      class default; exit quick
      end select
      ! As an unsigned number this is too large where the ends are out of order.
      choices = last - first
      if (bge(choices, 2_int64**31 - 1)) exit quick
      choices = choices + 1
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      ! The high 96 bits of the product. Lemire can reject only if they end in zeros.
      word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)
      if (ibits(word, 0, 32) == 0) exit quick
      at%next = at%next + 8
      scalar = first + shiftr(word, 32)
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_discrete_int64_rest(self, x, i, j, stat, errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_short(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, first, last, choices
      integer(int64) :: length, k
      integer(int64), pointer, contiguous :: values(:)
      select type (i)
      type is (integer(int32)); first = i
      class default; exit quick
      end select
      select type (j)
      type is (integer(int32)); last = j
      class default; exit quick
      end select
      ! As an unsigned number this is too large where the ends are out of order.
      choices = last - first
      if (bge(choices, 2_int64**31 - 1)) exit quick
      choices = choices + 1
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_int64(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)
        if (ibits(word, 0, 32) == 0) exit quick
        values(k) = first + shiftr(word, 32)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_discrete_int64_rest(self, x, i, j, stat, errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_rest(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_uniform_discrete_fill(rng, integer_of(i), integer_of(j), &
        flat(x, copy), size(x, kind=c_size_t)), 'uniform_discrete', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_discrete_int32(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(x) /= 0) then
      call uniform_discrete_int32_short(self, x, i, j, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, first, last, choices
      integer(int32), pointer :: scalar
      select type (i)
      type is (integer(int32)); first = i
      class default; exit quick
      end select
      select type (j)
      type is (integer(int32)); last = j
      class default; exit quick
      end select
      ! As an unsigned number this is too large where the ends are out of order.
      choices = last - first
      if (bge(choices, 2_int64**31 - 1)) exit quick
      choices = choices + 1
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(x), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      ! The high 96 bits of the product. Lemire can reject only if they end in zeros.
      word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)
      if (ibits(word, 0, 32) == 0) exit quick
      at%next = at%next + 8
      scalar = int(first + shiftr(word, 32), int32)
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_discrete_int32_rest(self, x, i, j, stat, errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_short(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, first, last, choices
      integer(int64) :: length, k
      integer(int32), pointer, contiguous :: values(:)
      select type (i)
      type is (integer(int32)); first = i
      class default; exit quick
      end select
      select type (j)
      type is (integer(int32)); last = j
      class default; exit quick
      end select
      ! As an unsigned number this is too large where the ends are out of order.
      choices = last - first
      if (bge(choices, 2_int64**31 - 1)) exit quick
      choices = choices + 1
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (rank(x) /= 1) exit quick
      length = size(x, 1, kind=int64)
      if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick
      if (length > 1) then
        if (.not. is_gapless_int32(x)) exit quick
      end if
      call c_f_pointer(c_loc(x), values, [length])
      do k = 1, length
        word = word_at(self%handle, at%next + 8*(k - 1))
        word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)
        if (ibits(word, 0, 32) == 0) exit quick
        values(k) = int(first + shiftr(word, 32), int32)
      end do
      at%next = at%next + 8*length
      if (present(stat)) stat = 0
      return
    end block quick
    call uniform_discrete_int32_rest(self, x, i, j, stat, errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_rest(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    length = size(x, kind=int64)
    if (length <= short_length) then
      call uniform_discrete_int64(self, few(:length), i, j, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call uniform_discrete_int64(self, many, i, j, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine bivariate_normal_real64(self, x, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_bivariate_normal_fill(rng, real_or(mu_x, 0.0_real64), &
        real_or(sigma_x, 1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, 1.0_real64), &
        flat(x, copy), size(x, kind=c_size_t)), 'bivariate_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bivariate_normal_real32(self, x, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_or(mu_x, 0.0_real64)
    given(2) = real_or(sigma_x, 1.0_real64)
    given(3) = real_or(mu_y, 0.0_real64)
    given(4) = real_or(sigma_y, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -518714362_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'bivariate_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bivariate_uniform_real64(self, x, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_bivariate_uniform_fill(rng, real_or(x_min, -1.0_real64), &
        real_or(x_max, 1.0_real64), real_or(y_min, -1.0_real64), real_or(y_max, 1.0_real64), &
        flat(x, copy), size(x, kind=c_size_t)), 'bivariate_uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine bivariate_uniform_real32(self, x, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_or(x_min, -1.0_real64)
    given(2) = real_or(x_max, 1.0_real64)
    given(3) = real_or(y_min, -1.0_real64)
    given(4) = real_or(y_max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1513853129_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'bivariate_uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine circular_uniform_real64(self, x, r_min, r_max, theta_min, theta_max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: r_min
    class(*), intent(in), optional :: r_max
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_circular_uniform_fill(rng, real_or(r_min, 0.0_real64), &
        real_or(r_max, 1.0_real64), real_or(theta_min, 0.0_real64), real_or(theta_max, &
        6.283185307179586_real64), flat(x, copy), size(x, kind=c_size_t)), 'circular_uniform', &
        stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine circular_uniform_real32(self, x, r_min, r_max, theta_min, theta_max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: r_min
    class(*), intent(in), optional :: r_max
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_or(r_min, 0.0_real64)
    given(2) = real_or(r_max, 1.0_real64)
    given(3) = real_or(theta_min, 0.0_real64)
    given(4) = real_or(theta_max, 6.283185307179586_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 779154891_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'circular_uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine corr_normal_real64(self, x, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_corr_normal_fill(rng, real_of(r), real_or(mu_x, &
        0.0_real64), real_or(sigma_x, 1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'corr_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine corr_normal_real32(self, x, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(5)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_of(r)
    given(2) = real_or(mu_x, 0.0_real64)
    given(3) = real_or(sigma_x, 1.0_real64)
    given(4) = real_or(mu_y, 0.0_real64)
    given(5) = real_or(sigma_y, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, 454592555_c_int32_t, given, &
        5_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'corr_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine corr_uniform_real64(self, x, r, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_corr_uniform_fill(rng, real_of(r), real_or(x_min, &
        0.0_real64), real_or(x_max, 1.0_real64), real_or(y_min, 0.0_real64), real_or(y_max, &
        1.0_real64), flat(x, copy), size(x, kind=c_size_t)), 'corr_uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine corr_uniform_real32(self, x, r, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(5)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_of(r)
    given(2) = real_or(x_min, 0.0_real64)
    given(3) = real_or(x_max, 1.0_real64)
    given(4) = real_or(y_min, 0.0_real64)
    given(5) = real_or(y_max, 1.0_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1829592176_c_int32_t, given, &
        5_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'corr_uniform', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine spherical_real64(self, x, theta_min, theta_max, phi_min, phi_max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    class(*), intent(in), optional :: phi_min
    class(*), intent(in), optional :: phi_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_spherical_fill(rng, real_or(theta_min, 0.0_real64), &
        real_or(theta_max, 3.141592653589793_real64), real_or(phi_min, 0.0_real64), &
        real_or(phi_max, 6.283185307179586_real64), flat(x, copy), size(x, kind=c_size_t)), &
        'spherical', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine spherical_real32(self, x, theta_min, theta_max, phi_min, phi_max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    class(*), intent(in), optional :: phi_min
    class(*), intent(in), optional :: phi_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real32), allocatable, target :: copy(:)
    real(real64) :: given(4)
    if (.not. has_columns(x, 2_c_size_t, stat, errmsg)) return
    given(1) = real_or(theta_min, 0.0_real64)
    given(2) = real_or(theta_max, 3.141592653589793_real64)
    given(3) = real_or(phi_min, 0.0_real64)
    given(4) = real_or(phi_max, 6.283185307179586_real64)
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_fortran_fill_f32(rng, -1667844632_c_int32_t, given, &
        4_c_size_t, flat(x, copy), size(x, kind=c_size_t)), 'spherical', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine dirichlet_real64(self, x, alpha, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, size(alpha, kind=c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_dirichlet_fill(rng, alpha, size(alpha, kind=c_size_t), &
        flat(x, copy), size(x, kind=c_size_t)), 'dirichlet', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine dirichlet_real32(self, x, alpha, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_columns(x, size(alpha, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call dirichlet_real64(self, few(:length), alpha, stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('dirichlet', [alpha]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine multinomial_real64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_columns(x, size(p, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multinomial_int64(self, few(:length), n, p, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine multinomial_real32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. has_columns(x, size(p, kind=c_size_t), stat, errmsg)) return
    call fill_new_real32(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
  end subroutine

  recursive subroutine multinomial_int64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    if (.not. has_columns(x, size(p, kind=c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_multinomial_fill(rng, integer_of(n), p, size(p, &
        kind=c_size_t), flat(x, copy), size(x, kind=c_size_t)), 'multinomial', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine multinomial_int32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (.not. has_columns(x, size(p, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multinomial_int64(self, few(:length), n, p, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call multinomial_int64(self, many, n, p, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine multivariate_hypergeometric_real64(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_columns(x, size(counts, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multivariate_hypergeometric_int64(self, few(:length), n, counts, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('multivariate_hypergeometric', [real_of(n), real(counts, &
          real64)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine multivariate_hypergeometric_real32(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. has_columns(x, size(counts, kind=c_size_t), stat, errmsg)) return
    call fill_new_real32(self, named('multivariate_hypergeometric', [real_of(n), real(counts, &
        real64)]), x, stat, errmsg)
  end subroutine

  recursive subroutine multivariate_hypergeometric_int64(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    if (.not. has_columns(x, size(counts, kind=c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_multivariate_hypergeometric_fill(rng, integer_of(n), &
        counts, size(counts, kind=c_size_t), flat(x, copy), size(x, kind=c_size_t)), &
        'multivariate_hypergeometric', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine multivariate_hypergeometric_int32(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (.not. has_columns(x, size(counts, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multivariate_hypergeometric_int64(self, few(:length), n, counts, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call multivariate_hypergeometric_int64(self, many, n, counts, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine multivariate_normal_real64(self, x, mean, covariance, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. is_square(covariance, size(mean), stat, errmsg)) return
    if (.not. has_columns(x, size(mean, kind=c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_multivariate_normal_fill(rng, mean, size(mean, &
        kind=c_size_t), transpose(covariance), flat(x, copy), size(x, kind=c_size_t)), &
        'multivariate_normal', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine multivariate_normal_real32(self, x, mean, covariance, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. is_square(covariance, size(mean), stat, errmsg)) return
    if (.not. has_columns(x, size(mean, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multivariate_normal_real64(self, few(:length), mean, covariance, stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('multivariate_normal', [mean, transpose(covariance)]), x, &
          stat, errmsg)
    end if
  end subroutine

  recursive subroutine multivariate_normal_cholesky_real64(self, x, mean, factor, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. is_square(factor, size(mean), stat, errmsg)) return
    if (.not. has_columns(x, size(mean, kind=c_size_t), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_multivariate_normal_cholesky_fill(rng, mean, size(mean, &
        kind=c_size_t), transpose(factor), flat(x, copy), size(x, kind=c_size_t)), &
        'multivariate_normal_cholesky', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine multivariate_normal_cholesky_real32(self, x, mean, factor, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. is_square(factor, size(mean), stat, errmsg)) return
    if (.not. has_columns(x, size(mean, kind=c_size_t), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call multivariate_normal_cholesky_real64(self, few(:length), mean, factor, stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('multivariate_normal_cholesky', [mean, transpose(factor)]), &
          x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine spherical_nd_real64(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, size_of(dimension), stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_spherical_nd_fill(rng, size_of(dimension), flat(x, copy), &
        size(x, kind=c_size_t)), 'spherical_nd', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine spherical_nd_real32(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_columns(x, size_of(dimension), stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call spherical_nd_real64(self, few(:length), dimension, stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('spherical_nd', [real_of(dimension)]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine uniform_rotation_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_columns(x, 4_c_size_t, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_uniform_rotation_fill(rng, flat(x, copy), size(x, &
        kind=c_size_t)), 'uniform_rotation', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine uniform_rotation_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_columns(x, 4_c_size_t, stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call uniform_rotation_real64(self, few(:length), stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('uniform_rotation', [real(real64) ::]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine wishart_real64(self, x, df, covariance, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    real(real64), allocatable, target :: copy(:)
    if (.not. has_matrices(x, covariance, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_wishart_fill(rng, real_of(df), transpose(covariance), &
        size(covariance, 1, c_size_t), flat(x, copy), size(x, kind=c_size_t)), 'wishart', stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine wishart_real32(self, x, df, covariance, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: few(short_length)
    integer(int64) :: length
    if (.not. has_matrices(x, covariance, stat, errmsg)) return
    length = size(x, kind=int64)
    if (length <= short_length) then
      call wishart_real64(self, few(:length), df, covariance, stat, errmsg)
      call convert_real32(few(:length), x, stat)
    else
      call fill_new_real32(self, named('wishart', [real_of(df), transpose(covariance)]), x, stat, &
          errmsg)
    end if
  end subroutine

  recursive subroutine categorical_real64(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_categorical(rng, weights, size(weights, kind=c_size_t))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_real64(real(value, real64), c_loc(x))
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call categorical_int64(self, few(:length), weights, stat, errmsg)
      call convert_real64(few(:length), x, stat)
    else
      call fill_new_real64(self, named('categorical', [weights]), x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine categorical_real32(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_new_real32(self, named('categorical', [weights]), x, stat, errmsg)
  end subroutine

  recursive subroutine categorical_int64(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_categorical(rng, weights, size(weights, kind=c_size_t))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_categorical_fill(rng, weights, size(weights, &
        kind=c_size_t), flat(x, copy), size(x, kind=c_size_t)), 'categorical', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine categorical_int32(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_categorical(rng, weights, size(weights, kind=c_size_t))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call categorical_int64(self, few(:length), weights, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call categorical_int64(self, many, weights, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine tausworthe_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_tausworthe(rng, integer_of(n))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_tausworthe_fill(rng, integer_of(n), flat(x, copy), size(x, &
        kind=c_size_t)), 'tausworthe', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine tausworthe_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_tausworthe(rng, integer_of(n))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call tausworthe_int64(self, few(:length), n, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call tausworthe_int64(self, many, n, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive subroutine tausworthe_word_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64), allocatable, target :: copy(:)
    integer(int64) :: value
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_tausworthe_word(rng, integer_of(n))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call put_int64(value, c_loc(x))
          return
        end if
      end if
    end if
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish_draw(self, rng, randist_tausworthe_word_fill(rng, integer_of(n), flat(x, copy), &
        size(x, kind=c_size_t)), 'tausworthe_word', stat, errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  recursive subroutine tausworthe_word_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(int64) :: value
    integer(int64) :: few(short_length)
    integer(int64), allocatable :: many(:)
    integer(int64) :: length
    if (rank(x) == 0) then
      rng = direct(self)
      if (c_associated(rng)) then
        value = randist_tausworthe_word(rng, integer_of(n))
        if (is_variate(value)) then
          if (present(stat)) stat = 0
          call convert_one_int32(value, c_loc(x), stat, errmsg)
          return
        end if
      end if
    end if
    length = size(x, kind=int64)
    if (length <= short_length) then
      call tausworthe_word_int64(self, few(:length), n, stat, errmsg)
      call convert_int32(few(:length), x, stat, errmsg)
    else if (has_room(many, length, stat, errmsg)) then
      call tausworthe_word_int64(self, many, n, stat, errmsg)
      call convert_int32(many, x, stat, errmsg)
    end if
  end subroutine

  recursive function draw_arcsine(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_arcsine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call arcsine_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_beta(self, v, w, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_beta(rng, real_of(v), real_of(w), real_or(min, 0.0_real64), real_or(max, &
          1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call beta_real64(self, value, v, w, min, max, stat, errmsg)
  end function

  recursive function draw_cauchy(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_cauchy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call cauchy_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_chi_square(self, df, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_chi_square(rng, real_of(df))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call chi_square_real64(self, value, df, stat, errmsg)
  end function

  recursive function draw_cosine(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_cosine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call cosine_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_double_log(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_double_log(rng, real_or(min, -1.0_real64), real_or(max, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call double_log_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_erlang(self, b, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_erlang(rng, real_of(b), integer_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call erlang_real64(self, value, b, c, stat, errmsg)
  end function

  recursive function draw_exponential(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_exponential(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call exponential_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_extreme_value(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_extreme_value(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call extreme_value_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_f_ratio(self, v, w, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_f_ratio(rng, real_of(v), real_of(w))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call f_ratio_real64(self, value, v, w, stat, errmsg)
  end function

  recursive function draw_gamma(self, a, b, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_gamma(rng, real_of(a), real_of(b), real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call gamma_real64(self, value, a, b, c, stat, errmsg)
  end function

  recursive function draw_gumbel(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_gumbel(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call gumbel_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_inverse_gaussian(self, mu, lambda, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: mu
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_inverse_gaussian(rng, real_of(mu), real_of(lambda))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call inverse_gaussian_real64(self, value, mu, lambda, stat, errmsg)
  end function

  recursive function draw_laplace(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_laplace(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call laplace_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_levy(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_levy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call levy_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_log_gamma(self, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_log_gamma(rng, real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call log_gamma_real64(self, value, c, stat, errmsg)
  end function

  recursive function draw_logarithmic(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_logarithmic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call logarithmic_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_logistic(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_logistic(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call logistic_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_lognormal(self, a, mu, sigma, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_lognormal(rng, real_of(a), real_of(mu), real_of(sigma))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call lognormal_real64(self, value, a, mu, sigma, stat, errmsg)
  end function

  recursive function draw_maxwell(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_maxwell(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call maxwell_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_noncentral_chi_square(self, df, lambda, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: df
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_noncentral_chi_square(rng, real_of(df), real_of(lambda))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call noncentral_chi_square_real64(self, value, df, lambda, stat, errmsg)
  end function

  recursive function draw_noncentral_f(self, v, w, lambda, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in) :: lambda
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_noncentral_f(rng, real_of(v), real_of(w), real_of(lambda))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call noncentral_f_real64(self, value, v, w, lambda, stat, errmsg)
  end function

  recursive function draw_normal(self, mu, sigma, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_normal(rng, real_or(mu, 0.0_real64), real_or(sigma, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call normal_real64(self, value, mu, sigma, stat, errmsg)
  end function

  recursive function draw_parabolic(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_parabolic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call parabolic_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_pareto(self, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_pareto(rng, real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call pareto_real64(self, value, c, stat, errmsg)
  end function

  recursive function draw_pearson5(self, b, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_pearson5(rng, real_of(b), real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call pearson5_real64(self, value, b, c, stat, errmsg)
  end function

  recursive function draw_pearson6(self, b, v, w, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_pearson6(rng, real_of(b), real_of(v), real_of(w))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call pearson6_real64(self, value, b, v, w, stat, errmsg)
  end function

  recursive function draw_power(self, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_power(rng, real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call power_real64(self, value, c, stat, errmsg)
  end function

  recursive function draw_raab_green(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_raab_green(rng, real_or(min, -3.141592653589793_real64), real_or(max, &
          3.141592653589793_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call raab_green_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_rayleigh(self, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_rayleigh(rng, real_of(a), real_of(b))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call rayleigh_real64(self, value, a, b, stat, errmsg)
  end function

  recursive function draw_stable(self, alpha, beta, a, b, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_stable(rng, real_of(alpha), real_of(beta), real_or(a, 0.0_real64), &
          real_or(b, 1.0_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call stable_real64(self, value, alpha, beta, a, b, stat, errmsg)
  end function

  recursive function draw_student_t(self, df, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_student_t(rng, real_of(df))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call student_t_real64(self, value, df, stat, errmsg)
  end function

  recursive function draw_triangular(self, min, max, mode, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    class(*), intent(in), optional :: mode
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_triangular(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          real_or(mode, 0.5_real64))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call triangular_real64(self, value, min, max, mode, stat, errmsg)
  end function

  recursive function draw_truncated_normal(self, mu, sigma, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    class(*), intent(in) :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_truncated_normal(rng, real_of(mu), real_of(sigma), real_of(min), real_of(max))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call truncated_normal_real64(self, value, mu, sigma, min, max, stat, errmsg)
  end function

  recursive function draw_uniform(self, min, max, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      if (present(min)) then
        select type (min)
        type is (real(real64)); if (bits_of(min) /= bits_of(0.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(min, real64)) /= bits_of(0.0_real64)) exit quick
        type is (integer); if (min /= 0) exit quick
        class default; exit quick
        end select
      end if
      if (present(max)) then
        select type (max)
        type is (real(real64)); if (bits_of(max) /= bits_of(1.0_real64)) exit quick
        type is (real(real32)); if (bits_of(real(max, real64)) /= bits_of(1.0_real64)) exit quick
        type is (integer); if (max /= 1) exit quick
        class default; exit quick
        end select
      end if
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      value = unit64(word)
      if (present(stat)) stat = 0
      return
    end block quick
    value = not_a_number
    call uniform_real64(self, value, min, max, stat, errmsg)
  end function

  recursive function draw_unit_closed(self, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_unit_closed(rng)
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call unit_closed_real64(self, value, stat, errmsg)
  end function

  recursive function draw_unit_closed_open(self, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      value = unit64(word)
      if (present(stat)) stat = 0
      return
    end block quick
    value = not_a_number
    call unit_closed_open_real64(self, value, stat, errmsg)
  end function

  recursive function draw_unit_open(self, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_unit_open(rng)
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call unit_open_real64(self, value, stat, errmsg)
  end function

  recursive function draw_unit_open_closed(self, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_unit_open_closed(rng)
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call unit_open_closed_real64(self, value, stat, errmsg)
  end function

  recursive function draw_von_mises(self, mu, kappa, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_von_mises(rng, real_of(mu), real_of(kappa))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call von_mises_real64(self, value, mu, kappa, stat, errmsg)
  end function

  recursive function draw_weibull(self, a, b, c, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_weibull(rng, real_of(a), real_of(b), real_of(c))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = not_a_number
    call weibull_real64(self, value, a, b, c, stat, errmsg)
  end function

  recursive function draw_bernoulli(self, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, threshold
      threshold = bits_of(0.5_real64)
      if (present(p)) then
        select type (p)
        type is (real(real64)); threshold = bits_of(real(p, real64))
        type is (real(real32)); threshold = bits_of(real(p, real64))
        class default; exit quick
        end select
      end if
      if (bge(threshold, bits_of_one)) exit quick
      ! p times 2**63, by its exponent.
      threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      value = merge(1_int64, 0_int64, shiftr(word, 1) < threshold)
      if (present(stat)) stat = 0
      return
    end block quick
    value = least_integer
    call bernoulli_int64(self, value, p, stat, errmsg)
  end function

  recursive function draw_binomial(self, n, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_binomial(rng, integer_of(n), real_of(p))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call binomial_int64(self, value, n, p, stat, errmsg)
  end function

  recursive function draw_geometric(self, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_geometric(rng, real_of(p))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call geometric_int64(self, value, p, stat, errmsg)
  end function

  recursive function draw_hypergeometric(self, n, total, marked, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_hypergeometric(rng, integer_of(n), integer_of(total), integer_of(marked))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call hypergeometric_int64(self, value, n, total, marked, stat, errmsg)
  end function

  recursive function draw_negative_binomial(self, s, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_negative_binomial(rng, integer_of(s), real_of(p))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call negative_binomial_int64(self, value, s, p, stat, errmsg)
  end function

  recursive function draw_pascal(self, s, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_pascal(rng, integer_of(s), real_of(p))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call pascal_int64(self, value, s, p, stat, errmsg)
  end function

  recursive function draw_poisson(self, mu, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_poisson(rng, real_of(mu))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call poisson_int64(self, value, mu, stat, errmsg)
  end function

  recursive function draw_uniform_discrete(self, i, j, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word, first, last, choices
      select type (i)
      type is (integer(int32)); first = i
      class default; exit quick
      end select
      select type (j)
      type is (integer(int32)); last = j
      class default; exit quick
      end select
      ! As an unsigned number this is too large where the ends are out of order.
      choices = last - first
      if (bge(choices, 2_int64**31 - 1)) exit quick
      choices = choices + 1
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      ! The high 96 bits of the product. Lemire can reject only if they end in zeros.
      word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)
      if (ibits(word, 0, 32) == 0) exit quick
      at%next = at%next + 8
      value = first + shiftr(word, 32)
      if (present(stat)) stat = 0
      return
    end block quick
    value = least_integer
    call uniform_discrete_int64(self, value, i, j, stat, errmsg)
  end function

  recursive function draw_bivariate_normal(self, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call bivariate_normal_real64(self, value, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
  end function

  recursive function draw_bivariate_uniform(self, x_min, x_max, y_min, y_max, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call bivariate_uniform_real64(self, value, x_min, x_max, y_min, y_max, stat, errmsg)
  end function

  recursive function draw_circular_uniform(self, r_min, r_max, theta_min, theta_max, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: r_min
    class(*), intent(in), optional :: r_max
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call circular_uniform_real64(self, value, r_min, r_max, theta_min, theta_max, stat, errmsg)
  end function

  recursive function draw_corr_normal(self, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: r
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call corr_normal_real64(self, value, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
  end function

  recursive function draw_corr_uniform(self, r, x_min, x_max, y_min, y_max, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: r
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call corr_uniform_real64(self, value, r, x_min, x_max, y_min, y_max, stat, errmsg)
  end function

  recursive function draw_spherical(self, theta_min, theta_max, phi_min, phi_max, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    class(*), intent(in), optional :: phi_min
    class(*), intent(in), optional :: phi_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(2)
    value = not_a_number
    call spherical_real64(self, value, theta_min, theta_max, phi_min, phi_max, stat, errmsg)
  end function

  recursive function draw_dirichlet(self, alpha, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: value(:)
    allocate (value(size(alpha, kind=c_size_t)))
    value = not_a_number
    call dirichlet_real64(self, value, alpha, stat, errmsg)
  end function

  recursive function draw_multinomial(self, n, p, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: value(:)
    allocate (value(size(p, kind=c_size_t)))
    value = least_integer
    call multinomial_int64(self, value, n, p, stat, errmsg)
  end function

  recursive function draw_multivariate_hypergeometric(self, n, counts, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    integer(int64), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: value(:)
    allocate (value(size(counts, kind=c_size_t)))
    value = least_integer
    call multivariate_hypergeometric_int64(self, value, n, counts, stat, errmsg)
  end function

  recursive function draw_multivariate_normal(self, mean, covariance, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: value(:)
    allocate (value(size(mean, kind=c_size_t)))
    value = not_a_number
    call multivariate_normal_real64(self, value, mean, covariance, stat, errmsg)
  end function

  recursive function draw_multivariate_normal_cholesky(self, mean, factor, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: value(:)
    allocate (value(size(mean, kind=c_size_t)))
    value = not_a_number
    call multivariate_normal_cholesky_real64(self, value, mean, factor, stat, errmsg)
  end function

  recursive function draw_spherical_nd(self, dimension, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: value(:)
    allocate (value(size_of(dimension)))
    value = not_a_number
    call spherical_nd_real64(self, value, dimension, stat, errmsg)
  end function

  recursive function draw_uniform_rotation(self, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64) :: value(4)
    value = not_a_number
    call uniform_rotation_real64(self, value, stat, errmsg)
  end function

  recursive function draw_wishart(self, df, covariance, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: df
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: value(:, :)
    allocate (value, mold=covariance)
    value = not_a_number
    call wishart_real64(self, value, df, covariance, stat, errmsg)
  end function

  recursive function draw_categorical(self, weights, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_categorical(rng, weights, size(weights, kind=c_size_t))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call categorical_int64(self, value, weights, stat, errmsg)
  end function

  recursive function draw_tausworthe(self, n, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_tausworthe(rng, integer_of(n))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call tausworthe_int64(self, value, n, stat, errmsg)
  end function

  recursive function draw_tausworthe_word(self, n, stat, errmsg) result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: value
    type(c_ptr) :: rng
    rng = direct(self)
    if (c_associated(rng)) then
      value = randist_tausworthe_word(rng, integer_of(n))
      if (is_variate(value)) then
        if (present(stat)) stat = 0
        return
      end if
    end if
    value = least_integer
    call tausworthe_word_int64(self, value, n, stat, errmsg)
  end function

  recursive subroutine multivariate_hypergeometric_real64_narrow(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call multivariate_hypergeometric_real64(self, x, n, int(counts, int64), stat, errmsg)
  end subroutine

  recursive subroutine multivariate_hypergeometric_real32_narrow(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call multivariate_hypergeometric_real32(self, x, n, int(counts, int64), stat, errmsg)
  end subroutine

  recursive subroutine multivariate_hypergeometric_int64_narrow(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call multivariate_hypergeometric_int64(self, x, n, int(counts, int64), stat, errmsg)
  end subroutine

  recursive subroutine multivariate_hypergeometric_int32_narrow(self, x, n, counts, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call multivariate_hypergeometric_int32(self, x, n, int(counts, int64), stat, errmsg)
  end subroutine

  recursive function draw_multivariate_hypergeometric_narrow(self, n, counts, stat, errmsg) &
      result(value)
    class(randist_rng), intent(inout), target :: self
    class(*), intent(in) :: n
    integer(int32), intent(in) :: counts(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: value(:)
    value = draw_multivariate_hypergeometric(self, n, int(counts, int64), stat, errmsg)
  end function

  recursive subroutine random_number_real64(self, harvest, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: harvest(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(harvest) /= 0) then
      call unit_closed_open_real64_short(self, harvest, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real64), pointer :: scalar
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(harvest), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit64(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real64_rest(self, harvest, stat, errmsg)
  end subroutine

  recursive subroutine random_number_real32(self, harvest, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: harvest(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (rank(harvest) /= 0) then
      call unit_closed_open_real32_short(self, harvest, stat, errmsg)
      return
    end if
    quick: block
      type(cursor), pointer :: at
      integer(int64) :: word
      real(real32), pointer :: scalar
      if (.not. has_cursor(self)) exit quick
      call c_f_pointer(self%handle, at)
      call c_f_pointer(c_loc(harvest), scalar)
      if (at%next >= at%variate_limit) exit quick
      word = word_at(self%handle, at%next)
      at%next = at%next + 8
      scalar = unit32(word)
      if (present(stat)) stat = 0
      return
    end block quick
    call unit_closed_open_real32_rest(self, harvest, stat, errmsg)
  end subroutine

  recursive subroutine collect_real64_real64(self, x, name, defaults, integer1, number1, real1, &
      integer2, number2, real2, integer3, number3, real3, real4, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    integer(int32), intent(in), optional, target :: integer1(..)
    class(*), intent(in), optional, target :: number1
    real(real64), intent(in), optional, target :: real1(..)
    integer(int32), intent(in), optional, target :: integer2(..)
    class(*), intent(in), optional, target :: number2
    real(real64), intent(in), optional, target :: real2(..)
    integer(int32), intent(in), optional, target :: integer3(..)
    class(*), intent(in), optional, target :: number3
    real(real64), intent(in), optional, target :: real3(..)
    real(real64), intent(in), optional, target :: real4(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(integer1)) call add_array(given, integer1, x)
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(integer2)) call add_array(given, integer2, x)
    if (present(number2)) call add_number(given, real_of(number2))
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    if (present(integer3)) call add_array(given, integer3, x)
    if (present(number3)) call add_number(given, real_of(number3))
    if (present(real3)) call add_array(given, real3, x)
    call add_default(given, 3, defaults)
    if (present(real4)) call add_array(given, real4, x)
    call add_default(given, 4, defaults)
    call fill_each_real64(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_real32_real32(self, x, name, defaults, number1, real1, integer2, &
      number2, real2, number3, real3, real4, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    class(*), intent(in), optional, target :: number1
    real(real32), intent(in), optional, target :: real1(..)
    integer(int32), intent(in), optional, target :: integer2(..)
    class(*), intent(in), optional, target :: number2
    real(real32), intent(in), optional, target :: real2(..)
    class(*), intent(in), optional, target :: number3
    real(real32), intent(in), optional, target :: real3(..)
    real(real32), intent(in), optional, target :: real4(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(integer2)) call add_array(given, integer2, x)
    if (present(number2)) call add_number(given, real_of(number2))
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    if (present(number3)) call add_number(given, real_of(number3))
    if (present(real3)) call add_array(given, real3, x)
    call add_default(given, 3, defaults)
    if (present(real4)) call add_array(given, real4, x)
    call add_default(given, 4, defaults)
    call fill_each_real32(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_int64_real64(self, x, name, defaults, integer1, number1, real1, &
      integer2, number2, real2, integer3, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    integer(int64), intent(in), optional, target :: integer1(..)
    class(*), intent(in), optional, target :: number1
    real(real64), intent(in), optional, target :: real1(..)
    integer(int64), intent(in), optional, target :: integer2(..)
    class(*), intent(in), optional, target :: number2
    real(real64), intent(in), optional, target :: real2(..)
    integer(int64), intent(in), optional, target :: integer3(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(integer1)) call add_array(given, integer1, x)
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(integer2)) call add_array(given, integer2, x)
    if (present(number2)) call add_number(given, real_of(number2))
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    if (present(integer3)) call add_array(given, integer3, x)
    call add_default(given, 3, defaults)
    call fill_each_int64(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_int64_real32(self, x, name, defaults, integer1, number1, real1, &
      real2, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    integer(int64), intent(in), optional, target :: integer1(..)
    class(*), intent(in), optional, target :: number1
    real(real32), intent(in), optional, target :: real1(..)
    real(real32), intent(in), optional, target :: real2(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(integer1)) call add_array(given, integer1, x)
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    call fill_each_int64(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_int32_real64(self, x, name, defaults, integer1, number1, real1, &
      integer2, number2, real2, integer3, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    integer(int32), intent(in), optional, target :: integer1(..)
    class(*), intent(in), optional, target :: number1
    real(real64), intent(in), optional, target :: real1(..)
    integer(int32), intent(in), optional, target :: integer2(..)
    class(*), intent(in), optional, target :: number2
    real(real64), intent(in), optional, target :: real2(..)
    integer(int32), intent(in), optional, target :: integer3(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(integer1)) call add_array(given, integer1, x)
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(integer2)) call add_array(given, integer2, x)
    if (present(number2)) call add_number(given, real_of(number2))
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    if (present(integer3)) call add_array(given, integer3, x)
    call add_default(given, 3, defaults)
    call fill_each_int32(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_int32_real32(self, x, name, defaults, integer1, number1, real1, &
      real2, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    integer(int32), intent(in), optional, target :: integer1(..)
    class(*), intent(in), optional, target :: number1
    real(real32), intent(in), optional, target :: real1(..)
    real(real32), intent(in), optional, target :: real2(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(integer1)) call add_array(given, integer1, x)
    if (present(number1)) call add_number(given, real_of(number1))
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    if (present(real2)) call add_array(given, real2, x)
    call add_default(given, 2, defaults)
    call fill_each_int32(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_logical_real64(self, x, name, defaults, real1, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    real(real64), intent(in), optional, target :: real1(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    call fill_each_logical(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine collect_logical_real32(self, x, name, defaults, real1, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    character(*), intent(in) :: name
    real(real64), intent(in) :: defaults(most_parameters + 1)
    real(real32), intent(in), optional, target :: real1(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(parameter_list), target :: given
    if (present(real1)) call add_array(given, real1, x)
    call add_default(given, 1, defaults)
    call fill_each_logical(self, name, given, x, stat, errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine arcsine_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'arcsine', defaults_of_arcsine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_1_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_1_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_1_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :, :)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_2_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_2_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_2_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :, :)
    real(real64), intent(in), target, optional :: min(..)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_3_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_3_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_3_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_4_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_4_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real64_real64_4_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_1_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_1_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_1_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :, :)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, real1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_2_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_2_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_2_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :, :)
    real(real32), intent(in), target, optional :: min(..)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, real2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_3_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_3_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_3_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, real3=min, &
        real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_4_1(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_4_2(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine beta_real32_real32_4_3(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'beta', defaults_of_beta, number1=v, number2=w, &
        number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cauchy_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cauchy', defaults_of_cauchy, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real64_real64_1_1(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real64_real64_1_2(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real64_real64_1_3(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real32_real32_1_1(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real32_real32_1_2(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine chi_square_real32_real32_1_3(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'chi_square', defaults_of_chi_square, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine cosine_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'cosine', defaults_of_cosine, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine double_log_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'double_log', defaults_of_double_log, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_1_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_1_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_1_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :, :)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_2_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_2_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real64_real64_2_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_1_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_1_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_1_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :, :)
    integer(int32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, real1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_2_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_2_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine erlang_real32_real32_2_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    integer(int32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'erlang', defaults_of_erlang, number1=b, integer2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine exponential_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'exponential', defaults_of_exponential, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, real1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine extreme_value_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'extreme_value', defaults_of_extreme_value, number1=a, &
        real2=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_1_1(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_1_2(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_1_3(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :, :)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_2_1(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_2_2(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real64_real64_2_3(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_1_1(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_1_2(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_1_3(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :, :)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, real1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_2_1(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_2_2(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine f_ratio_real32_real32_2_3(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'f_ratio', defaults_of_f_ratio, number1=v, real2=w, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_1_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_1_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_1_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_2_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_2_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_2_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_3_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_3_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real64_real64_3_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_1_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_1_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_1_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_2_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_2_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_2_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_3_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_3_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gamma_real32_real32_3_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gamma', defaults_of_gamma, number1=a, number2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine gumbel_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'gumbel', defaults_of_gumbel, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_1_1(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_1_2(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_1_3(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_2_1(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_2_2(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real64_real64_2_3(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_1_1(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_1_2(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_1_3(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        real1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_2_1(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_2_2(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine inverse_gaussian_real32_real32_2_3(self, x, mu, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'inverse_gaussian', defaults_of_inverse_gaussian, &
        number1=mu, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine laplace_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'laplace', defaults_of_laplace, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, real1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine levy_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'levy', defaults_of_levy, number1=a, real2=b, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real64_real64_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real64_real64_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real64_real64_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real32_real32_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real32_real32_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine log_gamma_real32_real32_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'log_gamma', defaults_of_log_gamma, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logarithmic_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logarithmic', defaults_of_logarithmic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine logistic_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'logistic', defaults_of_logistic, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_1_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target :: mu(..)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_1_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: mu(..)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_1_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target :: mu(..)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_2_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: mu(:)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_2_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: mu(:, :)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_2_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: mu(:, :, :)
    real(real64), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_3_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_3_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real64_real64_3_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_1_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target :: mu(..)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_1_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target :: mu(..)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_1_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target :: mu(..)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, real1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_2_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: mu(:)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_2_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: mu(:, :)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_2_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: mu(:, :, :)
    real(real32), intent(in), target :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, real2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_3_1(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_3_2(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine lognormal_real32_real32_3_3(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'lognormal', defaults_of_lognormal, number1=a, number2=mu, &
        real3=sigma, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine maxwell_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'maxwell', defaults_of_maxwell, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_1_1(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_1_2(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_1_3(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_2_1(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real64), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_2_2(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real64), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real64_real64_2_3(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real64), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_1_1(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_1_2(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_1_3(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, real1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_2_1(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real32), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_2_2(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real32), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_chi_square_real32_real32_2_3(self, x, df, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    real(real32), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_chi_square', &
        defaults_of_noncentral_chi_square, number1=df, real2=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_1_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_1_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_1_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: v(:, :, :)
    real(real64), intent(in), target :: w(..)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_2_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_2_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_2_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :, :)
    real(real64), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_3_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_3_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real64_real64_3_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real64), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_1_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_1_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_1_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: v(:, :, :)
    real(real32), intent(in), target :: w(..)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, real1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_2_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_2_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_2_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :, :)
    real(real32), intent(in), target :: lambda(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        real2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_3_1(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: lambda(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_3_2(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: lambda(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine noncentral_f_real32_real32_3_3(self, x, v, w, lambda, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    real(real32), intent(in), target :: lambda(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'noncentral_f', defaults_of_noncentral_f, number1=v, &
        number2=w, real3=lambda, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_1_1(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    real(real64), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_1_2(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    real(real64), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_1_3(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    real(real64), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_2_1(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real64), intent(in), target :: sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_2_2(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real64), intent(in), target :: sigma(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real64_real64_2_3(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real64), intent(in), target :: sigma(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_1_1(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    real(real32), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_1_2(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    real(real32), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_1_3(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    real(real32), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, real1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_2_1(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real32), intent(in), target :: sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_2_2(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real32), intent(in), target :: sigma(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine normal_real32_real32_2_3(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    real(real32), intent(in), target :: sigma(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'normal', defaults_of_normal, number1=mu, real2=sigma, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine parabolic_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'parabolic', defaults_of_parabolic, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real64_real64_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real64_real64_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real64_real64_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real32_real32_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real32_real32_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pareto_real32_real32_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pareto', defaults_of_pareto, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_1_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_1_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_1_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_2_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_2_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real64_real64_2_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_1_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_1_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_1_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, real1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_2_1(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_2_2(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson5_real32_real32_2_3(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson5', defaults_of_pearson5, number1=b, real2=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_1_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:)
    real(real64), intent(in), target :: v(..)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_1_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :)
    real(real64), intent(in), target :: v(..)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_1_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: b(:, :, :)
    real(real64), intent(in), target :: v(..)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_2_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: v(:)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_2_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: v(:, :)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_2_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real64), intent(in), target :: v(:, :, :)
    real(real64), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_3_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_3_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real64_real64_3_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real64), intent(in), target :: w(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_1_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:)
    real(real32), intent(in), target :: v(..)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_1_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :)
    real(real32), intent(in), target :: v(..)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_1_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: b(:, :, :)
    real(real32), intent(in), target :: v(..)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, real1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_2_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: v(:)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_2_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: v(:, :)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_2_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    real(real32), intent(in), target :: v(:, :, :)
    real(real32), intent(in), target :: w(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, real2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_3_1(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_3_2(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pearson6_real32_real32_3_3(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    real(real32), intent(in), target :: w(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'pearson6', defaults_of_pearson6, number1=b, number2=v, &
        real3=w, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine power_real64_real64_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine power_real64_real64_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine power_real64_real64_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine power_real32_real32_1_1(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine power_real32_real32_1_2(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine power_real32_real32_1_3(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'power', defaults_of_power, real1=c, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, real1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine raab_green_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'raab_green', defaults_of_raab_green, number1=min, &
        real2=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real64_real64_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_1_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_1_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_1_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, real1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_2_1(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_2_2(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine rayleigh_real32_real32_2_3(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'rayleigh', defaults_of_rayleigh, number1=a, real2=b, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_1_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: alpha(:)
    real(real64), intent(in), target :: beta(..)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_1_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: alpha(:, :)
    real(real64), intent(in), target :: beta(..)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_1_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: alpha(:, :, :)
    real(real64), intent(in), target :: beta(..)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_2_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real64), intent(in), target :: beta(:)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_2_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real64), intent(in), target :: beta(:, :)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_2_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real64), intent(in), target :: beta(:, :, :)
    real(real64), intent(in), target, optional :: a(..)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_3_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_3_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_3_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_4_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_4_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real64_real64_4_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real64), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_1_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: alpha(:)
    real(real32), intent(in), target :: beta(..)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_1_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: alpha(:, :)
    real(real32), intent(in), target :: beta(..)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_1_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: alpha(:, :, :)
    real(real32), intent(in), target :: beta(..)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, real1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_2_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real32), intent(in), target :: beta(:)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_2_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real32), intent(in), target :: beta(:, :)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_2_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    real(real32), intent(in), target :: beta(:, :, :)
    real(real32), intent(in), target, optional :: a(..)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, real2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_3_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_3_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_3_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target, optional :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        real3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_4_1(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_4_2(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine stable_real32_real32_4_3(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    real(real32), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'stable', defaults_of_stable, number1=alpha, number2=beta, &
        number3=a, real4=b, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real64_real64_1_1(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real64_real64_1_2(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real64_real64_1_3(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real32_real32_1_1(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real32_real32_1_2(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine student_t_real32_real32_1_3(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'student_t', defaults_of_student_t, real1=df, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_1_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_1_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_1_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_2_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_2_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_2_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    real(real64), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_3_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real64), intent(in), target :: mode(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_3_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real64), intent(in), target :: mode(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real64_real64_3_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real64), intent(in), target :: mode(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_1_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_1_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_1_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, real1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_2_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_2_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_2_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    real(real32), intent(in), target, optional :: mode(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        real2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_3_1(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real32), intent(in), target :: mode(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_3_2(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real32), intent(in), target :: mode(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine triangular_real32_real32_3_3(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    real(real32), intent(in), target :: mode(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'triangular', defaults_of_triangular, number1=min, &
        number2=max, real3=mode, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_1_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    real(real64), intent(in), target :: sigma(..)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_1_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    real(real64), intent(in), target :: sigma(..)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_1_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    real(real64), intent(in), target :: sigma(..)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_2_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_2_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:, :)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_2_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: sigma(:, :, :)
    real(real64), intent(in), target :: min(..)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_3_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_3_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_3_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_4_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_4_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real64_real64_4_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_1_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    real(real32), intent(in), target :: sigma(..)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_1_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    real(real32), intent(in), target :: sigma(..)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_1_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    real(real32), intent(in), target :: sigma(..)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        real1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_2_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_2_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:, :)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_2_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: sigma(:, :, :)
    real(real32), intent(in), target :: min(..)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, real2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_3_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_3_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_3_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, real3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_4_1(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_4_2(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine truncated_normal_real32_real32_4_3(self, x, mu, sigma, min, max, stat, &
      errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'truncated_normal', defaults_of_truncated_normal, &
        number1=mu, number2=sigma, number3=min, real4=max, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: min(:, :, :)
    real(real64), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real64_real64_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real64), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_1_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_1_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_1_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: min(:, :, :)
    real(real32), intent(in), target, optional :: max(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, real1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_2_1(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_2_2(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_real32_real32_2_3(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    real(real32), intent(in), target :: max(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'uniform', defaults_of_uniform, number1=min, real2=max, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_1_1(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    real(real64), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_1_2(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    real(real64), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_1_3(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    real(real64), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_2_1(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: kappa(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_2_2(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: kappa(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real64_real64_2_3(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real64), intent(in), target :: kappa(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_1_1(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    real(real32), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_1_2(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    real(real32), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_1_3(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    real(real32), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, real1=mu, real2=kappa, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_2_1(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: kappa(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_2_2(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: kappa(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine von_mises_real32_real32_2_3(self, x, mu, kappa, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    real(real32), intent(in), target :: kappa(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'von_mises', defaults_of_von_mises, number1=mu, &
        real2=kappa, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_1_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_1_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_1_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: a(:, :, :)
    real(real64), intent(in), target :: b(..)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_2_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_2_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_2_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real64), intent(in), target :: b(:, :, :)
    real(real64), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_3_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_3_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real64_real64_3_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real64), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_1_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_1_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_1_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: a(:, :, :)
    real(real32), intent(in), target :: b(..)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, real1=a, real2=b, real3=c, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_2_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_2_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_2_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    real(real32), intent(in), target :: b(:, :, :)
    real(real32), intent(in), target :: c(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, real2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_3_1(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_3_2(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine weibull_real32_real32_3_3(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    real(real32), intent(in), target :: c(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real32_real32(self, x, 'weibull', defaults_of_weibull, number1=a, number2=b, &
        real3=c, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_real64_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_real64_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_real64_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real32_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real32_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int64_real32_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real32_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real32_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_int32_real32_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real64(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real32_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real32_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine bernoulli_logical_real32_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    logical, intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_logical_real32(self, x, 'bernoulli', defaults_of_bernoulli, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_1_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_1_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_1_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_2_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_2_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_real64_real64_2_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_1_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_1_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_1_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_2_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_2_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real64_2_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_1_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_1_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_1_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_2_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_2_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int64_real32_2_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_1_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_1_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_1_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_2_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_2_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real64_2_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_1_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_1_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_1_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, integer1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_2_1(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_2_2(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine binomial_int32_real32_2_3(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'binomial', defaults_of_binomial, number1=n, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_real64_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_real64_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_real64_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real32_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real32_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int64_real32_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real64_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real64_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real64_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real32_1_1(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real32_1_2(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine geometric_int32_real32_1_3(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'geometric', defaults_of_geometric, real1=p, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_1_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_1_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_1_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :, :)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_2_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_2_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:, :)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_2_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:, :, :)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_3_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_3_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_real64_real64_3_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_1_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:)
    integer(int64), intent(in), target :: total(..)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_1_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :)
    integer(int64), intent(in), target :: total(..)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_1_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: n(:, :, :)
    integer(int64), intent(in), target :: total(..)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_2_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in), target :: total(:)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_2_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in), target :: total(:, :)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_2_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in), target :: total(:, :, :)
    integer(int64), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_3_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int64), intent(in), target :: marked(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_3_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int64), intent(in), target :: marked(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int64_real64_3_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int64), intent(in), target :: marked(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_1_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_1_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_1_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: n(:, :, :)
    integer(int32), intent(in), target :: total(..)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, integer1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_2_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_2_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:, :)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_2_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in), target :: total(:, :, :)
    integer(int32), intent(in), target :: marked(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        integer2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_3_1(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_3_2(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine hypergeometric_int32_real64_3_3(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    integer(int32), intent(in), target :: marked(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'hypergeometric', defaults_of_hypergeometric, number1=n, &
        number2=total, integer3=marked, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_real64_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int64_real32_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        integer1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine negative_binomial_int32_real32_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'negative_binomial', defaults_of_negative_binomial, &
        number1=s, real2=p, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_real64_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: s(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int64_real32_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real64), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real64_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real64), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_1_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_1_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_1_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: s(:, :, :)
    real(real32), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, integer1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_2_1(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_2_2(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine pascal_int32_real32_2_3(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    real(real32), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'pascal', defaults_of_pascal, number1=s, real2=p, &
        stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_real64_real64_1_1(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_real64_real64_1_2(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_real64_real64_1_3(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real64_1_1(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real64_1_2(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real64_1_3(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real32_1_1(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real32_1_2(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int64_real32_1_3(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real64_1_1(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real64_1_2(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real64_1_3(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in), target :: mu(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real32_1_1(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real32_1_2(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine poisson_int32_real32_1_3(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real32), intent(in), target :: mu(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real32(self, x, 'poisson', defaults_of_poisson, real1=mu, stat=stat, &
        errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_1_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_1_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:, :)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_1_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:, :, :)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_2_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_2_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_real64_real64_2_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_real64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_1_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: i(:)
    integer(int64), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_1_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: i(:, :)
    integer(int64), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_1_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), intent(in), target :: i(:, :, :)
    integer(int64), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_2_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int64), intent(in), target :: j(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_2_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int64), intent(in), target :: j(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int64_real64_2_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int64), intent(in), target :: j(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int64_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_1_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_1_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:, :)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_1_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer(int32), intent(in), target :: i(:, :, :)
    integer(int32), intent(in), target :: j(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        integer1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_2_1(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_2_2(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

  recursive subroutine uniform_discrete_int32_real64_2_3(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout), target :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    integer(int32), intent(in), target :: j(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call collect_int32_real64(self, x, 'uniform_discrete', defaults_of_uniform_discrete, &
        number1=i, integer2=j, stat=stat, errmsg=errmsg)
  end subroutine

end module randist
