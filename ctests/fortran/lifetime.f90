! Every way of copying a generator gives an independent one. The sanitizers watch for leaks and
! double frees, which is why no variable belongs to the main program.
program lifetime
  use checks
  implicit none

  type :: particle
    integer :: id = 0
    type(randist_rng) :: g
  end type

  call scalars()
  call arrays()
  call components()
  call threads()
  call generators_that_own_memory()
  call distributions()
  print '(a)', 'ok: Fortran lifetimes'

contains

  type(randist_rng) function stream(index)
    integer, intent(in) :: index
    stream = randist_rng(seed=1, stream=index)
  end function

  subroutine reset(g)
    type(randist_rng), intent(out) :: g
    g = stream(7)
  end subroutine

  subroutine scalars()
    type(randist_rng) :: g, h
    type(randist_rng), allocatable :: first, second
    g = stream(9)
    g = stream(0)
    call expect_next(g, 1, 0, 'a function result')
    h = g
    g = g
    call expect_next(g, 2, 0, 'assignment to itself')
    call expect_next(h, 2, 0, 'a copy')
    first = g
    allocate (second, source=first)
    call expect_next(first, 3, 0, 'allocation on assignment')
    deallocate (first)
    call move_alloc(second, first)
    call expect_next(first, 3, 0, 'source= outlives its source')
    call reset(g)
    call expect_next(g, 1, 7, 'intent(out)')
  end subroutine

  subroutine arrays()
    type(randist_rng) :: fixed(3)
    type(randist_rng), allocatable :: many(:), copies(:)
    integer :: i
    many = [(stream(i), i=1, 3)]
    call expect_next(many(1), 1, 1, 'an array constructor')
    copies = many
    many = [many, many(1)]
    fixed = copies(3:1:-1)
    call expect_next(many(1), 2, 1, 'the old part of an array that grew')
    call expect_next(many(4), 2, 1, 'an array that grew')
    call expect_next(copies(1), 2, 1, 'a copied array')
    call expect_next(fixed(3), 2, 1, 'a reversed section')
    fixed = many(1)
    call expect_next(fixed(1), 3, 1, 'a scalar given to an array')
    call expect_next(fixed(2), 3, 1, 'each element is its own')
  end subroutine

  subroutine components()
    type(particle) :: one, other
    type(particle), allocatable :: some(:), more(:)
    one = particle(1, stream(1))
    call expect_next(one%g, 1, 1, 'a structure constructor')
    other = one
    allocate (some(2), source=one)
    more = some
    deallocate (some)
    call expect_next(one%g, 2, 1, 'a component')
    call expect_next(other%g, 2, 1, 'a copied structure')
    call expect_next(more(2)%g, 2, 1, 'a copied array of structures')
  end subroutine

  subroutine threads()
    type(randist_rng) :: g, own, each(64)
    integer :: i
    g = stream(0)
    call expect_next(g, 1, 0, 'before the threads')
    !$omp parallel num_threads(4) firstprivate(g) private(own)
    call expect_next(g, 2, 0, 'firstprivate')
    !$omp do schedule(dynamic)
    do i = 1, size(each)
      own = stream(i)
      call expect_next(own, 1, i, 'private')
      each(i) = own
    end do
    !$omp end parallel
    call expect_next(g, 2, 0, 'the original of firstprivate')
    !$omp parallel do num_threads(4) lastprivate(own)
    do i = 1, size(each)
      call expect_next(each(i), 2, i, 'a shared array')
      own = each(i)
    end do
    call expect_next(own, 3, size(each), 'lastprivate')
  end subroutine

  !> The library swaps or adds memory in these cases, and the variable must take it in again.
  subroutine generators_that_own_memory()
    type(randist_rng) :: g, h
    type(randist_dist) :: cloud
    real(real64), allocatable :: x(:), y(:)
    allocate (x(400000), y(400000))
    g = stream(0)
    call g%fill_parallel(x, randist_dist('normal', [0d0, 1d0]), threads=2)
    h = g
    call expect_next(g, size(x) + 1, 0, 'after a parallel fill')
    call expect_next(h, size(x) + 1, 0, 'a copy after a parallel fill')

    g = randist_rng(engine='lcg(16807,0,2^31-1)', state=[1_int64])
    call g%jump_ahead(10000)
    h = g
    call g%jump_ahead(1)
    call expect(all(h%state() == 1043618065), 'the check value of Park and Miller')

    cloud = randist_dist('stochastic_interpolation', data=reshape(x(:200), [2, 100]))
    g = randist_rng(seed=1, engine='jkiss', method='classic2017')
    h = g
    call g%fill(x(:20), cloud)
    call h%fill(y(:10), cloud)
    g = h
    call g%fill(y(11:20), cloud)
    call expect(all(x(:20) == y(:20)), 'the points that classic interpolation moves')
  end subroutine

  subroutine distributions()
    type(randist_dist) :: d
    type(randist_dist), allocatable :: copies(:)
    integer :: i
    d = randist_dist('normal', [0d0, 1d0])
    d = randist_dist([randist_dist('cauchy', [0d0, 1d0]), d%truncated(min=0)], [1d0, 1d0])
    allocate (copies(8), source=d)
    d = randist_dist('unit_open')
    !$omp parallel do num_threads(4)
    do i = 1, size(copies)
      call expect(abs(copies(i)%cdf(0) - 0.25d0) < 1d-15, 'a mixture on another thread')
    end do
  end subroutine
end program
