! Built, like the module, under each set of options that debug and legacy builds use.
program flags
  use, intrinsic :: ieee_exceptions
  use checks
  implicit none
  integer, parameter :: tasks = 16
  real(real64) :: serial(tasks), threaded(tasks)
  logical(int32) :: raised(3)
  integer :: i

  do i = 1, tasks
    serial(i) = task(i)
  end do
  !$omp parallel do num_threads(4) schedule(static, 1)
  do i = 1, tasks
    threaded(i) = task(i)
  end do
  call expect(all(serial == threaded), 'threads give the values of one')
  call ieee_get_flag(ieee_usual, raised)
  call expect(count(raised) == 0, 'no exception is left signalling')

contains

  !> Uses the default kinds, whatever they are, and every part of the module.
  recursive real(real64) function task(stream)
    integer, intent(in) :: stream
    type(randist_rng) :: g, h
    type(randist_dist) :: d, mixed
    type(randist_estimate) :: area
    type(randist_test) :: test
    type :: checkpoint
      character(:), allocatable :: text
    end type
    type(checkpoint) :: saved
    real :: x, y(3), many(1000)
    real(real64) :: lives(200)
    complex :: z(2)
    logical :: hit
    integer :: k, counts(100), stat, step

    g = randist_rng(seed=1, stream=stream)
    call expect_next(g, 1, stream, 'the first normal')
    h = g
    call g%normal(many, sigma=2d0, stat=stat)
    call h%normal(y)
    call expect(stat == 0 .and. all(many(:3) == 2*y), 'a double precision parameter')
    call g%normal(x, sigma=-1, stat=stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'an error')
    task = 0
    do step = 1, 300
      call g%random_number(x)
      call g%gamma(y, 0, 1, 0.5)
      call g%normal(z)
      call g%bernoulli(hit, min(1.0, 2*x))
      call g%uniform_discrete(k, 1, 6)
      task = task + x + sum(y) + abs(z(2)) + merge(k, 0, hit) + g%draw_student_t(1) + g%draw_normal(0, 0)
    end do
    call g%poisson(counts, 4)
    call g%poisson(counts, many(:100)**2)
    call g%shuffle(counts)
    call g%spherical_nd(y, 3)
    call g%weibull(lives, 0, 3, 1.5)
    call d%fit('weibull', lives, held='a', values=[0.0_real64])
    test = d%test_ks(lives)
    call g%fill_keyed(lives, d, stream, 5)
    task = task + sum(d%cdf(lives))
    mixed = randist_dist([d, d%truncated(min=1)], [1.0_real64, 2.0_real64])
    call g%fill(many, mixed)
    area = g%integrate(square, [0.0_real64], [1.0_real64], 100)
    call g%save(saved%text)
    call h%load(saved%text)
    task = task + counts(1) + y(1) + d%pdf(0) + d%quantile(0.99) + test%p_value + sum(many) + area%value
    task = task + h%draw_uniform() + len(h%engine()) + len(h%method()) + len(d%name())
  end function
end program
