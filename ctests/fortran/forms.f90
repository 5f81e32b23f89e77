! Every form of every distribution gives the values of the C fill: scalars, short and long arrays of
! each kind, and functions. forms.py writes the calls.
program forms
  use checks
  implicit none
  ! Enough to cross several refills, and to pass the longest short array.
  integer, parameter :: lengths(*) = [1, 2, 3, 7, 31, 85, 86, 256, 257], rounds = 3, most = 9*maxval(lengths)
  character(*), parameter :: engines(*) = [character(8) :: 'ars7', 'jlkiss64', 'mt19937', 'ars7']
  character(*), parameter :: methods(*) = [character(11) :: 'fast1', 'fast1', 'fast1', 'classic2017']
  type(randist_rng) :: g
  type(c_ptr) :: rng, dist
  real(real64) :: real64s(most), wanted(most)
  real(real32) :: real32s(most), rounded(most)
  integer(int64) :: int64s(most)
  integer(int32) :: int32s(most), half
  logical :: logicals(most)
  complex(real64) :: complex64s(most)
  complex(real32) :: complex32s(most)
  integer :: setting, round, k, n

  do setting = 1, size(engines)
    g = randist_rng(seed=setting, engine=engines(setting), method=methods(setting))
    rng = randist_new(trim(engines(setting))//c_null_char, int(setting, int64))
    call expect(randist_set_method(rng, trim(methods(setting))//c_null_char) == RANDIST_OK, 'the method')
    do round = 1, rounds
      ! This leaves a 32-bit engine in the middle of a word, and the next round does not.
      call g%bits(half)
      call expect(half == randist_u32(rng), '32 bits')
      call g%bits(int64s(1))
      call expect(int64s(1) == randist_u64(rng), '64 bits')
      include 'forms.inc'
    end do
    call randist_free(rng)
  end do
  print '(a)', 'ok: every Fortran form gives the values of C'

contains

  subroutine choose(name, parameters)
    character(*), intent(in) :: name
    real(real64), intent(in) :: parameters(:)
    dist = randist_dist_new(name//c_null_char, parameters, size(parameters, kind=c_size_t))
  end subroutine

  subroutine same64(values, what)
    real(real64), intent(in) :: values(:)
    character(*), intent(in) :: what
    call expect(randist_fill(rng, dist, wanted, size(values, kind=c_size_t)) == RANDIST_OK, what)
    call expect(all(values == wanted(:size(values))), what)
  end subroutine

  subroutine same32(values, what)
    real(real32), intent(in) :: values(:)
    character(*), intent(in) :: what
    call expect(randist_fill_f32(rng, dist, rounded, size(values, kind=c_size_t)) == RANDIST_OK, what)
    call expect(all(values == rounded(:size(values))), what)
  end subroutine
end program
