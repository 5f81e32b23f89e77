! Fortran and C++ take turns on one generator, whichever of them owns it.
module fortran_side
  use checks
  implicit none

  interface
    real(c_double) function cpp_normal(handle) bind(C)
      import
      type(c_ptr), value :: handle
    end function

    subroutine cpp_takes_turns(x) bind(C)
      import
      real(c_double), intent(out) :: x(3)
    end subroutine
  end interface

contains

  real(c_double) function fortran_normal(handle) bind(C)
    type(c_ptr), value :: handle
    type(randist_rng) :: g
    g = randist_borrow(handle)
    call g%normal(fortran_normal)
  end function

  subroutine fortran_takes_turns(x)
    real(real64), intent(out) :: x(3)
    type(randist_rng) :: g
    type(c_ptr) :: handle
    g = randist_rng(seed=1)
    call g%normal(x(1))
    call g%lend(handle)
    x(2) = cpp_normal(handle)
    call g%reclaim(handle)
    call g%normal(x(3))
  end subroutine
end module

program mixed
  use fortran_side
  implicit none
  real(real64) :: x(3)
  call cpp_takes_turns(x)
  call expect(all(x == normals(3, 0)), 'a generator that C++ owns')
  call fortran_takes_turns(x)
  call expect(all(x == normals(3, 0)), 'a generator that Fortran owns')
  print '(a)', 'ok: C++ and Fortran on one generator'
end program
