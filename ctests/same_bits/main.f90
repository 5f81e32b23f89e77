! Prints what main.c prints.
module same_bits
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use randist
  implicit none

contains

  subroutine draw_all()
    real(real64), parameter :: points(2, 6) = reshape([0, 2, 4, 1, 6, 8, 2, 3, 10, 4, 8, 9]/2d0, [2, 6])
    type(randist_rng) :: g
    type(randist_dist) :: parts(2)
    real(real64) :: x(144)
    integer(int64) :: whole(144)

    g = randist_rng(seed=2024, stream=3)
    include 'laws_fortran.inc'

    call show_dist(g, randist_dist('empirical', data=reshape([0d0, 0d0, 1d0, 0.75d0, 4d0, 1d0], [2, 3])))
    call show_dist(g, randist_dist('empirical_discrete', data=reshape([7, 1, -2, 3, 9, 2]*1d0, [2, 3])))
    call show_dist(g, randist_dist('piecewise_linear', data=reshape([0, 1, 1, 3, 4, 2]*1d0, [2, 3])))
    call show_dist(g, randist_dist('sample', data=points))
    call show_dist(g, randist_dist('stochastic_interpolation', data=points))
    call g%user_density(x, ramp, x_min=0, x_max=2, y_max=2)
    call show('user_density', transfer(x, whole))
    parts(1) = randist_dist('gamma', [0d0, 1d0, 2.5d0])
    parts(2) = parts(1)%truncated(1, 2)
    call show_dist(g, randist_dist(parts, [1d0, 3d0]))
    call show_dist(g, parts(2))
    call g%avoidance(x, dimension=3)
    call show('avoidance', transfer(x, whole))
    call g%choose_weighted(whole, weights=x)
    call g%pick(whole(1), weights=x)
    call show('weighted', whole)
    call g%choose(whole, n=1000)
    call show('choose', whole)
    call g%shuffle(whole)
    call show('shuffle', whole)
    call g%corr_dist(x(:72), x(73:), rank_corr=0.5d0)
    call show('corr_dist', transfer(x, whole))
  end subroutine

  subroutine show(name, bits)
    character(*), intent(in) :: name
    integer(int64), intent(in) :: bits(:)
    print '(a/(z16.16))', name, bits
  end subroutine

  subroutine show_dist(g, dist)
    type(randist_rng), intent(inout) :: g
    type(randist_dist), intent(in) :: dist
    real(real64) :: x(144)
    call g%fill(x, dist)
    call show(dist%name(), transfer(x, [0_int64]))
  end subroutine

  real(real64) function ramp(x)
    real(real64), intent(in) :: x
    ramp = x
  end function
end module

program main
  use same_bits
  implicit none
  call draw_all()
end program
