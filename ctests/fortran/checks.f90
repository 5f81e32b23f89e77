module checks
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use randist
  implicit none

contains

  recursive subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (.not. condition) error stop 'FAILED: '//what
  end subroutine

  !> The first `n` standard normals of a stream of seed 1, by the C API alone.
  recursive function normals(n, stream) result(x)
    integer, intent(in) :: n, stream
    real(real64) :: x(n)
    type(c_ptr) :: rng
    rng = randist_new_stream(seed=1_int64, index=int(stream, int64))
    call expect(randist_normal_fill(rng, 0.0_real64, 1.0_real64, x, size(x, kind=c_size_t)) == RANDIST_OK, &
        'the C fill')
    call randist_free(rng)
  end function

  !> Draws from `g`, which must give normal number `n` of that stream.
  recursive subroutine expect_next(g, n, stream, what)
    type(randist_rng), intent(inout) :: g
    integer, intent(in) :: n, stream
    character(*), intent(in) :: what
    real(real64) :: x, expected(n)
    expected = normals(n, stream)
    call g%normal(x)
    call expect(x == expected(n), what)
  end subroutine

  recursive real(real64) function square(x)
    real(real64), intent(in) :: x(:)
    square = sum(x**2)
  end function
end module
