! randist: random variates for Monte Carlo simulation. Fortran 2018.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Compile this file with your program, and link with -lrandist.
! Generated from tools/bindings/f90 and randist.h by `make bindings`.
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
  public :: randist_jackknife_estimate, randist_serial_test, randist_runs_up_test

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
    type(c_ptr) :: borrowed = c_null_ptr
  contains
    procedure :: engine => get_engine, method => get_method, seed => get_seed, state => get_state
    procedure :: set_method, set_callback
    procedure :: save => save_text, load => load_text, save_file, load_file
    procedure :: jump_ahead, jump_back, jump_cycle, skip
    procedure :: lend, reclaim
    procedure :: fill_parallel, fill_without_replacement, corr_dist, user_density, avoidance
    procedure :: integrate, bootstrap
    generic :: fill => fill_real64, fill_real32, fill_int64, fill_int32
    procedure, private :: fill_real64, fill_real32, fill_int64, fill_int32
    generic :: shuffle => shuffle_real64, shuffle_real32, shuffle_int64, shuffle_int32
    procedure, private :: shuffle_real64, shuffle_real32, shuffle_int64, shuffle_int32
    generic :: bits => bits_int64, bits_int32
    generic :: choose => choose_int64, choose_int32
    procedure, private :: bits_int64, bits_int32, choose_int64, choose_int32
    !> The arcsine distribution, which piles up at both ends of an interval.
    generic :: arcsine => arcsine_real64, arcsine_real32
    procedure, private :: arcsine_real64, arcsine_real32
    !> The beta distribution, stretched to an interval.
    generic :: beta => beta_real64, beta_real32
    procedure, private :: beta_real64, beta_real32
    !> The Cauchy (Lorentz) distribution.
    generic :: cauchy => cauchy_real64, cauchy_real32
    procedure, private :: cauchy_real64, cauchy_real32
    !> The chi-square distribution.
    generic :: chi_square => chi_square_real64, chi_square_real32
    procedure, private :: chi_square_real64, chi_square_real32
    !> The distribution whose density is one arch of a cosine.
    generic :: cosine => cosine_real64, cosine_real32
    procedure, private :: cosine_real64, cosine_real32
    !> The distribution whose density falls logarithmically from the centre of an interval.
    generic :: double_log => double_log_real64, double_log_real32
    procedure, private :: double_log_real64, double_log_real32
    !> The Erlang distribution: a sum of exponential variates.
    generic :: erlang => erlang_real64, erlang_real32
    procedure, private :: erlang_real64, erlang_real32
    !> The exponential distribution.
    generic :: exponential => exponential_real64, exponential_real32
    procedure, private :: exponential_real64, exponential_real32
    !> The distribution of the smallest extreme value.
    generic :: extreme_value => extreme_value_real64, extreme_value_real32
    procedure, private :: extreme_value_real64, extreme_value_real32
    !> The F distribution.
    generic :: f_ratio => f_ratio_real64, f_ratio_real32
    procedure, private :: f_ratio_real64, f_ratio_real32
    !> The gamma distribution.
    generic :: gamma => gamma_real64, gamma_real32
    procedure, private :: gamma_real64, gamma_real32
    !> The Gumbel distribution, of the largest extreme value.
    generic :: gumbel => gumbel_real64, gumbel_real32
    procedure, private :: gumbel_real64, gumbel_real32
    !> The Laplace (double exponential) distribution.
    generic :: laplace => laplace_real64, laplace_real32
    procedure, private :: laplace_real64, laplace_real32
    !> The Levy distribution.
    generic :: levy => levy_real64, levy_real32
    procedure, private :: levy_real64, levy_real32
    !> The distribution whose density falls logarithmically from the lower end of an interval.
    generic :: logarithmic => logarithmic_real64, logarithmic_real32
    procedure, private :: logarithmic_real64, logarithmic_real32
    !> The logistic distribution.
    generic :: logistic => logistic_real64, logistic_real32
    procedure, private :: logistic_real64, logistic_real32
    !> The lognormal distribution: `a + exp(X)`, for a normal X.
    generic :: lognormal => lognormal_real64, lognormal_real32
    procedure, private :: lognormal_real64, lognormal_real32
    !> The normal (Gaussian) distribution.
    generic :: normal => normal_real64, normal_real32
    procedure, private :: normal_real64, normal_real32
    !> The distribution whose density is a parabola that vanishes at both ends of an interval.
    generic :: parabolic => parabolic_real64, parabolic_real32
    procedure, private :: parabolic_real64, parabolic_real32
    !> The Pareto distribution on `x >= 1`.
    generic :: pareto => pareto_real64, pareto_real32
    procedure, private :: pareto_real64, pareto_real32
    !> Pearson's type 5 (inverse gamma) distribution.
    generic :: pearson5 => pearson5_real64, pearson5_real32
    procedure, private :: pearson5_real64, pearson5_real32
    !> Pearson's type 6 (beta prime) distribution.
    generic :: pearson6 => pearson6_real64, pearson6_real32
    procedure, private :: pearson6_real64, pearson6_real32
    !> The power distribution, whose distribution function is `x^c` from 0 to 1.
    generic :: power => power_real64, power_real32
    procedure, private :: power_real64, power_real32
    !> The Raab-Green (raised cosine) distribution.
    generic :: raab_green => raab_green_real64, raab_green_real32
    procedure, private :: raab_green_real64, raab_green_real32
    !> The Rayleigh distribution.
    generic :: rayleigh => rayleigh_real64, rayleigh_real32
    procedure, private :: rayleigh_real64, rayleigh_real32
    !> The stable distribution, in the S1 form.
    generic :: stable => stable_real64, stable_real32
    procedure, private :: stable_real64, stable_real32
    !> Student's t distribution. Infinite `df` gives the normal.
    generic :: student_t => student_t_real64, student_t_real32
    procedure, private :: student_t_real64, student_t_real32
    !> The triangular distribution.
    generic :: triangular => triangular_real64, triangular_real32
    procedure, private :: triangular_real64, triangular_real32
    !> The normal distribution, kept within an interval.
    generic :: truncated_normal => truncated_normal_real64, truncated_normal_real32
    procedure, private :: truncated_normal_real64, truncated_normal_real32
    !> The uniform distribution on `[min, max)`.
    generic :: uniform => uniform_real64, uniform_real32
    procedure, private :: uniform_real64, uniform_real32
    !> Uniform on `[0, 1]`, in steps of `2^-53`.
    generic :: unit_closed => unit_closed_real64, unit_closed_real32
    procedure, private :: unit_closed_real64, unit_closed_real32
    !> Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
    generic :: unit_closed_open => unit_closed_open_real64, unit_closed_open_real32
    procedure, private :: unit_closed_open_real64, unit_closed_open_real32
    !> Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
    generic :: unit_open => unit_open_real64, unit_open_real32
    procedure, private :: unit_open_real64, unit_open_real32
    !> Uniform on `(0, 1]`: from `2^-53` to 1.
    generic :: unit_open_closed => unit_open_closed_real64, unit_open_closed_real32
    procedure, private :: unit_open_closed_real64, unit_open_closed_real32
    !> The Weibull distribution.
    generic :: weibull => weibull_real64, weibull_real32
    procedure, private :: weibull_real64, weibull_real32
    !> One trial: 1 for a success, else 0.
    generic :: bernoulli => bernoulli_real64, bernoulli_real32, bernoulli_int64, bernoulli_int32
    procedure, private :: bernoulli_real64, bernoulli_real32, bernoulli_int64, bernoulli_int32
    !> The number of successes in `n` trials.
    generic :: binomial => binomial_real64, binomial_real32, binomial_int64, binomial_int32
    procedure, private :: binomial_real64, binomial_real32, binomial_int64, binomial_int32
    !> The number of failures before the first success.
    generic :: geometric => geometric_real64, geometric_real32, geometric_int64, geometric_int32
    procedure, private :: geometric_real64, geometric_real32, geometric_int64, geometric_int32
    !> The number of marked items among `n` that are drawn without replacement.
    generic :: hypergeometric => hypergeometric_real64, hypergeometric_real32, &
        hypergeometric_int64, hypergeometric_int32
    procedure, private :: hypergeometric_real64, hypergeometric_real32, hypergeometric_int64, &
        hypergeometric_int32
    !> The number of failures before success number `s`.
    generic :: negative_binomial => negative_binomial_real64, negative_binomial_real32, &
        negative_binomial_int64, negative_binomial_int32
    procedure, private :: negative_binomial_real64, negative_binomial_real32, &
        negative_binomial_int64, negative_binomial_int32
    !> The number of trials up to and including success number `s`.
    generic :: pascal => pascal_real64, pascal_real32, pascal_int64, pascal_int32
    procedure, private :: pascal_real64, pascal_real32, pascal_int64, pascal_int32
    !> The Poisson distribution.
    generic :: poisson => poisson_real64, poisson_real32, poisson_int64, poisson_int32
    procedure, private :: poisson_real64, poisson_real32, poisson_int64, poisson_int32
    !> The integers from `i` to `j`, both included, equally likely.
    generic :: uniform_discrete => uniform_discrete_real64, uniform_discrete_real32, &
        uniform_discrete_int64, uniform_discrete_int32
    procedure, private :: uniform_discrete_real64, uniform_discrete_real32, &
        uniform_discrete_int64, uniform_discrete_int32
    !> A point `(x, y)` of two independent normal variates.
    generic :: bivariate_normal => bivariate_normal_real64, bivariate_normal_real32
    procedure, private :: bivariate_normal_real64, bivariate_normal_real32
    !> A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
    generic :: bivariate_uniform => bivariate_uniform_real64, bivariate_uniform_real32
    procedure, private :: bivariate_uniform_real64, bivariate_uniform_real32
    !> A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring.
    generic :: circular_uniform => circular_uniform_real64, circular_uniform_real32
    procedure, private :: circular_uniform_real64, circular_uniform_real32
    !> A point `(x, y)` of two correlated normal variates.
    generic :: corr_normal => corr_normal_real64, corr_normal_real32
    procedure, private :: corr_normal_real64, corr_normal_real32
    !> A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box and is
    !! tilted to give a correlation. Each coordinate alone is semicircular, not uniform.
    generic :: corr_uniform => corr_uniform_real64, corr_uniform_real32
    procedure, private :: corr_uniform_real64, corr_uniform_real32
    !> A direction `(theta, phi)`, uniform by area over a patch of the sphere.
    generic :: spherical => spherical_real64, spherical_real32
    procedure, private :: spherical_real64, spherical_real32
    !> The Dirichlet distribution: shares that add up to 1. Shapes can be subnormal; a shape of 0
    !! gives exactly 0.
    generic :: dirichlet => dirichlet_real64, dirichlet_real32
    procedure, private :: dirichlet_real64, dirichlet_real32
    !> How often each outcome comes up in `n` trials.
    generic :: multinomial => multinomial_real64, multinomial_real32, multinomial_int64, &
        multinomial_int32
    procedure, private :: multinomial_real64, multinomial_real32, multinomial_int64, &
        multinomial_int32
    !> The multivariate normal distribution. The covariance can be singular.
    generic :: multivariate_normal => multivariate_normal_real64, multivariate_normal_real32
    procedure, private :: multivariate_normal_real64, multivariate_normal_real32
    !> The distribution of `mean + L z`, for standard normal variates z.
    generic :: multivariate_normal_cholesky => multivariate_normal_cholesky_real64, &
        multivariate_normal_cholesky_real32
    procedure, private :: multivariate_normal_cholesky_real64, multivariate_normal_cholesky_real32
    !> A point that is uniform on the surface of the unit sphere.
    generic :: spherical_nd => spherical_nd_real64, spherical_nd_real32
    procedure, private :: spherical_nd_real64, spherical_nd_real32
    !> An index from 0, chosen in proportion to its weight.
    generic :: categorical => categorical_real64, categorical_real32, categorical_int64, &
        categorical_int32
    procedure, private :: categorical_real64, categorical_real32, categorical_int64, &
        categorical_int32
    !> The next bit, 0 or 1, of Tausworthe's shift register.
    generic :: tausworthe => tausworthe_int64, tausworthe_int32
    procedure, private :: tausworthe_int64, tausworthe_int32
    !> The next step of Tausworthe's shift register, with all its bits.
    generic :: tausworthe_word => tausworthe_word_int64, tausworthe_word_int32
    procedure, private :: tausworthe_word_int64, tausworthe_word_int32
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
    procedure :: fit, log_likelihood, test_ks, test_chi_square
    generic :: pdf => pdf_one, pdf_many
    generic :: log_pdf => log_pdf_one, log_pdf_many
    generic :: cdf => cdf_one, cdf_many
    generic :: sf => sf_one, sf_many
    generic :: quantile => quantile_one, quantile_many
    procedure, private :: pdf_one, log_pdf_one, cdf_one, sf_one, quantile_one
    procedure, private :: pdf_many, log_pdf_many, cdf_many, sf_many, quantile_many
  end type

  interface randist_rng
    module procedure new_rng
  end interface

  interface randist_dist
    module procedure new_dist, new_mixture
  end interface

  interface flat
    module procedure flat_real64, flat_real32, flat_int64, flat_int32
  end interface

  interface put_back
    module procedure put_back_real64, put_back_real32, put_back_int64, put_back_int32
  end interface

  interface put
    module procedure put_real64, put_int64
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
  public :: randist_laplace
  public :: randist_laplace_fill
  public :: randist_levy
  public :: randist_levy_fill
  public :: randist_logarithmic
  public :: randist_logarithmic_fill
  public :: randist_logistic
  public :: randist_logistic_fill
  public :: randist_lognormal
  public :: randist_lognormal_fill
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
  public :: randist_multivariate_normal
  public :: randist_multivariate_normal_fill
  public :: randist_multivariate_normal_cholesky
  public :: randist_multivariate_normal_cholesky_fill
  public :: randist_spherical_nd
  public :: randist_spherical_nd_fill
  public :: randist_dist_multivariate_normal
  public :: randist_dist_multivariate_normal_cholesky
  public :: randist_user_density
  public :: randist_user_density_fill
  public :: randist_dist_user_density
  public :: randist_dist_empirical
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
  public :: randist_pdf
  public :: randist_log_pdf
  public :: randist_cdf
  public :: randist_sf
  public :: randist_quantile
  public :: randist_mean
  public :: randist_variance
  public :: randist_median
  public :: randist_mode
  public :: randist_support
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
  public :: randist_log_likelihood
  public :: randist_test_ks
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
  public :: randist_fortran_fill_f32
  public :: randist_fortran_store
  public :: randist_fortran_open
  public :: randist_fortran_close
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
    function randist_quantile(dist, p) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), value :: p
      real(c_double) :: randist_quantile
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
    function randist_support(dist, min, max) bind(C)
      import
      type(c_ptr), value :: dist
      real(c_double), intent(inout) :: min
      real(c_double), intent(inout) :: max
      integer(c_int) :: randist_support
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
  end interface

contains

  pure integer function length_of(pointer)
    type(c_ptr), intent(in) :: pointer
    length_of = 0
    if (c_associated(pointer)) length_of = int(strlen(pointer))
  end function

  !> The string that a C function returned, such as `randist_version()`; empty for NULL.
  function randist_string(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    ! Not of deferred length, which gfortran keeps in a variable that threads share.
    character(length_of(pointer)) :: text
    character(kind=c_char), pointer :: letters(:)
    if (len(text) == 0) return
    call c_f_pointer(pointer, letters, [len(text)])
    text = transfer(letters, text)
  end function

  subroutine fail(code, message, stat, errmsg)
    integer(c_int), intent(in) :: code
    character(*), intent(in) :: message
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. present(stat)) error stop message
    stat = code
    if (present(errmsg)) errmsg = message
  end subroutine

  !> Passes on the outcome of the C call that was just made.
  subroutine check(status, stat, errmsg)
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
  logical function made(handle, stat, errmsg)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    made = c_associated(handle)
    if (.not. made) call check(randist_last_status(), stat, errmsg)
  end function

  !> Whether a rule of this layer's own holds. If not, that is the error.
  logical function holds(condition, rule, stat, errmsg)
    logical, intent(in) :: condition
    character(*), intent(in) :: rule
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    holds = condition
    if (.not. holds) call fail(RANDIST_ERROR_ARGUMENT, 'randist: '//rule, stat, errmsg)
  end function

  !> Whether an earlier step has already failed.
  pure logical function failed(stat)
    integer, intent(in), optional :: stat
    failed = .false.
    if (present(stat)) failed = stat /= 0
  end function

  ! Numbers are class(*) so that no procedure is needed for each mixture of kinds. Any other type is
  ! a mistake that a compiler would refuse, so it stops the program even with `stat`.
  pure integer(int64) function integer_of(number)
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

  pure real(real64) function real_of(number)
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

  pure real(real64) function real_or(number, default)
    class(*), intent(in), optional :: number
    real(real64), intent(in) :: default
    real_or = default
    if (present(number)) real_or = real_of(number)
  end function

  pure integer(int64) function integer_or(number, default)
    class(*), intent(in), optional :: number
    integer, intent(in) :: default
    integer_or = default
    if (present(number)) integer_or = integer_of(number)
  end function

  !> A count that C takes as unsigned, or 0 if it is absent.
  logical function counted(number, name, count, stat, errmsg)
    class(*), intent(in), optional :: number
    character(*), intent(in) :: name
    integer(int64), intent(out) :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    count = integer_or(number, 0)
    counted = holds(count >= 0, name//' must not be negative', stat, errmsg)
  end function

  logical function is_square(matrix, order, stat, errmsg)
    real(real64), intent(in) :: matrix(:, :)
    integer, intent(in) :: order
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    is_square = holds(all(shape(matrix) == order), 'the matrix must be size(mean) by size(mean)', &
        stat, errmsg)
  end function

  !> How many values of `x` belong together: an array of rank 2 or more has one point to a column.
  pure integer(c_size_t) function point_size(x)
    type(*), intent(in) :: x(..)
    integer(c_size_t) :: extents(rank(x))
    extents = shape(x, c_size_t)
    point_size = 1
    if (rank(x) > 1) point_size = extents(1)
  end function

  !> Stores a single draw, unless it is the value that stands for failure.
  integer(c_int) function put_real64(value, x) result(status)
    real(real64), intent(in) :: value
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), pointer :: scalar
    ! By its bits, since compilers can be told that NaN does not occur.
    if (ibclr(transfer(value, 0_int64), 63) > shiftl(2047_int64, 52)) then
      status = randist_last_status()
    else
      call c_f_pointer(c_loc(x), scalar)
      scalar = value
      status = RANDIST_OK
    end if
  end function

  !> For counts, which are never negative.
  integer(c_int) function put_int64(value, x) result(status)
    integer(int64), intent(in) :: value
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer(int64), pointer :: scalar
    if (value < 0) then
      status = randist_last_status()
    else
      call c_f_pointer(c_loc(x), scalar)
      scalar = value
      status = RANDIST_OK
    end if
  end function

  logical function allocated_like(wide, x, stat, errmsg)
    integer(int64), allocatable, intent(out) :: wide(:)
    integer(int32), intent(in) :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: refusal
    allocate (wide(size(x, kind=int64)), stat=refusal)
    allocated_like = refusal == 0
    if (refusal /= 0) call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the values', stat, &
        errmsg)
  end function

  !> Copies the values that were just drawn to `x`, if they all fit.
  subroutine narrow(wide, x, stat, errmsg)
    integer(int64), intent(in) :: wide(:)
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), allocatable, target :: copy(:)
    integer(int32), pointer, contiguous :: values(:)
    if (failed(stat)) return
    if (any(wide > huge(0_int32) .or. wide < -1_int64 - huge(0_int32))) then
      call fail(RANDIST_ERROR_RANGE, 'randist: a value does not fit int32: make x int64', stat, &
          errmsg)
    else
      values => flat(x, copy)
      values = int(wide, int32)
    end if
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  !> Copies the generator behind a handle to `words`, and frees the handle.
  subroutine keep(rng, words, stat, errmsg)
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
  subroutine become(self, rng, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call keep(rng, self%words, stat, errmsg)
    if (failed(stat)) return
    self%start%given = .false.
    self%borrowed = c_null_ptr
  end subroutine

  !> The same generator with its method set; or NULL, if it was NULL or the method is unknown.
  type(c_ptr) function with_method(rng, method)
    type(c_ptr), intent(in) :: rng
    character(*), intent(in) :: method
    with_method = rng
    if (.not. c_associated(rng) .or. method == '') return
    if (randist_set_method(rng, trim(method)//c_null_char) == RANDIST_OK) return
    call randist_free(rng)
    with_method = c_null_ptr
  end function

  subroutine wake(self, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    rng = randist_new_stream(trim(self%start%engine)//c_null_char, self%start%seed, &
        self%start%stream)
    call become(self, with_method(rng, self%start%method), stat, errmsg)
  end subroutine

  !> A handle for C calls, until `finish`.
  logical function opened(self, rng, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(out) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: none(0)
    if (self%start%given) call wake(self, stat, errmsg)
    if (allocated(self%words)) then
      rng = randist_fortran_open(self%words, size(self%words, kind=c_size_t))
    else if (c_associated(self%borrowed)) then
      rng = self%borrowed
    else
      rng = randist_fortran_open(none, 0_c_size_t)
    end if
    opened = made(rng, stat, errmsg)
  end function

  subroutine finish(self, rng, status, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(in) :: rng
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: moved
    if (allocated(self%words)) then
      moved = randist_fortran_close(rng, self%words)
      if (c_associated(moved)) then
        call keep(moved, self%words, stat, errmsg)
        if (failed(stat)) return
      end if
    end if
    call check(status, stat, errmsg)
  end subroutine

  !> A handle to a clone, for calls that only look. The caller frees it.
  logical function cloned(self, clone, stat, errmsg)
    class(randist_rng), intent(in) :: self
    type(c_ptr), intent(out) :: clone
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_rng) :: copy
    type(c_ptr) :: rng
    if (allocated(self%words)) copy%words = self%words
    copy%start = self%start
    copy%borrowed = self%borrowed
    cloned = opened(copy, rng, stat, errmsg)
    if (.not. cloned) return
    clone = randist_clone(rng)
    call finish(copy, rng, RANDIST_OK, stat, errmsg)
  end function

  !> A generator that C or C++ owns. Like a pointer, it and its copies all draw from that one.
  function randist_borrow(handle) result(self)
    type(c_ptr), intent(in) :: handle
    type(randist_rng) :: self
    self%borrowed = handle
  end function

  !> A `randist_rng *` for C or C++ to draw from. Leave `self` alone until `reclaim`.
  subroutine lend(self, handle, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(out) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (opened(self, handle, stat, errmsg)) call check(RANDIST_OK, stat, errmsg)
  end subroutine

  subroutine reclaim(self, handle, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(inout) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. holds(c_associated(handle), 'the handle is not on loan', stat, errmsg)) return
    call finish(self, handle, RANDIST_OK, stat, errmsg)
    handle = c_null_ptr
  end subroutine

  !> Makes `self` the distribution behind a new handle, unless that is NULL, and frees the handle.
  subroutine keep_dist(self, dist, stat, errmsg)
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
  impure elemental type(c_ptr) function handle_of(self)
    class(randist_dist), intent(in) :: self
    if (allocated(self%long)) then
      handle_of = randist_fortran_load_dist(self%long, self%length)
    else
      handle_of = randist_fortran_load_dist(self%short, self%length)
    end if
  end function

  !> A new handle, with the last status cleared for `release` to read.
  logical function loaded(self, dist, stat, errmsg)
    class(randist_dist), intent(in) :: self
    type(c_ptr), intent(out) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call randist_clear_error()
    dist = handle_of(self)
    loaded = made(dist, stat, errmsg)
  end function

  subroutine release(dist, stat, errmsg)
    type(c_ptr), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call randist_dist_free(dist)
    call check(randist_last_status(), stat, errmsg)
  end subroutine

  subroutine free_all(dists)
    type(c_ptr), intent(in) :: dists(:)
    integer :: i
    do i = 1, size(dists)
      call randist_dist_free(dists(i))
    end do
  end subroutine

  type(c_ptr) function named(name, params)
    character(*), intent(in) :: name
    real(real64), intent(in) :: params(:)
    named = randist_dist_new(trim(name)//c_null_char, params, size(params, kind=c_size_t))
  end function

  !> From a `seed` and perhaps a `stream`, from the engine's `state` words, or, with neither, from a
  !! seed that the operating system gives and `g%seed()` reports.
  function new_rng(seed, engine, stream, method, state, stat, errmsg) result(self)
    class(*), intent(in), optional :: seed, stream
    character(*), intent(in), optional :: engine, method
    integer(int64), intent(in), optional :: state(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_rng) :: self
    character(:), allocatable :: name
    type(c_ptr) :: rng
    if (.not. holds(present(seed) .or. .not. present(stream), 'a stream needs a seed', stat, &
        errmsg)) return
    if (.not. holds(.not. (present(seed) .and. present(state)), 'give a seed or a state', stat, &
        errmsg)) return
    if (present(engine)) then
      name = trim(engine)
    else
      name = randist_string(randist_engine_name(0_c_size_t))
    end if
    if (present(seed)) then
      rng = randist_new_stream(name//c_null_char, integer_of(seed), integer_or(stream, 0))
    else if (present(state)) then
      rng = randist_from_state(name//c_null_char, state, size(state, kind=c_size_t))
    else
      rng = randist_from_entropy(name//c_null_char)
    end if
    if (present(method)) rng = with_method(rng, method)
    if (present(seed) .and. len(name) <= len(self%start%engine) .and. c_associated(rng)) then
      self%start = seeding(.true., integer_of(seed), integer_or(stream, 0), name)
      if (present(method)) self%start%method = method
      call randist_free(rng)
      call check(RANDIST_OK, stat, errmsg)
    else
      call become(self, rng, stat, errmsg)
    end if
  end function

  subroutine set_method(self, method, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    character(*), intent(in) :: method
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_set_method(rng, trim(method)//c_null_char), stat, errmsg)
  end subroutine

  function get_engine(self, stat, errmsg) result(name)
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

  function get_method(self, stat, errmsg) result(name)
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

  integer(int64) function get_seed(self, stat, errmsg) result(seed)
    class(randist_rng), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    seed = 0
    if (.not. cloned(self, rng, stat, errmsg)) return
    call check(randist_get_seed(rng, seed), stat, errmsg)
    call randist_free(rng)
  end function

  function get_state(self, stat, errmsg) result(state)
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
  subroutine save_text(self, text, stat, errmsg)
    class(randist_rng), intent(in) :: self
    character(:), allocatable, intent(inout) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: line
    type(c_ptr) :: rng
    integer(c_size_t) :: length
    if (.not. cloned(self, rng, stat, errmsg)) return
    line = ''
    line = repeat(' ', randist_save(rng, line, 0_c_size_t) + 1)
    length = randist_save(rng, line, len(line, c_size_t))
    call randist_free(rng)
    if (length == 0) call check(randist_last_status(), stat, errmsg)
    if (length > 0) text = line(:length)
  end subroutine

  subroutine load_text(self, text, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_load(text//c_null_char), stat, errmsg)
  end subroutine

  subroutine save_file(self, path, stat, errmsg)
    class(randist_rng), intent(in) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. cloned(self, rng, stat, errmsg)) return
    call check(randist_save_file(rng, trim(path)//c_null_char), stat, errmsg)
    call randist_free(rng)
  end subroutine

  subroutine load_file(self, path, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_load_file(trim(path)//c_null_char), stat, errmsg)
  end subroutine

  subroutine jump(self, ahead, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  subroutine jump_ahead(self, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    class(*), intent(in), optional :: n, pow2
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call jump(self, .true., n, pow2, stat, errmsg)
  end subroutine

  subroutine jump_back(self, n, pow2, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    class(*), intent(in), optional :: n, pow2
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call jump(self, .false., n, pow2, stat, errmsg)
  end subroutine

  subroutine jump_cycle(self, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (opened(self, rng, stat, errmsg)) call finish(self, rng, randist_jump_cycle(rng), stat, &
        errmsg)
  end subroutine

  !> Whether `dist` was made, and each column of `x` takes one of its variates.
  logical function suits(dist, x, stat, errmsg)
    type(c_ptr), intent(in) :: dist
    type(*), intent(in) :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: dimension
    suits = made(dist, stat, errmsg)
    if (.not. suits .or. rank(x) < 2) return
    dimension = randist_dist_dimension(dist)
    suits = holds(any(dimension == [1_c_size_t, point_size(x)]), &
        'size(x, 1) must be the dimension of the law', stat, errmsg)
  end function

  logical function ready(self, rng, dist, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(out) :: rng
    type(c_ptr), intent(in) :: dist
    type(*), intent(in) :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    ready = suits(dist, x, stat, errmsg)
    if (ready) ready = opened(self, rng, stat, errmsg)
  end function

  subroutine draw_int32(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    type(c_ptr), intent(in) :: dist
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (suits(dist, x, stat, errmsg)) then
      if (allocated_like(wide, x, stat, errmsg)) then
        call draw_int64(self, randist_dist_clone(dist), wide, stat, errmsg)
        call narrow(wide, x, stat, errmsg)
      end if
    end if
    call randist_dist_free(dist)
  end subroutine

  !> The values and the final state of `fill`, from up to `threads` threads: by default, one a core.
  subroutine fill_parallel(self, x, dist, threads, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  subroutine fill_without_replacement(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  subroutine skip(self, dist, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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

  !> Uniform bits, the sign bit among them.
  subroutine bits_int64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_u64_fill(rng, flat(x, copy), size(x, kind=c_size_t)), stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  subroutine bits_int32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), allocatable, target :: copy(:)
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_u32_fill(rng, flat(x, copy), size(x, kind=c_size_t)), stat, &
        errmsg)
    if (allocated(copy)) call put_back(copy, x)
  end subroutine

  subroutine shuffle_packed(self, items, count, bytes, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  subroutine choose_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout) :: x(:)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_choose(rng, integer_of(n), x, size(x, kind=c_size_t)), stat, &
        errmsg)
  end subroutine

  subroutine choose_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout) :: x(:)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: wide(:)
    if (.not. allocated_like(wide, x, stat, errmsg)) return
    call choose_int64(self, wide, n, stat, errmsg)
    call narrow(wide, x, stat, errmsg)
  end subroutine

  !> Reorders two samples so that they have this rank correlation.
  subroutine corr_dist(self, x, y, rank_corr, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  subroutine avoidance(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  function flat_real64(x, copy) result(values)
    real(real64), target :: x(..)
    real(real64), allocatable, target, intent(inout) :: copy(:)
    real(real64), pointer, contiguous :: values(:)
    real(real64), target, save :: none(0)
    values => none
    if (size(x, kind=int64) == 0) return
    if (rank(x) == 0 .or. is_contiguous(x)) then
      call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
    else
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
      values => copy
    end if
  end function

  subroutine put_back_real64(copy, x)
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

  subroutine fill_real64(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  subroutine shuffle_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  function flat_real32(x, copy) result(values)
    real(real32), target :: x(..)
    real(real32), allocatable, target, intent(inout) :: copy(:)
    real(real32), pointer, contiguous :: values(:)
    real(real32), target, save :: none(0)
    values => none
    if (size(x, kind=int64) == 0) return
    if (rank(x) == 0 .or. is_contiguous(x)) then
      call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
    else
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
      values => copy
    end if
  end function

  subroutine put_back_real32(copy, x)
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

  subroutine fill_real32(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  subroutine shuffle_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  function flat_int64(x, copy) result(values)
    integer(int64), target :: x(..)
    integer(int64), allocatable, target, intent(inout) :: copy(:)
    integer(int64), pointer, contiguous :: values(:)
    integer(int64), target, save :: none(0)
    values => none
    if (size(x, kind=int64) == 0) return
    if (rank(x) == 0 .or. is_contiguous(x)) then
      call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
    else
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
      values => copy
    end if
  end function

  subroutine put_back_int64(copy, x)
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

  subroutine fill_int64(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int64(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  subroutine shuffle_int64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  !> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
  !! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
  function flat_int32(x, copy) result(values)
    integer(int32), target :: x(..)
    integer(int32), allocatable, target, intent(inout) :: copy(:)
    integer(int32), pointer, contiguous :: values(:)
    integer(int32), target, save :: none(0)
    values => none
    if (size(x, kind=int64) == 0) return
    if (rank(x) == 0 .or. is_contiguous(x)) then
      call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
    else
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
      values => copy
    end if
  end function

  subroutine put_back_int32(copy, x)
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

  subroutine fill_int32(self, x, dist, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    type(randist_dist), intent(in) :: dist
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int32(self, handle_of(dist), x, stat, errmsg)
  end subroutine

  subroutine shuffle_int32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
  end subroutine

  !> Fills `x` from a new handle, and frees it.
  recursive subroutine draw_real64(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  recursive subroutine draw_real32(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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
  recursive subroutine draw_int64(self, dist, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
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

  !> The law called `name`: from its `params`, from `data` with one record to a column, or from a
  !! `file` with one record to a line or `columns` values to a record.
  function new_dist(name, params, data, file, columns, stat, errmsg) result(self)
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
      if (.not. holds(index(name, 'empirical') == 1, trim(name)//' takes params, not data', stat, &
          errmsg)) return
      if (.not. holds(size(data, 1) == 2, 'size(data, 1) must be 2', stat, errmsg)) return
      dist = named(name, [data])
    end if
    call keep_dist(self, dist, stat, errmsg)
  end function

  !> The law that draws from one of `components`, chosen in proportion to `weights`.
  function new_mixture(components, weights, stat, errmsg) result(self)
    type(randist_dist), intent(in) :: components(:)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_dist) :: self
    type(c_ptr) :: parts(size(components))
    if (.not. holds(size(weights) == size(parts), 'each component needs one weight', stat, &
        errmsg)) return
    parts = handle_of(components)
    call keep_dist(self, randist_dist_mixture(parts, weights, size(parts, kind=c_size_t)), stat, &
        errmsg)
    call free_all(parts)
  end function

  !> This law kept within `[min, max]`. An end that is left out is infinite.
  function truncated(self, min, max, stat, errmsg)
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

  function dist_name(self, stat, errmsg) result(name)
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

  function dist_parameters(self, stat, errmsg) result(params)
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

  integer function dist_dimension(self, stat, errmsg)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    dist_dimension = 0
    if (.not. loaded(self, dist, stat, errmsg)) return
    dist_dimension = int(randist_dist_dimension(dist))
    call release(dist, stat, errmsg)
  end function

  logical function is_discrete(self, stat, errmsg)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    is_discrete = .false.
    if (.not. loaded(self, dist, stat, errmsg)) return
    is_discrete = randist_dist_is_discrete(dist) == 1
    call release(dist, stat, errmsg)
  end function

  !> The lowest and the highest possible value.
  function support(self, stat, errmsg) result(ends)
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

  real(real64) function pdf_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_pdf(dist, real_of(x))
    call release(dist, stat, errmsg)
  end function

  function pdf_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    type(c_ptr) :: dist
    integer(int64) :: i
    allocate (y(size(x, kind=int64)), source=not_a_number)
    if (.not. loaded(self, dist, stat, errmsg)) return
    do i = 1, size(x, kind=int64)
      y(i) = randist_pdf(dist, x(i))
    end do
    call release(dist, stat, errmsg)
  end function

  real(real64) function log_pdf_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_log_pdf(dist, real_of(x))
    call release(dist, stat, errmsg)
  end function

  function log_pdf_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    type(c_ptr) :: dist
    integer(int64) :: i
    allocate (y(size(x, kind=int64)), source=not_a_number)
    if (.not. loaded(self, dist, stat, errmsg)) return
    do i = 1, size(x, kind=int64)
      y(i) = randist_log_pdf(dist, x(i))
    end do
    call release(dist, stat, errmsg)
  end function

  real(real64) function cdf_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_cdf(dist, real_of(x))
    call release(dist, stat, errmsg)
  end function

  function cdf_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    type(c_ptr) :: dist
    integer(int64) :: i
    allocate (y(size(x, kind=int64)), source=not_a_number)
    if (.not. loaded(self, dist, stat, errmsg)) return
    do i = 1, size(x, kind=int64)
      y(i) = randist_cdf(dist, x(i))
    end do
    call release(dist, stat, errmsg)
  end function

  real(real64) function sf_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_sf(dist, real_of(x))
    call release(dist, stat, errmsg)
  end function

  function sf_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    type(c_ptr) :: dist
    integer(int64) :: i
    allocate (y(size(x, kind=int64)), source=not_a_number)
    if (.not. loaded(self, dist, stat, errmsg)) return
    do i = 1, size(x, kind=int64)
      y(i) = randist_sf(dist, x(i))
    end do
    call release(dist, stat, errmsg)
  end function

  real(real64) function quantile_one(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    class(*), intent(in) :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_quantile(dist, real_of(x))
    call release(dist, stat, errmsg)
  end function

  function quantile_many(self, x, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    real(real64), intent(in) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: y(:)
    type(c_ptr) :: dist
    integer(int64) :: i
    allocate (y(size(x, kind=int64)), source=not_a_number)
    if (.not. loaded(self, dist, stat, errmsg)) return
    do i = 1, size(x, kind=int64)
      y(i) = randist_quantile(dist, x(i))
    end do
    call release(dist, stat, errmsg)
  end function

  real(real64) function dist_mean(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_mean(dist)
    call release(dist, stat, errmsg)
  end function

  real(real64) function dist_variance(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_variance(dist)
    call release(dist, stat, errmsg)
  end function

  real(real64) function dist_median(self, stat, errmsg) result(y)
    class(randist_dist), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: dist
    y = not_a_number
    if (.not. loaded(self, dist, stat, errmsg)) return
    y = randist_median(dist)
    call release(dist, stat, errmsg)
  end function

  real(real64) function dist_mode(self, stat, errmsg) result(y)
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
  subroutine fit(self, name, data, held, values, regression, stat, errmsg)
    class(randist_dist), intent(inout) :: self
    character(*), intent(in) :: name
    real(real64), intent(in) :: data(:)
    character(*), intent(in), optional :: held
    real(real64), intent(in), optional :: values(:)
    logical, intent(in), optional :: regression
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    procedure(randist_fit), pointer :: method
    character(:), allocatable :: names
    real(real64), allocatable :: fixed(:)
    method => randist_fit
    if (present(regression)) then
      if (regression) method => randist_fit_regression
    end if
    names = c_null_char
    if (present(held)) names = trim(held)//c_null_char
    allocate (fixed(0))
    if (present(values)) fixed = values
    call keep_dist(self, method(trim(name)//c_null_char, data, size(data, kind=c_size_t), names, &
        fixed, size(fixed, kind=c_size_t)), stat, errmsg)
  end subroutine

  real(real64) function log_likelihood(self, data, stat, errmsg)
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

  type(randist_test) function test_ks(self, data, stat, errmsg) result(test)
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
  type(randist_test) function test_chi_square(self, data, bins, fitted, stat, errmsg) result(test)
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

  type(randist_test) function randist_serial_test(data, dimension, bins, stat, errmsg) result(test)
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

  type(randist_test) function randist_runs_up_test(data, stat, errmsg) result(test)
    real(real64), intent(in) :: data(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call check(randist_test_runs_up(data, size(data, kind=c_size_t), test), stat, errmsg)
  end function

  !> A column of a text file of numbers, counted from 1. `columns` is how many each row must have.
  function randist_file_column(path, column, columns, stat, errmsg) result(values)
    character(*), intent(in) :: path
    class(*), intent(in), optional :: column, columns
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable :: values(:)
    integer(int64) :: width
    integer(c_size_t) :: index, rows
    allocate (values(0))
    index = int(integer_or(column, 1), c_size_t) - 1
    if (.not. holds(index >= 0, 'columns are counted from 1', stat, errmsg)) return
    if (.not. counted(columns, 'columns', width, stat, errmsg)) return
    rows = randist_read_column(trim(path)//c_null_char, int(width, c_size_t), index, values, &
        0_c_size_t)
    if (rows > 0) then
      values = spread(0.0_real64, 1, rows)
      rows = randist_read_column(trim(path)//c_null_char, int(width, c_size_t), index, values, rows)
      values = values(:rows)
    end if
    call check(merge(RANDIST_OK, randist_last_status(), rows > 0), stat, errmsg)
  end function

  ! C calls these three with the address of the Fortran procedure as their context.
  recursive real(c_double) function call_density(x, context) bind(C, name='')
    real(c_double), value :: x
    type(c_ptr), value :: context
    procedure(density_function), pointer :: density
    call c_f_procpointer(transfer(context, c_null_funptr), density)
    call_density = density(x)
  end function

  recursive real(c_double) function call_sample(x, n, context) bind(C, name='')
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: x(n)
    type(c_ptr), value :: context
    procedure(sample_function), pointer :: f
    call c_f_procpointer(transfer(context, c_null_funptr), f)
    call_sample = f(x)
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

  type(c_ptr) function context_of(address)
    type(c_funptr), value :: address
    context_of = transfer(address, c_null_ptr)
  end function

  !> Makes `self` a new generator on the caller's own engine, which its copies call too.
  subroutine set_callback(self, fill, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    procedure(engine_subroutine) :: fill
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call become(self, randist_from_callback(c_funloc(call_engine), context_of(c_funloc(fill))), &
        stat, errmsg)
  end subroutine

  !> Values on `[x_min, x_max]` in proportion to the height of `density` between `y_min` and
  !! `y_max`.
  recursive subroutine user_density(self, x, density, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    procedure(density_function) :: density
    class(*), intent(in) :: x_min, x_max, y_max
    class(*), intent(in), optional :: y_min
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, randist_dist_user_density(c_funloc(call_density), &
        context_of(c_funloc(density)), real_of(x_min), real_of(x_max), real_or(y_min, 0.0_real64), &
        real_of(y_max)), x, stat, errmsg)
  end subroutine

  !> The integral of `f` over the box from `min` to `max`. The `method` is 'plain', 'stratified' or
  !! 'quasi'; or give `proposals`, one for each coordinate, for importance sampling.
  recursive function integrate(self, f, min, max, samples, method, proposals, stat, errmsg) &
      result(estimate)
    class(randist_rng), intent(inout) :: self
    procedure(sample_function) :: f
    real(real64), intent(in) :: min(:), max(:)
    class(*), intent(in) :: samples
    character(*), intent(in), optional :: method
    type(randist_dist), intent(in), optional :: proposals(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(randist_estimate) :: estimate
    procedure(randist_integrate), pointer :: rule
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
    if (.not. opened(self, rng, stat, errmsg)) return
    if (present(proposals)) then
      laws = handle_of(proposals)
      status = randist_integrate_importance(rng, laws, c_funloc(call_sample), &
          context_of(c_funloc(f)), min, max, size(min, kind=c_size_t), points, estimate)
      call free_all(laws)
    else
      status = rule(rng, c_funloc(call_sample), context_of(c_funloc(f)), min, max, size(min, &
          kind=c_size_t), points, estimate)
    end if
    call finish(self, rng, status, stat, errmsg)
  end function

  !> `statistic` of the data, with its standard error and bias. Data of rank 2 have one record to a
  !! column, and `statistic` sees them as one array.
  recursive function bootstrap(self, statistic, data, resamples, stat, errmsg) result(estimate)
    class(randist_rng), intent(inout) :: self
    procedure(sample_function) :: statistic
    real(real64), intent(in), contiguous, target :: data(..)
    class(*), intent(in) :: resamples
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(randist_estimate) :: estimate
    type(c_ptr) :: rng
    integer(int64) :: count
    if (.not. counted(resamples, 'resamples', count, stat, errmsg)) return
    if (.not. opened(self, rng, stat, errmsg)) return
    call finish(self, rng, randist_bootstrap(rng, c_funloc(call_sample), &
        context_of(c_funloc(statistic)), flat(data, copy), size(data, kind=c_size_t), &
        point_size(data), count, estimate), stat, errmsg)
  end function

  !> As `bootstrap`, by leaving out each record in turn.
  recursive function randist_jackknife_estimate(statistic, data, stat, errmsg) result(estimate)
    procedure(sample_function) :: statistic
    real(real64), intent(in), contiguous, target :: data(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: copy(:)
    type(randist_estimate) :: estimate
    call check(randist_jackknife(c_funloc(call_sample), context_of(c_funloc(statistic)), &
        flat(data, copy), size(data, kind=c_size_t), point_size(data), estimate), stat, errmsg)
  end function

  subroutine arcsine_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_arcsine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_arcsine_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine arcsine_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('arcsine', [real_or(min, 0.0_real64), real_or(max, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine beta_real64(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_beta(rng, real_of(v), real_of(w), real_or(min, 0.0_real64), &
          real_or(max, 1.0_real64)), x)
    else
      status = randist_beta_fill(rng, real_of(v), real_of(w), real_or(min, 0.0_real64), &
          real_or(max, 1.0_real64), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine beta_real32(self, x, v, w, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('beta', [real_of(v), real_of(w), real_or(min, 0.0_real64), &
        real_or(max, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine cauchy_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_cauchy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_cauchy_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), flat(x, &
          copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine cauchy_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('cauchy', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine chi_square_real64(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_chi_square(rng, real_of(df)), x)
    else
      status = randist_chi_square_fill(rng, real_of(df), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine chi_square_real32(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('chi_square', [real_of(df)]), x, stat, errmsg)
  end subroutine

  subroutine cosine_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_cosine(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_cosine_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine cosine_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('cosine', [real_or(min, 0.0_real64), real_or(max, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine double_log_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_double_log(rng, real_or(min, -1.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_double_log_fill(rng, real_or(min, -1.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine double_log_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('double_log', [real_or(min, -1.0_real64), real_or(max, &
        1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine erlang_real64(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_erlang(rng, real_of(b), integer_of(c)), x)
    else
      status = randist_erlang_fill(rng, real_of(b), integer_of(c), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine erlang_real32(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('erlang', [real_of(b), real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine exponential_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_exponential(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_exponential_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine exponential_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('exponential', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine extreme_value_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_extreme_value(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_extreme_value_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine extreme_value_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('extreme_value', [real_or(a, 0.0_real64), real_or(b, &
        1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine f_ratio_real64(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_f_ratio(rng, real_of(v), real_of(w)), x)
    else
      status = randist_f_ratio_fill(rng, real_of(v), real_of(w), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine f_ratio_real32(self, x, v, w, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('f_ratio', [real_of(v), real_of(w)]), x, stat, errmsg)
  end subroutine

  subroutine gamma_real64(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_gamma(rng, real_of(a), real_of(b), real_of(c)), x)
    else
      status = randist_gamma_fill(rng, real_of(a), real_of(b), real_of(c), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine gamma_real32(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('gamma', [real_of(a), real_of(b), real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine gumbel_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_gumbel(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_gumbel_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), flat(x, &
          copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine gumbel_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('gumbel', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine laplace_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_laplace(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_laplace_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), flat(x, &
          copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine laplace_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('laplace', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine levy_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_levy(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_levy_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), flat(x, &
          copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine levy_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('levy', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine logarithmic_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_logarithmic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_logarithmic_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine logarithmic_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('logarithmic', [real_or(min, 0.0_real64), real_or(max, &
        1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine logistic_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_logistic(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64)), x)
    else
      status = randist_logistic_fill(rng, real_or(a, 0.0_real64), real_or(b, 1.0_real64), flat(x, &
          copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine logistic_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('logistic', [real_or(a, 0.0_real64), real_or(b, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine lognormal_real64(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_lognormal(rng, real_of(a), real_of(mu), real_of(sigma)), x)
    else
      status = randist_lognormal_fill(rng, real_of(a), real_of(mu), real_of(sigma), flat(x, copy), &
          size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine lognormal_real32(self, x, a, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('lognormal', [real_of(a), real_of(mu), real_of(sigma)]), x, stat, &
        errmsg)
  end subroutine

  subroutine normal_real64(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_normal(rng, real_or(mu, 0.0_real64), real_or(sigma, 1.0_real64)), x)
    else
      status = randist_normal_fill(rng, real_or(mu, 0.0_real64), real_or(sigma, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine normal_real32(self, x, mu, sigma, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('normal', [real_or(mu, 0.0_real64), real_or(sigma, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine parabolic_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_parabolic(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_parabolic_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine parabolic_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('parabolic', [real_or(min, 0.0_real64), real_or(max, &
        1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine pareto_real64(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_pareto(rng, real_of(c)), x)
    else
      status = randist_pareto_fill(rng, real_of(c), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine pareto_real32(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('pareto', [real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine pearson5_real64(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_pearson5(rng, real_of(b), real_of(c)), x)
    else
      status = randist_pearson5_fill(rng, real_of(b), real_of(c), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine pearson5_real32(self, x, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('pearson5', [real_of(b), real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine pearson6_real64(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_pearson6(rng, real_of(b), real_of(v), real_of(w)), x)
    else
      status = randist_pearson6_fill(rng, real_of(b), real_of(v), real_of(w), flat(x, copy), &
          size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine pearson6_real32(self, x, b, v, w, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: b
    class(*), intent(in) :: v
    class(*), intent(in) :: w
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('pearson6', [real_of(b), real_of(v), real_of(w)]), x, stat, errmsg)
  end subroutine

  subroutine power_real64(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_power(rng, real_of(c)), x)
    else
      status = randist_power_fill(rng, real_of(c), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine power_real32(self, x, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('power', [real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine raab_green_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_raab_green(rng, real_or(min, -3.141592653589793_real64), real_or(max, &
          3.141592653589793_real64)), x)
    else
      status = randist_raab_green_fill(rng, real_or(min, -3.141592653589793_real64), real_or(max, &
          3.141592653589793_real64), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine raab_green_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('raab_green', [real_or(min, -3.141592653589793_real64), &
        real_or(max, 3.141592653589793_real64)]), x, stat, errmsg)
  end subroutine

  subroutine rayleigh_real64(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_rayleigh(rng, real_of(a), real_of(b)), x)
    else
      status = randist_rayleigh_fill(rng, real_of(a), real_of(b), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine rayleigh_real32(self, x, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('rayleigh', [real_of(a), real_of(b)]), x, stat, errmsg)
  end subroutine

  subroutine stable_real64(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_stable(rng, real_of(alpha), real_of(beta), real_or(a, 0.0_real64), &
          real_or(b, 1.0_real64)), x)
    else
      status = randist_stable_fill(rng, real_of(alpha), real_of(beta), real_or(a, 0.0_real64), &
          real_or(b, 1.0_real64), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine stable_real32(self, x, alpha, beta, a, b, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha
    class(*), intent(in) :: beta
    class(*), intent(in), optional :: a
    class(*), intent(in), optional :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('stable', [real_of(alpha), real_of(beta), real_or(a, 0.0_real64), &
        real_or(b, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine student_t_real64(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_student_t(rng, real_of(df)), x)
    else
      status = randist_student_t_fill(rng, real_of(df), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine student_t_real32(self, x, df, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('student_t', [real_of(df)]), x, stat, errmsg)
  end subroutine

  subroutine triangular_real64(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    class(*), intent(in), optional :: mode
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_triangular(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          real_or(mode, 0.5_real64)), x)
    else
      status = randist_triangular_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          real_or(mode, 0.5_real64), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine triangular_real32(self, x, min, max, mode, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    class(*), intent(in), optional :: mode
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('triangular', [real_or(min, 0.0_real64), real_or(max, &
        1.0_real64), real_or(mode, 0.5_real64)]), x, stat, errmsg)
  end subroutine

  subroutine truncated_normal_real64(self, x, mu, sigma, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    class(*), intent(in) :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_truncated_normal(rng, real_of(mu), real_of(sigma), real_of(min), &
          real_of(max)), x)
    else
      status = randist_truncated_normal_fill(rng, real_of(mu), real_of(sigma), real_of(min), &
          real_of(max), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine truncated_normal_real32(self, x, mu, sigma, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: sigma
    class(*), intent(in) :: min
    class(*), intent(in) :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('truncated_normal', [real_of(mu), real_of(sigma), real_of(min), &
        real_of(max)]), x, stat, errmsg)
  end subroutine

  subroutine uniform_real64(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_uniform(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64)), x)
    else
      status = randist_uniform_fill(rng, real_or(min, 0.0_real64), real_or(max, 1.0_real64), &
          flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine uniform_real32(self, x, min, max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: min
    class(*), intent(in), optional :: max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('uniform', [real_or(min, 0.0_real64), real_or(max, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine unit_closed_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_unit_closed(rng), x)
    else
      status = randist_unit_closed_fill(rng, flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine unit_closed_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('unit_closed', [real(real64) ::]), x, stat, errmsg)
  end subroutine

  subroutine unit_closed_open_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_unit_closed_open(rng), x)
    else
      status = randist_unit_closed_open_fill(rng, flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine unit_closed_open_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('unit_closed_open', [real(real64) ::]), x, stat, errmsg)
  end subroutine

  subroutine unit_open_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_unit_open(rng), x)
    else
      status = randist_unit_open_fill(rng, flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine unit_open_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('unit_open', [real(real64) ::]), x, stat, errmsg)
  end subroutine

  subroutine unit_open_closed_real64(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_unit_open_closed(rng), x)
    else
      status = randist_unit_open_closed_fill(rng, flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine unit_open_closed_real32(self, x, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('unit_open_closed', [real(real64) ::]), x, stat, errmsg)
  end subroutine

  subroutine weibull_real64(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    real(real64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_weibull(rng, real_of(a), real_of(b), real_of(c)), x)
    else
      status = randist_weibull_fill(rng, real_of(a), real_of(b), real_of(c), flat(x, copy), &
          size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine weibull_real32(self, x, a, b, c, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    class(*), intent(in) :: c
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('weibull', [real_of(a), real_of(b), real_of(c)]), x, stat, errmsg)
  end subroutine

  subroutine bernoulli_real64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('bernoulli', [real_or(p, 0.5_real64)]), x, stat, errmsg)
  end subroutine

  subroutine bernoulli_real32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('bernoulli', [real_or(p, 0.5_real64)]), x, stat, errmsg)
  end subroutine

  subroutine bernoulli_int64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_bernoulli(rng, real_or(p, 0.5_real64)), x)
    else
      status = randist_bernoulli_fill(rng, real_or(p, 0.5_real64), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine bernoulli_int32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call bernoulli_int64(self, one, p, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call bernoulli_int64(self, many, p, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine binomial_real64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('binomial', [real_of(n), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine binomial_real32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('binomial', [real_of(n), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine binomial_int64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_binomial(rng, integer_of(n), real_of(p)), x)
    else
      status = randist_binomial_fill(rng, integer_of(n), real_of(p), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine binomial_int32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call binomial_int64(self, one, n, p, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call binomial_int64(self, many, n, p, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine geometric_real64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('geometric', [real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine geometric_real32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('geometric', [real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine geometric_int64(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_geometric(rng, real_of(p)), x)
    else
      status = randist_geometric_fill(rng, real_of(p), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine geometric_int32(self, x, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call geometric_int64(self, one, p, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call geometric_int64(self, many, p, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine hypergeometric_real64(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('hypergeometric', [real_of(n), real_of(total), real_of(marked)]), &
        x, stat, errmsg)
  end subroutine

  subroutine hypergeometric_real32(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('hypergeometric', [real_of(n), real_of(total), real_of(marked)]), &
        x, stat, errmsg)
  end subroutine

  subroutine hypergeometric_int64(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_hypergeometric(rng, integer_of(n), integer_of(total), &
          integer_of(marked)), x)
    else
      status = randist_hypergeometric_fill(rng, integer_of(n), integer_of(total), &
          integer_of(marked), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine hypergeometric_int32(self, x, n, total, marked, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: total
    class(*), intent(in) :: marked
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call hypergeometric_int64(self, one, n, total, marked, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call hypergeometric_int64(self, many, n, total, marked, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine negative_binomial_real64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('negative_binomial', [real_of(s), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine negative_binomial_real32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('negative_binomial', [real_of(s), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine negative_binomial_int64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_negative_binomial(rng, integer_of(s), real_of(p)), x)
    else
      status = randist_negative_binomial_fill(rng, integer_of(s), real_of(p), flat(x, copy), &
          size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine negative_binomial_int32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call negative_binomial_int64(self, one, s, p, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call negative_binomial_int64(self, many, s, p, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine pascal_real64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('pascal', [real_of(s), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine pascal_real32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('pascal', [real_of(s), real_of(p)]), x, stat, errmsg)
  end subroutine

  subroutine pascal_int64(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_pascal(rng, integer_of(s), real_of(p)), x)
    else
      status = randist_pascal_fill(rng, integer_of(s), real_of(p), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine pascal_int32(self, x, s, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: s
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call pascal_int64(self, one, s, p, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call pascal_int64(self, many, s, p, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine poisson_real64(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('poisson', [real_of(mu)]), x, stat, errmsg)
  end subroutine

  subroutine poisson_real32(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('poisson', [real_of(mu)]), x, stat, errmsg)
  end subroutine

  subroutine poisson_int64(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_poisson(rng, real_of(mu)), x)
    else
      status = randist_poisson_fill(rng, real_of(mu), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine poisson_int32(self, x, mu, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call poisson_int64(self, one, mu, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call poisson_int64(self, many, mu, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine uniform_discrete_real64(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('uniform_discrete', [real_of(i), real_of(j)]), x, stat, errmsg)
  end subroutine

  subroutine uniform_discrete_real32(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('uniform_discrete', [real_of(i), real_of(j)]), x, stat, errmsg)
  end subroutine

  subroutine uniform_discrete_int64(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    status = randist_uniform_discrete_fill(rng, integer_of(i), integer_of(j), flat(x, copy), &
        size(x, kind=c_size_t))
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine uniform_discrete_int32(self, x, i, j, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: i
    class(*), intent(in) :: j
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call uniform_discrete_int64(self, one, i, j, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call uniform_discrete_int64(self, many, i, j, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine bivariate_normal_real64(self, x, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('bivariate_normal', [real_or(mu_x, 0.0_real64), real_or(sigma_x, &
        1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine bivariate_normal_real32(self, x, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('bivariate_normal', [real_or(mu_x, 0.0_real64), real_or(sigma_x, &
        1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine bivariate_uniform_real64(self, x, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('bivariate_uniform', [real_or(x_min, -1.0_real64), real_or(x_max, &
        1.0_real64), real_or(y_min, -1.0_real64), real_or(y_max, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine bivariate_uniform_real32(self, x, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('bivariate_uniform', [real_or(x_min, -1.0_real64), real_or(x_max, &
        1.0_real64), real_or(y_min, -1.0_real64), real_or(y_max, 1.0_real64)]), x, stat, errmsg)
  end subroutine

  subroutine circular_uniform_real64(self, x, r_min, r_max, theta_min, theta_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: r_min
    class(*), intent(in), optional :: r_max
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('circular_uniform', [real_or(r_min, 0.0_real64), real_or(r_max, &
        1.0_real64), real_or(theta_min, 0.0_real64), real_or(theta_max, &
        6.283185307179586_real64)]), x, stat, errmsg)
  end subroutine

  subroutine circular_uniform_real32(self, x, r_min, r_max, theta_min, theta_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: r_min
    class(*), intent(in), optional :: r_max
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('circular_uniform', [real_or(r_min, 0.0_real64), real_or(r_max, &
        1.0_real64), real_or(theta_min, 0.0_real64), real_or(theta_max, &
        6.283185307179586_real64)]), x, stat, errmsg)
  end subroutine

  subroutine corr_normal_real64(self, x, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('corr_normal', [real_of(r), real_or(mu_x, 0.0_real64), &
        real_or(sigma_x, 1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine corr_normal_real32(self, x, r, mu_x, sigma_x, mu_y, sigma_y, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: mu_x
    class(*), intent(in), optional :: sigma_x
    class(*), intent(in), optional :: mu_y
    class(*), intent(in), optional :: sigma_y
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('corr_normal', [real_of(r), real_or(mu_x, 0.0_real64), &
        real_or(sigma_x, 1.0_real64), real_or(mu_y, 0.0_real64), real_or(sigma_y, 1.0_real64)]), &
        x, stat, errmsg)
  end subroutine

  subroutine corr_uniform_real64(self, x, r, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('corr_uniform', [real_of(r), real_or(x_min, 0.0_real64), &
        real_or(x_max, 1.0_real64), real_or(y_min, 0.0_real64), real_or(y_max, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine corr_uniform_real32(self, x, r, x_min, x_max, y_min, y_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: r
    class(*), intent(in), optional :: x_min
    class(*), intent(in), optional :: x_max
    class(*), intent(in), optional :: y_min
    class(*), intent(in), optional :: y_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('corr_uniform', [real_of(r), real_or(x_min, 0.0_real64), &
        real_or(x_max, 1.0_real64), real_or(y_min, 0.0_real64), real_or(y_max, 1.0_real64)]), x, &
        stat, errmsg)
  end subroutine

  subroutine spherical_real64(self, x, theta_min, theta_max, phi_min, phi_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    class(*), intent(in), optional :: phi_min
    class(*), intent(in), optional :: phi_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('spherical', [real_or(theta_min, 0.0_real64), real_or(theta_max, &
        3.141592653589793_real64), real_or(phi_min, 0.0_real64), real_or(phi_max, &
        6.283185307179586_real64)]), x, stat, errmsg)
  end subroutine

  subroutine spherical_real32(self, x, theta_min, theta_max, phi_min, phi_max, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: theta_min
    class(*), intent(in), optional :: theta_max
    class(*), intent(in), optional :: phi_min
    class(*), intent(in), optional :: phi_max
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('spherical', [real_or(theta_min, 0.0_real64), real_or(theta_max, &
        3.141592653589793_real64), real_or(phi_min, 0.0_real64), real_or(phi_max, &
        6.283185307179586_real64)]), x, stat, errmsg)
  end subroutine

  subroutine dirichlet_real64(self, x, alpha, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('dirichlet', [alpha]), x, stat, errmsg)
  end subroutine

  subroutine dirichlet_real32(self, x, alpha, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('dirichlet', [alpha]), x, stat, errmsg)
  end subroutine

  subroutine multinomial_real64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
  end subroutine

  subroutine multinomial_real32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
  end subroutine

  subroutine multinomial_int64(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int64(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
  end subroutine

  subroutine multinomial_int32(self, x, n, p, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int32(self, named('multinomial', [real_of(n), p]), x, stat, errmsg)
  end subroutine

  subroutine multivariate_normal_real64(self, x, mean, covariance, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. is_square(covariance, size(mean), stat, errmsg)) return
    call draw_real64(self, named('multivariate_normal', [mean, transpose(covariance)]), x, stat, &
        errmsg)
  end subroutine

  subroutine multivariate_normal_real32(self, x, mean, covariance, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: covariance(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. is_square(covariance, size(mean), stat, errmsg)) return
    call draw_real32(self, named('multivariate_normal', [mean, transpose(covariance)]), x, stat, &
        errmsg)
  end subroutine

  subroutine multivariate_normal_cholesky_real64(self, x, mean, factor, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. is_square(factor, size(mean), stat, errmsg)) return
    call draw_real64(self, named('multivariate_normal_cholesky', [mean, transpose(factor)]), x, &
        stat, errmsg)
  end subroutine

  subroutine multivariate_normal_cholesky_real32(self, x, mean, factor, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (.not. is_square(factor, size(mean), stat, errmsg)) return
    call draw_real32(self, named('multivariate_normal_cholesky', [mean, transpose(factor)]), x, &
        stat, errmsg)
  end subroutine

  subroutine spherical_nd_real64(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('spherical_nd', [real_of(dimension)]), x, stat, errmsg)
  end subroutine

  subroutine spherical_nd_real32(self, x, dimension, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('spherical_nd', [real_of(dimension)]), x, stat, errmsg)
  end subroutine

  subroutine categorical_real64(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real64(self, named('categorical', [weights]), x, stat, errmsg)
  end subroutine

  subroutine categorical_real32(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    real(real32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_real32(self, named('categorical', [weights]), x, stat, errmsg)
  end subroutine

  subroutine categorical_int64(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int64(self, named('categorical', [weights]), x, stat, errmsg)
  end subroutine

  subroutine categorical_int32(self, x, weights, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_int32(self, named('categorical', [weights]), x, stat, errmsg)
  end subroutine

  subroutine tausworthe_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_tausworthe(rng, integer_of(n)), x)
    else
      status = randist_tausworthe_fill(rng, integer_of(n), flat(x, copy), size(x, kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine tausworthe_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call tausworthe_int64(self, one, n, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call tausworthe_int64(self, many, n, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

  subroutine tausworthe_word_int64(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    integer(c_int) :: status
    integer(int64), allocatable, target :: copy(:)
    if (.not. opened(self, rng, stat, errmsg)) return
    if (rank(x) == 0) then
      status = put(randist_tausworthe_word(rng, integer_of(n)), x)
    else
      status = randist_tausworthe_word_fill(rng, integer_of(n), flat(x, copy), size(x, &
          kind=c_size_t))
    end if
    if (allocated(copy)) call put_back(copy, x)
    call finish(self, rng, status, stat, errmsg)
  end subroutine

  subroutine tausworthe_word_int32(self, x, n, stat, errmsg)
    class(randist_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: one
    integer(int64), allocatable :: many(:)
    if (rank(x) == 0) then
      one = 0
      call tausworthe_word_int64(self, one, n, stat, errmsg)
      call narrow([one], x, stat, errmsg)
    else if (allocated_like(many, x, stat, errmsg)) then
      call tausworthe_word_int64(self, many, n, stat, errmsg)
      call narrow(many, x, stat, errmsg)
    end if
  end subroutine

end module randist
