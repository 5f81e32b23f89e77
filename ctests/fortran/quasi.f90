! Sobol points, Latin hypercubes, censored fits and the two-sample test.
program quasi
  use checks
  implicit none
  call plain_points()
  call random_points()
  call refusals()
  call two_arrays()
  print '(a)', 'ok: quasi-random points in Fortran'

contains

  subroutine plain_points()
    type(randist_sobol) :: sobol, copy
    real(real64) :: x(3, 5), y(3, 5), wide(6, 5), point(3)
    integer :: i
    sobol = randist_sobol(3)
    copy = sobol
    sobol = randist_sobol(1_int64)
    call expect(copy%dimension() == 3 .and. sobol%dimension() == 1, 'the dimensions')
    call copy%fill(x, 0)
    call expect(all(8*[x] == [0, 0, 0, 4, 4, 4, 6, 2, 2, 2, 6, 6, 3, 3, 5]), 'the points of SciPy')
    do concurrent (i = 1:5)
      call copy%fill(y(:, i), first=i - 1)
    end do
    call expect(all(x == y), 'a point at a time')
    wide = -1
    associate (rows => wide(::2, :))
      call copy%fill(rows, 0)
    end associate
    call expect(all(wide(::2, :) == x) .and. all(wide(2::2, :) == -1), 'a section with gaps')
    call copy%fill(point, 2_int64**52 - 1)
    call sobol%fill(point(2), 2_int64**52 - 1)
    call expect(all(point(:2) == 2.0_real64**(-52)), 'the last point')
    call copy%fill(x(:, :0), 0)
  end subroutine

  subroutine random_points()
    type(randist_rng) :: g
    type(randist_sobol) :: sobol
    type(c_ptr) :: rng, handle
    real(real64) :: x(2, 8), line(16), expected(16)
    g = randist_rng(1)
    rng = randist_new(seed=1_int64)
    sobol = randist_sobol(2, g)
    handle = randist_sobol_new(2_c_size_t, rng)
    call sobol%fill(x, 9)
    call expect(randist_sobol_fill(handle, 9_int64, expected, 16_c_size_t) == RANDIST_OK, 'the C fill')
    call expect(all([x] == expected), 'scrambled points')
    call g%latin_hypercube(x)
    call expect(randist_latin_hypercube(rng, 2_c_size_t, expected, 16_c_size_t) == RANDIST_OK, 'the C sample')
    call expect(all([x] == expected), 'a Latin hypercube')
    call g%latin_hypercube(line, dimension=4)
    call expect(randist_latin_hypercube(rng, 4_c_size_t, expected, 16_c_size_t) == RANDIST_OK, 'the C sample')
    call expect(all(line == expected), 'a Latin hypercube of rank 1')
    call randist_sobol_free(handle)
    call randist_free(rng)
  end subroutine

  subroutine refusals()
    type(randist_rng) :: g, unseeded
    type(randist_sobol) :: sobol
    real(real64) :: x(2, 3)
    character(200) :: message
    integer :: stat
    x = 7
    g = randist_rng(1)
    call sobol%fill(x, 0, stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'a sequence without a value')
    sobol = randist_sobol(21202, g, stat, message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, '21201') > 0, 'too many dimensions')
    sobol = randist_sobol(3, unseeded, stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'a generator without a value')
    sobol = randist_sobol(3, stat=stat)
    call expect(stat == 0, 'a success clears stat')
    call sobol%fill(x, 0, stat, message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, 'size(x, 1)') > 0, 'points in rows')
    sobol = randist_sobol(2)
    call sobol%fill(x, -1, stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'a negative first')
    call sobol%fill(x, 2_int64**52 - 2, stat, message)
    call expect(stat == RANDIST_ERROR_RANGE .and. index(message, '2^52') > 0, 'past the end')
    call g%latin_hypercube(x, 3, stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. all(x == 7), 'a hypercube in rows')
    call expect_next(g, 1, 0, 'a refusal takes no words')
  end subroutine

  subroutine two_arrays()
    real(real64), parameter :: failed(2) = [2, 4], working(3) = [9, 5, 7]
    type(randist_dist) :: model
    type(randist_test) :: test
    integer :: stat
    call model%fit_censored('exponential', failed, working, held='a', values=[0.0_real64])
    call expect(model%mean() == 13.5_real64, 'a censored fit')
    call model%fit_censored('normal', failed(:0), working, stat=stat)
    call expect(stat == RANDIST_ERROR_DATA, 'no failures')
    test = randist_ks_two_sample_test(failed, working)
    call expect(abs(test%p_value - 0.2_real64) < 1e-14_real64, 'two samples')
  end subroutine
end program
