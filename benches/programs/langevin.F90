! Particles in a harmonic well and a heat bath, by the BAOAB splitting of Langevin's equation.
! The result is the mean square displacement, which equipartition gives.
program langevin
  use, intrinsic :: iso_fortran_env, only: dp => real64
#ifdef RANDIST
  use randist, only: randist_rng
#define NORMAL g%normal
#else
#define NORMAL polar_normal
#endif
  implicit none
  integer, parameter :: particles = 200
  real(dp), parameter :: dt = 0.1_dp, friction = 2, stiffness = 3, temperature = 1.5_dp
  real(dp), parameter :: decay = exp(-friction * dt), kick = sqrt(temperature * (1 - decay**2))
  real(dp) :: x(particles) = 0, v(particles) = 0, z, total
  integer :: steps, batch, step, i
  character(20) :: argument
#ifdef RANDIST
  type(randist_rng) :: g
  g = randist_rng(seed=1)
#else
  call random_init(repeatable=.true., image_distinct=.false.)
#endif

  call get_command_argument(1, argument)
  read (argument, *) steps
  print *, temperature / stiffness
  do batch = 0, 20
    total = 0
    do step = 1, steps
      do i = 1, particles
        v(i) = v(i) - dt / 2 * stiffness * x(i)
        x(i) = x(i) + dt / 2 * v(i)
        call NORMAL(z)
        v(i) = decay * v(i) + kick * z
        x(i) = x(i) + dt / 2 * v(i)
        v(i) = v(i) - dt / 2 * stiffness * x(i)
      end do
      total = total + sum(x**2)
    end do
    ! The first batch only warms the particles.
    if (batch > 0) print *, total / steps / particles
  end do

#ifndef RANDIST
contains

  ! Fortran has no normal generator. This is Marsaglia's polar method, which makes two at a time.
  subroutine polar_normal(value)
    real(dp), intent(out) :: value
    real(dp), save :: pair(2)
    logical, save :: has_spare = .false.
    real(dp) :: square
    if (has_spare) then
      value = pair(2)
    else
      do
        call random_number(pair)
        pair = 2 * pair - 1
        square = sum(pair**2)
        if (square < 1 .and. square > 0) exit
      end do
      pair = pair * sqrt(-2 * log(square) / square)
      value = pair(1)
    end if
    has_spare = .not. has_spare
  end subroutine
#endif
end program
