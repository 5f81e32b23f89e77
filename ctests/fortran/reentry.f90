! A callback can draw from the generator of its call.
module nested
  use checks
  implicit none
  type(randist_rng), target :: g
  integer :: refusal = 0

contains

  !> Its integral over [0, 1] is 1/2 times 1/2.
  real(real64) function noisy(x)
    real(real64), intent(in) :: x(:)
    real(real64) :: u
    call g%uniform(u)
    noisy = x(1)*u
  end function

  real(real64) function inner_integral(x)
    real(real64), intent(in) :: x(:)
    type(randist_estimate) :: inner
    inner = g%integrate(noisy, [0.0_real64], [1.0_real64], 4)
    inner_integral = 2*x(1)*inner%value
  end function

  real(real64) function reloading(x)
    real(real64), intent(in) :: x(:)
    character(:), allocatable :: text
    call g%save(text)
    call g%load(text, stat=refusal)
    reloading = x(1)
  end function

  subroutine integrating_engine(words, stat)
    integer(int64), intent(out) :: words(:)
    integer, intent(out) :: stat
    type(randist_estimate) :: inner
    inner = g%integrate(noisy, [0.0_real64], [1.0_real64], 4, stat=refusal)
    words = 1
    stat = 0
  end subroutine
end module

program reentry
  use nested
  implicit none
  ! The last is kept as a checkpoint, and not in place.
  character(*), parameter :: engines(*) = [character(19) :: 'ars7', 'mt19937', 'lcg(16807,0,2^31-1)']
  real(real64), parameter :: low(1) = 0, high(1) = 1
  type(randist_estimate) :: area
  real(real64) :: x
  integer :: i, stat

  do i = 1, size(engines)
    g = randist_rng(seed=i, engine=engines(i))
    area = g%integrate(noisy, low, high, 20000)
    call expect(abs(area%value - 0.25) < 0.007, 'an integrand that draws')
    area = g%integrate(inner_integral, low, high, 5000)
    call expect(abs(area%value - 0.25) < 0.012, 'an integrand that integrates')
    area = g%integrate(reloading, low, high, 4)
    call expect(refusal == RANDIST_ERROR_ARGUMENT, 'replacing the generator is refused')
  end do

  ! The inner call fails, and must not free the engine that the outer one is running.
  call g%set_callback(integrating_engine)
  call g%normal(x, stat=stat)
  call expect(refusal == RANDIST_ERROR_SOURCE .and. stat == RANDIST_ERROR_SOURCE, 'an engine that integrates')
  call expect(g%engine() == 'callback', 'its generator survives')
  print '(a)', 'ok: Fortran callbacks can draw'
end program
