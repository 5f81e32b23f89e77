public :: randist_borrow, randist_string, randist_file_column
public :: randist_jackknife_estimate, randist_serial_test, randist_runs_up_test, randist_ks_two_sample_test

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
  procedure, private :: bits_int64, bits_int32, bits_int64_rest, bits_int32_rest, choose_int64, choose_int32
  generic :: pick => pick_int64, pick_int32
  generic :: choose_weighted => choose_weighted_int64, choose_weighted_int32
  procedure :: draw_pick
  procedure, private :: pick_int64, pick_int32, choose_weighted_int64, choose_weighted_int32
  !> Uniform on [0, 1), as the intrinsic.
  generic :: random_number => random_number_real64, random_number_real32
  procedure, private :: random_number_real64, random_number_real32
  $LAW_BINDINGS
  $ARRAY_BINDINGS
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
  $FUNCTION_BINDINGS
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

$ARRAY_CONSTANTS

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
  module procedure flat_real64, flat_real32, flat_int64, flat_int32, flat_logical, flat_complex64, flat_complex32
end interface

interface put_back
  module procedure put_back_real64, put_back_real32, put_back_int64, put_back_int32, put_back_logical, put_back_complex64, put_back_complex32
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
integer(int64), parameter :: least_integer = shiftl(1_int64, 63), bits_of_one = shiftl(1023_int64, 52)
!> The bytes in `words` before the generator.
integer(c_intptr_t), parameter :: handle_offset = 16
!> Up to this length, an array is drawn without allocating.
integer(int64), parameter :: short_length = 256
character(*), parameter :: replaced = 'randist: a callback must not replace the generator of its call'
character(*), parameter :: no_memory = 'randist: no memory for the values'
character(*), parameter :: too_wide = 'randist: a value does not fit int32: make x int64'
