! Shapes, kinds, defaults, errors, jumps and checkpoints.
program generator
  use checks
  implicit none

  call shapes()
  call associated_sections()
  call kinds()
  call defaults()
  call intrinsic_name()
  call errors()
  call positions()
  print '(a)', 'ok: Fortran generators'

contains

  subroutine shapes()
    type :: body
      real(real64) :: mass = 7, speed = 7
    end type
    type(randist_rng) :: g
    type(body) :: bodies(3)
    real(real64) :: cube(2, 3, 4), line(6), expected(40)
    expected = normals(40, 0)
    g = randist_rng(seed=1)
    call g%normal(cube)
    call expect(all([cube] == expected(:24)), 'rank 3')
    line = 7
    call g%normal(line(6:1:-2))
    call expect(all(line(6:1:-2) == expected(25:27)) .and. all(line(1::2) == 7), 'a reversed section')
    call g%normal(line(2:1))
    call g%normal(cube(2, :, 2:3))
    call expect(all([cube(2, :, 2:3)] == expected(28:33)) .and. cube(1, 1, 2) == expected(7), 'a plane')
    call g%normal(bodies%speed)
    call expect(all(bodies%speed == expected(34:36)) .and. all(bodies%mass == 7), 'a component')
    call assumed_shape(g, line(1::2))
    call expect(all(line(1::2) == expected(37:39)), 'a section passed on')
  end subroutine

  ! One distribution has the name of an intrinsic, which must keep its meaning.
  subroutine intrinsic_name()
    type(randist_rng) :: g
    real(real64) :: x, y
    g = randist_rng(seed=1)
    call g%log_gamma(x, c=3)
    g = randist_rng(seed=1)
    call g%gamma(y, 0, 1, 3)
    call expect(abs(x - log(y)) < 1e-14_real64, 'the distribution log_gamma')
    call expect(abs(log_gamma(3.0_real64) - log(2.0_real64)) < 1e-14_real64, 'the intrinsic log_gamma')
  end subroutine

  ! gfortran takes these names to be contiguous, and makes no copy.
  subroutine associated_sections()
    type(randist_rng) :: g, h
    real(real64) :: cube(2, 3, 2), expected(6), rates(5) = [1, 2, 3, 4, 5]
    real(real32) :: single(6)
    integer :: table(2, 6), counts(6), stat
    integer(int64) :: picked
    g = randist_rng(seed=1)
    expected = normals(6, 0)
    cube = 7
    single = 7
    table = 7
    associate (plane => cube(2, :, :), backwards => single(6:1:-1), row => table(2, :))
      h = g
      call h%normal(plane)
      call expect(all([plane] == expected) .and. all(cube(1, :, :) == 7), 'an associated plane')
      call h%normal(plane, sigma=-1, stat=stat)
      call expect(stat /= 0 .and. all([plane] == expected), 'a failure leaves it alone')
      h = g
      call h%normal(backwards)
      call expect(all(single(6:1:-1) == real(expected, real32)), 'associated and reversed')
      h = g
      call h%poisson(row, 100)
      call g%poisson(counts, 100)
      call expect(all(row == counts), 'an associated row')
      call h%choose(row, 100)
      call g%choose(counts, 100)
      call h%shuffle(row)
      call g%shuffle(counts)
      call expect(all(row == counts), 'choose and shuffle')
      picked = h%draw_pick(rates(5:1:-2))
      call expect(picked == g%draw_pick([5d0, 3d0, 1d0]), 'weights with gaps')
      call h%pick(row(1), rates)
      call expect(row(1) == g%draw_pick(rates), 'pick')
      call h%pick(row(1), -rates, stat=stat)
      call expect(stat /= 0 .and. row(1) >= 0, 'a failed pick leaves it alone')
      call h%choose_weighted(row(:2), rates)
      call g%choose_weighted(counts(:2), rates)
      call expect(all(row(:2) == counts(:2)), 'choose_weighted')
      call h%bits(row)
      call g%bits(counts)
      call expect(all(row == counts) .and. all(table(1, :) == 7), 'bits')
    end associate
  end subroutine

  subroutine assumed_shape(g, x)
    type(randist_rng), intent(inout) :: g
    real(real64), intent(out) :: x(:)
    call g%normal(x)
  end subroutine

  subroutine kinds()
    type(randist_rng) :: g, h
    real(real32) :: single(5)
    real(real64) :: counts(4)
    integer(int32) :: short(4)
    integer(int64) :: long(4)
    g = randist_rng(seed=1_int64, stream=0_int64)
    call g%normal(single(1), mu=0.0, sigma=1)
    call g%normal(single(5:2:-1))
    call expect(all(single([1, 5, 4, 3, 2]) == real(normals(5, 0), real32)), 'real32')
    h = g
    call h%binomial(long, n=1000_int64, p=0.3d0)
    h = g
    call h%binomial(short(1), 1000, 0.3d0)
    call h%binomial(short(2:), 1000, 0.3d0)
    call g%binomial(counts, 1000, 0.3d0)
    call expect(all(short == long) .and. all(counts == long), 'the kinds of a discrete law')
    call g%uniform_discrete(long(1), huge(long) - 1, huge(long) - 1)
    call expect(long(1) == huge(long) - 1, 'integers beyond 2**53')
    call g%uniform_discrete(short(1), -5, -5)
    call expect(short(1) == -5, 'a negative integer')
  end subroutine

  subroutine defaults()
    type(randist_rng) :: g, h
    real(real64) :: x(5), y(5)
    g = randist_rng(seed=1)
    h = g
    call g%double_log(x(1))
    call h%double_log(y(1), -1, 1)
    call g%triangular(x(2))
    call h%triangular(y(2), 0, 1, 0.5)
    call g%exponential(x(3), b=3)
    call h%exponential(y(3), 0, 3)
    call g%spherical(x(4:))
    call h%spherical(y(4:), 0, acos(-1d0), 0, 2*acos(-1d0))
    call expect(all(x == y), 'the defaults of Random.h')
  end subroutine

  subroutine errors()
    type(randist_rng) :: g, unset
    character(200) :: message
    real(real64) :: x(4, 2)
    integer :: stat, k
    x = 7
    k = 7
    g = randist_rng(seed=1, engine='no such engine', stat=stat, errmsg=message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, 'no such engine') > 0, 'an engine')
    g = randist_rng(stream=1, stat=stat)
    call expect(stat /= 0, 'a stream without a seed')
    call unset%normal(x, stat=stat, errmsg=message)
    call expect(stat /= 0 .and. index(message, 'not been given a value') > 0, 'an unset generator')

    message = 'untouched'
    g = randist_rng(seed=1, stat=stat, errmsg=message)
    call expect(stat == 0 .and. message == 'untouched', 'success leaves errmsg alone')
    call g%normal(x(1, 1), sigma=-1, stat=stat, errmsg=message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, 'sigma = -1') > 0, 'a parameter')
    call g%poisson(k, mu=-1, stat=stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'a discrete parameter')
    call g%bivariate_normal(x, stat=stat)
    call expect(stat /= 0, 'points along the wrong dimension')
    call g%multivariate_normal(x(:2, 1), [0d0, 0d0], x(:, :1), stat=stat)
    call expect(stat /= 0, 'a matrix that is not square')
    call g%jump_ahead(-1, stat=stat)
    call expect(stat /= 0, 'a negative jump')
    call g%load('not a checkpoint', stat=stat)
    call expect(stat == RANDIST_ERROR_DATA, 'a bad checkpoint')
    call expect_next(g, 1, 0, 'errors leave the generator alone')
    call g%poisson(k, mu=1d12, stat=stat)
    call expect(stat == RANDIST_ERROR_RANGE, 'a count too large for int32')
    call expect(all(x == 7) .and. k == 7, 'errors leave x alone')
  end subroutine

  subroutine positions()
    type(randist_rng) :: g, h
    character(:), allocatable :: text
    character(400) :: padded, name
    integer(int64) :: word, again
    integer(int32) :: half
    real(real64) :: u
    name = 'mt19937'
    g = randist_rng(engine=name, state=[5489_int64])
    call g%jump_ahead(9999 - 2**13, pow2=13)
    call g%bits(half)
    call expect(half + 2_int64**32 == 4123659995_int64, 'the check value in the C++ standard')
    call expect(g%engine() == 'mt19937', 'the name of the engine')
    g = randist_rng(seed=42, engine='pcg64')
    call g%uniform(u)
    call expect(u == 0.7739560485559633_real64, 'the first uniform of NumPy''s default_rng(42)')
    h = randist_rng(engine='sfmt19937', state=[1234_int64])
    g = h
    call g%bits(half)
    call expect(half + 2_int64**32 == 3440181298_int64, 'the first output of libstdc++''s sfmt19937(1234)')

    g = randist_rng(seed=1)
    call g%jump_ahead(pow2=70)
    call g%jump_back(5, pow2=70)
    call g%jump_ahead(7_int64)
    call g%jump_back(2)
    call g%jump_cycle()
    call g%skip(randist_dist('normal', [0d0, 1d0]), 10)
    call g%save(text)
    padded = text
    call h%load(padded)
    call expect_next(h, 11, 0, 'a padded checkpoint')
    name = 'fortran.checkpoint'
    call h%save_file(name)
    call g%load_file(name)
    call expect_next(g, 12, 0, 'a checkpoint file')
    call g%set_method('classic2017 ')
    call expect(g%method() == 'classic2017', 'the method')

    g = randist_rng()
    h = randist_rng(seed=g%seed())
    call g%bits(word)
    call h%bits(again)
    call expect(word == again, 'a seed from the system can be used again')
  end subroutine
end program
